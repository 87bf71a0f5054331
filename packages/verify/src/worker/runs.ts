import { closeSync, openSync, writeSync } from 'node:fs'
import { performance } from 'node:perf_hooks'
import type { Heartbeat } from '../journal.js'
import { SWITCHBOARD_GLOBAL } from '../plan.js'
import { FastClock } from './fast-clock.js'
import { Switchboard } from './switchboard.js'
import type { Active } from './switchboard.js'
import { WakeWatch } from './wake-watch.js'

/** `timeout` is what an adapter says of a failure that reads like one. The clock has the last word. */
export type Verdict = 'passed' | 'failed' | 'timeout'

/** Yields the time limit of each run of a test, or null for the runner's own, and takes how the run went. */
export type Attempts<Result = void> = Generator<number | null, Result, Verdict>

export interface Subject {
  key: string
  /** The runner's own time limit for it. */
  timeoutMs: number
}

export interface Limits {
  ms: number | null
  steps: number
  /** Skip the time that the test would spend asleep. */
  skipsSleep?: boolean
  /** A mutant's run that has been idle for this long, with nothing to wait for, need not wait out its limit. */
  patienceMs?: number
}

// Taken before any test can fake them.
const { now: wallClock } = Date
export const { eventLoopUtilization: loopTimes } = performance
export const clock = performance.now.bind(performance)

export const NO_LIMITS: Limits = { ms: null, steps: Infinity }
/** For a run on a fresh load, whose usual length is not known. */
export const LOOSE_LIMITS: Limits = { ms: null, steps: 100_000_000 }
/** How long past its limit a run may block before its process is killed. */
const GRACE_MS = 3000
const LOAD_MS = 60_000

/** Single runs of the tests in one load of a file: switches the mutants, keeps the time, and shows signs of life. */
export class Runs {
  readonly board = new Switchboard()
  /** Whether the clock skipped any of the last run. */
  hasSkipped = false
  /** The runs that failed, whose timers are dropped. */
  readonly #abandoned = new WeakSet<object>()
  /** Identifies the run in progress. */
  #attempt: object = {}
  #watch: WakeWatch | null = null
  readonly #clock: FastClock
  readonly #heartbeat: number

  constructor(heartbeatFile: string, global: object) {
    this.#clock = FastClock.of(global)
    this.#heartbeat = openSync(heartbeatFile, 'w')
    Object.defineProperty(global, SWITCHBOARD_GLOBAL, { value: this.board, configurable: true, writable: true })
  }

  *run(test: Subject, active: Active, limits: Limits, reached: Set<string> | null = null): Attempts<Verdict> {
    this.#attempt = {}
    this.board.set(active, limits.steps, reached)
    const mutant = typeof active === 'string' ? active : null
    if (limits.ms !== null) this.#beat({ test: test.key, mutant, deadline: wallClock() + 2 * limits.ms + GRACE_MS })
    const { patienceMs } = limits
    if (limits.skipsSleep) this.#clock.skipSleep()
    else if (patienceMs !== undefined) {
      // With no mutant on, a wait is the test's own.
      const mayWake = (): boolean => active === null || this.#watch?.mayWake === true
      this.#clock.skipHang({ limitMs: limits.ms!, patienceMs, mayWake })
    }
    this.#watch?.start()
    const start = clock()
    const reported = yield limits.ms
    this.#watch?.stop()
    const skippedMs = this.#clock.stop()
    this.hasSkipped = skippedMs > 0
    const verdict = this.verdictOn(
      reported,
      clock() - start + skippedMs,
      Math.min(limits.ms ?? Infinity, test.timeoutMs),
    )
    const { hits, steps } = this.board
    this.board.set(null, Infinity, this.board.ambient)
    Object.assign(this.board, { hits, steps })
    if (verdict !== 'passed') this.#abandoned.add(this.#attempt)
    this.#attempt = {}
    return verdict
  }

  /** A run that timed out while it waited for nothing has hung. One that was busy may only have been slow. */
  *runPatiently(test: Subject, active: Active, limits: Limits): Attempts<Verdict> {
    const before = loopTimes()
    const verdict = yield* this.run(test, active, limits)
    if (this.hasSkipped && !limits.skipsSleep) {
      if (verdict === 'timeout' && (yield* this.#hangsForCertain(test, active, limits))) return verdict
      return yield* this.runPatiently(test, active, { ...limits, patienceMs: undefined })
    }
    if (verdict !== 'timeout') return verdict
    const wasBusy = loopTimes(before).active > limits.ms! / 4 && this.board.steps <= limits.steps
    return wasBusy || active === null ? yield* this.run(test, active, { ...limits, ms: 5 * limits.ms! }) : verdict
  }

  /** Code can throw an error of its own that reads like a timeout, so the time has to agree. Timers may fire early. */
  verdictOn(reported: Verdict, elapsedMs: number, limitMs: number): Verdict {
    if (this.board.hasRunAway) return 'timeout'
    return reported === 'timeout' && elapsedMs < limitMs / 2 ? 'failed' : reported
  }

  /** A run that failed never got to its clean-up, and its timers would fire in the runs after it. */
  adoptTimer<Callback extends (...args: unknown[]) => unknown>(callback: Callback): Callback {
    const attempt = this.#attempt
    return new Proxy(callback, {
      apply: (target, self, args) => (this.#abandoned.has(attempt) ? undefined : Reflect.apply(target, self, args)),
    })
  }

  /** Says who is to blame if the load blocks from here on. With no test, nobody is. */
  watchLoad(test = '', check?: string, extraMs = 0): void {
    this.#beat({ test, mutant: null, check, deadline: wallClock() + LOAD_MS + extraMs })
  }

  /** For the time between one test's runs and the next's, which has no limit. */
  rest(): void {
    this.#beat(null)
  }

  close(): void {
    closeSync(this.#heartbeat)
  }

  /** After a run that seemed to have nothing to wait for. This run may fail early, on what that one left half done. */
  *#hangsForCertain(test: Subject, active: Active, limits: Limits): Attempts<boolean> {
    const watch = (this.#watch = new WakeWatch(limits.ms!))
    const verdict = yield* this.run(test, active, limits)
    this.#watch = null
    return verdict !== 'passed' && !watch.hasOtherWork
  }

  #beat(beat: Omit<Heartbeat, 'pid'> | null): void {
    writeSync(this.#heartbeat, JSON.stringify(beat && { ...beat, pid: process.pid }).padEnd(160), 0)
  }
}
