import { unpackAscending, unpackNumbers } from '@test-overlap/core'
import type { Site } from '../modules/facts.js'
import type { ProjectModules } from '../modules/project.js'
import type { FileCoverage } from './file-run.js'

export interface PlacedSite extends Site {
  path: string
}

/** What some of a test file's blocks may have done. */
export interface RanCode {
  sites: Set<PlacedSite>
  paths: Set<string>
}

const byLineOf = new WeakMap<object, Map<number, PlacedSite[]>>()

/** Gives the sites in any packed set of a test file's blocks. Code that cannot be read counts as stateful. */
export function ranCodeIn(capture: FileCoverage, modules: ProjectModules): (blocks: string) => RanCode {
  const [sources, lines] = [capture.blocks.source, capture.blocks.line].map(unpackNumbers)
  const sitesBySource = capture.sources.map(({ path }): ((line: number) => PlacedSite[] | undefined) => {
    const facts = modules.factsOf(path)
    const unread: PlacedSite[] = [{ kind: 'stateful', name: path, path, from: 0, to: 0 }]
    if (!facts) return () => unread
    if (!byLineOf.has(facts)) {
      const byLine = new Map<number, PlacedSite[]>()
      for (const site of facts.sites
        .filter((each) => !each.isAtLoad || each.kind === 'mock')
        .map((each) => ({ ...each, path }))) {
        for (let line = site.from; line <= site.to; line++)
          (byLine.get(line) ?? byLine.set(line, []).get(line)!).push(site)
      }
      byLineOf.set(facts, byLine)
    }
    const byLine = byLineOf.get(facts)!
    return (line) => byLine.get(line)
  })
  return (packed) => {
    const ran: RanCode = { sites: new Set(), paths: new Set() }
    for (const block of unpackAscending(packed)) {
      ran.paths.add(capture.sources[sources[block]].path)
      for (const site of sitesBySource[sources[block]](lines[block]) ?? []) ran.sites.add(site)
    }
    return ran
  }
}
