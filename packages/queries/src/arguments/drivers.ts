import { posix } from 'node:path'
import type { RunTest } from '@test-overlap/core'
import { asOperand, filesOf, unique } from '@test-overlap/pipeline/contract'
import type { Choice, TestSelector } from '@test-overlap/pipeline/contract'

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

/** By the `tool` of a run. */
export const DRIVER_SELECTORS: Record<string, TestSelector> = {
  pytest: { command: 'pytest', nothing: ['--collect-only', '-qq'], select: byNodeId },
  gtest: { command: 'TEST_BINARY', nothing: ['--gtest_filter=-*'], select: byGtestFilter },
  junit: { command: 'mvn test', nothing: ['-DskipTests'], select: bySurefire },
}
