import type { HistoryEntry, Run } from '@test-overlap/core'
import type { TextOptions } from './text/index.js'

/** Where a report came from, for the formats that show more than its findings. */
export interface ReportOrigin {
  run: Run
  /** The folder at which the run's paths start, as an absolute path. */
  root: string
  /** The saved runs that were analysed with the same settings, oldest first. Throws if their file is malformed. */
  readHistory(): HistoryEntry[]
}

/** What a format is given beside the report. */
export interface RenderContext extends TextOptions, ReportOrigin {
  all?: boolean
}
