import type { ProviderName } from '@test-overlap/capture'
import type { Level, Limits } from '@test-overlap/core'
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

export interface OutputOptions {
  /** Default: by the extension of `output`, else `text`. */
  format?: ReportFormatName
  /** A file to write the report to. */
  output?: string
  /** Show every finding and test in a text report. Default: false. */
  all?: boolean
}

export interface Options extends AnalysisOptions, CaptureOptions, OutputOptions {}

export type Patterns<Pattern> = Pattern | readonly Pattern[]

export function toList<Pattern>(patterns: Patterns<Pattern> | undefined): Pattern[] {
  return patterns === undefined ? [] : ([patterns].flat() as Pattern[])
}

export const DEFAULT_OUTPUT_DIR = '.test-overlap'
