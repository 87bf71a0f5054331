import { count } from '@test-overlap/core'
import type { Fold } from '@test-overlap/core'
import { canDedupe, describeFolds, describeRepeatedFiles } from '../portable/repeats.js'
import { printable } from '../terminal.js'
import { findingsSection } from './findings.js'
import type { Page } from './page.js'

export function repeatedFilesSection({ report, colors }: Page): string[] {
  return describeRepeatedFiles(report.repeatedFiles, report.run.tool).flatMap(({ text }) => [
    '',
    `${colors.bold('Run twice')} ${printable(text)}`,
  ])
}

export function canFold({ report: { folds = [], run } }: Page): boolean {
  return folds.length > 0 && canDedupe(run)
}

/** The tables that they fold into come first, and are listed after a run too. */
export function variantsSection(page: Page, quota: number): string[] {
  const folds = canFold(page) ? page.report.folds!.toSorted((a, b) => b.linesSaved - a.linesSaved) : []
  const rowOf = ({ tests }: Fold): string[] => [
    page.row('table', tests[0], `(with ${count(tests.length - 1, 'more', 'more')})`, page.colors.yellow),
  ]
  return [
    ...page.section(['Folds', `keep every case: ${describeFolds(folds)}`], folds, page.quota(3), rowOf),
    ...findingsSection(page, 'variant', quota),
  ]
}

export function unparsedWarning({ report: { unparsedFiles }, colors }: Page): string[] {
  if (unparsedFiles.length === 0) return []
  const others = unparsedFiles.length > 1 ? ` and ${count(unparsedFiles.length - 1, 'other file')}` : ''
  return [
    colors.yellow(
      `  No copies were looked for in ${printable(unparsedFiles[0])}${others}, which test-overlap cannot parse.`,
    ),
  ]
}
