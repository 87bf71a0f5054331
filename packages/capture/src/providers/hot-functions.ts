import type { ScriptCoverage } from './profiler.js'

/** V8 optimises no function before about this many calls. From V8 12.9, Maglev does so sooner. */
const HOT_CALLS = parseFloat(process.versions.v8) < 12.9 ? 1000 : 400

/**
 * V8 leaves a function out of a snapshot when it ran only as optimised code and all of its blocks ran equally often. A
 * test would lose a small, busy helper that way. This tells when measured code may have been optimised.
 */
export class HotFunctions {
  readonly #calls = new Map<string, Map<number, number>>()
  isAnyHot = false

  note({ scriptId, functions }: ScriptCoverage): void {
    const calls = this.#calls.get(scriptId) ?? new Map<number, number>()
    this.#calls.set(scriptId, calls)
    for (const { ranges } of functions) {
      const { startOffset, count } = ranges[0]
      if (count === 0) continue
      const total = (calls.get(startOffset) ?? 0) + count
      calls.set(startOffset, total)
      this.isAnyHot ||= total >= HOT_CALLS
    }
  }

  clear(): void {
    this.#calls.clear()
    this.isAnyHot = false
  }
}
