import { count, isOneOfSeveralShards, KINDS, TEXT_KINDS } from '@test-overlap/core'
import type { FindingKind, Report, SetAsideReason } from '@test-overlap/core'
import { gapsOf } from '../change.js'
import { shownFailures } from '../gate-failures.js'
import { keepComment } from '../portable/keep.js'
import {
  canDedupe,
  canPruneHollow,
  PRUNES_HOLLOW,
  canRepeat,
  isAllClear,
  noCopiesAmong,
  searchedForCopies,
} from '../portable/repeats.js'
import { formatDuration, printable } from '../terminal.js'
import { changeLines } from './change.js'
import { duplicatesSection, exclusiveSection, findingsSection, removableSection, setAsideSection } from './findings.js'
import { killNothingSection, mutantCounts, refutedSection } from './mutants.js'
import { Page } from './page.js'
import type { TextOptions } from './page.js'
import { repeatedFilesSection, unparsedWarning, variantsSection } from './repeats.js'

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
  if (report.change) return renderChange(page)
  const { copies, duplicates, subsets, similarPairs } = report.summary
  // On one screen, the weaker kinds of finding get only the room that the stronger leave.
  const weaker = (rows: number): number => page.quota(copies === null ? rows : 0)
  const lines = [
    ...counts(page),
    ...mutantCounts(page),
    ...warnings(page),
    ...repeatedFilesSection(page),
    ...TEXT_KINDS.flatMap(({ kind }) => findingsSection(page, kind, page.quota(3))),
    ...(copies === null
      ? duplicatesSection(page, page.quota(3))
      : variantsSection(page, page.quota(copies > 2 ? 1 : 2))),
    ...refutedSection(page),
    ...killNothingSection(page),
    ...findingsSection(page, 'subset', weaker(duplicates < 3 ? 2 : 1)),
    ...findingsSection(
      page,
      'similar',
      weaker(duplicates + subsets === 0 ? 3 : 0),
      similarPairs - report.similar.length,
    ),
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
  if (report.change) return renderChange(page)
  return [...warnings(page), ...gate(page)].map((line) => (line ? `${line}\n` : '')).join('')
}

function renderChange(page: Page): string {
  const { findings, summary } = changeLines(page)
  const { failures } = page.report.gate
  const verdict =
    failures.length > 0
      ? [page.colors.red(`Gate failed: ${printable(failures.map(({ message }) => message).join('; '))}.`)]
      : []
  return `${[...findings, ...warnings(page), summary, ...verdict].join('\n')}\n`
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
  const searched = searchedForCopies(summary, report.tests)
  const noCopies = searched < summary.tests ? noCopiesAmong(searched) : 'No copies: no test repeats another'
  const amounts = [
    ...TEXT_KINDS.flatMap(({ key, one, many }) => (summary[key] ? count(summary[key], one, many) : [])),
    ...(report.variants.length > 0 ? [count(report.variants.length, 'variant')] : []),
  ]
  const found = [isAllClear(summary) && colors.green(noCopies), amounts.join(', ')].filter(Boolean)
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
    ...(found.length > 0 ? [`  ${found.join('. ')}`] : []),
    found.length > 0 ? colors.dim(`  By ${basis}: ${byCoverage.join(', ')}`) : `  ${byCoverage.join(', ')}`,
    ...(leftOut.length > 0 ? [colors.dim(`  ${leftOut.join(', ')}`)] : []),
  ]
}

function warnings(page: Page): string[] {
  const { report, colors } = page
  const { problems, notes, shard } = report.run
  const partial = gapsOf(report)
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
  const canDelete = (kind: FindingKind): boolean => page.shown.some((it) => it.kind === kind) && canDedupe(report.run)
  const next = [
    canDelete('copy') && `${colors.bold(page.dedupeCommand)} shows the edit that deletes the copies`,
    canDelete('likely-copy') &&
      `${colors.bold(`${page.dedupeCommand} --likely`)} ${canDelete('copy') ? 'adds' : 'shows the edit that deletes'} the likely copies`,
    canPruneHollow(report.run, page.shown) && `${colors.bold(`${page.pruneCommand} --hollow`)} ${PRUNES_HOLLOW}`,
    options.nextCommand && `${colors.bold(printable(options.nextCommand))} lists every finding`,
  ].filter(Boolean)
  const lines = [
    ...(listsCandidates ? caveat.map(colors.dim) : []),
    ...(options.htmlReport ? [`Report: ${colors.cyan(printable(options.htmlReport))}`] : []),
    ...next.map((line, at) => `${at === 0 ? 'Next:' : '     '} ${line}`),
  ]
  return lines.length > 0 ? ['', ...lines] : []
}

function gate(page: Page): string[] {
  const { report, colors } = page
  const { active, passed } = report.gate
  if (!active) return []
  if (passed) return ['', [colors.green('Gate passed.'), ...gateScope(report)].join(' '), ...baselineStatus(page)]
  // From the weakest, so that a test that is both a duplicate and a subset is said to be the former.
  const remarks = new Map(
    report.baseline?.findings
      .filter(({ kind }) => KINDS[kind].about === 'test' && KINDS[kind].basis === 'coverage')
      .toReversed()
      .map(({ kind, test, related }) => [test, `(${KINDS[kind].relation} ${printable(related[0])})`]),
  )
  const sections = shownFailures(report, page.shown).flatMap(({ message, tests, remedies }) => {
    const heading = colors.red(`Gate failed: ${printable(message)}.`)
    if (tests.length === 0) return ['', heading]
    return [
      ...page.section([heading, 'Look at:'], tests, page.quota(5), ({ id, finding }) => {
        const kind = finding && KINDS[finding.kind]
        return [page.row(kind?.basis === 'text' || kind?.refines ? kind.label! : '', id, remarks.get(id))]
      }),
      ...remedies.map((remedy) => `  ${remedy}`),
    ]
  })
  return [...sections, ...baselineStatus(page)]
}

function gateScope({ summary, tests }: Report): string[] {
  const partly = tests.filter(({ setAside }) => setAside && canRepeat(summary, setAside)).length
  const unseen = summary.setAside - partly
  const which = partly > 0 ? 'that failed or did not run' : 'set aside'
  return [
    unseen > 0 && `It does not cover the ${count(unseen, 'test')} ${which}.`,
    partly > 0 && `Limits on coverage do not cover the ${count(partly, unseen > 0 ? 'other test' : 'test')} set aside.`,
  ].filter((sentence) => sentence !== false)
}

function baselineStatus({ report: { baseline, gate }, colors }: Page): string[] {
  if (!baseline) return []
  const { name, known, fixed } = baseline
  const renewal = fixed ? ' Save it again to keep them out.' : ''
  const advice = gate.passed ? renewal : ' To accept new ones, save it again with --save-baseline.'
  const gone = fixed ? `, and ${count(fixed, 'that is', 'that are')} fixed` : ''
  return [colors.dim(`The baseline ${printable(name)} holds ${count(known, 'finding')} of this run${gone}.${advice}`)]
}
