import { COUNTERS_GLOBAL, insertAll, withAccessor } from '../blocks/instrument.js'
import type { Insertion, ScriptTable } from '../blocks/script-table.js'
import { lowerBound } from '../syntax/positions.js'
import { profiler } from './profiler.js'
import type { ScriptCoverage } from './profiler.js'
import type { Compilation, Provider, Snapshot } from './provider.js'
import { ScriptIndex } from './script-index.js'

interface Counters {
  table: ScriptTable
  /** What the script increments. */
  live: Uint32Array
  /** What the last snapshot read. */
  counts: Uint32Array
}

/** Counters in the code: exact after a throw, and a snapshot costs only as much as the loaded code is large. */
export class IstanbulProvider implements Provider {
  readonly #counters = new Map<string, Counters>()
  readonly #edits = new ScriptIndex<Insertion[]>()

  constructor(mayBeOwn: (url: string) => boolean) {
    profiler.translate = (script) => {
      const insertions = this.#edits.find(script, mayBeOwn)
      return insertions ? withoutInsertions(script, insertions) : script
    }
    this.serve(globalThis)
  }

  prepare({ file, source, start, end, key, table }: Compilation): string {
    const size = table.probes.length
    if (size === 0) return source
    if (this.#counters.get(key)?.table !== table) {
      this.#counters.set(key, { table, live: new Uint32Array(size), counts: new Uint32Array(size) })
    }
    const insertions = withAccessor(table.insertions, end - start, key, size).map(([offset, text]): Insertion => [
      offset + start,
      text,
    ])
    const instrumented = insertAll(source, insertions)
    this.#edits.add(file, instrumented.length, insertions)
    return instrumented
  }

  serve(global: object): void {
    const value = (key: string): ArrayLike<number> => this.#counters.get(key)?.live ?? []
    Object.defineProperty(global, COUNTERS_GLOBAL, { value, configurable: true, writable: true })
  }

  snapshot(): Snapshot {
    const scripts = [...this.#counters.values()].filter(({ live }) => hasHit(live))
    for (const { live, counts } of scripts) {
      counts.set(live)
      live.fill(0)
    }
    return { scripts, blindSpots: [] }
  }

  release(): void {
    this.#counters.clear()
  }
}

function hasHit(counts: Uint32Array): boolean {
  for (let index = 0; index < counts.length; index++) if (counts[index] !== 0) return true
  return false
}

/** The runner's own V8 coverage knows only the code that it handed to V8, so it gets offsets into that. */
function withoutInsertions(script: ScriptCoverage, insertions: readonly Insertion[]): ScriptCoverage {
  let added = 0
  const starts = insertions.map(([offset, text]) => offset + (added += text.length) - text.length)
  const restore = (offset: number): number => {
    const index = lowerBound(starts, offset + 1) - 1
    if (index < 0) return offset
    const [original, text] = insertions[index]
    return original + Math.max(0, offset - starts[index] - text.length)
  }
  const functions = script.functions.flatMap((covered) => {
    const ranges = covered.ranges
      .map(({ startOffset, endOffset, count }) => ({
        startOffset: restore(startOffset),
        endOffset: restore(endOffset),
        count,
      }))
      .filter(({ startOffset, endOffset }) => startOffset < endOffset)
    return ranges.length > 0 ? [{ ...covered, ranges }] : []
  })
  return { ...script, functions }
}
