import { lowerBound } from '@test-overlap/syntax'
import { withCounters } from '../blocks/instrument.js'
import type { Instrumented, ScriptTable } from '../blocks/script-table.js'
import { profiler } from './profiler.js'
import type { ScriptCoverage } from './profiler.js'
import type { Compilation, Provider, Snapshot } from './provider.js'
import { ScriptIndex } from './script-index.js'

/** The global that hands a script its counters. */
const COUNTERS_GLOBAL = '__testOverlapCounters__'

/** What was added to a script, whose own code runs from `start` to `end` within the runner's wrapper. */
interface Edits extends Instrumented {
  start: number
  end: number
  added: number
}

interface Counters {
  table: ScriptTable
  /** What the script increments. */
  live: Uint32Array
  /** What the last snapshot read. */
  counts: Uint32Array
}

/** Counters in the code: exact after a throw, and a snapshot costs only as much as the loaded code is large. */
export class IstanbulProvider implements Provider {
  readonly pauses = false
  readonly #counters = new Map<string, Counters>()
  readonly #edits = new ScriptIndex<Edits>()

  constructor(mayBeOwn: (url: string) => boolean) {
    profiler.translate = (script) => {
      const edits = this.#edits.find(script, mayBeOwn)
      return edits ? withoutEdits(script, edits) : script
    }
    this.serve(globalThis)
  }

  prepare({ file, source, start, end, key, table }: Compilation): string {
    const size = table.probes.length
    if (!table.instrumented) return source
    if (this.#counters.get(key)?.table !== table) {
      this.#counters.set(key, { table, live: new Uint32Array(size), counts: new Uint32Array(size) })
    }
    const fetch = `typeof ${COUNTERS_GLOBAL}=="function"?${COUNTERS_GLOBAL}("${key}"):[]`
    const edited =
      source.slice(0, start) + withCounters(source.slice(start, end), table.instrumented, fetch) + source.slice(end)
    this.#edits.add(file, edited.length, { ...table.instrumented, start, end, added: edited.length - source.length })
    return edited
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
function withoutEdits(script: ScriptCoverage, edits: Edits): ScriptCoverage {
  const offsets = [...edits.offsets.map((offset) => edits.start + offset), edits.end]
  const lengths = [...edits.lengths, edits.lengths.reduce((rest, length) => rest - length, edits.added)]
  let added = 0
  const starts = offsets.map((offset, index) => offset + (added += lengths[index]) - lengths[index])
  const restore = (offset: number): number => {
    const index = lowerBound(starts, offset + 1) - 1
    return index < 0 ? offset : offsets[index] + Math.max(0, offset - starts[index] - lengths[index])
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
