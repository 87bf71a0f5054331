import { count } from '@test-overlap/core'
import { formatPercent } from '@test-overlap/core'
import { formatDuration } from '@test-overlap/report'
import type { Order } from '../find/order.js'
import { doing, rows, testRow } from './listing.js'
import type { Listing } from './listing.js'

const UNITS = { line: 'line', block: 'block', count: 'counted block', mutant: 'block or kill' } as const

export function orderText({ steps, level, covered, total, durationMs, cut }: Order, listing: Listing): string[] {
  const { bold, dim } = listing.colors
  const share = (amount: number): string => formatPercent(total === 0 ? 1 : amount / total)
  const units = count(total, UNITS[level], level === 'mutant' ? 'blocks and kills' : undefined)
  const time = durationMs === null ? '' : ` in ${formatDuration(durationMs)}`
  const columns = (...cells: string[]): string => cells.map((cell) => cell.padStart(7)).join(' ')
  const adding = steps.filter(({ adds }) => adds > 0).length
  let soFar = 0
  return [
    bold(`${doing(steps.length, 'test', 'covers', 'cover')} ${share(covered)} of the suite's ${units}${time}`),
    ...(steps.length > 0 ? [dim(`  ${columns('adds', 'so far', 'time')}`)] : []),
    ...rows(steps, listing, ({ test, adds, durationMs: ms }) => {
      const spent = ms === null ? '-' : ms < 10 ? `${ms.toFixed(1)} ms` : formatDuration(ms)
      return `${columns(`+${adds}`, share((soFar += adds)), spent)}  ${testRow(test, listing)}`
    }),
    ...(adding < steps.length ? [dim(`Nothing is added after the first ${count(adding, 'test')}.`)] : []),
    ...(cut > 0 ? [dim(`The budget leaves out ${count(cut, 'test')}.`)] : []),
  ]
}
