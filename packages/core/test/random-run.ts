import fc from 'fast-check'
import { buildMutation, RunBuilder } from '../src/index'

const BLOCKS = 9
const blocks = fc.uniqueArray(fc.nat(BLOCKS - 1), { maxLength: 6 })
const mostly = (usual, ...rare) => fc.constantFrom(...Array(8).fill(usual), ...rare)

const outcome = fc.constantFrom(
  ...Array(8).fill('survived'),
  ...Array(5).fill('killed'),
  'timedOut',
  'timedOut',
  'unsure',
)
const MUTANTS = [1, 2, 3].map((line) => ({
  file: 'src/0.ts',
  line,
  column: 0,
  original: 'a',
  replacement: 'b',
  replayed: true,
}))

const draft = fc.record({
  // Few distinct sets, so that twins are common.
  blocks: fc.oneof(blocks, fc.constantFrom([0, 1], [0, 1, 2], [3])),
  bucket: mostly(0, 1, 2),
  table: fc.constantFrom(null, null, null, 'a', 'b', 'c'),
  status: mostly('passed', 'failed', 'skipped'),
  threw: mostly(false, true, true),
  keep: mostly(null, 'why'),
  doubt: mostly(null, { reason: 'concurrent', detail: '' }),
  assertions: fc.nat(2),
  // What the test does against each of three mutants, or why it is unverified.
  outcomes: fc.oneof(
    { weight: 9, arbitrary: fc.tuple(outcome, outcome, outcome) },
    { weight: 1, arbitrary: fc.constant('it is flaky') },
  ),
})

export const suites = fc.record({
  tests: fc.array(draft, { maxLength: 14 }),
  shared: fc.array(fc.record({ tests: fc.uniqueArray(fc.nat(13), { maxLength: 4 }), blocks }), { maxLength: 3 }),
})

/** Adds the tests in the order of `order`. Two blocks share each line. */
export function runOf({ tests, shared }, order = tests.map((_, index) => index), info = {}) {
  const builder = new RunBuilder()
  const idsOf = (numbers) =>
    numbers.map((n) => builder.block(builder.file(`src/${n % 2}.ts`), 1 + (n >> 2), n, n === 5 ? 1 : 0))
  const numbers = new Map()
  for (const index of order) {
    const { blocks, bucket, table, outcomes: _outcomes, ...facts } = tests[index]
    const buckets = blocks.map((_, at) => (at === 0 ? bucket : 0))
    numbers.set(index, builder.test({ ...facts, id: `t${index}`, declaration: table, blocks: idsOf(blocks), buckets }))
  }
  for (const scope of shared) {
    builder.shared(
      scope.tests.flatMap((index) => numbers.get(index) ?? []),
      idsOf(scope.blocks),
    )
  }
  const kills = order.map((index) => {
    const { outcomes } = tests[index]
    const having = (name) => MUTANTS.filter((_, at) => outcomes[at] === name)
    const drafted = { killed: having('killed'), timedOut: having('timedOut'), unsure: having('unsure') }
    return [`t${index}`, typeof outcomes === 'string' ? outcomes : drafted]
  })
  return { ...builder.build({ tool: 'test', unit: 'block', ...info }), mutation: buildMutation(MUTANTS, kills) }
}
