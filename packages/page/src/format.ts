import { count } from '@test-overlap/core'
import type { Level } from '@test-overlap/core'
import { formatDuration } from '@test-overlap/report/portable'

/** `toLocaleString` would load the browser's locale data, which delays the first paint. */
export function formatNumber(amount: number): string {
  return count(amount, '', '').trimEnd()
}

/** Most tests take a few milliseconds, or less than one. */
export function formatTime(ms: number): string {
  return ms < 9.95 ? `${ms.toFixed(1)} ms` : formatDuration(ms)
}

/** What a test's set holds at each level, and what is not lost when a quick run leaves tests out. */
export const ELEMENTS: Record<Level, { one: string; many: string; any: string }> = {
  line: { one: 'line', many: 'lines', any: 'line' },
  block: { one: 'block', many: 'blocks', any: 'block' },
  count: { one: 'block', many: 'blocks', any: 'block or hit count' },
  mutant: { one: 'block', many: 'blocks and kills', any: 'block or kill' },
}

export function formatSize(size: number, level: Level): string {
  return count(size, ELEMENTS[level].one, ELEMENTS[level].many)
}
