import { count } from '@test-overlap/core'
import type { DuplicateGroup } from '@test-overlap/core'
import { formatLines, formatPercent, printable } from '../terminal.js'
import type { Page } from './page.js'

/** For a run that cannot tell copies from variants. */
export function duplicatesSection(page: Page, quota: number): string[] {
  const sizeOf = ({ tests }: DuplicateGroup): number => page.test(tests[0]).size
  // Surest first: copied text, then long paths, which seldom match by chance.
  const groups = page.report.duplicates
    .filter(({ counted }) => counted.length > 0 || page.options.detail !== 'brief')
    .sort(
      (a, b) =>
        Math.sign(b.counted.length) - Math.sign(a.counted.length) ||
        Math.sign(b.sameText.length) - Math.sign(a.sameText.length) ||
        sizeOf(b) - sizeOf(a),
    )
  const gap = (index: number): string[] => (index > 0 && page.options.detail !== 'brief' ? [''] : [])
  const rowsOf = (group: DuplicateGroup, index: number): string[] => [...gap(index), ...groupRows(page, group)]
  return page.section(
    ['Duplicates', `run exactly the same code${page.report.mutants ? ' and kill the same mutants' : ''}`],
    groups,
    quota,
    rowsOf,
  )
}

function groupRows(page: Page, { tests, counted, sameText }: DuplicateGroup): string[] {
  const [best, ...others] = tests
  const isCounted = new Set(counted)
  const copies = new Set(sameText.flatMap((ids) => ids.slice(1)))
  const tableRemark = (id: string): string => (page.test(id).rows > 1 ? `(1 of ${page.test(id).rows} rows)` : '')
  const isBrief = page.options.detail === 'brief'
  const twins = [...counted, ...(isBrief ? [] : others.filter((id) => !isCounted.has(id)))]
  const shown = twins.slice(0, page.quota(2, 8))
  const rest = twins.length - shown.length
  return [
    page.row('first', best, tableRemark(best), page.colors.green),
    ...shown.map((id, index) => {
      const more = rest > 0 && index === shown.length - 1 ? `(and ${rest} more)` : ''
      const remark = [copies.has(id) ? '(same text)' : tableRemark(id), more].filter(Boolean).join(' ')
      return isCounted.has(id) ? page.row('same', id, remark, page.colors.yellow) : page.row('row', id, remark)
    }),
  ]
}

export function subsetsSection(page: Page, quota: number): string[] {
  return page.section(
    ['Subsets', 'run only code that one other test runs too'],
    page.report.subsets,
    quota,
    (subset) => [
      page.row(formatPercent(subset.ratio), subset.test, '', page.colors.yellow),
      page.row('of', subset.of, '', page.colors.green),
    ],
  )
}

export function similarSection(page: Page, quota: number): string[] {
  const { similar, summary, threshold } = page.report
  return page.section(
    ['Similar pairs', `have ${formatPercent(threshold)} or more of their code in common`],
    similar,
    quota,
    ({ tests, similarity }) => [
      page.row(formatPercent(similarity), tests[0], '', page.colors.yellow),
      page.row(' ', tests[1]),
    ],
    summary.similarPairs,
  )
}

export function removableSection(page: Page): string[] {
  const meaning = `could be left out of a quick run, with no ${page.report.level} lost. Deleting them can let bugs return`
  return page.section(
    ['Removable', meaning],
    page.report.removable,
    page.quota(page.report.run.leaveOneOut ? 20 : 0),
    (id) => [page.row('', id)],
  )
}

export function setAsideSection(page: Page): string[] {
  const tests = page.report.tests.filter(({ setAside, kept }) => setAside !== null || kept !== null)
  return page.section(['Set aside or kept', 'are in no finding'], tests, page.quota(0), (test) => {
    const why = test.setAside ? `${test.setAside}: ${test.setAsideDetail}` : `kept: ${test.kept}`
    return [page.row('', test.id, `(${printable(why)})`)]
  })
}

export function exclusiveSection(page: Page): string[] {
  const rows = page.report.tests
    .filter(({ setAside, exclusive }) => setAside === null || Object.keys(exclusive).length > 0)
    .map(({ id, exclusive }) => ({ id, exclusive, lines: Object.values(exclusive).flat().length }))
    .sort((a, b) => b.lines - a.lines)
  return page.section(
    ['Exclusive lines', 'are covered by this test alone'],
    rows,
    page.quota(page.report.run.leaveOneOut ? 20 : 0),
    ({ id, exclusive, lines }) => [
      page.row('', id),
      `      ${lines === 0 ? page.colors.dim('none') : `${count(lines, 'line')}  ${formatLines(exclusive)}`}`,
    ],
  )
}
