import type { Report } from '@test-overlap/core'
import { renderMarkdown } from './markdown.js'
import { renderText } from './text/index.js'
import type { TextOptions } from './text/index.js'

export * from './quality.js'
export * from './terminal.js'
export * from './text/index.js'

export interface ReportFormat {
  /** The extensions of an `output` file that choose this format. */
  extensions: string[]
  render(report: Report, options: TextOptions & { all?: boolean }): string
}

/** The names that `--format` takes. */
export type ReportFormatName = 'text' | 'json' | 'markdown'

export const REPORT_FORMATS: Record<ReportFormatName, ReportFormat> = {
  text: { extensions: ['.txt'], render: renderText },
  json: { extensions: ['.json'], render: (report) => `${JSON.stringify(report, null, 2)}\n` },
  markdown: { extensions: ['.md', '.markdown'], render: renderMarkdown },
}
