/** All that capture needs to know about one script. It is plain data, so that it can be cached on disk. */
export interface ScriptTable {
  sources: TableSource[]
  /** Parallel lists, with one entry per block of the sources. */
  blocks: {
    source: number[]
    line: number[]
    column: number[]
    kind: number[]
    flags: number[]
    /** The block's count is that of probe `plus`, less that of probe `minus` unless it is `NONE`. */
    plus: number[]
    minus: number[]
    /** The async function or generator whose body holds the block, or `NONE`. */
    pausingFunction: number[]
  }
  /** The offset of each probe in the script, ascending. */
  probes: number[]
  /** For the Istanbul provider: the text that adds a counter for each probe, by ascending offset. */
  insertions: Insertion[]
  /** Why hits in this script cannot be placed in its source. */
  fault: string | null
}

export interface TableSource {
  path: string
  hash: string
  /** The lines that a test could cover, packed. */
  lines: string
}

export type Insertion = [offset: number, text: string]

export const NONE = -1

export const BlockFlag = {
  /** It runs when the module loads. */
  TopLevel: 1,
  Throws: 2,
  /** It is in a file that is not measured, and matters only as a `throw`. */
  Hidden: 4,
} as const
