import type { Insertion } from './script-table.js'

/** The function that an instrumented script calls to reach its counters. */
export const COUNTERS_LOCAL = '__testOverlap'

/** The global that hands a script its counters, given its key and how many it needs. */
export const COUNTERS_GLOBAL = '__testOverlapCounters__'

/** The counters, and at the end the function that fetches them: hoisted, it is there even in an import cycle. */
export function withAccessor(
  insertions: readonly Insertion[],
  codeLength: number,
  key: string,
  size: number,
): Insertion[] {
  const fetch = `typeof ${COUNTERS_GLOBAL}=="function"?${COUNTERS_GLOBAL}(${JSON.stringify(key)},${size}):[]`
  return [
    ...insertions,
    [codeLength, `\nfunction ${COUNTERS_LOCAL}(){var c=${fetch};${COUNTERS_LOCAL}=()=>c;return c}`],
  ]
}

export function insertAll(code: string, insertions: readonly Insertion[]): string {
  let result = ''
  let copied = 0
  for (const [offset, text] of insertions) {
    result += code.slice(copied, offset) + text
    copied = offset
  }
  return result + code.slice(copied)
}
