// Loaded by the module that `runner-module.ts` writes, when `verify` replays mutants.
import { ReplayPlan } from '@test-overlap/verify/worker'
import type { Attempts, FileReplay, Verdict } from '@test-overlap/verify/worker'
import type { RunnerTask, RunnerTestCase, RunnerTestFile, RunnerTestSuite } from 'vitest'
import type { RunnerTools } from '../runner-module.js'
import { after } from './follow-runner.js'
import type { Runner } from './follow-runner.js'

// Taken before any test can fake them.
const { setImmediate } = globalThis

const TIMED_OUT = 'test-overlap stopped waiting for the test'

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
  const titles = new Map<RunnerTask, string>()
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
    const name = (task: RunnerTask, path: string[]): unknown =>
      task.type === 'suite'
        ? task.tasks.map((child) => name(child, [...path, child.name]))
        : titles.set(task, replay!.titleOf(path))
    if (replay && 'filepath' in suite) name(suite, [])
  })
  after(runner, 'onAfterRunFiles', () => replay?.finish())

  const advance = (current: Session, verdict?: Verdict): void => {
    const step = verdict ? current.attempts.next(verdict) : current.attempts.next()
    current.isOver = step.done === true
    current.limitMs = step.value ?? null
  }
  after(runner, 'onBeforeRunTask', (test: RunnerTestCase) => {
    if (!replay || replay.isOver) test.mode = 'skip'
    const attempts = test.mode === 'run' || test.mode === 'queued' ? replay!.attemptsOf(titles.get(test)!) : null
    if (!attempts) return
    session = { test, attempts, limitMs: null, hasStarted: false, isOver: false }
    Object.assign(test, { repeats: Infinity, retry: 0 })
    advance(session)
  })

  // Only at the start of the next run is the last one over, clean-up included.
  const { onBeforeTryTask, runTask } = runner as Record<string, (...args: unknown[]) => unknown>
  runner.onBeforeTryTask = async (test: RunnerTestCase, ...rest: unknown[]) => {
    if (session?.test === test && session.hasStarted) {
      await new Promise((resolve) => setImmediate(resolve))
      if (session.isOver) leave(test)
      else advance(session, takeVerdict(test))
    }
    if (session?.test === test) session.hasStarted = true
    return onBeforeTryTask?.call(runner, test, ...rest)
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

function takeVerdict({ result, context }: RunnerTestCase): Verdict {
  const errors = result!.errors ?? []
  Object.assign(result!, { state: 'run', errors: undefined, attempts: [] })
  // Vitest resets the shared `expect` for each run, but not the test's own.
  if ((context as { _local?: boolean })._local) {
    context.expect.setState({ assertionCalls: 0, isExpectingAssertions: false, expectedAssertionsNumber: null })
  }
  if (errors.length === 0) return 'passed'
  return errors.some(({ message }) => message === TIMED_OUT || /^(?:Test|Hook) timed out/.test(message))
    ? 'timeout'
    : 'failed'
}

async function within(limitMs: number, { setTimeout, clearTimeout }: Timers, body: () => unknown): Promise<void> {
  let timer: NodeJS.Timeout | undefined
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(TIMED_OUT)), limitMs)
      Promise.resolve(body()).then(resolve, reject)
    })
  } catch (error) {
    // Vitest would spend longer on the error's stack and diff than the test took to run.
    throw { message: String((error as Error | undefined)?.message) }
  } finally {
    clearTimeout(timer)
  }
}
