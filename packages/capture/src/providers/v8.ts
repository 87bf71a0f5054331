import { isMainThread } from 'node:worker_threads'
import type { ScriptTable } from '../blocks/script-table.js'
import type { SnapshotCost } from '../file-capture.js'
import { HotFunctions } from './hot-functions.js'
import { profiler } from './profiler.js'
import type { ScriptCoverage } from './profiler.js'
import type { Compilation, Provider, Snapshot } from './provider.js'
import { RestartPolicy } from './restart-policy.js'
import { ScriptIndex } from './script-index.js'
import { RangeReader } from './v8-ranges.js'

// Taken before any test can fake it.
const now = performance.now.bind(performance)

export interface V8Context {
  mayBeOwn(url: string): boolean
  /** For a script that Node loaded itself: its table, why it cannot have one, or null if it is not measured. */
  identify(file: string, length: number): ScriptTable | string | null
}

/** Block coverage from the engine: no code is changed. */
export class V8Provider implements Provider {
  readonly pauses = true
  readonly #context: V8Context
  readonly #scripts = new ScriptIndex<RangeReader | string>()
  readonly #ran = new Set<RangeReader>()
  readonly #blindSpots = new Set<string>()
  readonly #restarts = new RestartPolicy()
  readonly #hot = new HotFunctions()
  #releases = 0
  #snapshotMs = 0
  // A thread's clock starts with its process.
  #costedUntil = isMainThread ? 0 : now()

  constructor(context: V8Context) {
    this.#context = context
    profiler.listener = (scripts) => scripts.forEach((script) => this.#read(script))
  }

  prepare({ file, source, start, table }: Compilation): string {
    // As late as is correct: what was compiled before now stays out of every snapshot's detail.
    profiler.start()
    // V8 would reuse the script that it compiled for the same text earlier. Its counters may be gone, or be driven by
    // work that an earlier test file left running.
    const fresh = this.#releases === 0 ? source : `${source}\n//${this.#releases}`
    this.#scripts.add(file, fresh.length, new RangeReader(table, start, fresh.length))
    return fresh
  }

  serve(): void {}

  snapshot(): Snapshot {
    const start = now()
    profiler.take()
    const ms = now() - start
    if (profiler.isOn) this.#restarts.noteSnapshot(ms)
    this.#snapshotMs += ms
    const snapshot = { scripts: [...this.#ran], blindSpots: [...this.#blindSpots] }
    this.#ran.clear()
    this.#blindSpots.clear()
    return snapshot
  }

  betweenTests(): void {
    if (!this.#hot.isAnyHot) return
    profiler.deoptimize()
    this.#hot.clear()
  }

  takeCost(): SnapshotCost {
    const cost = { snapshotMs: this.#snapshotMs, workerMs: now() - this.#costedUntil }
    this.#snapshotMs = 0
    this.#costedUntil += cost.workerMs
    return cost
  }

  release(atOnce: boolean): void {
    this.#releases++
    this.#scripts.clear()
    this.#hot.clear()
    if (profiler.isOn && (atOnce || this.#restarts.isDue())) profiler.stop()
  }

  #read(script: ScriptCoverage): void {
    const reader = this.#scripts.find(script, this.#context.mayBeOwn, (file, length) => {
      const table = this.#context.identify(file, length)
      return table === null || typeof table === 'string' ? table : new RangeReader(table, 0, length)
    })
    if (reader === null) return
    if (typeof reader === 'string') return void this.#blindSpots.add(reader)
    if (reader.counts.length === 0) return
    this.#hot.note(script)
    if (!this.#ran.has(reader)) reader.counts.fill(0)
    this.#ran.add(reader)
    if (!reader.read(script.functions)) {
      this.#blindSpots.add(`V8 gave no branch detail for ${reader.table.sources[0].path}`)
    }
  }
}
