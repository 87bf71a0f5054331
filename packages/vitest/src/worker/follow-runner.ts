import type { TestEvents } from '@test-overlap/capture'
import { messageOf } from '@test-overlap/core'
import type { RunnerTask, RunnerTestCase, RunnerTestFile, RunnerTestSuite } from 'vitest'
import type { FileMeta } from '../protocol.js'

export type Runner = Record<string, unknown>

/** The hooks of a suite, where this version of Vitest lets us ask. */
export type HooksOf = ((suite: RunnerTestSuite) => Record<string, unknown[] | undefined> | undefined) | undefined

export interface FileObserver {
  /** The global object that tests see. */
  global: object
  /** The file is about to be loaded. */
  startFile?(file: RunnerTestFile): void
  /** Null between files. */
  events(): TestEvents | null
  finishFile(file: RunnerTestFile, assertions: Record<string, number>): void
}

type Expect = { getState(): { assertionCalls: number } }

/** Adds a step to one of a runner's methods, after whatever the method already does. */
export function after<Args extends unknown[]>(runner: Runner, method: string, step: (...args: Args) => void): void {
  const original = runner[method] as ((...args: Args) => unknown) | undefined
  runner[method] = (...args: Args): unknown => {
    const result = original?.apply(runner, args) as PromiseLike<unknown> | undefined
    return typeof result?.then === 'function' ? result.then(() => step(...args)) : step(...args)
  }
}

/** The runner's own methods bracket all of a test's hooks and fixtures, whatever order the user gives hooks. */
export function followRunner(runner: Runner, hooksOf: HooksOf, observer: FileObserver): void {
  const running = new Set<RunnerTestCase>()
  const members = new WeakMap<RunnerTestSuite, string[]>()
  let assertions: Record<string, number> = {}
  let file: RunnerTestFile | null = null
  let isWatchingUpdates = false

  // Much here reads what Vitest does not promise to keep. A fault costs the file its coverage, and fails no test.
  const failures = new WeakMap<RunnerTestFile, string>()
  const guard = (task: RunnerTask, step: () => void): void => {
    try {
      step()
    } catch (error) {
      if (!failures.has(task.file)) failures.set(task.file, messageOf(error))
    }
    const failure = failures.get(task.file)
    if (failure) (task.file.meta as FileMeta).testOverlap = { capture: undefined, failure, assertions: {} }
  }
  const on = <Task extends RunnerTask, More>(method: string, step: (task: Task, more?: More) => void): void =>
    after(runner, method, (task: Task, more?: More) => guard(task, () => step(task, more)))

  const end = (test: RunnerTestCase): void => {
    if (running.delete(test)) observer.events()?.endTest(test.id)
  }
  // A test that calls `context.skip()` ends without notice.
  const endSkipped = (): void => running.forEach((test) => test.mode === 'skip' && end(test))
  const noteHooks = (suite: RunnerTestSuite): void => {
    endSkipped()
    const hooks = hooksOf?.(suite)
    if (hooks && !['beforeAll', 'afterAll', 'aroundAll'].some((name) => hooks[name]?.length)) return
    if (!members.has(suite)) members.set(suite, testIdsIn(suite))
    observer.events()?.startShared(isFile(suite) ? null : members.get(suite)!)
  }

  const finishFile = (): void => {
    if (!file) return
    const finished = file
    guard(finished, () => noteHooks(finished))
    guard(finished, () => observer.finishFile(finished, assertions))
    file = null
    assertions = {}
  }

  on('onCollectStart', (collected: RunnerTestFile) => observer.startFile?.(collected))
  on('onBeforeRunSuite', (suite: RunnerTestSuite) => {
    if (isFile(suite)) file = suite
    noteHooks(suite)
    // Vitest 3 may send a file's last update before it calls `onAfterRunSuite`. Vitest wraps the sending method after
    // the runner is built, so only now can a step go in front of it.
    if (isWatchingUpdates || !runner.onTaskUpdate) return
    isWatchingUpdates = true
    const send = runner.onTaskUpdate as (packs: unknown, events?: [id: string, event: string][]) => unknown
    runner.onTaskUpdate = ((packs, events) => {
      if (events?.some(([id, event]) => id === file?.id && event === 'suite-finished')) finishFile()
      return send.call(runner, packs, events)
    }) satisfies typeof send
  })
  on('onBeforeRunTask', (test: RunnerTestCase) => {
    endSkipped()
    if ((test.mode !== 'run' && test.mode !== 'queued') || test.result?.state === 'fail') return
    running.add(test)
    observer.events()?.startTest(test.id)
  })
  on('onBeforeTryTask', (test: RunnerTestCase, attempt?: { retry: number }) => {
    if (attempt?.retry) observer.events()?.forgetAttempt(test.id)
  })
  on('onAfterRunTask', (test: RunnerTestCase) => {
    end(test)
    assertions[test.id] = assertionsOf(test, observer.global)
  })
  // Nothing runs between a suite's last test and its `afterAll`, so the hook's coverage can be claimed afterwards.
  on('onAfterRunSuite', (suite: RunnerTestSuite) => (isFile(suite) ? finishFile() : noteHooks(suite)))
}

function isFile(suite: RunnerTestSuite): suite is RunnerTestFile {
  return 'filepath' in suite
}

function testIdsIn(task: RunnerTask): string[] {
  return task.type === 'suite' ? task.tasks.flatMap(testIdsIn) : [task.id]
}

function assertionsOf({ context }: RunnerTestCase, global: object): number {
  const shared = (global as Record<symbol, Expect | undefined>)[Symbol.for('expect-global')]
  // Reading `context.expect` would create it.
  const own = (context as { _local?: boolean })._local ? context.expect : undefined
  return (shared?.getState().assertionCalls ?? 0) + (own?.getState().assertionCalls ?? 0)
}
