import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync, rmSync, writeSync } from 'node:fs'
import { hashOf } from '@test-overlap/capture/worker'
import type { FilePlan } from './plan.js'

/**
 * `suspect` is a failure that left the file unusable, and `died` a crash. Either could have had another cause, so
 * it counts only when it happens again after a reload.
 */
export type Outcome = 'survived' | 'killed' | 'timeout' | 'unsure' | 'suspect' | 'died'

/** Tests are named by `keyOf`, and mutants by their ids. */
export type Entry =
  | [kind: 'ambient', mutants: string[]]
  | [kind: 'reach', test: string, replayable: number, firstRunOnly: string[]]
  | [kind: 'result', test: string, mutant: string, outcome: Outcome]
  | [kind: 'done', test: string]
  | [kind: 'unverified', test: string, why: string]
  | [kind: 'reload', mutant: string]
  | [kind: 'reloaded', test: string, mutant: string, outcome: Outcome]

export interface TestProgress {
  /** How many mutants it reaches on every run; null until it has run. */
  replayable: number | null
  firstRunOnly: string[]
  results: Map<string, Outcome>
  /** Its outcomes in the loads that had one mutant on from the start. */
  reloaded: Map<string, Outcome[]>
  isDone: boolean
  unverified: string | null
}

/** The attempt that a worker is in the middle of. */
export interface Heartbeat {
  pid: number
  test: string
  mutant: string | null
  /** When it will have hung for certain, by `Date.now`. */
  deadline: number
}

export const keyOf = (title: string): string => hashOf(title).slice(0, 12)

/** One test file's results, appended line by line. It is both the cache and how workers report, so a kill loses nothing. */
export class Journal {
  readonly plan: FilePlan
  /** The mutants that were reached outside any test. */
  readonly ambient = new Set<string>()
  /** How often the file has been loaded with each mutant on. */
  readonly reloads = new Map<string, number>()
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
        firstRunOnly: [],
        results: new Map(),
        reloaded: new Map(),
        isDone: false,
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
    return this.hasReplaysLeft || (withReloads && this.reloadsLeft.length > 0)
  }

  readHeartbeat(): Heartbeat | null {
    try {
      return parseOrNull(readFileSync(this.heartbeatFile, 'utf8'))
    } catch {
      return null
    }
  }

  clearHeartbeat(): void {
    rmSync(this.heartbeatFile, { force: true })
  }

  #apply(entry: Entry): void {
    if (entry[0] !== 'reach' && entry[0] !== 'ambient') this.advances++
    if (entry[0] === 'ambient') return entry[1].forEach((mutant) => this.ambient.add(mutant))
    if (entry[0] === 'reload') return void this.reloads.set(entry[1], (this.reloads.get(entry[1]) ?? 0) + 1)
    const test = this.test(entry[1])
    switch (entry[0]) {
      case 'reach':
        test.replayable = entry[2]
        test.firstRunOnly = entry[3]
        break
      case 'result':
        test.results.set(entry[2], entry[3])
        break
      case 'reloaded':
        test.reloaded.set(entry[2], [...(test.reloaded.get(entry[2]) ?? []), entry[3]])
        break
      case 'unverified':
        test.unverified = entry[2]
        test.isDone = true
        break
      case 'done':
        test.isDone = true
    }
  }
}

function parseOrNull<Value>(text: string): Value | null {
  try {
    return text ? JSON.parse(text) : null
  } catch {
    return null
  }
}
