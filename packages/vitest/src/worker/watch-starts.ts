import type { Closures, TestBody, Watcher } from '@test-overlap/capture/worker'
import type { RunnerTestCase } from 'vitest'
import type { RunnerTools } from '../runner-module.js'
import { after } from './follow-runner.js'
import type { Runner } from './follow-runner.js'

const MOST_WRAPPERS = 6
const RUNNERS_CONTEXT = /^(?:expect|skip|annotate|onTestFailed|onTestFinished|)$/

type Body = TestBody & { getsContext: boolean }

/** Shows the running file's watcher each test, between its `beforeEach` hooks and its body. */
export function watchStarts(runner: Runner, getFn: RunnerTools['getFn'], watcherOf: () => Watcher | null): void {
  let pending: (() => number) | null | undefined
  let pauseMs = 0

  after(runner, 'onBeforeTryTask', (test: RunnerTestCase) => {
    const isConcurrent = test.concurrent === true
    const findBody = (closures: Closures): (TestBody & { opaque?: string }) | null => {
      const body = bodyIn(getFn(test), test.each === true, closures)
      return body && takesState(body, closures) ? { ...body, opaque: "the test's context" } : body
    }
    const observe = watcherOf()?.prepare({ key: test.id, title: test.name, isConcurrent, findBody })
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
    set(method) {
      runTask = method
    },
    get() {
      pauseMs += pending?.() ?? 0
      pending = null
      return runTask
    },
  })
}

function bodyIn(outermost: Function, isEach: boolean, { sourceOf, variablesOf }: Closures): Body | null {
  let fn: unknown = outermost
  // Each wrapper calls what it wraps `fn`. The innermost is the one that sets up fixtures.
  for (let depth = 0, isInnermost = false; !isInnermost; depth++) {
    if (typeof fn !== 'function' || depth === MOST_WRAPPERS) return null
    isInnermost = sourceOf(fn).includes('hookContext')
    fn = variablesOf(fn)('fn')
  }
  if (typeof fn !== 'function') return null

  const passed = /^\((?:ctx)?\) => handler\((\.\.\.items|i|item, ctx)\)$/.exec(sourceOf(fn))?.[1]
  const isFor = passed === 'item, ctx'
  if (!passed || !(isEach || isFor)) return { fn, args: [], getsContext: true }
  const variable = variablesOf(fn)
  const args = passed === '...items' ? (variable('items') as unknown[]) : [variable(passed === 'i' ? 'i' : 'item')]
  return { fn: variable('handler') as Function, args, getsContext: isFor }
}

/** Fixtures are made after the walk, and hooks may leave anything on the context. */
function takesState({ fn, args, getsContext }: Body, { sourceOf }: Closures): boolean {
  if (!getsContext || fn.length <= args.length) return false
  const names = /^[\w\s]*\([^()]*?\{([\w\s,]*)\}\s*\)\s*(?:=>|\{)/.exec(sourceOf(fn))?.[1]
  return names?.split(',').every((name) => RUNNERS_CONTEXT.test(name.trim())) !== true
}
