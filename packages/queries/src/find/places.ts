import { firstIndex } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'

/** Lines from `first` to `last`, both included. */
export interface LineSpan {
  first: number
  last: number
}

export const WHOLE_FILE: LineSpan = { first: 1, last: Infinity }

/** The ids of the blocks that start on these lines, as a range whose end is left out. */
export function blocksOn({ blocks }: Run, file: number, { first, last }: LineSpan): [from: number, to: number] {
  const firstFrom = (line: number): number =>
    firstIndex(blocks.file.length, (id) =>
      blocks.file[id] === file ? blocks.line[id] >= line : blocks.file[id] > file,
    )
  return [firstFrom(first), firstFrom(last + 1)]
}

/** The part of an ascending list that lies in a range. */
export function within(values: Uint32Array, [from, to]: readonly [number, number]): Uint32Array {
  const indexOf = (value: number): number => firstIndex(values.length, (at) => values[at] >= value)
  return values.subarray(indexOf(from), indexOf(to))
}
