import { scoreOf } from '@test-overlap/core'
import type { Report, Run, Score } from '@test-overlap/core'
import type { Driver, EngineOptions, Unit } from '@test-overlap/drivers'
import { writeAtomically } from '@test-overlap/files'
import { EXPORTERS, serializeRun } from '@test-overlap/formats'
import type { ExportFormat } from '@test-overlap/formats'
import { analyzeRun, checkOptions, checkPlugins, examine, loadRun, PluginHost } from '@test-overlap/pipeline'
import type { AnalysisOptions, Config, Plugin } from '@test-overlap/pipeline'

export { createRun, findTest, linesOf, OverlapError } from '@test-overlap/core'
export type {
  Change,
  CopyDoubt,
  CopyFinding,
  LikelyCopyFinding,
  Difference,
  RepeatedFile,
  VariantFinding,
  BaselineComparison,
  DuplicateGroup,
  Finding as ReportedFinding,
  FindingKind,
  GateFailure,
  GateResult,
  HollowFinding,
  HollowReason,
  Level,
  Lines,
  Recommendation,
  Report,
  ReportedTest,
  Run,
  RunInfo,
  RunTest,
  Score,
  ScorePart,
  SetAsideReason,
  SimilarPair,
  SubsetFinding,
  Summary,
  TestStatus,
} from '@test-overlap/core'
export type {
  Collected,
  Coverage,
  Driver,
  DriverContext,
  EngineOptions,
  Job,
  Outcome,
  SharedResult,
  Step,
  TestResult,
  Unit,
} from '@test-overlap/drivers'
export * from './queries.js'
export type { ExportFormat, Reader } from '@test-overlap/formats'
export type { AnalysisOptions, Options } from '@test-overlap/pipeline'
export type { Config } from '@test-overlap/pipeline'
export type { CustomFormat, HookContext, Plugin, PluginFinding as Finding } from '@test-overlap/pipeline'

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config
}

/** Gives a driver its types. */
export function defineDriver<U extends Unit>(driver: Driver<U>): Driver<U> {
  return driver
}

/** Takes a driver through its steps, and returns what it recorded. */
export async function runDriver<U extends Unit>(driver: Driver<U>, options?: EngineOptions): Promise<Run> {
  return (await import('@test-overlap/drivers')).runDriver(driver, options)
}

/** Gives a plugin its types. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin
}

/** Reads run files, other tools' files and folders as one run. With no input, it reads the last run in `.test-overlap`. */
export function readRun(...inputs: (string | readonly string[])[]): Run {
  return loadRun(inputs.flat())
}

export function writeRun(run: Run, path: string): void {
  writeAtomically(path, serializeRun(run))
}

/** Finds the overlap in a run, and checks it against any limits. The result is what `--format json` prints. */
export function analyze(run: Run, options: AnalysisOptions = {}): Report {
  return analyzeRun(run, checkOptions(options, 'the options of analyze()'))
}

/** Like `analyze`, with the hooks of these plugins around it. */
export async function analyzeWithPlugins(
  run: Run,
  plugins: readonly Plugin[],
  options: AnalysisOptions = {},
): Promise<Report> {
  const host = new PluginHost(checkPlugins(plugins, 'analyzeWithPlugins()'))
  return host.watch(async () => {
    const setup = { plugins: host, options: checkOptions(options, 'the options of analyzeWithPlugins()') }
    return (await examine(run, setup)).report
  })
}

/** Grades a report. The result is what `score --format json` prints. */
export function score(report: Report): Score {
  return scoreOf(report)
}

/** The lines that each test owns, as the text of another tool's file. */
export function exportRun(run: Run, format: ExportFormat): string {
  return EXPORTERS[format](run)
}
