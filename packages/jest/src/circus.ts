import type { RunnerTest } from '@test-overlap/capture'
import type { Closures, FileSession, TestBody } from '@test-overlap/capture/worker'
import type { PlaceFinder } from './places.js'

interface DescribeBlock {
  type: 'describeBlock'
  name: string
  parent?: DescribeBlock
  children: (DescribeBlock | TestEntry)[]
}

export interface TestEntry {
  type: 'test'
  name: string
  parent: DescribeBlock
  asyncError: Error
  fn: (...args: unknown[]) => unknown
  mode?: string
  timeout?: number
  concurrent: boolean
  failing: boolean
  status?: 'skip' | 'done' | 'todo' | null
  errors: unknown[]
  invocations: number
  startedAt?: number | null
  duration?: number | null
  numPassingAsserts: number
}

/** The part of jest-circus's events that capture reads. It is the same in Jest 29 and 30. */
export interface CircusEvent {
  name: string
  test?: TestEntry
  /** `expect`, `test` and the like, in the event `setup`. */
  runtimeGlobals?: object
  hook?: { type: string; parent: DescribeBlock; timeout?: number }
}

export interface CircusState {
  rootDescribeBlock: DescribeBlock
}

/** Passes one test file's circus events on to capture. */
export class CircusListener {
  readonly #events: FileSession
  /** Jest 29 does, and tells of them only later. */
  readonly #startsConcurrentTestsEarly: boolean
  readonly #keys = new Map<TestEntry, string>()
  readonly #members = new Map<DescribeBlock, string[]>()
  readonly #failedChecks = new Map<TestEntry, number>()
  readonly #sandbox: object
  /** What is to be observed of the running test, once its hooks have run. */
  #observe: (() => number) | null = null

  constructor(events: FileSession, sandbox: object, startsConcurrentTestsEarly: boolean) {
    this.#sandbox = sandbox
    this.#events = events
    this.#startsConcurrentTestsEarly = startsConcurrentTestsEarly
  }

  handle({ name, test, hook }: CircusEvent, state: CircusState): void {
    if (name === 'run_start') {
      for (const each of testsIn(state.rootDescribeBlock)) this.#register(each)
    } else if (name === 'hook_start' && hook!.type.endsWith('All')) {
      this.#events.startShared(this.#membersOf(hook!.parent))
    } else if (name === 'test_started') {
      // `test_retry` is not sent when a whole describe block is retried.
      if (test!.invocations > 1) this.#events.forgetAttempt(this.#keys.get(test!)!)
      this.#events.startTest(this.#keys.get(test!)!)
      this.#observe = test!.concurrent ? null : this.#prepareWatch(test!, test!.fn)
      if (test!.concurrent && !this.#startsConcurrentTestsEarly) this.#prepareWatch(test!, test!.fn)?.()
    } else if (name === 'test_fn_start' && this.#observe) {
      const pauseMs = this.#observe()
      this.#observe = null
      if (test!.startedAt) test!.startedAt += pauseMs | 0
    } else if (name === 'test_fn_success') {
      const counts = Reflect.get(this.#sandbox, Symbol.for('$$jest-matchers-object'))?.state
      this.#failedChecks.set(test!, counts?.assertionCalls - counts?.numPassingAsserts || 0)
    } else if (name === 'test_done') {
      this.#events.endTest(this.#keys.get(test!)!)
    }
  }

  /** Only once Jest has made its results: reading a stack fixes its text, which Jest may still have to amend. */
  tests(finder: PlaceFinder): RunnerTest[] {
    return [...this.#keys].map(([test, key]) => {
      const [place = null, ...outerPlaces] = finder.placesOf(test.asyncError)
      const status = test.status !== 'done' ? 'skipped' : test.errors.length > 0 ? 'failed' : 'passed'
      return {
        key,
        titles: titlesOf(test),
        status,
        durationMs: status === 'skipped' ? null : (test.duration ?? null),
        assertions: status === 'skipped' ? null : test.numPassingAsserts,
        checksMade: test.numPassingAsserts + (this.#failedChecks.get(test) ?? 0),
        failedChecks: this.#failedChecks.get(test),
        isConcurrent: test.concurrent,
        retried: test.invocations > 1,
        expectsFailure: Boolean(test.failing),
        place,
        outerPlaces,
      }
    })
  }

  #register(test: TestEntry): void {
    const key = String(this.#keys.size)
    this.#keys.set(test, key)
    if (!test.concurrent || !this.#startsConcurrentTestsEarly) return
    test.fn = new Proxy(test.fn, {
      apply: (body, self, args) => {
        const end = (): void => this.#events.endTest(key)
        let result: unknown
        this.#events.startTest(key)
        this.#prepareWatch(test, body)?.()
        try {
          return (result = Reflect.apply(body, self, args))
        } finally {
          Promise.resolve(result).then(end, end)
        }
      },
    })
  }

  #prepareWatch(test: TestEntry, fn: Function): (() => number) | null {
    const { watcher } = this.#events
    if (!watcher) return null
    const findBody = (closures: Closures): TestBody => bodyIn(fn, closures)
    return watcher.prepare({ key: this.#keys.get(test)!, title: test.name, isConcurrent: test.concurrent, findBody })
  }

  #membersOf(block: DescribeBlock): string[] | null {
    if (!block.parent) return null
    if (!this.#members.has(block))
      this.#members.set(
        block,
        testsIn(block).map((test) => this.#keys.get(test)!),
      )
    return this.#members.get(block)!
  }
}

/** `each` wraps the user's function. */
function bodyIn(fn: Function, { sourceOf, variablesOf }: Closures): TestBody {
  if (!/^(?:done|\(\)) => test\(\.\.\.params(?:, done)?\)$/.test(sourceOf(fn))) return { fn, args: [] }
  const variable = variablesOf(fn)
  return { fn: variable('test') as Function, args: variable('params') as unknown[] }
}

export function testsIn(block: DescribeBlock): TestEntry[] {
  return block.children.flatMap((child) => (child.type === 'test' ? [child] : testsIn(child)))
}

export function titlesOf(task: TestEntry | DescribeBlock): string[] {
  return task.parent ? [...titlesOf(task.parent), task.name] : []
}
