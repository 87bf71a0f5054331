import type { Doubt } from '@test-overlap/core'
import { BlockFlag } from '../blocks/script-table.js'
import type { ScriptTable } from '../blocks/script-table.js'
import type { Snapshot } from '../providers/provider.js'
import { BlockNumbers } from './hits.js'
import type { Hits } from './hits.js'

export interface TestRecord {
  key: string
  hits: Hits[]
  /** The modules that it was the one to load. */
  loads: Load[]
  doubt: Doubt | null
}

export interface Load {
  /** Outermost first. */
  modules: { file: string; table: ScriptTable }[]
  hits: Hits[]
}

export interface Scope {
  /** The tests that keep this code running, or null for all of the file's. */
  tests: string[] | null
  hits: Hits[]
}

const OVERLAPPED: Doubt = { reason: 'concurrent', detail: 'it ran at the same time as another test' }
export const OUTLIVED: Doubt = { reason: 'concurrent', detail: 'work that it started ran during a later test' }
export const INTRUDED: Doubt = { reason: 'concurrent', detail: 'work started before it ran during it' }

/**
 * Gives each snapshot of one test file to its owner. A snapshot is costly, so one is taken only where the owner
 * changes, and none for the gap between two tests when no hook runs in it.
 */
export class Recorder {
  readonly numbers = new BlockNumbers()
  /** In the order in which they started. */
  readonly tests = new Map<string, TestRecord>()
  readonly scopes: Scope[]
  /** How often each module has been evaluated. */
  readonly evaluations = new Map<string, number>()
  readonly evaluated = new Set<ScriptTable>()
  readonly #snapshot: () => Snapshot
  /** Running tests, with how many times each has been started. */
  readonly #active = new Map<TestRecord, number>()
  #scope: Scope | null
  #load: (Load & { depth: number }) | null = null
  #stray: { origin: TestRecord | null; hits: Hits[] } | null = null

  constructor(snapshot: () => Snapshot) {
    this.#snapshot = snapshot
    this.#scope = { tests: null, hits: [] }
    this.scopes = [this.#scope]
  }

  /** The test that is running, or null for shared code. */
  get current(): TestRecord | null {
    return this.#active.keys().next().value ?? null
  }

  /** Code is about to run for all of `tests`, as in a suite's hook. */
  startShared(tests: string[] | null): void {
    if (this.#active.size > 0) return this.doubtRunning(OVERLAPPED)
    if (this.#scope?.tests === tests) return
    if (this.#scope) this.flush()
    this.#scope = { tests, hits: [] }
    this.scopes.push(this.#scope)
  }

  startTest(key: string): void {
    const test = this.tests.get(key) ?? { key, hits: [], loads: [], doubt: null }
    this.tests.set(key, test)
    if (!this.#active.has(test) && (this.#scope || this.#active.size > 0 || this.#stray)) this.flush()
    this.#scope = null
    this.#active.set(test, (this.#active.get(test) ?? 0) + 1)
    if (this.#active.size > 1) this.doubtRunning(OVERLAPPED)
  }

  /** Only a test's last attempt counts. */
  forgetAttempt(key: string): void {
    const test = this.tests.get(key)
    if (!test) return
    if (this.#active.has(test)) this.flush()
    test.hits = []
  }

  endTest(key: string): void {
    const test = this.tests.get(key)
    const starts = test && this.#active.get(test)
    if (!starts) return
    if (starts > 1) return void this.#active.set(test, starts - 1)
    this.endStray()
    this.flush()
    this.#active.delete(test)
    if (this.#load && this.#active.size === 0) {
      this.#load = null
      doubt(test, OUTLIVED)
    }
  }

  /** A module starts to run. Returns what to call when it has finished. */
  startLoad(file: string, table: ScriptTable): () => void {
    this.evaluations.set(file, (this.evaluations.get(file) ?? 0) + 1)
    this.evaluated.add(table)
    if (!this.#load) {
      if (!this.current) return () => {}
      this.flush()
      this.#load = { modules: [], hits: [], depth: 0 }
      this.current.loads.push(this.#load)
    }
    const load = this.#load
    load.modules.push({ file, table })
    load.depth++
    return () => {
      if (--load.depth > 0 || this.#load !== load) return
      this.flush()
      this.#load = null
    }
  }

  /** Whether a timer that `origin` set would now run outside it. */
  isStray(origin: TestRecord | null): boolean {
    return origin ? !this.#active.has(origin) : this.#active.size > 0
  }

  startStray(origin: TestRecord | null): void {
    this.endStray()
    if (this.#scope || this.#active.size > 0) this.flush()
    this.#stray = { origin, hits: [] }
  }

  /** Returns whether the stray work ran measured code. */
  endStray(): boolean {
    if (!this.#stray) return false
    this.flush()
    const { origin, hits } = this.#stray
    this.#stray = null
    if (hits.every(({ ids }) => ids.length === 0)) return false
    this.scopes.push({ tests: origin && [origin.key], hits })
    const flags = this.numbers.column('flags')
    if (hits.every(({ ids }) => ids.every((id) => flags[id] & BlockFlag.Check))) return false
    this.doubtStray(origin)
    return true
  }

  /** A leftover timer can do the running test's work for it, as a shared queue does, so neither set is sure. */
  doubtStray(origin: TestRecord | null): void {
    if (origin && this.#active.size > 0) doubt(origin, OUTLIVED)
    this.doubtRunning(INTRUDED)
  }

  doubtRunning(reason: Doubt): void {
    for (const test of this.#active.keys()) doubt(test, reason)
  }

  flush(): void {
    const snapshot = this.#snapshot()
    const hits = this.numbers.hitsOf(snapshot)
    const owner = this.#load ?? this.#stray
    const owners = owner ? [owner] : this.#active.size > 0 ? this.#active.keys() : [this.#scope ?? this.scopes[0]]
    for (const each of owners) each.hits.push(hits)
    if (this.#load) return
    const faults = snapshot.scripts.flatMap(({ table }) => table.fault ?? [])
    for (const detail of [...snapshot.blindSpots, ...faults]) this.doubtRunning({ reason: 'unseen-work', detail })
  }
}

/** Overlap in time outranks other doubts, since it means that the recorded coverage may not be the test's. */
export function doubt(test: TestRecord, reason: Doubt): void {
  if (!test.doubt || (reason.reason === 'concurrent' && test.doubt.reason !== 'concurrent')) test.doubt = reason
}
