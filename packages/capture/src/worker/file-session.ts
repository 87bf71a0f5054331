import { messageOf } from '@test-overlap/core'
import type { ScriptTable } from '../blocks/script-table.js'
import type { FileCapture } from '../file-capture.js'
import type { Snapshot } from '../providers/provider.js'
import type { ProviderName } from '../settings.js'
import type { OutsideWork } from './outside-work.js'
import { doubt, INTRUDED, OUTLIVED, Recorder } from './recorder.js'
import { RequestWatch } from './requests.js'
import { summarize } from './summarize.js'

/** What a runner's adapter tells capture. Keys are any text that is unique within the test file. */
export interface TestEvents {
  /** A hook is about to run for all of these tests; null stands for the whole file. */
  startShared(tests: string[] | null): void
  startTest(key: string): void
  /** A retry begins. */
  forgetAttempt(key: string): void
  endTest(key: string): void
}

// Taken before any test can fake or spy on them.
const { nextTick } = process
const settled = Promise.resolve()

// A repeating timer that has run no measured code this many times is a library's own, and not worth two snapshots.
const IDLE_TICKS = 3

/** The capture of one test file. Nothing here throws into the runner: a fault becomes a problem in the result. */
export class FileSession implements TestEvents {
  readonly #provider: ProviderName
  readonly #recorder: Recorder
  readonly #problems = new Set<string>()
  readonly #requests = new RequestWatch()
  #outsideWork: OutsideWork[] = []
  #isFinished = false

  constructor(provider: ProviderName, snapshot: () => Snapshot) {
    this.#provider = provider
    this.#recorder = new Recorder(snapshot)
  }

  startShared(tests: string[] | null): void {
    this.guard(() => this.#recorder.startShared(tests))
  }

  startTest(key: string): void {
    this.guard(() => {
      this.#recorder.startTest(key)
      this.#outsideWork = this.#outsideWork.filter((work) => work.isRunning())
      for (const work of this.#outsideWork) this.#doubtFor(work)
      if (this.#requests.startTest()) this.#recorder.doubtRunning(INTRUDED)
    })
  }

  forgetAttempt(key: string): void {
    this.guard(() => this.#recorder.forgetAttempt(key))
  }

  endTest(key: string): void {
    this.guard(() => {
      this.#recorder.endTest(key)
      const test = this.#recorder.tests.get(key)
      this.#requests.endTest(() => {
        if (test) doubt(test, OUTLIVED)
        this.#recorder.doubtRunning(INTRUDED)
      })
    })
  }

  startLoad(file: string, table: ScriptTable): () => void {
    const finish = this.guard(() => this.#recorder.startLoad(file, table))
    return () => this.guard(() => finish?.())
  }

  noteOutsideWork(work: OutsideWork): void {
    this.#outsideWork.push(work)
    this.#doubtFor(work)
  }

  doubtAll(detail: string): void {
    for (const test of this.#recorder.tests.values()) doubt(test, { reason: 'unseen-work', detail })
  }

  /** Wraps a timer's callback, so that what it runs outside the test that set it is kept apart. */
  adoptTimer<Callback extends (...args: unknown[]) => unknown>(callback: Callback): Callback {
    const recorder = this.#recorder
    const origin = recorder.current
    let idleTicks = 0
    const endStray = (): void => {
      idleTicks = this.guard(() => recorder.endStray()) ? 0 : idleTicks + 1
    }
    return new Proxy(callback, {
      apply: (target, self, args) => {
        if (!this.#isFinished && idleTicks < IDLE_TICKS && recorder.isStray(origin)) {
          this.guard(() => recorder.startStray(origin))
          // A tick queued from a microtask runs once all microtasks have, so the callback's promises are included.
          void settled.then(() => nextTick(endStray))
        }
        return Reflect.apply(target, self, args)
      },
    })
  }

  finish(): FileCapture {
    const summary = this.guard(() => {
      this.#recorder.endStray()
      this.#recorder.flush()
      return summarize(this.#recorder)
    })
    this.#isFinished = true
    const nothing = { sources: [], blocks: { source: '', line: '', column: '', kind: '' }, tests: {}, shared: [] }
    return { provider: this.#provider, ...(summary ?? nothing), problems: [...this.#problems] }
  }

  guard<Result>(action: () => Result): Result | undefined {
    if (this.#isFinished) return undefined
    try {
      return action()
    } catch (error) {
      this.#problems.add(messageOf(error))
      return undefined
    }
  }

  #doubtFor({ what }: OutsideWork): void {
    this.#recorder.doubtRunning({ reason: 'unseen-work', detail: `${what} ran during it, and its code is not seen` })
  }
}
