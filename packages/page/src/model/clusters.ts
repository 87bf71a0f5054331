import { isMapped } from './finding-filter.js'
import type { Model } from './index.js'

export interface Clusters {
  /** The areas with the most overlap, with those that share it side by side. */
  names: string[]
  /** How many areas have overlap at all. */
  total: number
  /** Tests in one area that are a duplicate or a subset of a test in another. Without `to`, of any test. */
  between(from: string, to?: string): number
}

export function clustersOf({ findings, areas }: Model, most: number): Clusters {
  const links = new Map<string, Map<string, number>>()
  const weights = new Map<string, number>()
  const add = (counts: Map<string, number>, name: string): unknown => counts.set(name, (counts.get(name) ?? 0) + 1)
  for (const { keeper, counted } of findings.all.filter(isMapped)) {
    const to = areas.of(keeper!)
    for (const from of counted.map(areas.of)) {
      if (!links.has(from)) links.set(from, new Map())
      add(links.get(from)!, to)
      for (const name of new Set([from, to])) add(weights, name)
    }
  }
  const between: Clusters['between'] = (from, to) =>
    to === undefined
      ? [...(links.get(from)?.values() ?? [])].reduce((a, b) => a + b, 0)
      : (links.get(from)?.get(to) ?? 0)

  const waiting = [...weights.keys()].sort((a, b) => weights.get(b)! - weights.get(a)!).slice(0, most)
  const names: string[] = []
  while (waiting.length > 0) {
    const last = names.at(-1)
    const ties = waiting.map((name) => (last === undefined ? 0 : between(name, last) + between(last, name)))
    names.push(...waiting.splice(ties.indexOf(Math.max(...ties)), 1))
  }
  return { names, total: weights.size, between }
}
