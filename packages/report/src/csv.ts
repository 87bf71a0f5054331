import { countedKindOf, describeReason, KINDS } from '@test-overlap/core'
import type { Report, ReportedTest } from '@test-overlap/core'
import { isRetitled, shownFindings } from './findings.js'
import { describeRepeatedFiles } from './portable/repeats.js'
import { printable } from './terminal.js'

const COLUMNS = 'finding,test,file,line,duration_ms,removable,other_test,other_file,other_line,share,detail'

type Cell = string | number | boolean | null | undefined

/** One table, with a row for each finding that is shown and for each test that is removable, set aside or kept. */
export function renderCsv(report: Report): string {
  const tests = new Map(report.tests.map((test) => [test.id, test]))
  const removable = new Set(report.removable)
  const row = (kind: string, test: ReportedTest, detail: Cell, other?: ReportedTest, share?: number): Cell[] => {
    const subject = [test.id, test.file, test.line, rounded(test.durationMs, 1), removable.has(test.id)]
    return [kind, ...subject, other?.id, other?.file, other?.line, rounded(share, 4), detail]
  }
  const rows = [
    ...describeRepeatedFiles(report.repeatedFiles, report.run.tool).map(({ file, of, text }): Cell[] => {
      return ['repeated-file', null, file, null, null, null, null, of, null, null, text]
    }),
    ...shownFindings(report).map((finding) => {
      const { kind, test, other, place, share = other && 1, isNew } = finding
      const why = describeReason(finding)
      const details = [
        isNew && 'new since the baseline',
        isRetitled(finding) && 'its title differs, so it may not do what its title says',
        KINDS[kind].refines ? `${kind}: ${why}` : why,
      ]
      return row(
        countedKindOf(kind),
        { ...test, file: place.file, line: place.line },
        details.filter(Boolean).join('; '),
        other,
        share,
      )
    }),
    ...report.refuted.map(({ tests: pair, killedBy, mutant: { file, line, original, replacement } }) => {
      const detail = `of these two, only this test fails when ${file}:${line} changes from ${original} to ${replacement}`
      return row('refuted', tests.get(killedBy)!, detail, tests.get(pair[pair[0] === killedBy ? 1 : 0]))
    }),
    ...report.removable.map((id) => row('removable', tests.get(id)!, null)),
    ...report.tests.flatMap((test) => {
      if (test.setAside) return [row('set-aside', test, `${test.setAside}: ${test.setAsideDetail}`)]
      return test.kept === null ? [] : [row('kept', test, test.kept)]
    }),
  ]
  const text = [COLUMNS, ...rows.map((cells) => cells.map(toField).join(','))].map((line) => `${line}\r\n`).join('')
  // Excel reads UTF-8 only after a byte-order mark, which plain ASCII can do without.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text
}

/** Rounds down, so that a share of 1 never stands for less. */
function rounded(value: number | null | undefined, digits: number): number | null {
  return typeof value === 'number' ? Math.floor(value * 10 ** digits + 1e-9) / 10 ** digits : null
}

function toField(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '')
  // A spreadsheet runs a cell that starts with one of these as a formula, quoted or not.
  const text = printable(cell).replace(/^(?=\s*[=+\-@＝＋－＠])/, "'")
  return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}
