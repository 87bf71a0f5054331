import { count } from '@test-overlap/core'
import {
  canDedupe,
  COPY_MEANING,
  describeDifference,
  describeFolds,
  describeRepeatedFiles,
  titlesDiffer,
  VARIANT_MEANING,
} from '../portable/repeats.js'
import { byLikeness, ownCopies } from '../repeats.js'
import { printable } from '../terminal.js'
import type { Page } from './page.js'

export function repeatedFilesSection({ report, colors }: Page): string[] {
  return describeRepeatedFiles(report.repeatedFiles, report.run.tool).flatMap(({ text }) => [
    '',
    `${colors.bold('Run twice')} ${printable(text)}`,
  ])
}

export function copiesSection(page: Page, quota: number): string[] {
  const copies = ownCopies(page.report)
  const isRetitled = ({ test, of }: (typeof copies)[number]): boolean =>
    titlesDiffer(page.test(test).name, page.test(of).name)
  const lines = page.section(['Copies', `can be deleted: ${COPY_MEANING}`], copies, quota, (copy) => [
    page.row('copy', copy.test, isRetitled(copy) ? '(other title)' : '', page.colors.yellow),
    page.row('of', copy.of, '', page.colors.green),
  ])
  const warning = '  A copy with another title may not do what its title says, so it may be better mended.'
  return [...lines, ...(copies.slice(0, quota).some(isRetitled) ? [page.colors.dim(warning)] : [])]
}

export function variantsSection(page: Page, quota: number): string[] {
  const { variants, folds = [], run } = page.report
  const lines = page.section(
    ['Variants', VARIANT_MEANING],
    variants.toSorted(byLikeness),
    quota,
    ({ test, of, difference }) => [
      page.row('variant', test, `(${printable(describeDifference(difference))})`, page.colors.yellow),
      page.row('of', of, '', page.colors.green),
    ],
  )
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
