import type { Run } from '@test-overlap/core'
import type { TestSelector } from '@test-overlap/pipeline/contract'
import type { Affected } from '../find/affected/types.js'
import { DRIVER_SELECTORS } from './drivers.js'

export interface RunnerArguments {
  /** What the arguments go behind, in the project's folder. */
  command: string
  args: string[]
  /**
   * `affected`: the affected tests. `more`: their files or classes, as their names would not fit on a command line.
   * `everything`: there are no arguments. `nothing`: the arguments match no test.
   */
  selects: 'affected' | 'more' | 'everything' | 'nothing'
}

/** Under the limits of cmd.exe for a whole line, and of Linux for one argument and for `xargs`. */
const MOST_BYTES = process.platform === 'win32' ? 7_500 : 100_000

/** `ofRunner` selects the tests of a run that a reporter captured. */
export function runnerArguments(
  run: Run,
  { tests, testFiles, everything }: Affected,
  read: (path: string) => string | null,
  ofRunner: TestSelector | undefined,
): RunnerArguments | null {
  const { tool } = run.info
  const selector = Object.hasOwn(DRIVER_SELECTORS, tool) ? DRIVER_SELECTORS[tool] : ofRunner
  if (!selector) return null
  const { command, nothing, select } = selector
  if (everything) return { command, args: [], selects: 'everything' }
  if (tests.length + testFiles.length === 0) return { command, args: nothing, selects: 'nothing' }

  const ids = new Set(tests)
  const chosen = run.tests.filter(({ id }) => ids.has(id))
  const others = run.tests.filter(({ id }) => !ids.has(id))
  const ways = select({ chosen, others, wholeFiles: new Set(testFiles), read })
  const index = ways
    .map((args) => args.join(' '))
    .findIndex((line) => Buffer.byteLength(line) <= MOST_BYTES && !/\p{Cc}/u.test(line))
  if (index < 0) return { command, args: [], selects: 'everything' }
  return { command, args: ways[index], selects: index === 0 || tool === 'gtest' ? 'affected' : 'more' }
}
