import { packAscending, unpackAscending } from '@test-overlap/core'

/** A set of numbers as the start and the end of each unbroken stretch, in turn. An end is not in the set. */
export type Spans = Uint32Array

/** Code runs in stretches, so this is far shorter than the ascending numbers themselves. */
export function packSpans(numbers: ArrayLike<number>): string {
  const bounds: number[] = []
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index]
    if (index > 0 && numbers[index - 1] === number - 1) bounds[bounds.length - 1]++
    else bounds.push(number, number + 1)
  }
  return packAscending(bounds)
}

export function unpackSpans(text: string): Spans {
  return unpackAscending(text)
}

/** The members from `start` up to but not including `end`. */
export function membersOf(spans: Spans, start = 0, end = Infinity): number[] {
  const members: number[] = []
  for (let index = 0; index < spans.length && spans[index] < end; index += 2) {
    const last = Math.min(spans[index + 1], end)
    for (let member = Math.max(spans[index], start); member < last; member++) members.push(member)
  }
  return members
}

export function sizeOf(spans: Spans): number {
  return spans.reduce((size, bound, index) => size + (index % 2 ? bound : -bound), 0)
}
