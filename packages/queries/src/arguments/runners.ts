import { posix } from 'node:path'
import type { RunTest } from '@test-overlap/core'

export interface Choice {
  chosen: readonly RunTest[]
  others: readonly RunTest[]
  /** Test files to run whole, since they may hold tests that the run did not see. */
  wholeFiles: ReadonlySet<string>
  read(path: string): string | null
}

export interface Runner {
  command: string
  /** Arguments with which it runs no test, and exits 0. */
  nothing: string[]
  /** Ways to select the tests, from the most exact to the shortest. */
  select(choice: Choice): string[][]
}

const unique = (items: readonly string[]): string[] => [...new Set(items)]
const asOperand = (path: string): string => (/^[-@]/.test(path) ? `./${path}` : path)

function filesOf({ chosen, wholeFiles }: Choice): string[] {
  return unique([...chosen.map(({ file }) => file!), ...wholeFiles]).sort()
}

/** Vitest 5 joins a test's titles with ` > `, where earlier versions and Jest use a space. */
function patternOf({ id, file, name }: RunTest): string {
  const title = id.slice(id.indexOf(`${file} > `) + `${file} > `.length)
  const bare = title.endsWith(name) && /(?:^| > )$/.test(title.slice(0, title.length - name.length))
  return (bare ? title : title.replace(/ #\d+$/, ''))
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/["%]|[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replaceAll(' > ', ' (?:> )?')
}

/** One pattern of names serves all the files, so a namesake in another of them runs too. */
function byFileAndName(choice: Choice, lead: string[]): string[][] {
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

function byNodeId(choice: Choice): string[][] {
  const { chosen, wholeFiles } = choice
  const ids = chosen.filter(({ file }) => !wholeFiles.has(file!)).map(({ id }) => id)
  // A row's id may hold what pytest cannot read back, and then its whole table runs.
  const readable = ids.map((id) => (/\[.*(?:::|\[)| #\d+$/.test(id) ? id.replace(/\[.*| #\d+$/s, '') : id))
  return [unique([...wholeFiles, ...readable]).map(asOperand), filesOf(choice).map(asOperand)]
}

function byGtestFilter({ chosen, others, wholeFiles }: Choice): string[][] {
  const wanted = new Set(chosen.map(({ name }) => name))
  const unwanted = unique(others.map(({ name }) => name).filter((name) => !wanted.has(name)))
  const allBut = [`--gtest_filter=${unwanted.length > 0 ? `-${unwanted.join(':')}` : '*'}`]
  return wholeFiles.size > 0 ? [allBut] : [[`--gtest_filter=${[...wanted].join(':')}`], allBut]
}

function bySurefire({ chosen, wholeFiles }: Choice): string[][] {
  const fromFiles = [...wholeFiles].map((file) => posix.parse(file).name).flatMap((name) => [name, `${name}$*`])
  const classOf = ({ id }: RunTest): string => id.split('#')[0].trim()
  const methodOf = (test: RunTest): string => {
    const [, method, row] = /#([\w$]+)(?:$|([([]))/.exec(test.id) ?? []
    // Surefire cannot pick one row of a table, and a subclass inherits the tests of a file that changed.
    return method === undefined || wholeFiles.has(test.file!)
      ? classOf(test)
      : `${classOf(test)}#${method}${row ? '*' : ''}`
  }
  return [methodOf, classOf].map((nameOf) => [`-Dtest=${unique([...chosen.map(nameOf), ...fromFiles]).join(',')}`])
}

const NO_FILE = ['--passWithNoTests', 'no-test-is-affected']

/** By the `tool` of a run. */
export const RUNNERS: Record<string, Runner> = {
  vitest: { command: 'npx vitest run', nothing: NO_FILE, select: (choice) => byFileAndName(choice, []) },
  jest: { command: 'npx jest', nothing: NO_FILE, select: (choice) => byFileAndName(choice, ['--runTestsByPath']) },
  pytest: { command: 'pytest', nothing: ['--collect-only', '-qq'], select: byNodeId },
  gtest: { command: 'TEST_BINARY', nothing: ['--gtest_filter=-*'], select: byGtestFilter },
  junit: { command: 'mvn test', nothing: ['-DskipTests'], select: bySurefire },
}
