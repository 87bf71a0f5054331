import { Effect } from '../effects/source-effects.js'
import type { Footprint } from '../tests/footprint.js'
import type { Treatment } from '../tests/treatment.js'
import type { RanEffects } from './effects.js'

/** What a runner's config undoes between tests. */
export interface Tidying {
  /** Mocks forget their calls. */
  calls: boolean
  /** Modules are loaded anew. */
  modules: boolean
  /** The starts of the keys in `Footprint.leaves` that it puts back. */
  undoes: string[]
}

type TidyingOption =
  'clearMocks' | 'resetMocks' | 'mockReset' | 'restoreMocks' | 'resetModules' | 'unstubEnvs' | 'unstubGlobals'

/** From a project's config. The runners agree on what these options are called, but for one. */
export function tidyingOf(config: Partial<Record<TidyingOption, boolean>>): Tidying {
  const resetsMocks = config.resetMocks ?? config.mockReset
  const undoes = [
    ...(resetsMocks ? ['mock ', 'vi.spyOn'] : []),
    ...(config.restoreMocks ? ['vi.spyOn', 'vi.replaceProperty'] : []),
    ...(config.unstubEnvs ? ['vi.stubEnv'] : []),
    ...(config.unstubGlobals ? ['vi.stubGlobal'] : []),
  ]
  return { calls: Boolean(config.clearMocks || resetsMocks), modules: Boolean(config.resetModules), undoes }
}

export interface TestInOrder {
  /** Null for a test that could not be read, and so could have done anything. */
  footprint: Footprint | null
  ran: RanEffects
}

/** How a test depends on those around it in its file. */
export interface CarryOver {
  /** What it finds changed, and by whom. Two tests start alike only if these are equal. */
  finds: string[]
  /** A later test meets what it leaves, so deleting it would change that test. */
  setsStage: boolean
}

const UNKNOWN = 'a test that was not read'

/** Follows state through the tests of one file, in the order in which they ran. */
export function carryOver(path: string, tests: readonly TestInOrder[], tidying: Tidying): CarryOver[] {
  const results = tests.map((): CarryOver => ({ finds: [], setsStage: false }))
  /** Objects and modules' variables, which matter only to the tests that meet them. */
  const lastWriters = new Map<string, number>()
  /** Globals, timers and mocks, which the code under test may read for any test. */
  const surroundings = new Map<string, { value: string; by: number }>()

  tests.forEach(({ footprint, ran }, index) => {
    const mark = (writer: number): string => `${path} ${writer}`
    if (!footprint) return void surroundings.set(UNKNOWN, { value: mark(index), by: index })
    const { finds } = results[index]
    const isNew = (name: string): boolean =>
      footprint.renews.includes(name) ||
      (!name.includes('@') && (footprint.resetsModules || tidying.modules)) ||
      (footprint.mayReset && ran.reset.has(name))

    const met = new Set([...footprint.treats.map(([name]) => name), ...ran.met])
    for (const [name, writer] of lastWriters) {
      const [object] = name.split('.')
      if (!met.has(object) || isNew(name) || isNew(object)) continue
      finds.push(`${name} ${mark(writer)}`)
      results[writer].setsStage = true
    }
    for (const [key, { value, by }] of surroundings) {
      if (footprint.overwrites.includes(key)) continue
      finds.push(`${key} ${value}`)
      results[by].setsStage = true
    }
    if (footprint.checksOldCalls && !tidying.calls && index > 0) finds.push(`calls ${mark(index)}`)

    const changed = footprint.treats.filter(([, how]) => changes(how, ran.effects)).map(([name]) => name)
    for (const name of [...changed, ...ran.written, ...footprint.suitesLeave.objects]) lastWriters.set(name, index)
    for (const [key, value] of [...footprint.leaves, ...footprint.suitesLeave.surroundings]) {
      const isUndone = tidying.undoes.some((kind) => key.startsWith(kind))
      if (!isUndone && (value === null || surroundings.get(key)?.value !== value))
        surroundings.set(key, { value: value ?? mark(index), by: index })
    }
  })
  for (const { finds } of results) finds.sort()
  return results
}

function changes(how: Treatment, effects: number): boolean {
  if (how === 'pass') return (effects & Effect.ChangesArgument) !== 0
  return how === 'use' ? (effects & (Effect.ChangesObject | Effect.CallsOut)) !== 0 : how === 'change'
}
