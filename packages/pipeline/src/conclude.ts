import { join, resolve } from 'node:path'
import { countedKindOf, isGateOn, KINDS, requirePairs } from '@test-overlap/core'
import type { Analysis, FindingKind, LimitName, Report, Run, RunInfo } from '@test-overlap/core'
import { projectPath, realPath } from '@test-overlap/files'
import { saveRun } from '@test-overlap/formats'
import { printable } from '@test-overlap/report'
import { assess, changeFor, loadRun } from './analyze.js'
import { withFolds } from './folds.js'
import { HTML_REPORT, originOf, saveHtmlReport } from './html-report.js'
import { warnOfIdleKeeps } from './keep.js'
import { outputDirFor } from './last-run.js'
import { DEFAULT_OUTPUT_DIR } from './options/index.js'
import type { Options } from './options/index.js'
import {
  analyzeCommand,
  dedupeCommand,
  ExitCode,
  formatOf,
  present,
  tellGitHub,
  withProgress,
  withStdoutAside,
} from './output/index.js'
import type { Audience, OutputStream } from './output/index.js'
import { recordBaseline, recordHistory } from './records.js'
import type { Setup } from './setup.js'

/** Reads a command's inputs, with the plugins' readers. */
export function readFor({ options, plugins }: Setup, inputs: readonly string[]): Run {
  const outputDir = outputDirFor(inputs, options)
  return withProgress(process.stderr, (onProgress) =>
    loadRun(inputs, { ...options, outputDir }, { readers: plugins.readers, onProgress }),
  )
}

/** Analyses a run between the plugins' hooks. With no `stream`, it shows no progress. */
export async function examine(
  given: Run,
  { options, plugins, checked }: Setup,
  stream?: OutputStream,
  root = '.',
): Promise<{ run: Run; report: Report; findings: Analysis }> {
  const isForProgram = stream !== undefined && formatOf(options, plugins.formats) !== 'text'
  const callPlugins = <Result>(step: () => Promise<Result>): Promise<Result> =>
    isForProgram ? withStdoutAside(step) : step()
  const run = await callPlugins(() => plugins.beforeAnalysis({ run: given, options }))
  const change = checked ?? changeFor(run, root, options)
  const result = stream
    ? withProgress(stream, (onProgress) => assess(run, options, change, onProgress))
    : assess(run, options, change)
  if (checked) result.report = withoutUnlimitedCoverage(result.report, options)
  await callPlugins(() => plugins.afterAnalysis(result.report, { run, options }))
  return { run, ...result }
}

/** `check` runs a few files, in which equal coverage says little. It is silent on that unless a limit asks. */
function withoutUnlimitedCoverage(report: Report, options: Options): Report {
  const isWanted = (kind: FindingKind): boolean => {
    const { basis, limit } = KINDS[countedKindOf(kind)]
    return basis !== 'coverage' || (limit !== undefined && options[limit as LimitName] !== undefined)
  }
  const ifWanted = <Item>(kind: FindingKind, items: Item[]): Item[] => (isWanted(kind) ? items : [])
  return {
    ...report,
    findings: report.findings.filter(({ kind }) => isWanted(kind)),
    variants: ifWanted('variant', report.variants),
    duplicates: ifWanted('duplicate', report.duplicates),
    subsets: ifWanted('subset', report.subsets),
    similar: ifWanted('similar', report.similar),
    removable: [],
  }
}

/** Everything from a run to an exit code: hooks, analysis, baseline, gate, report and history. */
export function conclude(given: Run, setup: Setup, audience: Audience): Promise<ExitCode> {
  const { options, plugins } = setup
  return plugins.watch(async () => {
    const {
      run,
      report: analysed,
      findings,
    } = await examine(given, setup, audience.stderr, audience.rootFromHere || '.')
    const origin = originOf(run, analysed, options, audience)
    const cacheDir = resolve(origin.root, options.outputDir ?? DEFAULT_OUTPUT_DIR, 'cache', 'blocks')
    const report = await withFolds(analysed, run, origin.root, cacheDir)
    warnOfIdleKeeps(run, options.keep, audience.stderr)
    const htmlReport = saveHtmlReport(report, origin, options, audience)
    const stream = formatOf(options, plugins.formats) === 'text' ? audience.screen : audience.stderr
    const tell = (message?: string): unknown => message && stream.write(`${printable(message)}\n`)
    return present(report, origin, options, { ...audience, htmlReport }, plugins.formats, () => {
      tellGitHub(report, origin.root, options, stream)
      tell(recordBaseline(findings, report.gate.passed, options))
      tell(recordHistory(findings, options))
    })
  })
}

/** What a command does with the run that it captured: saves it, and concludes. Paths in the run start at `root`. */
export function concludeCapture(run: Run, setup: Setup, { root = '.', testsPassed = true } = {}): Promise<ExitCode> {
  return setup.plugins.watch(async () => {
    const folder = resolve(setup.options.outputDir ?? DEFAULT_OUTPUT_DIR)
    saveRun(folder, run)
    const screen = keepsStdoutClean(setup) ? process.stderr : process.stdout
    const exitCode = await conclude(
      run,
      setup,
      audienceAfterTests(realPath(resolve(root)), folder, setup.options, screen),
    )
    return testsPassed ? exitCode : ExitCode.Failed
  })
}

/** Whether a program may be reading standard output, so that the tests' own output must go elsewhere. */
export function keepsStdoutClean({ options }: Setup): boolean {
  return options.format !== undefined && options.format !== 'text'
}

/** Refuses, before the tests run, options that a leave-one-out run could not serve. */
export function checkOptionsFit(info: Pick<RunInfo, 'leaveOneOut'>, options: Options): void {
  if ((options.baseline ?? options.saveBaseline) !== undefined) requirePairs(info, 'A baseline')
  if (isGateOn(options)) requirePairs(info, 'The gate')
  if (options.saveHistory) requirePairs(info, 'A score')
}

/** After the runner's own output, a report takes one screen and says how to see the rest. */
export function audienceAfterTests(root: string, outputDir: string, options: Options, screen: OutputStream): Audience {
  const here = realPath(process.cwd())
  const folder = projectPath(here, outputDir) || '.'
  const inputs = folder === DEFAULT_OUTPUT_DIR ? [] : [folder]
  return {
    stdout: process.stdout,
    stderr: process.stderr,
    screen,
    detail: 'brief',
    rootFromHere: projectPath(here, root),
    htmlFile: join(outputDir, HTML_REPORT),
    nextCommand: analyzeCommand(inputs, options),
    dedupeCommand: dedupeCommand(inputs),
  }
}
