import { count } from '@test-overlap/core'
import { printable } from '@test-overlap/report'
import type { Suspects } from '../find/suspects.js'
import { rows, section } from './listing.js'
import type { Listing } from './listing.js'

const COUNTS = ['ef', 'ep', 'nf', 'np'] as const

export function suspectsText(
  { lines, failing, passed }: Suspects,
  listing: Listing,
  sourceOf: (file: string, line: number) => string,
): string[] {
  const { bold, cyan, dim } = listing.colors
  if (failing.length === 0)
    return [`${bold('No test failed, so no line is suspect.')} Capture a run in which the failure shows.`]
  const suspects = lines.filter(({ ef }) => ef > 0)
  const width = Math.max(2, String(Math.max(passed, failing.length)).length)
  const cells = (values: readonly (string | number)[]): string =>
    values.map((each) => String(each).padStart(width)).join('  ')
  return [
    bold(
      `${count(suspects.length, 'line')} ran in ${count(failing.length, 'failing test')}; ${count(passed, 'test')} passed`,
    ),
    ...(suspects.length > 0
      ? [dim(`  score  ${cells(COUNTS)}  ef, ep: failing, passing tests that run it; nf, np: that do not`)]
      : []),
    ...rows(suspects, listing, (suspect) => {
      const { file, line, score } = suspect
      const source = printable(
        sourceOf(file, line)
          .trim()
          .replace(/^(.{59}).{2,}$/su, '$1…'),
      )
      const place = cyan(`${printable(file)}:${line}`)
      return `${score.toFixed(3)}  ${cells(COUNTS.map((key) => suspect[key]))}  ${place}${source && `  ${dim(source)}`}`
    }),
    ...section('Failing', failing, listing, printable),
  ]
}
