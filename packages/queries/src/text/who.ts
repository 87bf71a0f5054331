import { count, formatRanges } from '@test-overlap/core'
import { printable } from '@test-overlap/report'
import type { Who } from '../find/who.js'
import { doing, rows, testRow } from './listing.js'
import type { Listing } from './listing.js'

export function whoText(found: Who, listing: Listing): string[] {
  const { tests, file, span, executable, shared, uncovered, nearest, unsure } = found
  const { bold, dim } = listing.colors
  const isOneLine = span !== null && span.first === span.last
  const place = printable(file) + (span ? `:${span.first}${isOneLine ? '' : `-${span.last}`}` : '')
  if (executable === false && tests.length === 0) {
    const advice = nearest === null ? '' : ` The nearest one above starts on line ${nearest}.`
    return [bold(`${place} is not executable: no statement starts there.`) + advice]
  }
  const remarks = [
    shared.length > 0 &&
      `${isOneLine ? 'It is shared code, which' : `Shared code, on ${linesText(shared)},`} runs outside any test: at load, or in shared set-up.`,
    uncovered.length > 0 && !isOneLine && `Nothing runs ${linesText(uncovered)}.`,
    executable === null && 'The run lists only lines that ran, so it cannot say whether there is code there.',
    unsure.length > 0 && `${count(unsure.length, 'other test')} may also run it: see "unsure" in --format json.`,
  ]
  const own = shared.length > 0 && tests.length === 0 ? ' itself' : ''
  return [
    bold(`${doing(tests.length, 'test', 'runs', 'run')} ${place}${own}`),
    ...rows(tests, listing, (id) => testRow(id, listing)),
    ...remarks.flatMap((remark) => (remark ? dim(remark) : [])),
  ]
}

function linesText(lines: readonly number[]): string {
  const ranges = formatRanges(lines).split(',')
  if (ranges.length > 12) return `${count(lines.length, 'line')} (${ranges.slice(0, 12).join(',')},…)`
  return `${lines.length === 1 ? 'line' : 'lines'} ${ranges.join(',')}`
}
