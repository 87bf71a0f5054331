import type { Report } from '@test-overlap/core'
import type { RenderContext } from './context.js'
import { renderCsv } from './csv.js'
import { renderHtml } from './html/index.js'
import { renderMarkdown } from './markdown.js'
import { renderSarif } from './sarif.js'
import { jsonText } from './terminal.js'
import { renderText } from './text/index.js'

export type * from './context.js'
export { renderAnnotations } from './annotations.js'
export { describeFinding, listFindings } from './findings.js'
export type { ListedFinding } from './findings.js'
export { renderHtml, renderMarkdown }
export { keepComment } from './portable/keep.js'
export { describeRepeatedFiles, titlesDiffer } from './portable/repeats.js'
export * from './portable/shell.js'
export * from './quality.js'
export * from './status-line.js'
export * from './terminal.js'
export * from './text/index.js'

export interface ReportFormat {
  /** The extensions of an `output` file that choose this format. */
  extensions: string[]
  render(report: Report, context: RenderContext): string
}

/** The names that `--format` takes. */
export type ReportFormatName = 'text' | 'json' | 'markdown' | 'html' | 'csv' | 'sarif'

export const REPORT_FORMATS: Record<ReportFormatName, ReportFormat> = {
  text: { extensions: ['.txt'], render: renderText },
  // The tables depend on the test files at hand, and JSON must be the same wherever a run is analysed.
  json: { extensions: ['.json'], render: (report) => jsonText({ ...report, folds: undefined, unfolded: undefined }) },
  markdown: { extensions: ['.md', '.markdown'], render: renderMarkdown },
  html: { extensions: ['.html', '.htm'], render: renderHtml },
  csv: { extensions: ['.csv'], render: renderCsv },
  sarif: { extensions: ['.sarif', '.sarif.json'], render: renderSarif },
}
export * from './mark.js'
