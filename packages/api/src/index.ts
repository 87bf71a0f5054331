import type { Report, Run } from '@test-overlap/core'
import { EXPORTERS, serializeRun, writeAtomically } from '@test-overlap/formats'
import type { ExportFormat } from '@test-overlap/formats'
import { analyzeRun, checkOptions, loadRun } from '@test-overlap/pipeline'
import type { AnalysisOptions } from '@test-overlap/pipeline'

export { createRun, findTest, linesOf, OverlapError } from '@test-overlap/core'
export type {
  DuplicateGroup,
  GateFailure,
  GateResult,
  Level,
  Lines,
  Report,
  ReportedTest,
  Run,
  RunInfo,
  RunTest,
  SetAsideReason,
  SimilarPair,
  SubsetFinding,
  Summary,
  TestStatus,
} from '@test-overlap/core'
export type { ExportFormat } from '@test-overlap/formats'
export type { AnalysisOptions, Options } from '@test-overlap/pipeline'

/** Reads run files and output folders as one run. With no input, it reads the last run in `.test-overlap`. */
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

/** The lines that each test owns, as the text of another tool's file. */
export function exportRun(run: Run, format: ExportFormat): string {
  return EXPORTERS[format](run)
}
