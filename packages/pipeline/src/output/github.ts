import { appendFileSync } from 'node:fs'
import { isOneOfSeveralShards, messageOf } from '@test-overlap/core'
import type { Report } from '@test-overlap/core'
import { printable, renderAnnotations, renderMarkdown } from '@test-overlap/report'
import type { OutputOptions } from '../options/index.js'
import type { OutputStream } from './present.js'

/** Under GitHub Actions, marks the findings in the code and adds the report to the job's summary. */
export function tellGitHub(report: Report, root: string, { github }: OutputOptions, stream: OutputStream): void {
  // One shard's findings would stand beside those of the whole suite, and differ from them.
  if (!(github ?? process.env.GITHUB_ACTIONS === 'true') || isOneOfSeveralShards(report)) return
  stream.write(renderAnnotations(report, root))
  const summary = process.env.GITHUB_STEP_SUMMARY
  try {
    // Other tools of the step write to the same file.
    if (summary) appendFileSync(summary, `\n${renderMarkdown(report)}`)
  } catch (error) {
    const cause = printable(messageOf(error))
    stream.write(`test-overlap: no job summary was written: ${cause}. Fix that, or set the github option to false.\n`)
  }
}
