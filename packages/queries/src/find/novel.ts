import { count, hasSoundCoverage, requirePairs, someOf } from '@test-overlap/core'
import type { Run, RunTest, SetAsideReason } from '@test-overlap/core'
import { align, Unmatched } from './alignment.js'
import type { Alignment } from './alignment.js'
import { Containers } from './containers.js'
import { gapsIn } from './warnings.js'

export interface NovelOptions {
  /** What a new test must go beyond: `each` old test alone, which is the default, or their `union`. */
  against?: 'each' | 'union'
  /** Default: `block` where both runs have the same kind of blocks, else `line`. */
  level?: 'line' | 'block'
}

export interface Novelty {
  count: number
  /** The new tests that add something. */
  tests: string[]
  /** The new tests that add nothing, each with an old test that contains it. That is null against the union. */
  covered: { test: string; by: string | null }[]
  /** New tests whose coverage cannot show whether they are novel. */
  setAside: { id: string; reason: SetAsideReason | 'changed-source' }[]
  against: 'each' | 'union'
  level: 'line' | 'block'
  warnings: string[]
}

/** What contains a set: an old test's id, null for the union, or undefined for nothing. */
type Search = (ids: Int32Array) => string | null | undefined

const isSound = ({ status, doubt }: RunTest): boolean => status === 'passed' && hasSoundCoverage(doubt)

export function findNovel(old: Run, added: Run, { against = 'each', level }: NovelOptions = {}): Novelty {
  for (const { info } of [old, added]) requirePairs(info, 'novel')
  const alignment = align(old, added, level)
  const sound = old.tests.filter(isSound)
  // V8 credits the statements after a call that throws, so a test that threw vouches only for others that did.
  const [returning, all] = [sound.filter(({ threw }) => !threw), sound].map((tests) => {
    let search: Search | undefined
    return (ids: Int32Array) => (search ??= searchIn(tests, alignment, against))(ids)
  })

  const tests: string[] = []
  const covered: Novelty['covered'] = []
  const setAside: Novelty['setAside'] = []
  for (const test of added.tests) {
    const { id, status, doubt, threw } = test
    if (!isSound(test)) {
      setAside.push({ id, reason: status === 'passed' ? doubt!.reason : status })
      continue
    }
    const places = alignment.newSet(test)
    const ids = places.filter((place) => place >= 0)
    const search = threw ? all : returning
    const by = places.includes(Unmatched.NotRun) ? undefined : ids.length === 0 ? null : search(ids)
    if (by === undefined) tests.push(id)
    else if (places.includes(Unmatched.Changed)) setAside.push({ id, reason: 'changed-source' })
    else if (doubt || ids.length === 0) setAside.push({ id, reason: doubt?.reason ?? 'no-coverage' })
    else covered.push({ test: id, by })
  }

  const warnings = [...gapsIn(old, 'The old run'), ...gapsIn(added, 'The new run')]
  if (alignment.changedFiles.length > 0) {
    warnings.push(
      `The two runs saw different versions of ${someOf(alignment.changedFiles)}, so that code is not compared. Run both suites on the same source.`,
    )
  }
  if (level === 'block' && alignment.level === 'line')
    warnings.push('The two runs do not have the same kind of blocks, so their lines are compared.')
  const unsound = old.tests.filter((test) => test.status !== 'skipped' && !isSound(test)).length
  if (unsound > 0) warnings.push(`Left out of the old run, as failed or concurrent: ${count(unsound, 'test')}.`)
  return { count: tests.length, tests, covered, setAside, against, level: alignment.level, warnings }
}

function searchIn(tests: readonly RunTest[], alignment: Alignment, against: Novelty['against']): Search {
  const containers = new Containers(tests.map(alignment.oldSet), alignment.size)
  if (against === 'union') return (ids) => (ids.every((id) => containers.has(id)) ? null : undefined)
  return (ids) => tests[containers.find(ids)]?.id
}
