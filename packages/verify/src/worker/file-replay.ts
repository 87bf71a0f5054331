import { basename } from 'node:path'
import { UniqueIds } from '@test-overlap/capture/worker'
import { Journal } from '../journal.js'
import type { TestProgress } from '../journal.js'
import { keyOf } from '../keys.js'
import { reviewOrder } from '../order-checks.js'
import type { Check } from '../order-checks.js'
import type { FilePlan, Plan } from '../plan.js'
import { DiskWatch } from './disk-watch.js'
import { endWorker, isWorkerTooLarge } from './memory.js'
import { clock, LOOSE_LIMITS, Runs } from './runs.js'
import type { Attempts, Subject } from './runs.js'
import { TestReplay } from './test-replay.js'
import type { Load } from './test-replay.js'

/** About the cost of a new load. */
const MOST_OVERHEAD_MS = 1000

/** One load of one test file: decides what it is for and what each test runs against, and records how it went. */
export class FileReplay implements Load {
  isOver = false
  isClean = true
  /** The time that the runner has spent on what earlier runs left behind, such as clearing their mocks. */
  overheadMs = 0
  readonly journal: Journal
  readonly runs: Runs
  readonly #sources: string[]
  readonly #ids = new UniqueIds()
  readonly #order: string[] = []
  readonly #wanted: Set<string>
  /** With neither a check nor a mutant that is on throughout, the load is for replays. */
  readonly #check: Check | null = null
  readonly #reloadedWith: string | undefined
  readonly #startedAt = clock()
  #weighings = 0

  constructor(file: FilePlan, { reloads, sources }: Plan, global: object) {
    DiskWatch.install()
    this.journal = new Journal(file)
    this.#sources = Object.keys(sources)
    this.#wanted = new Set(file.titles.map(keyOf))
    // A heartbeat that nobody cleared means that the last load died in the middle of that run.
    const heartbeat = this.journal.readHeartbeat()
    if (heartbeat) this.journal.blame(heartbeat, false)
    this.runs = new Runs(this.journal.heartbeatFile, global)
    if (this.journal.hasReplaysLeft) return
    this.#check = reviewOrder(this.journal).next
    this.#reloadedWith = reloads && !this.#check ? this.journal.reloadsLeft[0] : undefined
    this.isOver = !this.#check && this.#reloadedWith === undefined
    if (this.#reloadedWith === undefined) return
    this.journal.add('reload', this.#reloadedWith)
    this.runs.board.set(this.#reloadedWith, LOOSE_LIMITS.steps, null)
    this.runs.watchLoad()
  }

  /** Whether the tests, and the suites, are to run from last to first. */
  get isReversed(): boolean {
    return this.#check?.isReversed ?? false
  }

  /** Whether a mutant is on while the file loads, so that it may well fail to. */
  get loadsMutated(): boolean {
    return this.#reloadedWith !== undefined
  }

  /** Call for every test of the file, in the order of declaration. Returns its key. */
  declare(titles: readonly string[]): string {
    this.#order.push(keyOf(this.#ids.claim(titles.join(' > '))))
    return this.#order.at(-1)!
  }

  skips(key: string): boolean {
    return this.isOver || (this.#check !== null && !this.#check.running.includes(key))
  }

  /** Null for a test that should just run once, to leave the state that later tests expect. */
  attemptsOf(test: Subject): Attempts | null {
    this.runs.board.isInTest = true
    if (this.#check) return this.#attemptsInCheck(test, this.#check)
    if (!this.#wanted.has(test.key)) return null
    if (this.#reloadedWith !== undefined) return this.#runReloaded(test, this.#reloadedWith)
    const progress = this.journal.test(test.key)
    if (!progress.isDone && this.#hasLoadedTooOften(progress)) this.journal.add('slow', test.key)
    return progress.isDone ? null : this.#verify(test)
  }

  /** What runs from here until the next test, such as `beforeAll`, is shared by several. */
  leaveTest(): void {
    this.runs.board.isInTest = false
  }

  weigh(): void {
    this.isOver ||= this.overheadMs > MOST_OVERHEAD_MS
    if (this.#weighings++ % 64 !== 0 || !isWorkerTooLarge()) return
    this.#close()
    endWorker()
  }

  finish(): void {
    const { journal } = this
    for (const key of this.#check?.subjects ?? []) {
      if (!journal.test(key).checks.has(this.#check!.name)) journal.add('checked', key, this.#check!.name, false)
    }
    // With nothing else to blame, a test that was not reached never will be.
    if (journal.hasReplaysLeft && this.isClean && !this.isOver && this.#order.length > 0) {
      for (const key of [...this.#wanted].filter((each) => !journal.test(each).isDone)) {
        const why = this.#order.includes(key)
          ? 'its set-up fails once mutants are compiled in'
          : 'its title varies from run to run'
        journal.add('unverified', key, why)
      }
    }
    this.#close()
    if (isWorkerTooLarge()) endWorker()
  }

  /** Each mutant that spoils the file costs a new load, and a run of the tests before this one. */
  #hasLoadedTooOften({ loads }: TestProgress): boolean {
    return this.isClean && loads * (clock() - this.#startedAt) > (this.journal.plan.slowMs ?? Infinity)
  }

  #close(): void {
    this.#noteAmbient()
    this.runs.close()
    this.journal.clearHeartbeat()
    this.journal.close()
  }

  *#verify(test: Subject): Attempts {
    const { journal } = this
    if (journal.order.length === 0) journal.add('order', this.#order)
    this.#noteAmbient()
    const isTestsOwn = (stack: string): boolean =>
      stack.includes(basename(journal.plan.path)) && !this.#sources.some((path) => stack.includes(`${basename(path)}:`))
    yield* new TestReplay(this, test, new DiskWatch(isTestsOwn)).attempts()
    this.runs.rest()
    this.isOver ||= !journal.hasReplaysLeft
  }

  #attemptsInCheck(test: Subject, check: Check): Attempts | null {
    const isSubject = check.subjects.includes(test.key)
    const blamed = isSubject ? test.key : check.subjects.find((key) => !this.journal.test(key).checks.has(check.name))
    this.runs.watchLoad(blamed, check.name, 2 * test.timeoutMs)
    return isSubject ? this.#runChecked(test, check) : null
  }

  *#runChecked(test: Subject, { name, probe }: Check): Attempts {
    const active = probe === null ? null : this.journal.test(test.key).probes[probe]
    const verdict = yield* this.runs.run(test, active, LOOSE_LIMITS)
    this.journal.add('checked', test.key, name, verdict === 'passed')
    this.runs.watchLoad('', undefined, test.timeoutMs)
    // Later tests need the state that it leaves with no mutant on.
    if (active) yield* this.runs.run(test, null, LOOSE_LIMITS)
  }

  *#runReloaded(test: Subject, mutant: string): Attempts {
    this.runs.board.set(mutant, LOOSE_LIMITS.steps, null)
    this.runs.watchLoad('', undefined, test.timeoutMs)
    const start = clock()
    const reported = yield null
    const verdict = this.runs.verdictOn(reported, clock() - start, test.timeoutMs)
    this.journal.add(
      'reloaded',
      test.key,
      mutant,
      verdict === 'timeout' ? verdict : verdict === 'passed' ? 'survived' : 'killed',
    )
  }

  #noteAmbient(): void {
    if (this.#check || this.loadsMutated) return
    for (const kind of ['ambient', 'inSetUp'] as const) {
      const news = [...this.runs.board[kind]].filter((mutant) => !this.journal[kind].has(mutant))
      if (news.length > 0) this.journal.add(kind, news)
    }
  }
}
