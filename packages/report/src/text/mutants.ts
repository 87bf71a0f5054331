import { count } from '@test-overlap/core'
import { printable } from '../terminal.js'
import type { Page } from './page.js'

export function mutantCounts({ report: { mutants }, colors }: Page): string[] {
  if (!mutants) return []
  const parts = [
    `${count(mutants.replayed, 'mutant')} replayed, ${mutants.killed} killed`,
    mutants.leftOut > 0 && `${mutants.leftOut} left out that need a fresh load each (--static tries them)`,
    mutants.unsure.length > 0 && `${count(mutants.unsure.length, 'test')} kept for an unsure result`,
  ]
  return [colors.dim(`  ${parts.filter(Boolean).join(', ')}`)]
}

export function refutedSection(page: Page): string[] {
  const cut = (code: string): string =>
    printable(page.options.detail === 'all' || code.length <= 40 ? code : `${code.slice(0, 39)}…`)
  const { red, green } = page.colors
  return page.section(
    ['Not duplicates', 'run the same code, but a mutant tells them apart'],
    page.report.refuted,
    page.quota(2),
    (pair) => [
      ...pair.tests.map((id) => page.row(id === pair.killedBy ? 'kills' : 'misses', id)),
      `         ${printable(pair.mutant.file)}:${pair.mutant.line}  ${red(`- ${cut(pair.mutant.original)}`)}  ${green(`+ ${cut(pair.mutant.replacement)}`)}`,
    ],
  )
}

export function killNothingSection(page: Page): string[] {
  const ids = page.report.mutants?.killNothing ?? []
  return page.section(['Kill nothing', 'pass against every mutant that they reach'], ids, page.quota(3), (id) => [
    page.row('', id),
  ])
}
