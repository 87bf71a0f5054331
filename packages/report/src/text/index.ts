import { count, isOneOfSeveralShards, isRunnerName } from '@test-overlap/core'
import type { Report } from '@test-overlap/core'
import { keepComment } from '../portable/keep.js'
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

export type { TextOptions }

export function renderText(report: Report, options: TextOptions): string {
  const page = new Page(report, options)
  const { duplicates, subsets } = report.summary
  // On one screen, the weaker kinds of finding get only the room that the stronger leave.
  const lines = [
    ...counts(page),
    ...mutantCounts(page),
    ...warnings(page),
    ...duplicatesSection(page, page.quota(3)),
    ...refutedSection(page),
    ...killNothingSection(page),
    ...subsetsSection(page, page.quota(duplicates < 3 ? 2 : 1)),
    ...similarSection(page, page.quota(duplicates + subsets === 0 ? 3 : 0)),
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
  const reasons = new Map<string, number>()
  for (const { setAside } of report.tests) if (setAside) reasons.set(setAside, (reasons.get(setAside) ?? 0) + 1)
  const byReason = [...reasons].sort((a, b) => b[1] - a[1]).map(([reason, tests]) => `${tests} ${reason}`)
  const leftOut = [
    summary.setAside > 0 && `${count(summary.setAside, 'test')} set aside (${byReason.join(', ')})`,
    summary.kept > 0 && `${count(summary.kept, 'test')} kept`,
  ].filter(Boolean)
  const pairCounts = [
    count(summary.duplicates, 'duplicate'),
    count(summary.subsets, 'subset'),
    count(summary.similarPairs, 'similar pair'),
  ]
  const found = [
    ...(report.run.leaveOneOut ? [] : pairCounts),
    `${count(summary.removable, 'test')} removable together${savedMs >= 100 ? ` (${formatDuration(savedMs)})` : ''}`,
  ]
  return [
    `${colors.bold('test-overlap')} ${count(summary.tests, 'test')}, compared by ${report.level}`,
    `  ${found.join(', ')}`,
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
    ...notes.map((note) => colors.yellow(`  ${printable(note)}`)),
  ].filter((line) => line !== false)
}

function advice({ report, colors, options }: Page): string[] {
  const { duplicates, subsets, similarPairs, removable } = report.summary
  const mark = keepComment(report.run, report.tests[0]?.file ?? null, 'reason') ?? '--keep NAME'
  const caveat = [
    report.level === 'mutant'
      ? 'These are candidates: the proof covers these mutants, not every future fault, and a smoke test'
      : 'These are candidates: tests that run the same code can check different things, and a smoke test',
    `or a test of one whole path can be worth keeping. Mark one with \`${mark}\`.`,
  ]
  const canPrune = removable > 0 && isRunnerName(report.run.tool)
  const then = !canPrune
    ? ''
    : report.level === 'mutant'
      ? ' for all of it, or prune to delete them'
      : ' for all of it, or verify for proof'
  const lines = [
    ...(duplicates + subsets + similarPairs + removable > 0 ? caveat.map(colors.dim) : []),
    ...(options.htmlReport ? [`Report: ${colors.cyan(printable(options.htmlReport))}`] : []),
    ...(options.nextCommand ? [`Next: ${colors.bold(printable(options.nextCommand))}${then}`] : []),
  ]
  return lines.length > 0 ? ['', ...lines] : []
}

function gate(page: Page): string[] {
  const { active, passed, failures } = page.report.gate
  if (!active) return []
  if (passed) return ['', page.colors.green('Gate passed.'), ...baselineStatus(page)]
  const { duplicates = [], subsets = [] } = page.report.baseline ?? {}
  const remarks = new Map([
    ...subsets.map(({ test, of }) => [test, `(within ${printable(of)})`] as const),
    ...duplicates.map(({ test, of }) => [test, `(same as ${printable(of)})`] as const),
  ])
  const sections = failures.flatMap(({ message, tests }) =>
    tests.length === 0
      ? ['', page.colors.red(`Gate failed: ${printable(message)}.`)]
      : page.section([page.colors.red(`Gate failed: ${message}.`), 'Look at:'], tests, page.quota(5), (id) => [
          page.row('', id, remarks.get(id)),
        ]),
  )
  return [...sections, ...baselineStatus(page)]
}

function baselineStatus({ report: { baseline, gate }, colors }: Page): string[] {
  if (!baseline) return []
  const { name, known, fixed } = baseline
  const advice = !gate.passed ? ' To accept new ones, save it again.' : fixed ? ' Save it again to keep them out.' : ''
  const gone = fixed ? `, and ${count(fixed, 'that is', 'that are')} fixed` : ''
  return [colors.dim(`The baseline ${printable(name)} holds ${count(known, 'finding')} of this run${gone}.${advice}`)]
}
