import { basename } from 'node:path'
import { isSettled } from '../journal.js'
import type { Journal, Outcome } from '../journal.js'
import { MOST_PROBES } from '../order-checks.js'
import { dropsWork, prefixOf } from '../plan.js'
import type { DiskWatch } from './disk-watch.js'
import { clock, loopTimes, NO_LIMITS } from './runs.js'
import type { Attempts, Limits, Runs, Subject } from './runs.js'

/** The load of a file that a test is replayed in. */
export interface Load {
  journal: Journal
  runs: Runs
  /** No test has run twice in it yet, so a fault is the test's own. */
  isClean: boolean
  /** Its state cannot be trusted any more, or it has grown too heavy. The rest waits for the next load. */
  isOver: boolean
  /** Ends the load if it has grown too heavy. */
  weigh(): void
}

const LEAST_SLEEP_MS = 0.5
/** More unexplained failures than this, and the test itself is to blame. */
const MOST_FLAKES = 3
/** After this many kills have each failed twice, the passing run that follows every kill is check enough. */
const KILLS_TO_CONFIRM = 8
const VARIES = 'its outcome varies from run to run'

/** Runs one test against each mutant that it reaches. */
export class TestReplay {
  readonly #load: Load
  readonly #test: Subject
  readonly #disk: DiskWatch
  #limits = NO_LIMITS
  #kills = 0
  #flakes = 0

  constructor(load: Load, test: Subject, disk: DiskWatch) {
    this.#load = load
    this.#test = test
    this.#disk = disk
  }

  *attempts(): Attempts {
    const load = this.#load
    const { journal } = load
    const { key } = this.#test
    const wasClean = load.isClean
    const fault = yield* this.#replay()
    if (fault === null) return
    // After other tests' replays the fault may be theirs, so the test gets a load in which it comes first.
    if (wasClean) journal.add('unverified', key, fault)
    load.isOver = true
  }

  /** Returns what is wrong with the test, if it could not be replayed. */
  *#replay(): Attempts<string | null> {
    const load = this.#load
    const { journal, runs } = load
    const { key } = this.#test
    const [first, second] = [new Set<string>(), new Set<string>()]
    if (!(yield* this.#passesPlainly(first))) return 'it fails once mutants are compiled in'
    load.isClean = false
    const [start, loopAtStart] = [clock(), loopTimes()]
    if (!(yield* this.#passesPlainly(second))) return 'it fails when it runs a second time'
    const [runMs, idleMs] = [clock() - start, loopTimes(loopAtStart).idle]
    if (this.#disk.leftover !== null) {
      journal.add('unverified', key, `it leaves ${basename(this.#disk.leftover)} on disk, where its next run finds it`)
      return null
    }
    this.#limits = {
      ms: Math.ceil(150 + 4 * runMs),
      steps: 100_000 + 100 * runs.board.steps,
      patienceMs: 2 + 2 * idleMs,
    }
    if (yield* this.#isTooSlow(runMs, second.size)) {
      journal.add('slow', key)
      return null
    }
    if (idleMs >= LEAST_SLEEP_MS) this.#limits.skipsSleep = yield* this.#runsAlikeWithoutSleep(second)
    const files = [...new Set([...first, ...second].map(prefixOf))]
    journal.add(
      'reach',
      key,
      second.size,
      [...first].filter((mutant) => !second.has(mutant)),
      files,
    )

    const { results } = journal.test(key)
    for (const mutant of second) {
      if (isSettled(results.get(mutant))) continue
      yield* this.#tryMutant(mutant)
      load.weigh()
      if (load.isOver) return null
    }
    const probes = yield* this.#groupProbes([...second].filter((id) => dropsWork(id) && results.get(id) === 'survived'))
    // A mutant can pass and still leave damage.
    if (probes === null || (second.size > 0 && !(yield* this.#isHealthy())))
      return 'it fails at times with no mutant on'
    journal.add('done', key, probes)
    return null
  }

  *#passesPlainly(reached: Set<string>): Attempts<boolean> {
    this.#disk.startRun()
    const verdict = yield* this.#load.runs.run(this.#test, null, NO_LIMITS, reached)
    this.#disk.stop()
    return verdict === 'passed'
  }

  /** One run can be slow by chance, so the verdict goes by the best of three. */
  *#isTooSlow(runMs: number, mutants: number): Attempts<boolean> {
    const slowMs = this.#load.journal.plan.slowMs ?? Infinity
    for (let tries = 1; runMs * mutants > slowMs; tries++) {
      if (tries === 3 || (runMs > 1000 && runMs * mutants > 10 * slowMs)) return true
      const start = clock()
      yield* this.#load.runs.run(this.#test, null, NO_LIMITS)
      runMs = clock() - start
    }
    return false
  }

  /** Sleep is skipped only for a test that then passes twice, reaching just what it does in real time. */
  *#runsAlikeWithoutSleep(expected: Set<string>): Attempts<boolean> {
    for (let trial = 0; trial < 2; trial++) {
      const reached = new Set<string>()
      const verdict = yield* this.#load.runs.run(this.#test, null, { ...this.#limits, skipsSleep: true }, reached)
      if (verdict !== 'passed' || reached.size !== expected.size || [...reached].some((id) => !expected.has(id)))
        return false
    }
    return true
  }

  /** A kill is a failure in real time, between two runs that pass. */
  *#tryMutant(mutant: string): Attempts {
    const load = this.#load
    const { journal, runs } = load
    const [test, limits] = [this.#test, this.#limits]
    const record = (outcome: Outcome): void => journal.add('result', test.key, mutant, outcome)
    const progress = journal.test(test.key)
    const wasSuspect = progress.results.get(mutant) === 'suspect'
    const first = yield* runs.runPatiently(test, mutant, limits)
    const hasActed = runs.board.hits > 0
    if (first === 'passed') return record(hasActed ? 'survived' : 'unsure')
    const isTrusted = this.#kills >= KILLS_TO_CONFIRM && this.#flakes === 0 && !progress.hasFaltered
    const needsSecond = first === 'failed' && (runs.hasSkipped || !isTrusted)
    const second = needsSecond ? yield* runs.runPatiently(test, mutant, { ...limits, skipsSleep: false }) : first
    if (second === 'passed' && limits.skipsSleep) {
      limits.skipsSleep = false
      return yield* this.#tryMutant(mutant)
    }
    const isSure = hasActed && second !== 'passed'

    load.isOver = !(yield* this.#isHealthy())
    if (load.isOver && first !== 'timeout' && !wasSuspect) return record('suspect')
    record(!isSure ? 'unsure' : second === 'timeout' ? 'timeout' : needsSecond ? 'killed' : 'failed-once')
    if (isSure) return void (this.#kills += Number(second === 'failed'))
    const isFlaky = ++this.#flakes > MOST_FLAKES || (!hasActed && first === 'failed' && load.isOver)
    if (!isFlaky) return
    journal.add('unverified', test.key, VARIES)
    load.isOver = true
  }

  /**
   * Splits the surviving mutants that leave work undone into a few groups that each pass as a whole. If a group then
   * fails on a fresh load, these replays passed on work that an earlier run had done. Null if the test broke.
   */
  *#groupProbes(survivors: string[]): Attempts<string[][] | null> {
    const groups: string[][] = []
    let left = survivors
    while (left.length > 0 && groups.length < MOST_PROBES) {
      const group: string[] = []
      for (const pending = [left]; pending.length > 0;) {
        const part = pending.pop()!
        const isKnown = group.length === 0 && part.length === 1
        if (
          isKnown ||
          (yield* this.#load.runs.runPatiently(this.#test, [...group, ...part], this.#limits)) === 'passed'
        ) {
          group.push(...part)
        } else {
          if (!(yield* this.#isHealthy())) return null
          if (part.length > 1) pending.push(part.slice(part.length >> 1), part.slice(0, part.length >> 1))
        }
      }
      groups.push(group)
      left = left.filter((mutant) => !group.includes(mutant))
    }
    for (const mutant of left) this.#load.journal.add('result', this.#test.key, mutant, 'unsure')
    return groups
  }

  *#isHealthy(): Attempts<boolean> {
    const limits: Limits = this.#limits
    if ((yield* this.#load.runs.runPatiently(this.#test, null, limits)) === 'passed') return true
    if (!limits.skipsSleep) return false
    // Skipping may be to blame, so the test goes on in real time.
    limits.skipsSleep = false
    return yield* this.#isHealthy()
  }
}
