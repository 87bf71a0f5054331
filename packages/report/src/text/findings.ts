import { capitalize, count, describeReason, formatPercent, groupBy, isContained, KINDS } from '@test-overlap/core'
import type { DuplicateGroup, FindingKind } from '@test-overlap/core'
import { isRetitled, ofKind } from '../findings.js'
import type { ListedFinding } from '../findings.js'
import { describeOutranked } from '../portable/repeats.js'
import { formatLines, printable } from '../terminal.js'
import type { Page } from './page.js'

function headingOf(kind: FindingKind, { report }: Page): [string, string] {
  return [capitalize(KINDS[kind].many), KINDS[kind].meaning(report)]
}

/** `unlisted` are those that the report counts and does not list. */
export function findingsSection(page: Page, kind: FindingKind, quota: number, unlisted = 0): string[] {
  const findings = ofKind(page.shown, kind)
  const entries =
    KINDS[kind].relation || page.options.detail === 'all' ? findings.map((each) => [each]) : byWholeFile(page, findings)
  const draw = (entry: ListedFinding[]): string[] =>
    entry.length === 1 ? rowsOf(page, entry[0]) : [fileRow(page, entry)]
  const hidden = entries.slice(quota).reduce((sum, { length }) => sum + length, unlisted)
  const lines = page.section(headingOf(kind, page), entries, quota, draw, Math.min(entries.length, quota) + hidden)
  const reasons = new Set(entries.slice(0, quota).flatMap((entry) => entry.map(({ reason }) => reason)))
  if (lines.length === 0) return []
  const outranked = page.listed.filter((finding) => finding.kind === kind && finding.isOutranked).length
  const remarks = [
    ...[...reasons].map((reason) => KINDS[kind].remedies?.[reason]),
    outranked > 0 && !page.isBrief && describeOutranked(outranked),
    findings.slice(0, quota).some(isRetitled) &&
      `A ${KINDS[kind].one} with another title may not do what its title says, so it may be better mended.`,
  ]
  return [...lines, ...remarks.flatMap((remark) => (remark ? page.colors.dim(`  ${remark}`) : []))]
}

/** A file all of whose tests have a finding of one kind is one entry, and the largest of those come first. */
function byWholeFile({ report }: Page, findings: readonly ListedFinding[]): ListedFinding[][] {
  const ranIn = groupBy(
    report.tests.filter(({ status }) => status !== 'skipped'),
    ({ file }) => `${file}`,
  )
  return [...groupBy(findings, ({ test }) => `${test.file}`)]
    .flatMap(([file, own]) => (own.length === ranIn.get(file)!.length ? [own] : own.map((each) => [each])))
    .sort((a, b) => b.length - a.length)
}

function fileRow(page: Page, findings: readonly ListedFinding[]): string {
  const [first] = findings.toSorted((a, b) => (b.values?.length ?? 0) - (a.values?.length ?? 0))
  const text = `all ${count(findings.length, 'test')}`
  const isAlike = findings.every(({ reason }) => reason === first.reason)
  const why = describeReason(first)
  return page.line(
    KINDS[first.kind].label!,
    first.place,
    text,
    why && `(${isAlike ? '' : 'one of them: '}${printable(why)})`,
    page.colors.yellow,
  )
}

function rowsOf(page: Page, finding: ListedFinding): string[] {
  const { kind, test, other, place, share = 1 } = finding
  const { label = formatPercent(share), about } = KINDS[kind]
  const { yellow, green } = page.colors
  if (about === 'pair') return [page.row(label, other!.id, '', yellow), page.row(' ', test.id)]
  const remarks = [describeReason(finding), isContained(finding) && 'contained', isRetitled(finding) && 'other title']
    .filter(Boolean)
    .join('; ')
  return [
    page.row(label, test.id, remarks && `(${printable(remarks)})`, yellow, place),
    ...(other ? [page.row('of', other.id, '', green)] : []),
  ]
}

/** For a run that cannot tell copies from variants. */
export function duplicatesSection(page: Page, quota: number): string[] {
  const sizeOf = ({ tests }: DuplicateGroup): number => page.test(tests[0]).size
  // Surest first: copied text, then long paths, which seldom match by chance.
  const groups = page.report.duplicates
    .filter(({ counted }) => counted.length > 0 || !page.isBrief)
    .sort(
      (a, b) =>
        Math.sign(b.counted.length) - Math.sign(a.counted.length) ||
        Math.sign(b.sameText.length) - Math.sign(a.sameText.length) ||
        sizeOf(b) - sizeOf(a),
    )
  const gap = (index: number): string[] => (index > 0 && !page.isBrief ? [''] : [])
  const draw = (group: DuplicateGroup, index: number): string[] => [...gap(index), ...groupRows(page, group)]
  return page.section(headingOf('duplicate', page), groups, quota, draw)
}

function groupRows(page: Page, { tests, counted, sameText }: DuplicateGroup): string[] {
  const [best, ...others] = tests
  const isCounted = new Set(counted)
  const copies = new Set(sameText.flatMap((ids) => ids.slice(1)))
  const tableRemark = (id: string): string => (page.test(id).rows > 1 ? `(1 of ${page.test(id).rows} rows)` : '')
  const twins = [...counted, ...(page.isBrief ? [] : others.filter((id) => !isCounted.has(id)))]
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

export function removableSection(page: Page): string[] {
  return page.section(
    headingOf('removable', page),
    page.report.removable,
    page.quota(page.report.run.leaveOneOut ? 20 : 0),
    (id) => [page.row('', id)],
  )
}

export function setAsideSection(page: Page): string[] {
  const tests = page.report.tests.filter(({ setAside, kept }) => setAside !== null || kept !== null)
  return page.section(['Set aside or kept', 'are not compared by coverage'], tests, page.quota(0), (test) => {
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
