import { count } from '@test-overlap/core'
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

export function variantsSection(page: Page, quota: number): string[] {
  const { folds = [], run } = page.report
  const lines = findingsSection(page, 'variant', quota)
  const canFold = lines.length > 0 && folds.length > 0 && canDedupe(run)
  return [
    ...lines,
    ...(canFold ? [`  ${describeFolds(folds)}: ${page.colors.bold(`${page.dedupeCommand} --fold`)}`] : []),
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
