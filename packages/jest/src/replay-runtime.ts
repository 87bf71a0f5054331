// Stands in for jest-runtime when `verify` replays mutants.
import { ReplayPlan } from '@test-overlap/verify/worker'
import type { Attempts, FileReplay, Verdict } from '@test-overlap/verify/worker'
import { testsIn, titlesOf } from './circus.js'
import type { CircusEvent, CircusState, TestEntry } from './circus.js'
import type { ConfigWith, ReplayOrders } from './protocol.js'
import { listenToCircus, standInRuntime } from './stand-in.js'
import type { Environment, Runtime, Transformer } from './stand-in.js'

const SEND_MESSAGE = 5
const mutating = new WeakSet<Transformer>()
let planOfThisWorker: ReplayPlan | undefined

export default function ReplayingRuntime(
  config: ConfigWith<ReplayOrders>,
  environment: Environment,
  ...rest: unknown[]
): Runtime {
  const { planFile, projectName, isJest29 } = config.testOverlap
  const plan = (planOfThisWorker ??= new ReplayPlan(planFile))
  plan.serveUnmutated(environment.global)
  return standInRuntime(config, environment, rest, ({ transformer, testFile }) => {
    if (!mutating.has(transformer)) useMutatedSources(transformer, plan)
    const replay = plan.startFile(testFile, projectName, environment.global)
    return async (runOriginal, args) => {
      const replayer = new CircusReplayer(replay, environment, isJest29)
      listenToCircus(environment, (event, state) => replayer.handle(event, state))
      Reflect.get(environment.global, 'process').exit = (code: unknown): never => {
        throw new Error(`process.exit was called with ${code}`)
      }
      try {
        // Jest would format every failure, to send it to reporters that are not there.
        return await runOriginal(args.with(SEND_MESSAGE, undefined))
      } catch (error) {
        plan.noteLoadFailure(error)
        throw error
      } finally {
        replay?.finish()
      }
    }
  })
}

/** Jest keys its cache by the text that it transforms, so the mutated files never pass for the real ones. */
function useMutatedSources(transformer: Transformer, plan: ReplayPlan): void {
  mutating.add(transformer)
  for (const method of ['transform', 'transformAsync'] as const) {
    const original = transformer[method].bind(transformer)
    transformer[method] = (file, options, source) => {
      const mutated = /[\\/]node_modules[\\/]/.test(file) ? undefined : plan.mutatedSource(file)
      if (mutated === undefined) return original(file, options, source)
      const fallBack = (error: unknown): unknown => {
        plan.refuseSource(file, error)
        return original(file, options, source)
      }
      try {
        const result = original(file, options, mutated)
        return result instanceof Promise ? result.catch(fallBack) : result
      } catch (error) {
        return fallBack(error)
      }
    }
  }
}

interface Session {
  test: TestEntry
  attempts: Attempts
  limitMs: number | null
  ownTimeout: number | undefined
  snapshotCounters: Map<string, number>
}

// Taken before any test can fake it.
const { setImmediate } = globalThis

/** Has circus itself run a test again, so that hooks, mock resets and `expect` behave as usual. */
class CircusReplayer {
  readonly #replay: FileReplay | null
  readonly #global: object
  readonly #mocker: { clearAllMocks(): void } | undefined
  readonly #isJest29: boolean
  readonly #keys = new Map<TestEntry, string>()
  readonly #hookTimeouts = new Map<object, number | undefined>()
  #session: Session | null = null

  constructor(replay: FileReplay | null, environment: Environment, isJest29: boolean) {
    this.#replay = replay
    this.#global = environment.global
    this.#mocker = Reflect.get(environment, 'moduleMocker')
    this.#isJest29 = isJest29
  }

  handle({ name, test, hook }: CircusEvent, state: CircusState): Promise<void> | void {
    if (name === 'run_start') this.#start(state)
    if (name === 'test_start' && (!this.#replay || this.#replay.skips(this.#keys.get(test!)!))) test!.mode = 'skip'
    if (name === 'test_started') this.#beginRun(test!, Reflect.get(state, 'testTimeout'))
    if (name === 'hook_start') {
      if (!this.#hookTimeouts.has(hook!)) this.#hookTimeouts.set(hook!, hook!.timeout)
      hook!.timeout = this.#session?.limitMs ?? this.#hookTimeouts.get(hook!)
    }
    if (name !== 'test_done') return
    this.#replay?.leaveTest()
    return this.#endRun(test!)
  }

  #start({ rootDescribeBlock }: CircusState): void {
    for (const test of testsIn(rootDescribeBlock)) this.#keys.set(test, this.#replay?.declare(titlesOf(test)) ?? '')
    if (this.#replay?.isReversed) reverse(rootDescribeBlock)
    // Jest 30 retries at once for as long as a test has an error. Jest 29 would put retries off to the suite's end.
    const retries = { RETRY_TIMES: this.#isJest29 ? 0 : 1e9, RETRY_IMMEDIATELY: true, WAIT_BEFORE_RETRY: 0 }
    for (const [name, value] of Object.entries(retries)) Reflect.set(this.#global, Symbol.for(name), value)
  }

  #beginRun(test: TestEntry, defaultTimeoutMs: number): void {
    const { snapshotState } = Reflect.get(this.#global, Symbol.for('$$jest-matchers-object')).state
    if (this.#session?.test === test) {
      // A shared mock would still hold the calls of the last run, and pass a check that this run should fail.
      this.#mocker?.clearAllMocks()
    } else {
      const attempts = this.#replay!.attemptsOf({
        key: this.#keys.get(test)!,
        timeoutMs: test.timeout || defaultTimeoutMs,
      })
      const limitMs = attempts?.next().value ?? null
      this.#session = attempts && {
        test,
        attempts,
        limitMs,
        ownTimeout: test.timeout,
        snapshotCounters: snapshotState._counters,
      }
    }
    if (!this.#session) return
    // Snapshots are numbered by how often their test has asked for one.
    snapshotState._counters = new Map(this.#session.snapshotCounters)
    test.timeout = this.#session.limitMs ?? this.#session.ownTimeout
  }

  async #endRun(test: TestEntry): Promise<void> {
    const session = this.#session
    // Lets a rejection that nobody handled fail the run that caused it.
    if (session) await new Promise((resolve) => setImmediate(resolve))
    const verdict = verdictOf(test.errors)
    test.errors = []
    if (session?.test !== test) return
    const step = session.attempts.next(verdict)
    if (step.done) {
      this.#session = null
      return
    }
    session.limitMs = step.value
    if (this.#isJest29) test.parent.children.splice(test.parent.children.lastIndexOf(test), 0, test)
    else test.errors.push(new Error('test-overlap runs the test again'))
  }
}

function reverse({ children }: CircusState['rootDescribeBlock']): void {
  for (const child of children.reverse()) if (child.type === 'describeBlock') reverse(child)
}

function verdictOf(errors: readonly unknown[]): Verdict {
  if (errors.length === 0) return 'passed'
  return errors.flat().some((error) => typeof error === 'string' && error.startsWith('Exceeded timeout'))
    ? 'timeout'
    : 'failed'
}
