import { isOneOfSeveralShards, TEXT_KINDS } from '@test-overlap/core'
import type { FindingKind, Report } from '@test-overlap/core'
import { gapsOf } from '../change.js'
import { keepComment } from '../portable/keep.js'
import { canDedupe, canPruneHollow, PRUNES_HOLLOW } from '../portable/repeats.js'
import { printable } from '../terminal.js'
import { changeLines } from './change.js'
import { countsOf } from './counts.js'
import { duplicatesSection, exclusiveSection, findingsSection, removableSection, setAsideSection } from './findings.js'
import { failuresSection, verdictOf } from './gate.js'
import { killNothingSection, mutantCounts, refutedSection } from './mutants.js'
import { Page } from './page.js'
import type { TextOptions } from './page.js'
import { canFold, repeatedFilesSection, unparsedWarning, variantsSection } from './repeats.js'

export type { TextOptions }

/** The gate's verdict is apart, so that other messages can come before it. */
export interface TerminalReport {
  body: string
  verdict: string
}

const textOf = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('')

export function renderText(report: Report, options: TextOptions): string {
  const { body, verdict } = renderForTerminal(report, options)
  return body + verdict
}

export function renderForTerminal(report: Report, options: TextOptions): TerminalReport {
  const page = new Page(report, options)
  if (report.change) return renderChange(page)
  const lists = [...repeatedFilesSection(page), ...listsOf(page)]
  const failures = failuresSection(page, true)
  const gap = (lines: string[]): string[] =>
    lists.length + failures.length > 0 && lines.length > 0 ? ['', ...lines] : lines
  const head = [...countsOf(page), ...mutantCounts(page), ...warnings(page)]
  return { body: textOf([...head, ...lists, ...gap(advice(page)), ...failures]), verdict: textOf(gap(verdictOf(page))) }
}

/** The warnings and the gate alone, for standard error when the report itself goes elsewhere. */
export function renderAside(report: Report, options: TextOptions): TerminalReport {
  const page = new Page(report, options)
  if (report.change) return renderChange(page)
  return {
    body: textOf([...warnings(page), ...failuresSection(page, false)].filter(Boolean)),
    verdict: textOf(verdictOf(page)),
  }
}

function renderChange(page: Page): TerminalReport {
  const { findings, summary } = changeLines(page)
  const verdict = page.report.gate.passed ? [] : verdictOf(page)
  return { body: textOf([...findings, ...warnings(page), summary]), verdict: textOf(verdict) }
}

/** After a run, only what asks for action is listed. A run that cannot tell copies has nothing better than coverage. */
function listsOf(page: Page): string[] {
  const { summary, similar } = page.report
  const { copies, duplicates, subsets, similarPairs } = summary
  const weaker = (rows: number): number => page.quota(copies === null ? rows : 0)
  return [
    ...TEXT_KINDS.flatMap(({ kind, severity }) => findingsSection(page, kind, page.quota(severity === 'note' ? 0 : 3))),
    ...(copies === null ? duplicatesSection(page, page.quota(3)) : variantsSection(page, page.quota(0))),
    ...refutedSection(page),
    ...killNothingSection(page),
    ...findingsSection(page, 'subset', weaker(duplicates < 3 ? 2 : 1)),
    ...findingsSection(page, 'similar', weaker(duplicates + subsets === 0 ? 3 : 0), similarPairs - similar.length),
    ...removableSection(page),
    ...setAsideSection(page),
    ...exclusiveSection(page),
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
    `${copies === null ? 'This run cannot tell which are copies.' : 'Of these, only a copy is safe to delete.'} Mark one to keep with \`${mark}\`.`,
  ]
  const listsCandidates = duplicates + subsets + similarPairs + removable > 0 && (copies === null || !page.isBrief)
  const canDelete = (kind: FindingKind): boolean => page.shown.some((it) => it.kind === kind) && canDedupe(report.run)
  const next = [
    canDelete('copy') && `${colors.bold(page.dedupeCommand)} shows the edit that deletes the copies`,
    canDelete('likely-copy') &&
      `${colors.bold(`${page.dedupeCommand} --likely`)} ${canDelete('copy') ? 'adds' : 'shows the edit that deletes'} the likely copies`,
    canPruneHollow(report.run, page.shown) && `${colors.bold(`${page.pruneCommand} --hollow`)} ${PRUNES_HOLLOW}`,
    canFold(page) && `${colors.bold(`${page.dedupeCommand} --fold`)} shows the tables`,
  ].filter(Boolean)
  const more = [
    options.htmlReport && `Report: ${colors.cyan(printable(options.htmlReport))}`,
    options.nextCommand && `${colors.bold(printable(options.nextCommand))} lists every finding`,
  ].filter(Boolean)
  return [
    ...(listsCandidates ? caveat.map(colors.dim) : []),
    ...next.map((line, at) => `${at === 0 ? 'Next:' : '     '} ${line}`),
    ...(more.length > 0 ? [more.join(', and ')] : []),
  ]
}
