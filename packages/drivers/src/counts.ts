import type { Hits } from '@test-overlap/formats'

/** By file and place, how often it ran. What did not run is absent. */
export type Counts = Record<string, Record<string, number>>
export type Spot = readonly [file: string, place: string]

export const lineOf = (place: string): number => Number.parseInt(place)
export const isLine = (place: string): boolean => !place.includes(':')
export const hitsAt = (counts: Counts, [file, place]: Spot): number => counts[file]?.[place] ?? 0
export const isEmpty = (counts: Counts): boolean => Object.keys(counts).length === 0

function add(counts: Counts, [file, place]: Spot, hits: number): void {
  if (hits > 0) (counts[file] ??= {})[place] = hitsAt(counts, [file, place]) + hits
}

export function spotsOf(counts: Counts): Spot[] {
  return Object.entries(counts).flatMap(([file, places]) => Object.keys(places).map((place): Spot => [file, place]))
}

export function sum(parts: Iterable<Counts>): Counts {
  const total: Counts = {}
  for (const part of parts) for (const spot of spotsOf(part)) add(total, spot, hitsAt(part, spot))
  return total
}

export function subtract(counts: Counts, base: Counts): Counts {
  const rest: Counts = {}
  for (const spot of spotsOf(counts)) add(rest, spot, hitsAt(counts, spot) - hitsAt(base, spot))
  return rest
}

/** The places of `counts` that none of `others` has. */
export function missingFrom(counts: Counts, ...others: Counts[]): Spot[] {
  return spotsOf(counts).filter((spot) => others.every((other) => hitsAt(other, spot) === 0))
}

/** `pathOf` gives null for a file that is not measured. */
export function countsOf({ files, branches }: Hits, pathOf: (file: string) => string | null): Counts {
  const counts: Counts = {}
  const paths = new Map([...files.keys()].map((file) => [file, pathOf(file)]))
  for (const [file, path] of paths) {
    if (path !== null) for (const [line, hits] of files.get(file)!) add(counts, [path, String(line)], hits)
  }
  for (const { file, line, key, times } of branches) {
    const path = paths.get(file)
    if (path && line > 0) add(counts, [path, `${line}:${armOf(key)}`], times)
  }
  return counts
}

/** Some formats name a line's branches by text. */
function armOf(key: string): number {
  return /^\d+$/.test(key) ? Number(key) : [...key].reduce((hash, each) => (hash * 31 + each.charCodeAt(0)) >>> 0, 0)
}
