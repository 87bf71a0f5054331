// Loaded by the module that `runner-module.ts` writes, when `verify` replays mutants.
import { getEventListeners } from 'node:events'
import { ReplayPlan } from '@test-overlap/verify/worker'
import type { Attempts, FileReplay, Verdict } from '@test-overlap/verify/worker'
import type { RunnerTask, RunnerTestCase, RunnerTestFile, RunnerTestSuite } from 'vitest'
import type { RunnerTools } from '../runner-module.js'
import { after } from './follow-runner.js'
import type { Runner } from './follow-runner.js'

// Taken before any test can fake them.
const { setImmediate } = globalThis
const clock = performance.now.bind(performance)

/** Vitest records a copy of what is thrown, so it is known by its flag. */
const OVERDUE = { message: 'test-overlap stopped waiting for the test', isOverdue: true }

/** Stands for the limit of a test that has none. */
const NO_TIMEOUT_MS = 600_000

/** Vitest keeps every mock that any run has made, so clearing them takes ever longer than this. */
const USUAL_PREPARATION_MS = 0.2

type Timers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>

/** A test that is being run again and again. */
interface Session {
  test: RunnerTestCase
  attempts: Attempts
  limitMs: number | null
  hasStarted: boolean
  isOver: boolean
}

/** Replays through Vitest's own `repeats`, so that hooks, fixtures, mock resets and snapshots behave as usual. */
export function attach(runner: Runner, planFile: string, { global, getFn }: RunnerTools): void {
  const plan = new ReplayPlan(planFile)
  plan.serveUnmutated(global)
  const keys = new Map<RunnerTask, string>()
  let replay: FileReplay | null = null
  let session: Session | null = null
  let timers: Timers = globalThis

  after(runner, 'onCollectStart', (file: RunnerTestFile) => {
    replay = plan.startFile(file.filepath, file.projectName ?? '', global)
    // Those of the clock that can skip, taken before the file can fake them.
    const { setTimeout, clearTimeout } = global as Timers
    timers = { setTimeout, clearTimeout }
    // A mutant's stray errors fail no test, and are not worth sending to the main process.
    for (const event of ['uncaughtException', 'unhandledRejection'])
      process.removeAllListeners(event).on(event, () => {})
  })
  after(runner, 'onBeforeRunSuite', (suite: RunnerTestSuite) => {
    if (!replay || !('filepath' in suite)) return
    const declare = (task: RunnerTask, path: string[]): void => {
      if (task.type !== 'suite') return void keys.set(task, replay!.declare(path))
      for (const child of task.tasks) declare(child, [...path, child.name])
      if (replay!.isReversed) task.tasks.reverse()
    }
    declare(suite, [])
    // Vitest would tell the main process of every failed run. It wraps this method after the runner is built.
    const send = runner.onTaskUpdate as ((...args: unknown[]) => unknown) | undefined
    runner.onTaskUpdate = (...args: unknown[]) => (session?.isOver === false ? undefined : send?.apply(runner, args))
  })
  after(runner, 'onCollected', ([{ result }]: RunnerTestFile[]) => {
    if (result?.state === 'fail') plan.noteLoadFailure(result.errors?.[0])
  })
  // A test that calls `context.skip()` ends without notice.
  for (const method of ['onAfterRunTask', 'onBeforeRunSuite']) after(runner, method, () => replay?.leaveTest())
  after(runner, 'onAfterRunFiles', () => replay?.finish())

  const advance = (current: Session, verdict?: Verdict): void => {
    const step = verdict ? current.attempts.next(verdict) : current.attempts.next()
    current.isOver = step.done === true
    current.limitMs = step.value ?? null
  }
  after(runner, 'onBeforeRunTask', (test: RunnerTestCase) => {
    if (!replay || replay.skips(keys.get(test)!)) test.mode = 'skip'
    const isRun = test.mode === 'run' || test.mode === 'queued'
    const attempts = isRun
      ? replay!.attemptsOf({ key: keys.get(test)!, timeoutMs: test.timeout || NO_TIMEOUT_MS })
      : null
    if (!attempts) return
    session = { test, attempts, limitMs: null, hasStarted: false, isOver: false }
    Object.assign(test, { repeats: Infinity, retry: 0 })
    advance(session)
  })

  // Only at the start of the next run is the last one over, clean-up included.
  const { onBeforeTryTask, runTask } = runner as Record<string, (...args: unknown[]) => unknown>
  runner.onBeforeTryTask = async (test: RunnerTestCase, ...rest: unknown[]) => {
    const prepare = (): unknown => onBeforeTryTask?.call(runner, test, ...rest)
    if (session?.test !== test) return prepare()
    if (!session.hasStarted) {
      session.hasStarted = true
      return prepare()
    }
    await new Promise((resolve) => setImmediate(resolve))
    if (session.isOver) leave(test)
    else advance(session, takeVerdict(test))
    if (session.isOver) return prepare()
    dropAbortListeners(test)

    // A shared mock would still hold the calls of the last run, and pass a check that this run should fail.
    const { config } = runner as unknown as { config: { clearMocks: boolean } }
    const [start, { clearMocks }] = [clock(), config]
    config.clearMocks = true
    await prepare()
    config.clearMocks = clearMocks
    replay!.overheadMs += Math.max(0, clock() - start - USUAL_PREPARATION_MS)
  }
  runner.runTask = async (test: RunnerTestCase) => {
    const body = (): unknown => (runTask ? runTask.call(runner, test) : getFn(test)())
    if (session?.test !== test) return body()
    if (session.isOver) return leave(test)
    return session.limitMs === null ? body() : within(session.limitMs, timers, body)
  }
}

/** Skipping is the one way out of the repeats. */
function leave({ result }: RunnerTestCase): void {
  Object.assign(result!, { pending: true })
}

/** Vitest adds one to the test's signal in every run. Each holds on to its run, and makes the next slower to add. */
function dropAbortListeners({ context: { signal } }: RunnerTestCase): void {
  try {
    for (const listener of getEventListeners(signal, 'abort'))
      signal.removeEventListener('abort', listener as () => void)
  } catch {
    // The signal of a DOM environment does not list its listeners.
  }
}

function takeVerdict({ result, context }: RunnerTestCase): Verdict {
  const errors = result!.errors ?? []
  Object.assign(result!, { state: 'run', errors: undefined, attempts: [] })
  // Vitest resets the shared `expect` for each run, but not the test's own.
  if ((context as { _local?: boolean })._local) {
    context.expect.setState({ assertionCalls: 0, isExpectingAssertions: false, expectedAssertionsNumber: null })
  }
  if (errors.length === 0) return 'passed'
  return errors.some(({ isOverdue, message }) => isOverdue || /^(?:Test|Hook) timed out/.test(message))
    ? 'timeout'
    : 'failed'
}

async function within(limitMs: number, { setTimeout, clearTimeout }: Timers, body: () => unknown): Promise<void> {
  let timer: NodeJS.Timeout | undefined
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(OVERDUE), limitMs)
      Promise.resolve(body()).then(resolve, reject)
    })
  } catch (error) {
    // Vitest would spend longer on the error's stack and diff than the test took to run.
    throw error === OVERDUE ? { ...OVERDUE } : { message: String((error as Error | undefined)?.message) }
  } finally {
    clearTimeout(timer)
  }
}
