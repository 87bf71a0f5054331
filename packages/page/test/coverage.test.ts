import { BlockKind, linesOf, packAscending, packNumbers, RunBuilder } from '@test-overlap/core'
import { packSpans } from '@test-overlap/report/portable'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Coverage } from '../src/model/coverage'

const LINES = [1, 2, 3, 4]
const block = fc.tuple(
  fc.constantFrom('a', 'b'),
  fc.constantFrom(...LINES),
  fc.nat(1),
  fc.constantFrom(BlockKind.Statement, BlockKind.Function),
)

function runOf(drafts) {
  const builder = new RunBuilder()
  drafts.forEach((blocks, index) =>
    builder.test({ id: `t${index}`, blocks: blocks.map(([path, ...at]) => builder.block(builder.file(path), ...at)) }),
  )
  return builder.build({ tool: 'test', unit: 'block' })
}

test("the page agrees with the core on each line's tests", () => {
  fc.assert(
    fc.property(fc.array(fc.array(block, { maxLength: 20 })), (drafts) => {
      const run = runOf(drafts)
      const { file, line, kind } = run.blocks
      const blocks = { file: packAscending(file), line: packNumbers(line), kind: packNumbers(kind) }
      const tests = run.tests.map(({ id, blocks }) => ({ id, blocks: packSpans(blocks) }))
      const coverage = new Coverage({ blocks, sources: run.files }, tests)
      run.files.forEach(({ path }, source) => {
        const expected = LINES.map((number) =>
          tests.filter((_, at) => linesOf(run, run.tests[at])[path]?.includes(number)),
        )
        const counts = coverage.testCountsByLine(source)
        expect(LINES.map((number) => coverage.testsOnLine(source, number))).toEqual(expected)
        expect(LINES.map((number) => counts.get(number) ?? 0)).toEqual(expected.map(({ length }) => length))
        expect(coverage.countLinesRun(source)).toBe(counts.size)
      })
    }),
    { numRuns: 500 },
  )
})
