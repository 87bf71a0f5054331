import { titlesOf } from '@test-overlap/core'
import type { RunTest } from '@test-overlap/core'

export interface Choice {
  chosen: readonly RunTest[]
  others: readonly RunTest[]
  /** Test files to run whole, since they may hold tests that the run did not see. */
  wholeFiles: ReadonlySet<string>
  read(path: string): string | null
}

/** How to make a test command run some of its tests. */
export interface TestSelector {
  command: string
  /** Arguments with which it runs no test, and exits 0. */
  nothing: string[]
  /** Ways to select the tests, from the most exact to the shortest. */
  select(choice: Choice): string[][]
}

export const unique = (items: readonly string[]): string[] => [...new Set(items)]
export const asOperand = (path: string): string => (/^[-@]/.test(path) ? `./${path}` : path)

export function filesOf({ chosen, wholeFiles }: Choice): string[] {
  return unique([...chosen.map(({ file }) => file!), ...wholeFiles]).sort()
}

/** Some runners join a test's titles with ` > ` and others with a space, so the pattern takes both. */
function patternOf(test: RunTest): string {
  return titlesOf(test)
    .join(' > ')
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/["%]|[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replaceAll(' > ', ' (?:> )?')
}

/** One pattern of names serves all the files, so a namesake in another of them runs too. */
export function byFileAndName(choice: Choice, lead: string[]): string[][] {
  const { chosen, others, wholeFiles, read } = choice
  const files = new Set(filesOf(choice))
  const byFile = [...lead, ...[...files].map(asOperand)]
  const unwanted = others.filter(({ file }) => files.has(file!))
  if (unwanted.length === 0) return [byFile]
  if (wholeFiles.size === 0) return [[...byFile, '-t', `^ *(?:${unique(chosen.map(patternOf)).join('|')}) *$`], byFile]

  // Tests that the run did not see have no known names, so the pattern names those to leave out.
  const loosely = (pattern: string): string => pattern.replaceAll('(?:> )?', '').toLowerCase().trim()
  const wanted = new Set(chosen.map(patternOf).map(loosely))
  const text = [...wholeFiles].map(read).join('\n').toLowerCase()
  const mayBeWanted = (test: RunTest): boolean =>
    wanted.has(loosely(patternOf(test))) ||
    [...'\'"`'].some((quote) => text.includes(quote + test.name.toLowerCase() + quote))
  const leftOut = unique(unwanted.filter((test) => !mayBeWanted(test)).map(patternOf))
  return leftOut.length === 0 ? [byFile] : [[...byFile, '-t', `^(?!(?:${leftOut.join('|')})$)`], byFile]
}

/** Arguments for a runner that takes paths as filters, with which it runs no test. */
export const NO_FILE = ['--passWithNoTests', 'no-test-is-affected']
