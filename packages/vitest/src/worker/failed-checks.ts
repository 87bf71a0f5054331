import type { RunnerTestCase } from 'vitest'
import { after } from './follow-runner.js'
import type { Runner } from './follow-runner.js'

const counters = new WeakMap<object, { failures: number }>()

/** Gives how many checks failed in each test, by its id. Tests that overlap get each other's. */
export function countFailedChecks(runner: Runner, chaiConfig: object): () => Record<string, number> {
  const counter = counters.get(chaiConfig) ?? watch(chaiConfig)
  let failed: Record<string, number> = {}
  after(runner, 'onBeforeTryTask', () => void (counter.failures = 0))
  after(runner, 'onAfterRunTask', ({ id }: RunnerTestCase) => {
    if (counter.failures > 0) failed[id] = counter.failures
  })
  return () => {
    const taken = failed
    failed = {}
    return taken
  }
}

/** Chai reads this setting only as it makes the error of a failed check, so no matcher is wrapped and no stack changes. */
function watch(config: object): { failures: number } {
  const counter = { failures: 0 }
  let value: unknown = Reflect.get(config, 'includeStack')
  Reflect.defineProperty(config, 'includeStack', {
    get: () => (counter.failures++, value),
    set(next) {
      value = next
    },
  })
  counters.set(config, counter)
  return counter
}
