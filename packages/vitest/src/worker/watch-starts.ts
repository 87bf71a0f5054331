import type { Closures, TestBody, Watcher } from '@test-overlap/capture/worker'
import type { RunnerTestCase } from 'vitest'
import type { RunnerTools } from '../runner-module.js'
import { after } from './follow-runner.js'
import type { Runner } from './follow-runner.js'

const MOST_WRAPPERS = 6

/** Shows the running file's watcher each test, between its `beforeEach` hooks and its body. */
export function watchStarts(runner: Runner, getFn: RunnerTools['getFn'], watcherOf: () => Watcher | null): void {
  let pending: (() => number) | null | undefined
  let pauseMs = 0

  after(runner, 'onBeforeTryTask', (test: RunnerTestCase) => {
    const isConcurrent = test.concurrent === true
    const findBody = (closures: Closures): TestBody | null => bodyIn(getFn(test), closures)
    const observe = watcherOf()?.prepare(test.name, { key: test.id, isConcurrent, findBody })
    // The getter below could not tell which of several tests is starting.
    if (isConcurrent) observe?.()
    pending = isConcurrent ? null : observe
  })
  after(runner, 'onAfterRunTask', ({ result }: RunnerTestCase) => {
    if (result?.duration) result.duration -= pauseMs
    pauseMs = 0
  })

  // Vitest asks for this method just before the body. Providing it would put a frame of ours in the test's stack.
  let { runTask } = runner
  Object.defineProperty(runner, 'runTask', {
    configurable: true,
    set: (method) => (runTask = method),
    get() {
      pauseMs += pending?.() ?? 0
      pending = null
      return runTask
    },
  })
}

function bodyIn(outermost: Function, { sourceOf, variablesOf }: Closures): TestBody | null {
  let fn: unknown = outermost
  // Each wrapper calls what it wraps `fn`. The innermost is the one that sets up fixtures.
  for (let depth = 0, isInnermost = false; !isInnermost; depth++) {
    if (typeof fn !== 'function' || depth === MOST_WRAPPERS) return null
    isInnermost = sourceOf(fn).includes('hookContext')
    fn = variablesOf(fn)('fn')
  }
  if (typeof fn !== 'function') return null

  const passed = /^\((?:ctx)?\) => handler\((\.\.\.items|i|item, ctx)\)$/.exec(sourceOf(fn))?.[1]
  if (!passed) return { fn, args: [] }
  const variable = variablesOf(fn)
  const args = passed === '...items' ? (variable('items') as unknown[]) : [variable(passed === 'i' ? 'i' : 'item')]
  return { fn: variable('handler') as Function, args }
}
