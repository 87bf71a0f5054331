import { closeSync, openSync, writeSync } from 'node:fs'
import { performance } from 'node:perf_hooks'
import { UniqueIds } from '@test-overlap/capture/worker'
import { Journal, keyOf } from '../journal.js'
import type { Heartbeat, Outcome, TestProgress } from '../journal.js'
import { SWITCHBOARD_GLOBAL } from '../plan.js'
import type { FilePlan } from '../plan.js'
import { FastClock } from './fast-clock.js'
import { Switchboard } from './switchboard.js'

export type Verdict = 'passed' | 'failed' | 'timeout'

/** Yields the time limit of each run of a test, or null for the runner's own, and takes how the run went. */
export type Attempts<Result = void> = Generator<number | null, Result, Verdict>

interface Limits {
  ms: number | null
  steps: number
  /** Skip the time that the test would spend asleep. */
  skipsSleep?: boolean
}

// Taken before any test can fake them.
const { now: wallClock } = Date
const { eventLoopUtilization: loopTimes } = performance
const clock = performance.now.bind(performance)

const NO_LIMITS: Limits = { ms: null, steps: Infinity }
const RELOAD_LIMITS: Limits = { ms: null, steps: 100_000_000 }
/** How long past its limit a run may block before its process is killed. */
const GRACE_MS = 3000
const LEAST_SLEEP_MS = 0.5
const RELOAD_MS = 30_000
/** More unexplained failures than this, and the test itself is to blame. */
const MOST_FLAKES = 3

/** One load of one test file: decides what each test runs against, and records how it went. */
export class FileReplay {
  /** True once the file's state cannot be trusted. Its other tests wait for the next load. */
  isOver = false
  /** The runs that failed, whose timers are dropped. */
  readonly #abandoned = new WeakSet<object>()
  /** Identifies the run in progress. */
  #attempt: object = {}
  readonly #journal: Journal
  readonly #board = new Switchboard()
  readonly #clock: FastClock
  readonly #titles = new UniqueIds()
  readonly #wanted: Set<string>
  readonly #heartbeat: number
  /** The mutant that is on for this whole load, if any. */
  readonly #reloadedWith: string | undefined
  readonly #flakes = new Map<string, number>()
  #hasRepeatedAnything = false

  constructor(plan: FilePlan, withReloads: boolean, global: object) {
    this.#journal = new Journal(plan)
    this.#clock = FastClock.of(global)
    this.#wanted = new Set(plan.titles)
    this.#blameCrash()
    this.#heartbeat = openSync(this.#journal.heartbeatFile, 'w')
    Object.defineProperty(global, SWITCHBOARD_GLOBAL, { value: this.#board, configurable: true, writable: true })
    if (this.#journal.hasReplaysLeft) return
    this.#reloadedWith = withReloads ? this.#journal.reloadsLeft[0] : undefined
    if (this.#reloadedWith === undefined) {
      this.isOver = true
      return
    }
    this.#journal.add('reload', this.#reloadedWith)
    this.#board.set(this.#reloadedWith, RELOAD_LIMITS.steps, null)
    this.#beat({ test: '', mutant: null, deadline: wallClock() + RELOAD_MS })
  }

  /** Call for every test of the file, in the order of declaration. */
  titleOf(titles: readonly string[]): string {
    return this.#titles.claim(titles.join(' > '))
  }

  /** Null for a test that should just run once, to leave the state that later tests expect. */
  attemptsOf(title: string): Attempts | null {
    const key = keyOf(title)
    if (!this.#wanted.has(title)) return null
    if (this.#reloadedWith !== undefined) return this.#runReloaded(key, this.#reloadedWith)
    return this.#journal.test(key).isDone ? null : this.#verify(key)
  }

  /** A run that failed never got to its clean-up, and its timers would fire in the runs after it. */
  adoptTimer<Callback extends (...args: unknown[]) => unknown>(callback: Callback): Callback {
    const attempt = this.#attempt
    return new Proxy(callback, {
      apply: (target, self, args) => (this.#abandoned.has(attempt) ? undefined : Reflect.apply(target, self, args)),
    })
  }

  finish(): void {
    this.#noteAmbient()
    closeSync(this.#heartbeat)
    this.#journal.clearHeartbeat()
    this.#journal.close()
  }

  *#verify(key: string): Attempts {
    const wasClean = !this.#hasRepeatedAnything
    this.#noteAmbient()
    const giveUp = (why: string): void => {
      // After other tests' replays the fault may be theirs, so the test gets a load in which it comes first.
      if (wasClean) this.#journal.add('unverified', key, why)
      this.isOver = true
    }
    const [first, second] = [new Set<string>(), new Set<string>()]
    if ((yield* this.#run(key, null, NO_LIMITS, first)) !== 'passed')
      return giveUp('it fails once mutants are compiled in')
    this.#hasRepeatedAnything = true
    const [start, loopAtStart] = [clock(), loopTimes()]
    if ((yield* this.#run(key, null, NO_LIMITS, second)) !== 'passed')
      return giveUp('it fails when it runs a second time')
    const limits: Limits = { ms: Math.ceil(150 + 4 * (clock() - start)), steps: 100_000 + 100 * this.#board.steps }
    if (loopTimes(loopAtStart).idle >= LEAST_SLEEP_MS)
      limits.skipsSleep = yield* this.#runsAlikeWithoutSleep(key, limits, second)
    this.#journal.add(
      'reach',
      key,
      second.size,
      [...first].filter((mutant) => !second.has(mutant)),
    )

    const progress = this.#journal.test(key)
    for (const mutant of second) {
      if (isSettled(progress.results.get(mutant))) continue
      yield* this.#tryMutant(key, mutant, limits, progress)
      if (this.isOver) return
    }
    // A mutant can pass and still leave damage.
    if (second.size > 0 && !(yield* this.#isHealthy(key, limits))) return giveUp('it fails at times with no mutant on')
    this.#journal.add('done', key)
    this.isOver = !this.#journal.hasReplaysLeft
  }

  /** Sleep is skipped only for a test that then passes twice, reaching just what it does in real time. */
  *#runsAlikeWithoutSleep(key: string, limits: Limits, expected: Set<string>): Attempts<boolean> {
    for (let trial = 0; trial < 2; trial++) {
      const reached = new Set<string>()
      const verdict = yield* this.#run(key, null, { ...limits, skipsSleep: true }, reached)
      if (verdict !== 'passed' || reached.size !== expected.size || [...reached].some((id) => !expected.has(id)))
        return false
    }
    return true
  }

  /** A kill is two failures in a row, the second in real time, between two runs that pass. */
  *#tryMutant(key: string, mutant: string, limits: Limits, progress: TestProgress): Attempts {
    const record = (outcome: Outcome): void => this.#journal.add('result', key, mutant, outcome)
    const first = yield* this.#runPatiently(key, mutant, limits)
    const hasActed = this.#board.hits > 0
    if (first === 'passed') return record(hasActed ? 'survived' : 'unsure')
    const second = first === 'failed' ? yield* this.#runPatiently(key, mutant, { ...limits, skipsSleep: false }) : first
    if (second === 'passed' && limits.skipsSleep) {
      limits.skipsSleep = false
      return yield* this.#tryMutant(key, mutant, limits, progress)
    }
    const isSure = hasActed && second !== 'passed'
    const outcome = first === 'timeout' || second === 'timeout' ? 'timeout' : 'killed'

    this.isOver = !(yield* this.#isHealthy(key, limits))
    if (this.isOver && first !== 'timeout' && progress.results.get(mutant) !== 'suspect') return record('suspect')
    record(isSure ? outcome : 'unsure')
    if (isSure) return
    this.#flakes.set(key, (this.#flakes.get(key) ?? 0) + 1)
    const isFlaky = this.#flakes.get(key)! > MOST_FLAKES || (!hasActed && first === 'failed' && this.isOver)
    if (!isFlaky) return
    this.#journal.add('unverified', key, 'its outcome varies from run to run')
    this.isOver = true
  }

  *#isHealthy(key: string, limits: Limits): Attempts<boolean> {
    if ((yield* this.#runPatiently(key, null, limits)) === 'passed') return true
    if (!limits.skipsSleep) return false
    // Skipping may be to blame, so the test goes on in real time.
    limits.skipsSleep = false
    return yield* this.#isHealthy(key, limits)
  }

  /** A run that timed out while it waited for nothing has hung. One that was busy may only have been slow. */
  *#runPatiently(key: string, mutant: string | null, limits: Limits): Attempts<Verdict> {
    const before = loopTimes()
    const verdict = yield* this.#run(key, mutant, limits)
    const wasBusy = loopTimes(before).active > limits.ms! / 4 && this.#board.steps <= limits.steps
    if (verdict !== 'timeout' || !(wasBusy || mutant === null)) return verdict
    return yield* this.#run(key, mutant, { ...limits, ms: 5 * limits.ms! })
  }

  *#run(test: string, mutant: string | null, limits: Limits, reached: Set<string> | null = null): Attempts<Verdict> {
    this.#attempt = {}
    this.#board.set(mutant, limits.steps, reached)
    if (limits.ms !== null) this.#beat({ test, mutant, deadline: wallClock() + 2 * limits.ms + GRACE_MS })
    if (limits.skipsSleep) this.#clock.start()
    const reported = yield limits.ms
    this.#clock.stop()
    const verdict = this.#board.hasRunAway ? 'timeout' : reported
    const { hits, steps } = this.#board
    this.#board.set(null, Infinity, this.#board.ambient)
    Object.assign(this.#board, { hits, steps })
    if (limits.ms !== null) this.#beat(null)
    if (verdict !== 'passed') this.#abandoned.add(this.#attempt)
    this.#attempt = {}
    return verdict
  }

  *#runReloaded(key: string, mutant: string): Attempts {
    this.#board.set(mutant, RELOAD_LIMITS.steps, null)
    this.#beat({ test: key, mutant: null, deadline: wallClock() + RELOAD_MS })
    const verdict = yield null
    const outcome =
      this.#board.hasRunAway || verdict === 'timeout' ? 'timeout' : verdict === 'passed' ? 'survived' : 'killed'
    this.#journal.add('reloaded', key, mutant, outcome)
    this.#beat({ test: '', mutant: null, deadline: wallClock() + RELOAD_MS })
  }

  /** A heartbeat that nobody cleared means that the last load died in the middle of that run. */
  #blameCrash(): void {
    const { test, mutant } = this.#journal.readHeartbeat() ?? {}
    if (!test || !mutant) return
    const earlier = this.#journal.test(test).results.get(mutant)
    if (!isSettled(earlier)) this.#journal.add('result', test, mutant, earlier === 'died' ? 'timeout' : 'died')
  }

  #noteAmbient(): void {
    const news = [...this.#board.ambient].filter((mutant) => !this.#journal.ambient.has(mutant))
    if (news.length > 0 && this.#reloadedWith === undefined) this.#journal.add('ambient', news)
  }

  #beat(beat: Omit<Heartbeat, 'pid'> | null): void {
    writeSync(this.#heartbeat, JSON.stringify(beat && { ...beat, pid: process.pid }).padEnd(120), 0)
  }
}

function isSettled(outcome: Outcome | undefined): boolean {
  return outcome !== undefined && outcome !== 'suspect' && outcome !== 'died'
}
