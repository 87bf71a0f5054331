type BlockColumn =
  | 'source'
  | 'line'
  | 'column'
  | 'kind'
  | 'flags'
  // A block's count is that of probe `plus`, less that of probe `minus` unless it is `NONE`.
  | 'plus'
  | 'minus'
  // How many entries back the async function or generator that holds the block is, or `NONE`.
  | 'fromPausingFunction'

/** All that capture needs to know about one script. */
export interface ScriptTable {
  sources: TableSource[]
  /** Parallel lists, with one entry per block of the sources. */
  blocks: Record<BlockColumn, Int32Array>
  /** The offset of each probe in the script, ascending. */
  probes: Int32Array
  /** The offset of the function around each probe, or `NONE`. */
  probeFunctions: Int32Array
  /** For the Istanbul provider: the script with a counter for each probe. */
  instrumented: Instrumented | null
  /** Why hits in this script cannot be placed in its source. */
  fault: string | null
}

export interface TableSource {
  path: string
  hash: string
  /** The lines that a test could cover, packed. */
  lines: string
}

export interface Instrumented {
  /** The script as far as its last counter. */
  head: string
  /** Where in the script each text was inserted, ascending, and how long it is. */
  offsets: Int32Array
  lengths: Int32Array
}

export const NONE = -1

export const BlockFlag = {
  /** It runs when the module loads. */
  TopLevel: 1,
  Throws: 2,
  /** It is in a file that is not measured, and matters only as a `throw`. */
  Hidden: 4,
  /** It stands for an async function or generator that was compiled to ES5, whose lines cannot be told. */
  Opaque: 8,
  /** It is a check in test code, and matters only for whether it ever ran. */
  Check: 16,
} as const

const empty = new Int32Array()

/** For a script that holds none of the user's code. */
export const NO_BLOCKS: ScriptTable = {
  sources: [],
  blocks: {
    source: empty,
    line: empty,
    column: empty,
    kind: empty,
    flags: empty,
    plus: empty,
    minus: empty,
    fromPausingFunction: empty,
  },
  probes: empty,
  probeFunctions: empty,
  instrumented: null,
  fault: null,
}
