import { firstIndex } from '@test-overlap/core'
import { diffArrays } from 'diff'

/** A line of the old text and the equal one of the new, by their indexes. */
export type Match = [before: number, after: number]

/** The search for the shortest diff takes the square of its length, so a longer one is shown as one replacement. */
const LONGEST_SEARCHED = 400

/** The lines that stay, in order. Those that occur once on each side cut the texts into stretches to search. */
export function matchLines(before: readonly string[], after: readonly string[]): Match[] {
  const matches: Match[] = []
  let [from, to] = [0, 0]
  for (const [end, endAfter] of [...anchorsOf(before, after), [before.length, after.length]]) {
    for (const [old, now] of matchStretch(before.slice(from, end), after.slice(to, endAfter)))
      matches.push([from + old, to + now])
    if (end < before.length) matches.push([end, endAfter])
    ;[from, to] = [end + 1, endAfter + 1]
  }
  return matches
}

/** The longest series of unique lines that both texts have in the same order. */
function anchorsOf(before: readonly string[], after: readonly string[]): Match[] {
  const [old, now] = [before, after].map((lines) => {
    const indexes = new Map<string, number>()
    lines.forEach((line, at) => indexes.set(line, indexes.has(line) ? -1 : at))
    return indexes
  })
  interface Link {
    match: Match
    previous: Link | undefined
  }
  const ends: Link[] = []
  for (const [line, from] of old) {
    const to = now.get(line) ?? -1
    if (from < 0 || to < 0) continue
    const length = firstIndex(ends.length, (at) => ends[at].match[1] > to)
    ends[length] = { match: [from, to], previous: ends[length - 1] }
  }
  const anchors: Match[] = []
  for (let link = ends.at(-1); link; link = link.previous) anchors.push(link.match)
  return anchors.reverse()
}

function matchStretch(before: string[], after: string[]): Match[] {
  const matches: Match[] = []
  let [from, to] = [0, 0]
  for (const { added, removed, count } of diffArrays(before, after, { maxEditLength: LONGEST_SEARCHED }) ??
    replacementOf(before, after)) {
    if (!added && !removed) for (let at = 0; at < count; at++) matches.push([from + at, to + at])
    if (!added) from += count
    if (!removed) to += count
  }
  return matches
}

function replacementOf(before: string[], after: string[]): { added?: boolean; removed?: boolean; count: number }[] {
  const shorter = Math.min(before.length, after.length)
  let [head, tail] = [0, 0]
  while (head < shorter && before[head] === after[head]) head++
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  return [
    { count: head },
    { removed: true, count: before.length - head - tail },
    { added: true, count: after.length - head - tail },
    { count: tail },
  ]
}
