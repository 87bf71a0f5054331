import { count, isOneOfSeveralShards } from '@test-overlap/core'
import type { Report, SetAsideReason } from '@test-overlap/core'
import { keepComment } from '../portable/keep.js'
import { canDedupe, noCopiesAmongCompared } from '../portable/repeats.js'
import { ownCopies, remediesFor } from '../repeats.js'
import { formatDuration, printable } from '../terminal.js'
import {
  duplicatesSection,
  exclusiveSection,
  removableSection,
  setAsideSection,
  similarSection,
  subsetsSection,
} from './findings.js'
import { killNothingSection, mutantCounts, refutedSection } from './mutants.js'
import { Page } from './page.js'
import type { TextOptions } from './page.js'
import { copiesSection, repeatedFilesSection, unparsedWarning, variantsSection } from './repeats.js'

export type { TextOptions }

/** Each follows a number of tests. */
const SET_ASIDE: Record<SetAsideReason, string> = {
  failed: 'failed',
  skipped: 'skipped',
  concurrent: 'ran beside another',
  'no-coverage': 'ran no measured code',
  unverified: 'unverified',
  'unseen-work': 'ran code out of sight',
  'checks-types': 'with type checks',
}

export function renderText(report: Report, options: TextOptions): string {
  const page = new Page(report, options)
  const { copies, duplicates, subsets } = report.summary
  // On one screen, the weaker kinds of finding get only the room that the stronger leave.
  const weaker = (rows: number): number => page.quota(copies === null ? rows : 0)
  const lines = [
    ...counts(page),
    ...mutantCounts(page),
    ...warnings(page),
    ...repeatedFilesSection(page),
    ...copiesSection(page, page.quota(3)),
    ...(copies === null
      ? duplicatesSection(page, page.quota(3))
      : variantsSection(page, page.quota(copies > 2 ? 1 : 2))),
    ...refutedSection(page),
    ...killNothingSection(page),
    ...subsetsSection(page, weaker(duplicates < 3 ? 2 : 1)),
    ...similarSection(page, weaker(duplicates + subsets === 0 ? 3 : 0)),
    ...removableSection(page),
    ...setAsideSection(page),
    ...exclusiveSection(page),
    ...advice(page),
    ...gate(page),
  ]
  return `${lines.join('\n')}\n`
}

/** The warnings and the gate alone, for standard error when the report itself goes elsewhere. */
export function renderVerdict(report: Report, options: TextOptions): string {
  const page = new Page(report, options)
  return [...warnings(page), ...gate(page)].map((line) => (line ? `${line}\n` : '')).join('')
}

function counts(page: Page): string[] {
  const { report, colors } = page
  const { summary } = report
  const savedMs = report.removable.reduce((total, id) => total + (page.test(id).durationMs ?? 0), 0)
  const reasons = new Map<SetAsideReason, number>()
  for (const { setAside } of report.tests) if (setAside) reasons.set(setAside, (reasons.get(setAside) ?? 0) + 1)
  const byReason = [...reasons].sort((a, b) => b[1] - a[1]).map(([reason, tests]) => `${tests} ${SET_ASIDE[reason]}`)
  const leftOut = [
    summary.setAside > 0 && `${count(summary.setAside, 'test')} set aside (${byReason.join(', ')})`,
    summary.kept > 0 && `${count(summary.kept, 'test')} kept`,
  ].filter(Boolean)
  const noCopies =
    summary.setAside > 0 ? noCopiesAmongCompared(summary.tests, summary.setAside) : 'No copies: no test repeats another'
  const found =
    summary.copies === null
      ? []
      : [
          summary.copies === 0 ? colors.green(noCopies) : count(summary.copies, 'copy', 'copies'),
          ...(report.variants.length > 0 ? [count(report.variants.length, 'variant')] : []),
        ]
  const byCoverage = [
    ...(report.run.leaveOneOut
      ? []
      : [
          count(summary.duplicates, 'duplicate'),
          count(summary.subsets, 'subset'),
          count(summary.similarPairs, 'similar pair'),
        ]),
    `${count(summary.removable, 'test')} that a quick run could leave out${savedMs >= 100 ? ` (${formatDuration(savedMs)})` : ''}`,
  ]
  const basis = report.level === 'mutant' ? 'coverage and mutants' : 'coverage alone'
  return [
    `${colors.bold('test-overlap')} ${count(summary.tests, 'test')}, compared by ${report.level}`,
    ...(found.length > 0 ? [`  ${found.join(summary.copies === 0 ? '. ' : ', ')}`] : []),
    found.length > 0 ? colors.dim(`  By ${basis}: ${byCoverage.join(', ')}`) : `  ${byCoverage.join(', ')}`,
    ...(leftOut.length > 0 ? [colors.dim(`  ${leftOut.join(', ')}`)] : []),
  ]
}

function warnings(page: Page): string[] {
  const { report, colors } = page
  const { partial, problems, notes, shard } = report.run
  const some = (items: string[]): string => {
    const shown = items.slice(0, page.quota(2, 5))
    return printable(
      shown.join('; ') + (shown.length < items.length ? `; and ${items.length - shown.length} more` : ''),
    )
  }
  return [
    problems.length > 0 && colors.red(`  The data is incomplete: ${some(problems)}.`),
    partial.length > 0 && colors.yellow(`  This is a partial run, so it may miss overlap: ${some(partial)}.`),
    isOneOfSeveralShards(report) &&
      colors.yellow(
        `  This is shard ${shard!.index}/${shard!.count}, a partial run that does not gate. Analyze all shards together.`,
      ),
    report.run.leaveOneOut !== undefined &&
      colors.yellow('  Leave-one-out mode cannot give duplicates, subsets or similar pairs; --mode isolated can.'),
    ...unparsedWarning(page),
    ...notes.map((note) => colors.yellow(`  ${printable(note)}`)),
  ].filter((line) => line !== false)
}

function advice(page: Page): string[] {
  const { report, colors, options } = page
  const { copies, duplicates, subsets, similarPairs, removable } = report.summary
  const mark = keepComment(report.run, report.tests[0]?.file ?? null, 'reason') ?? '--keep NAME'
  const caveat = [
    report.level === 'mutant'
      ? 'Tests that run the same code and kill the same mutants can still catch different faults.'
      : 'Tests that run the same code can check different things.',
    `${copies === null ? 'This run cannot tell which are copies.' : 'Only a copy is safe to delete.'} Mark one to keep with \`${mark}\`.`,
  ]
  const listsCandidates =
    duplicates + subsets + similarPairs + removable > 0 && (copies === null || options.detail !== 'brief')
  const canDelete = ownCopies(report).length > 0 && canDedupe(report.run)
  const next = options.nextCommand && colors.bold(printable(options.nextCommand))
  const lines = [
    ...(listsCandidates ? caveat.map(colors.dim) : []),
    ...(options.htmlReport ? [`Report: ${colors.cyan(printable(options.htmlReport))}`] : []),
    ...(canDelete ? [`Next: ${colors.bold(page.dedupeCommand)} shows the edit that deletes the copies`] : []),
    ...(next ? [`${canDelete ? '     ' : 'Next:'} ${next} lists every finding`] : []),
  ]
  return lines.length > 0 ? ['', ...lines] : []
}

function gate(page: Page): string[] {
  const { report, colors } = page
  const { active, passed, failures } = report.gate
  if (!active) return []
  const { setAside } = report.summary
  const scope = setAside > 0 ? ` It does not cover the ${count(setAside, 'test')} set aside.` : ''
  if (passed) return ['', colors.green('Gate passed.') + scope, ...baselineStatus(page)]
  const { duplicates = [], subsets = [] } = report.baseline ?? {}
  const remarks = new Map([
    ...subsets.map(({ test, of }) => [test, `(within ${printable(of)})`] as const),
    ...duplicates.map(({ test, of }) => [test, `(same as ${printable(of)})`] as const),
  ])
  const kinds = new Map([
    ...report.variants.map(({ test }) => [test, 'variant'] as const),
    ...report.copies.map(({ test }) => [test, 'copy'] as const),
  ])
  const sections = failures.flatMap((failure) => {
    const heading = colors.red(`Gate failed: ${printable(failure.message)}.`)
    if (failure.tests.length === 0) return ['', heading]
    const copiesFirst = failure.tests.toSorted(
      (a, b) => Number(kinds.get(b) === 'copy') - Number(kinds.get(a) === 'copy'),
    )
    return [
      ...page.section([heading, 'Look at:'], copiesFirst, page.quota(5), (id) => [
        page.row(kinds.get(id) ?? '', id, remarks.get(id)),
      ]),
      ...remediesFor(failure, report).map((remedy) => `  ${remedy}`),
    ]
  })
  return [...sections, ...baselineStatus(page)]
}

function baselineStatus({ report: { baseline, gate }, colors }: Page): string[] {
  if (!baseline) return []
  const { name, known, fixed } = baseline
  const renewal = fixed ? ' Save it again to keep them out.' : ''
  const advice = gate.passed ? renewal : ' To accept new ones, save it again with --save-baseline.'
  const gone = fixed ? `, and ${count(fixed, 'that is', 'that are')} fixed` : ''
  return [colors.dim(`The baseline ${printable(name)} holds ${count(known, 'finding')} of this run${gone}.${advice}`)]
}
