import { BlockKind, requirePairs } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { blocksOn, WHOLE_FILE, within } from './places.js'
import type { LineSpan } from './places.js'
import { gapsIn } from './warnings.js'

export interface Who {
  /** The tests that run any of the lines, failed ones included. */
  tests: string[]
  file: string
  /** Null for the whole file. */
  span: LineSpan | null
  /** Whether a statement or a branch arm starts on any of the lines. Null when the run does not say. */
  executable: boolean | null
  /** The lines that run outside any test, such as a module's top level. */
  shared: number[]
  /** The executable lines that nothing runs. */
  uncovered: number[]
  /** For lines that are not executable, the nearest one above that is. */
  nearest: number | null
  /** Other tests that may run the lines, since not all that they run was recorded as theirs. */
  unsure: string[]
  warnings: string[]
}

/** `file` is an index into `run.files`. */
export function findWho(run: Run, file: number, span: LineSpan | null): Who {
  requirePairs(run.info, 'who')
  const { first, last } = span ?? WHOLE_FILE
  const range = blocksOn(run, file, { first, last })
  const { line, kind } = run.blocks
  const coversLine = (block: number): boolean => kind[block] !== BlockKind.Function
  const covered = new Set<number>()
  const shared = new Set<number>()
  const tests: string[] = []
  const unsure: string[] = []
  for (const { id, blocks, doubt } of run.tests) {
    const entered = within(blocks, range)
    const ran = entered.filter(coversLine)
    for (const block of ran) covered.add(line[block])
    // A function with an empty body has no line, yet a test that calls it does run the file.
    if ((span ? ran : entered).length > 0) tests.push(id)
    else if (doubt?.reason === 'concurrent' || doubt?.reason === 'unseen-work') unsure.push(id)
  }
  for (const scope of run.shared) {
    for (const block of within(scope.blocks, range)) if (coversLine(block)) shared.add(line[block])
  }

  const { path, lines } = run.files[file]
  const coverable = [...(lines ? within(lines, [first, last + 1]) : [])]
  const executable = coverable.length + covered.size + shared.size > 0 || (lines && false)
  return {
    tests,
    file: path,
    span,
    executable,
    shared: [...shared].sort((a, b) => a - b),
    uncovered: coverable.filter((each) => !covered.has(each) && !shared.has(each)),
    nearest: executable === false ? (lines!.findLast((each) => each < first) ?? null) : null,
    unsure,
    warnings: gapsIn(run),
  }
}
