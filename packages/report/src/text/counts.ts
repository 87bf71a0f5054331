import { count, TEXT_KINDS } from '@test-overlap/core'
import type { SetAsideReason } from '@test-overlap/core'
import { isAllClear, noCopiesAmong, searchedForCopies } from '../portable/repeats.js'
import { SET_ASIDE_WORDS } from '../portable/wording.js'
import { formatDuration } from '../terminal.js'
import type { Page } from './page.js'

/** The first line has what to act on. The rest is dim. */
export function countsOf(page: Page): string[] {
  const { report, colors } = page
  const { summary } = report
  const searched = searchedForCopies(summary, report.tests)
  const noCopies = searched < summary.tests ? noCopiesAmong(searched) : 'No copies: no test repeats another'
  const amounts = (severity: string): string[] =>
    TEXT_KINDS.flatMap((kind) =>
      kind.severity === severity && summary[kind.key] ? count(summary[kind.key]!, kind.one, kind.many) : [],
    )
  const level = report.level === 'block' ? '' : `, compared by ${report.level}`
  const found = [amounts('warning').join(', '), isAllClear(summary) && colors.green(noCopies)].filter(Boolean)
  const head = [`${colors.bold('test-overlap')} ${count(summary.tests, 'test')}${level}`, ...found].join('. ')
  const basis = report.level === 'mutant' ? 'coverage and mutants' : 'coverage alone'
  const overlap = byCoverage(page).join(', ')
  const remarks = [...amounts('note'), ...leftOut(page)].join(', ')
  const lines = [overlap && `By ${basis}: ${overlap}`, remarks].filter(Boolean)
  return [head, ...(page.isBrief ? [lines.join('. ')] : lines).map((line) => colors.dim(`  ${line}`))]
}

function byCoverage(page: Page): string[] {
  const { summary, removable, run } = page.report
  const savedMs = removable.reduce((total, id) => total + (page.test(id).durationMs ?? 0), 0)
  const saved = savedMs >= 100 ? ` (${formatDuration(savedMs)})` : ''
  const pairs = [
    count(summary.duplicates, 'duplicate'),
    count(summary.subsets, 'subset'),
    count(summary.similarTests, 'similar test'),
  ]
  const quickRun = `${count(summary.removable, 'test')} that a quick run could leave out${saved}`
  return run.leaveOneOut ? [quickRun] : page.isBrief ? pairs : [...pairs, quickRun]
}

function leftOut({ report: { summary, tests }, isBrief }: Page): string[] {
  const reasons = new Map<SetAsideReason, number>()
  for (const { setAside } of tests) if (setAside) reasons.set(setAside, (reasons.get(setAside) ?? 0) + 1)
  const byReason = [...reasons]
    .sort((a, b) => b[1] - a[1])
    .map(([reason, amount]) => `${amount} ${SET_ASIDE_WORDS[reason]}`)
  const why = isBrief && byReason.length > 2 ? '' : ` (${byReason.join(', ')})`
  return [
    summary.setAside > 0 && `${count(summary.setAside, 'test')} set aside${why}`,
    summary.kept > 0 && `${count(summary.kept, 'test')} kept`,
  ].filter((part) => part !== false)
}
