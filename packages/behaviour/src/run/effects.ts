import { join } from 'node:path'
import { unpackAscending, unpackNumbers } from '@test-overlap/core'
import { cacheKey, readCached, readSource, writeCached } from '@test-overlap/files'
import { sourceEffects } from '../effects/source-effects.js'
import type { EffectSite } from '../effects/source-effects.js'
import type { FileCoverage, Folders } from './file-run.js'

/** What the project's code may have done while a test ran. */
export interface RanEffects {
  /** `Effect` bits. */
  effects: number
  /** The modules' state that it met, by name. */
  met: Set<string>
  written: Set<string>
  /** The state that it gave a value that does not depend on the last. */
  reset: Set<string>
}

/** By line. Null for a file in another language, such as a Vue component. */
type SitesByLine = Map<number, EffectSite[]> | null

/** By path. Most test files of a project load the same sources. */
const known = new Map<string, { hash: string; sites: SitesByLine }>()

/** Gives the effects of any packed set of a test file's blocks. */
export function effectsIn(
  capture: FileCoverage,
  settings: Folders,
): (blocks: string) => RanEffects & { isComplete: boolean } {
  const [sources, lines] = [capture.blocks.source, capture.blocks.line].map(unpackNumbers)
  const bySource: SitesByLine[] = []
  const sitesOf = (source: number): SitesByLine => {
    if (bySource[source] === undefined) bySource[source] = sitesIn(capture.sources[source], settings)
    return bySource[source]
  }
  return (packed) => {
    const ran = {
      effects: 0,
      met: new Set<string>(),
      written: new Set<string>(),
      reset: new Set<string>(),
      isComplete: true,
    }
    for (const block of unpackAscending(packed)) {
      const byLine = sitesOf(sources[block])
      if (!byLine) ran.isComplete = false
      for (const { effects, state } of byLine?.get(lines[block]) ?? []) {
        ran.effects |= effects
        if (!state) continue
        ran.met.add(state.name)
        if (state.access !== 'read') ran.written.add(state.name)
        if (state.access === 'reset') ran.reset.add(state.name)
      }
    }
    return ran
  }
}

function sitesIn({ path, hash }: { path: string; hash: string }, { root, cacheDir }: Folders): SitesByLine {
  if (known.get(path)?.hash === hash) return known.get(path)!.sites
  const key = cacheKey('effects', path, hash)
  let list = readCached<EffectSite[] | null>(cacheDir, key)
  if (list === undefined) {
    const text = readSource(join(root, path))
    writeCached(cacheDir, key, (list = text === null ? null : sourceEffects(text, path)))
  }
  const sites: SitesByLine = list && new Map()
  for (const site of list ?? []) {
    for (let line = site.from; line <= site.to; line++) sites!.set(line, [...(sites!.get(line) ?? []), site])
  }
  known.set(path, { hash, sites })
  return sites
}
