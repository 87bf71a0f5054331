import type { Instrumented } from './script-table.js'

/** The function that an instrumented script calls to reach its counters. */
export const COUNTERS_LOCAL = '__testOverlap'

/** The script with its counters. `fetch` is an expression that gives the array of them. */
export function withCounters(code: string, { head, offsets }: Instrumented, fetch: string): string {
  // Hoisted, the function is there even when an import cycle calls into the module before it has run.
  const accessor = `function ${COUNTERS_LOCAL}(){var c=${fetch};${COUNTERS_LOCAL}=()=>c;return c}`
  return `${head}${code.slice(offsets.at(-1))}\n${accessor}`
}
