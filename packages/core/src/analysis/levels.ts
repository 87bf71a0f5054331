import { OverlapError } from '../errors.js'
import { lineIndexOf } from '../run/lines.js'
import { BUCKET_COUNT } from '../run/types.js'
import type { Doubt, Run, RunTest } from '../run/types.js'
import { mutantView } from './mutants.js'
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

export function viewAt(run: Run, wanted: Level = run.mutation ? 'mutant' : 'block'): LevelView {
  const blockCount = run.blocks.file.length
  const level = run.info.unit === 'line' && wanted !== 'mutant' ? 'line' : wanted
  const asBlocks = (blocks: Uint32Array): Uint32Array => blocks
  switch (level) {
    case 'line': {
      const lines = lineIndexOf(run)
      const placesOf = (blocks: Uint32Array): Uint32Array => lines.idsOf(blocks)
      return { level, size: lines.size, setOf: (test) => placesOf(test.blocks), placesOf }
    }
    case 'block':
      return { level, size: blockCount, setOf: (test) => test.blocks, placesOf: asBlocks }
    case 'mutant':
      return mutantView(run)
    case 'count':
      return { level, size: blockCount * BUCKET_COUNT, setOf: countedBlocks, placesOf: asBlocks }
  }
}

function countedBlocks({ id, blocks, buckets }: RunTest): Uint32Array {
  if (buckets) return blocks.map((block, index) => block * BUCKET_COUNT + buckets[index])
  if (blocks.length === 0) return blocks
  throw new OverlapError(`The run has no hit counts for "${id}".`, { hint: 'Use level block or line.' })
}
