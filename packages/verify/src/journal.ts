import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync, rmSync, writeSync } from 'node:fs'
import { keyOf } from './keys.js'
import { reviewOrder } from './order-checks.js'
import type { FilePlan } from './plan.js'

/**
 * `suspect` is a failure that left the file unusable, and `died` a crash. Either could have had another cause, so
 * it counts only when it happens again after a reload. `failed-once` is a kill that was not confirmed by a second
 * failure, which counts as long as the test never fails with no mutant on.
 */
export type Outcome = 'survived' | 'killed' | 'failed-once' | 'timeout' | 'unsure' | 'suspect' | 'died'

/** Tests are named by `keyOf`, and mutants by their ids. */
export type Entry =
  | [kind: 'ambient', mutants: string[]]
  | [kind: 'inSetUp', mutants: string[]]
  | [kind: 'order', tests: string[]]
  | [kind: 'broken', error: string]
  | [kind: 'reach', test: string, replayable: number, firstRunOnly: string[], files: string[]]
  | [kind: 'result', test: string, mutant: string, outcome: Outcome]
  | [kind: 'done', test: string, probes: string[][]]
  | [kind: 'slow', test: string]
  | [kind: 'checked', test: string, check: string, hasPassed: boolean]
  | [kind: 'unverified', test: string, why: string]
  | [kind: 'reload', mutant: string]
  | [kind: 'reloaded', test: string, mutant: string, outcome: Outcome]

export interface TestProgress {
  /** How many mutants it reaches on every run; null until it has run. */
  replayable: number | null
  /** How many loads of its file have worked on it. */
  loads: number
  firstRunOnly: string[]
  /** The prefixes of the files whose mutants it reaches. */
  files: string[]
  results: Map<string, Outcome>
  /** Groups of mutants that leave work undone, and that it survives in a replay even with the whole group on. */
  probes: string[][]
  /** Whether it passed in each of the loads that `order-checks.ts` asks for. */
  checks: Map<string, boolean>
  /** Its outcomes in the loads that had one mutant on from the start. */
  reloaded: Map<string, Outcome[]>
  /** It has failed with no mutant on, so each of its kills must fail twice. */
  hasFaltered: boolean
  isDone: boolean
  /** Its replays would take too long, so there are none. */
  isSlow: boolean
  unverified: string | null
}

/** The attempt that a worker is in the middle of. */
export interface Heartbeat {
  pid: number
  test: string
  mutant: string | null
  /** The check that the load is for, if it is for one. */
  check?: string
  /** When it will have hung for certain, by `Date.now`. */
  deadline: number
}

const TOO_SLOW = 'its replays would take far longer than those of the other tests; --include-slow runs them'

/** One test file's results, appended line by line. It is both the cache and how workers report, so a kill loses nothing. */
export class Journal {
  readonly plan: FilePlan
  /** The mutants that were reached outside any replay. */
  readonly ambient = new Set<string>()
  /** Those of them that were reached as a module loaded, or in a hook that several tests share. */
  readonly inSetUp = new Set<string>()
  /** How often the file has been loaded with each mutant on. */
  readonly reloads = new Map<string, number>()
  /** The file's tests, in the order of declaration. */
  order: string[] = []
  /** The error with which the file last failed to load. */
  loadError: string | null = null
  /** How many entries have brought the end nearer. */
  advances = 0
  #size = 0
  readonly #tests = new Map<string, TestProgress>()
  readonly #wanted: TestProgress[]
  #writer: number | undefined

  constructor(plan: FilePlan) {
    this.plan = plan
    this.#wanted = plan.titles.map((title) => this.test(keyOf(title)))
    this.refresh()
  }

  get wanted(): readonly TestProgress[] {
    return this.#wanted
  }

  get heartbeatFile(): string {
    return `${this.plan.journal}.running`
  }

  test(key: string): TestProgress {
    if (!this.#tests.has(key)) {
      this.#tests.set(key, {
        replayable: null,
        loads: 0,
        firstRunOnly: [],
        files: [],
        results: new Map(),
        probes: [],
        checks: new Map(),
        reloaded: new Map(),
        hasFaltered: false,
        isDone: false,
        isSlow: false,
        unverified: null,
      })
    }
    return this.#tests.get(key)!
  }

  /** Reads what has been added since the last time. */
  refresh(): void {
    if (!existsSync(this.plan.journal)) return
    const reader = openSync(this.plan.journal, 'r')
    const bytes = Buffer.alloc(Math.max(0, fstatSync(reader).size - this.#size))
    readSync(reader, bytes, 0, bytes.length, this.#size)
    closeSync(reader)
    const whole = bytes.lastIndexOf('\n') + 1
    this.#size += whole
    for (const line of bytes.toString('utf8', 0, whole).split('\n')) {
      const entry = parseOrNull<Entry>(line)
      if (Array.isArray(entry)) this.#apply(entry)
    }
  }

  /** For the one process that writes. Such a journal is not refreshed again. */
  add(...entry: Entry): void {
    // A line that a kill cut short must not swallow the next.
    const lead = this.#writer === undefined ? '\n' : ''
    this.#writer ??= openSync(this.plan.journal, 'a')
    writeSync(this.#writer, `${lead}${JSON.stringify(entry)}\n`)
    this.#apply(entry)
  }

  close(): void {
    if (this.#writer !== undefined) closeSync(this.#writer)
    this.#writer = undefined
  }

  get hasReplaysLeft(): boolean {
    return this.#wanted.some(({ isDone }) => !isDone)
  }

  /** The mutants that replays cannot try, since they act only on a fresh load. */
  get needingReload(): string[] {
    return [...new Set([...this.ambient, ...this.#wanted.flatMap(({ firstRunOnly }) => firstRunOnly)])]
  }

  /** Those that still need a load. One in which any test failed is loaded twice, to be sure of it. */
  get reloadsLeft(): string[] {
    const verified = this.#wanted.filter(({ unverified }) => unverified === null)
    return this.needingReload.filter((mutant) => {
      const survivedAll = verified.every(({ reloaded }) => reloaded.get(mutant)?.[0] === 'survived')
      return !survivedAll && (this.reloads.get(mutant) ?? 0) < 2
    })
  }

  hasWorkLeft(withReloads: boolean): boolean {
    return this.hasReplaysLeft || reviewOrder(this).next !== null || (withReloads && this.reloadsLeft.length > 0)
  }

  readHeartbeat(): Heartbeat | null {
    try {
      return parseOrNull(readFileSync(this.heartbeatFile, 'utf8'))
    } catch {
      return null
    }
  }

  /** Records the attempt that a worker died or hung in, so that the next load does not end the same way. */
  blame({ test, mutant, check }: Heartbeat, hasHung: boolean): void {
    if (!test) return
    if (check !== undefined) return this.add('checked', test, check, false)
    if (mutant === null) return this.add('unverified', test, 'it hangs or crashes when it is replayed')
    const earlier = this.test(test).results.get(mutant)
    if (!isSettled(earlier)) this.add('result', test, mutant, hasHung || earlier === 'died' ? 'timeout' : 'died')
  }

  clearHeartbeat(): void {
    rmSync(this.heartbeatFile, { force: true })
  }

  #apply(entry: Entry): void {
    if (entry[0] === 'order') return void (this.order = entry[1])
    if (entry[0] === 'broken') return void (this.loadError = entry[1])
    if (entry[0] === 'ambient') return entry[1].forEach((mutant) => this.ambient.add(mutant))
    if (entry[0] === 'inSetUp') return entry[1].forEach((mutant) => this.inSetUp.add(mutant))
    if (entry[0] !== 'reach') this.advances++
    if (entry[0] === 'reload') return void this.reloads.set(entry[1], (this.reloads.get(entry[1]) ?? 0) + 1)
    const test = this.test(entry[1])
    switch (entry[0]) {
      case 'reach':
        test.loads++
        test.replayable = entry[2]
        test.firstRunOnly = entry[3]
        test.files = entry[4]
        break
      case 'result':
        test.results.set(entry[2], entry[3])
        if (entry[3] !== 'suspect') break
        test.hasFaltered = true
        for (const [mutant, outcome] of test.results) if (outcome === 'failed-once') test.results.delete(mutant)
        break
      case 'reloaded':
        test.reloaded.set(entry[2], [...(test.reloaded.get(entry[2]) ?? []), entry[3]])
        break
      case 'unverified':
        test.unverified = entry[2]
        test.isDone = true
        break
      case 'checked':
        test.checks.set(entry[2], entry[3])
        break
      case 'slow':
        if (this.plan.slowMs !== null) Object.assign(test, { isDone: true, isSlow: true, unverified: TOO_SLOW })
        break
      case 'done':
        Object.assign(test, { isDone: true, isSlow: false, unverified: null, probes: entry[2] })
    }
  }
}

export function isSettled(outcome: Outcome | undefined): boolean {
  return outcome !== undefined && outcome !== 'suspect' && outcome !== 'died'
}

function parseOrNull<Value>(text: string): Value | null {
  try {
    return text ? JSON.parse(text) : null
  } catch {
    return null
  }
}
