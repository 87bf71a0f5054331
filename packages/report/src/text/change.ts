import { posix } from 'node:path'
import type { ReportedTest } from '@test-overlap/core'
import { changeItemsOf, describeChange } from '../change.js'
import { printable } from '../terminal.js'
import type { Page } from './page.js'

/** One line for each finding, which starts with its place, and then what was judged. */
export function changeLines({ report, colors, options }: Page): { findings: string[]; summary: string } {
  const pathOf = (file: string | null): string => posix.join(options.rootFromHere ?? '', file ?? '')
  const nameOf = ({ name, file, line }: ReportedTest, isOther: boolean): string =>
    `"${name}"${isOther ? ` (${pathOf(file)}:${line})` : ''}`
  const paints = { error: colors.red, warning: colors.yellow, note: colors.dim }
  const findings = changeItemsOf(report, nameOf, String).map(({ place: { file, line, column }, level, text }) => {
    const place = printable(`${pathOf(file)}:${line ?? 1}:${column ?? 1}`)
    return `${colors.cyan(place)} ${paints[level](`${level}:`)} ${printable(text)}`
  })
  return { findings, summary: `${colors.bold('test-overlap:')} ${printable(describeChange(report, String))}` }
}
