import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { messageOf } from '@test-overlap/core'
import type { Report, Run } from '@test-overlap/core'
import { writeAtomically } from '@test-overlap/files'
import { prepareOutputFolder, readHistory } from '@test-overlap/formats'
import { printable, renderHtml } from '@test-overlap/report'
import type { ReportOrigin } from '@test-overlap/report'
import { DEFAULT_OUTPUT_DIR, shownPath } from './options/index.js'
import type { Options } from './options/index.js'
import type { Audience } from './output/index.js'
import { historyPath } from './records.js'

export const HTML_REPORT = 'report.html'

export function originOf(run: Run, { level, threshold }: Report, options: Options, audience: Audience): ReportOrigin {
  const { countTableRows = false } = options
  const path = historyPath(options)
  return {
    run,
    root: resolve(audience.rootFromHere ?? '.'),
    readHistory: () =>
      (existsSync(path) ? readHistory(path) : []).filter(
        (entry) => entry.level === level && entry.threshold === threshold && entry.countTableRows === countTableRows,
      ),
  }
}

/** Writes the HTML report beside the run and returns its path. Nobody asked for it by name, so a fault only warns. */
export function saveHtmlReport(
  report: Report,
  origin: ReportOrigin,
  { html, output, outputDir = DEFAULT_OUTPUT_DIR }: Options,
  { htmlFile, stderr }: Audience,
): string | undefined {
  const path = htmlFile ?? resolve(outputDir, HTML_REPORT)
  const isWanted = html ?? htmlFile !== undefined
  if (!isWanted || (output !== undefined && resolve(output) === path)) return undefined
  try {
    prepareOutputFolder(dirname(path))
    writeAtomically(path, renderHtml(report, origin))
    return shownPath(path)
  } catch (error) {
    const cause = printable(messageOf(error).replace(/\.$/, ''))
    stderr.write(`test-overlap: no HTML report was written. ${cause}. Fix that, or set the html option to false.\n`)
    return undefined
  }
}
