import type { Watch } from '@test-overlap/behaviour'
import { messageOf } from '@test-overlap/core'
import type { ScriptTable } from '../blocks/script-table.js'
import { failedCapture } from '../file-capture.js'
import type { FileCapture } from '../file-capture.js'
import type { Provider } from '../providers/provider.js'
import type { ProviderName } from '../settings.js'
import { LeftoverTimers } from './leftover-timers.js'
import { watchMatchers } from './matchers.js'
import type { OutsideWork } from './outside-work.js'
import { doubt, INTRUDED, OUTLIVED, Recorder } from './recorder.js'
import { RequestWatch } from './requests.js'
import { Watcher } from './start/watcher.js'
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

/** The capture of one test file. Nothing here throws into the runner: a fault becomes a problem in the result. */
export class FileSession implements TestEvents {
  readonly timers: LeftoverTimers
  /** Null for a file in which no test is watched. */
  watcher: Watcher | null = null
  readonly #name: ProviderName
  readonly #provider: Provider
  readonly #recorder: Recorder
  readonly #problems = new Set<string>()
  readonly #requests = new RequestWatch()
  #outsideWork: OutsideWork[] = []
  #hasChangedMatchers: (() => boolean) | undefined
  #isFinished = false

  constructor(name: ProviderName, provider: Provider, isOwnScript: (name: string) => boolean) {
    this.#name = name
    this.#provider = provider
    this.#recorder = new Recorder(() => provider.snapshot())
    const guard = this.guard.bind(this)
    this.timers = new LeftoverTimers(this.#recorder, { pauses: provider.pauses, isOwnScript, guard })
  }

  watch(watches: Watch[], global: object): void {
    if (watches.length > 0) this.watcher = new Watcher(watches, global, () => this.timers.hasShortTimer)
  }

  /** The runner has made its matchers, and the project's set-up has yet to run. */
  noteMatchers(global: object, assertion?: object): void {
    this.#hasChangedMatchers = this.guard(() => watchMatchers(global, assertion))
  }

  startShared(tests: string[] | null): void {
    this.guard(() => this.#recorder.startShared(tests))
  }

  startTest(key: string): void {
    this.guard(() => {
      this.#recorder.startTest(key)
      this.#provider.betweenTests?.()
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
      this.timers.hasShortTimer = false
      this.#provider.betweenTests?.()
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

  finish(): FileCapture {
    const summary = this.guard(() => {
      this.#recorder.endStray()
      this.#recorder.flush()
      const packed = summarize(this.#recorder)
      for (const key in this.watcher?.seen) Object.assign(packed.tests[key] ?? {}, this.watcher.seen[key])
      return this.#hasChangedMatchers?.() ? { ...packed, changesMatchers: true as const } : packed
    })
    this.watcher = null
    this.#hasChangedMatchers = undefined
    this.#isFinished = true
    return { ...failedCapture(this.#name, [...this.#problems]), ...summary, cost: this.#provider.takeCost?.() }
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
