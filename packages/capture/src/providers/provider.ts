import type { ScriptTable } from '../blocks/script-table.js'
import type { SnapshotCost } from '../file-capture.js'

/** What ran since the last snapshot. */
export interface Snapshot {
  /** The count of each probe, for the scripts in which any ran. The arrays are reused by the next snapshot. */
  scripts: { table: ScriptTable; counts: Uint32Array }[]
  /** Measured code that ran but cannot be placed, in words for the user. */
  blindSpots: string[]
}

/** One of the user's scripts, about to be compiled. */
export interface Compilation {
  file: string
  /** The whole text, with the runner's wrapper. */
  source: string
  /** Where the file's own code starts and ends in `source`. */
  start: number
  end: number
  key: string
  table: ScriptTable
}

/** A way to learn which blocks ran. */
export interface Provider {
  /** Whether a snapshot takes long enough for a test's timers to notice. */
  readonly pauses: boolean
  /** Returns the text to compile in place of `source`. */
  prepare(compilation: Compilation): string
  /** Makes the provider reachable from a sandbox in which scripts will run. */
  serve(global: object): void
  snapshot(): Snapshot
  /** A moment for slow upkeep. */
  betweenTests?(): void
  /** What it has cost since it was last asked. */
  takeCost?(): SnapshotCost
  /** Lets go of every script. Only for when none of them will run again. `atOnce` is slower. */
  release(atOnce: boolean): void
}
