import type { Run } from '../run/types.js'

/** Lines from `first` to `last`, both included. */
export interface LineSpan {
  first: number
  last: number
}

export const WHOLE_FILE: LineSpan = { first: 1, last: Infinity }

/** The first index below `length` that passes a test which, once passed, stays passed. Else `length`. */
export function firstIndex(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (passes(middle)) high = middle
    else low = middle + 1
  }
  return low
}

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
