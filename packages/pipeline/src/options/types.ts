import type { ProviderName } from '@test-overlap/capture'
import type { Level, Limits, RunnerName } from '@test-overlap/core'
import type { ReportFormatName } from '@test-overlap/report'

export interface AnalysisOptions extends Limits {
  /** What tests are compared by. Default: `block`, or `line` for a run that has only lines. */
  level?: Level
  /** The least Jaccard index, from 0 to 1, at which two tests are similar. Default: 0.8. */
  threshold?: number
  /** Treat each row of a table as a declaration of its own. Default: false. */
  countTableRows?: boolean
  /** How many similar pairs to list; 0 is all. Default: 1000. */
  limit?: number
  /** Tests to keep: a part of the id, a glob of the id or file, or a regular expression on the id. */
  keep?: Patterns<string | RegExp>
  /** Judge only the tests that were added or edited since this branch or commit. */
  since?: string
  /** The folder of the baselines that have names. Default: `.test-overlap-baselines` in the project's root. */
  baselineDir?: string
}

export interface RecordOptions {
  /** Save the findings as a baseline, by name or path. */
  saveBaseline?: string
  /** Add the run's score and counts to the history that `trend` shows. Default: false. */
  saveHistory?: boolean
  /** Default: `.test-overlap-history.jsonl` in the project's root. */
  historyFile?: string
}

/** For the commands that run a suite in another language. */
export interface DriverOptions {
  /** Tests to run at once. Default: the number of cores for `gtest`, else 1. */
  jobs?: number
  /** Seconds that one test may take; 0 is no limit. Default: 300. */
  timeout?: number
  /** One part of the suite, such as `1/3`. */
  shard?: string
  /** `NAME=value`, for the environment of every command. */
  env?: Patterns<string>
  /** Folders to put at the front of `PATH`. */
  path?: Patterns<string>
  /** A launcher that runs every command, such as a container. */
  wrap?: string
  /** Do not resume an interrupted run. Default: false. */
  fresh?: boolean
}

export interface CaptureOptions {
  /** Where coverage comes from. Default: `v8`. */
  provider?: ProviderName
  /** Globs of the files to measure, from the project's root. Default: all but tests, set-up and dependencies. */
  include?: Patterns<string>
  /** Globs of files not to measure. */
  exclude?: Patterns<string>
  /** Where the run is saved, from the project's root. Default: `.test-overlap`. */
  outputDir?: string
}

export interface VerifyOptions {
  /** Globs of the source files that `verify` mutates. Default: all that the tests run, but for test helpers. */
  mutate?: Patterns<string>
  /** `stryker` limits the mutants to Stryker's own, for comparison. Default: `all`. */
  operators?: 'all' | 'stryker'
  /** Also replay the tests whose replays take far longer than the others'. Default: false. */
  includeSlow?: boolean
  /** Also try the mutants that act only while a module loads, with a reload for each. Default: false. */
  static?: boolean
  /** How long replays may take, such as `90s` or `5m`. Tests that are not reached by then are unverified. */
  budget?: string
  /** A JSON report from Stryker, made with `disableBail`, to take the evidence from. */
  mutants?: string
}

/** Null for text that is not a duration. A bare number is seconds. */
export function durationMs(text: string): number | null {
  const [, amount, unit = 's'] = /^(\d+(?:\.\d+)?)(ms|s|m|h)?$/.exec(text) ?? []
  return amount === undefined ? null : Number(amount) * { ms: 1, s: 1000, m: 60_000, h: 3_600_000 }[unit]!
}

export interface OutputOptions {
  /** Default: by the extension of `output`, else `text`. A plugin can add more. */
  format?: ReportFormatName | (string & {})
  /** A file to write the report to. */
  output?: string
  /** Show every finding and test in a text or Markdown report. Default: false. */
  all?: boolean
  /** Also write `report.html` in the output folder. Default: true where the tests were run, and false for `analyze`. */
  html?: boolean
  /** Write annotations and a job summary for GitHub Actions. Default: true when running there. */
  github?: boolean
}

export interface Options
  extends AnalysisOptions, CaptureOptions, DriverOptions, OutputOptions, RecordOptions, VerifyOptions {
  /** The config file. Default: the nearest `test-overlap.config.*`, or `package.json` with a `test-overlap` key. */
  config?: string
  /** The runner that `test-overlap run` starts. Default: the one that the project uses. */
  runner?: RunnerName
}

export type Patterns<Pattern> = Pattern | readonly Pattern[]

export function toList<Pattern>(patterns: Patterns<Pattern> | undefined): Pattern[] {
  return patterns === undefined ? [] : ([patterns].flat() as Pattern[])
}

export const DEFAULT_OUTPUT_DIR = '.test-overlap'
export const DEFAULT_BASELINE_DIR = '.test-overlap-baselines'
export const DEFAULT_HISTORY_FILE = '.test-overlap-history.jsonl'
