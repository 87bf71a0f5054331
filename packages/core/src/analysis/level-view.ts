import type { Doubt, RunTest } from '../run/types.js'
import type { Level } from './report.js'

/** How a level turns coverage into sets of elements. Every set is ascending, with ids below `size`. */
export interface LevelView {
  level: Level
  size: number
  setOf(test: RunTest): Uint32Array
  /** The lines or blocks by which a loss of shared coverage is judged. Shared code has no counts or kills. */
  placesOf(blocks: Uint32Array): Uint32Array
  /** Why a test cannot be compared at this level, although it can at others. */
  doubtOf?(test: RunTest): Doubt | null
}
