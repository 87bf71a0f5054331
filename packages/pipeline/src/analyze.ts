import { resolve } from 'node:path'
import {
  checkGate,
  compareWithBaseline,
  count,
  DEFAULT_LIMIT,
  findOverlap,
  findTest,
  mergeRuns,
  MOST_SIMILAR_STORED,
  narrowToChange,
  OverlapError,
  requirePairs,
} from '@test-overlap/core'
import type { Baseline, BaselineComparison, Change, Analysis, OnProgress, Report, Run } from '@test-overlap/core'
import { matcher } from '@test-overlap/files'
import { readInputs } from '@test-overlap/formats'
import type { IsSource, ReadOptions } from '@test-overlap/formats'
import { Baselines } from './baselines.js'
import { changeIn, findChanges } from './change/index.js'
import { keepMatcher } from './keep.js'
import { DEFAULT_OUTPUT_DIR, shownPath } from './options/index.js'
import type { AnalysisOptions, CaptureOptions, RecordOptions } from './options/index.js'

/** Reads files and folders as one run. With none, it reads the last run in the output folder. */
export function loadRun(
  inputs: readonly string[],
  { outputDir = DEFAULT_OUTPUT_DIR, include, exclude }: CaptureOptions = {},
  reading: ReadOptions = {},
): Run {
  const isSource = sourceMatcher([include ?? []].flat(), [exclude ?? []].flat())
  const parts = readInputs(inputs.length > 0 ? inputs : [shownPath(outputDir)], { isSource, ...reading })
  return parts.length === 1 ? parts[0].run : mergeRuns(parts)
}

function sourceMatcher(include: string[], exclude: string[]): IsSource {
  return (path) => {
    if (exclude.length > 0 && matcher(exclude)(path)) return false
    return include.length > 0 ? matcher(include)(path) : undefined
  }
}

export function analyzeRun(run: Run, options: AnalysisOptions): Report {
  return assess(run, options, changeFor(run, '.', options)).report
}

/** `root` is where the run's paths start. */
export function changeFor(run: Run, root: string, { since }: AnalysisOptions): Change | undefined {
  return since === undefined ? undefined : changeIn(run, root, findChanges(resolve(root), since))
}

/** `findings` is of the whole run, and lists as many similar pairs as a baseline needs, and `report` as many as the options ask for. */
export function assess(
  run: Run,
  options: AnalysisOptions & RecordOptions,
  change?: Change,
  onProgress?: OnProgress,
): { report: Report; findings: Analysis } {
  if ((options.baseline ?? options.saveBaseline) !== undefined) requirePairs(run.info, 'A baseline')
  const baselines = new Baselines(options)
  const stored = options.baseline === undefined ? undefined : baselines.read(options.baseline)

  const listed = (options.limit ?? DEFAULT_LIMIT) || Infinity
  const needsPairs =
    options.saveBaseline !== undefined || ((stored ?? change) !== undefined && options.maxSimilar !== undefined)
  const limit = needsPairs ? Math.max(listed, 5 * MOST_SIMILAR_STORED) : listed
  const settings = { ...options, limit, isKept: keepMatcher(options.keep), newTests: change && new Set(change.tests) }
  const narrowed = (whole: Analysis): Analysis =>
    change ? narrowToChange(whole, run, change, options.countTableRows) : whole
  const whole = findOverlap(run, { ...settings, onProgress })
  const findings = narrowed(whole)

  // A run from `verify` still meets, and renews, the baseline of ordinary runs at that baseline's level.
  const meetsLower = stored !== undefined && findings.level === 'mutant' && stored.level !== 'mutant' && !options.level
  const recorded = meetsLower ? findOverlap(run, { ...settings, level: stored.level }) : whole
  const judged = meetsLower ? narrowed(recorded) : findings

  const baseline = stored && compare(run, judged, stored, baselines.pathOf(options.baseline!), options)
  const report = { ...withPairsCut(findings, listed), ...(baseline && { baseline: withPairsCut(baseline, listed) }) }
  const gate = checkGate(meetsLower ? { ...judged, baseline: report.baseline } : report, options)
  return { findings: recorded, report: { ...report, gate } }
}

function withPairsCut<Lists extends Pick<Analysis, 'findings' | 'similar'>>(lists: Lists, most: number): Lists {
  let pairs = 0
  const findings = lists.findings.filter(({ kind }) => kind !== 'similar' || pairs++ < most)
  return { ...lists, findings, similar: lists.similar.slice(0, most) }
}

function compare(
  run: Run,
  findings: Analysis,
  baseline: Baseline,
  name: string,
  { maxSimilar, countTableRows = false }: AnalysisOptions,
): BaselineComparison {
  const comparesSimilar = maxSimilar !== undefined
  const now = { level: findings.level, countTableRows, ...(comparesSimilar && { threshold: findings.threshold }) }
  for (const setting of Object.keys(now) as (keyof typeof now)[]) {
    if (now[setting] === baseline[setting]) continue
    throw new OverlapError(
      `${name} was saved with ${setting} ${baseline[setting]}, but this run has ${now[setting]}.`,
      {
        hint: `Use the same ${setting}, or save the baseline again with --save-baseline.`,
      },
    )
  }
  if (comparesSimilar && baseline.similar === null) {
    throw new OverlapError(`${name} holds no similar pairs: there were over ${count(MOST_SIMILAR_STORED, 'pair')}.`, {
      hint: 'Leave out maxSimilar, or save the baseline again with a higher threshold.',
    })
  }
  const declarationOf = (id: string): string => (countTableRows ? null : findTest(run, id)!.declaration) ?? id
  return compareWithBaseline(findings, baseline, { name, comparesSimilar, declarationOf })
}
