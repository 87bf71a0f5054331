import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkGate, findOverlap, RunBuilder } from '../src/index'

const claims = fc.subarray(['a', 'b', 'c', 'd'], { minLength: 1 })
const draft = fc.record({
  setup: fc.constantFrom('one', 'one', 'one', 'two'),
  state: fc.constantFrom(undefined, undefined, undefined, 'changed'),
  needs: claims,
  gives: fc.subarray(['a', 'b']),
  blocks: fc.constantFrom([0], [0], [0, 1], [1]),
  bucket: fc.constantFrom(0, 0, 0, 1),
  table: fc.constantFrom(null, null, null, null, 'x', 'y'),
  status: fc.constantFrom('passed', 'passed', 'passed', 'passed', 'failed'),
})
const suites = fc.array(draft, { maxLength: 12 }).map((drafts) => drafts.map((each, at) => ({ ...each, id: `t${at}` })))
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 })

function runOf(tests) {
  const builder = new RunBuilder()
  for (const { id, setup, state, needs, gives, blocks, bucket, table, status } of tests) {
    builder.test({
      id,
      status,
      declaration: table,
      blocks: blocks.map((line) => builder.block(builder.file('a.c'), line + 1)),
      buckets: blocks.map(() => bucket),
      script: { setup, state, needs: [needs.join(' ')], gives: gives.join(' ') || undefined, whole: id },
    })
  }
  return builder.build({ tool: 'driver', unit: 'line' })
}

/** The definition, pair by pair. */
const repeats = (original, copy) =>
  original !== copy &&
  (copy.table === null || copy.table !== original.table) &&
  [original, copy].every(({ status }) => status === 'passed') &&
  original.setup === copy.setup &&
  original.state === copy.state &&
  copy.needs.every((claim) => original.needs.includes(claim) || original.gives.includes(claim)) &&
  copy.blocks.every((block) => original.blocks.includes(block)) &&
  copy.bucket <= original.bucket

test('each copy is repeated by the test that it names, which stays, and no test that stays is repeated', () => {
  check(suites, (tests) => {
    const { copies } = findOverlap(runOf(tests))
    const byId = (id) => tests.find((each) => each.id === id)
    const staying = tests.filter(({ id }) => !copies.some((copy) => copy.test === id))
    for (const { test: id, of } of copies) {
      expect(repeats(byId(of), byId(id))).toBe(true)
      expect(staying).toContain(byId(of))
      expect(staying.filter(({ table }) => table !== null && table === byId(id).table)).toEqual([])
    }
    expect(staying.filter((each) => each.table === null && staying.some((other) => repeats(other, each)))).toEqual([])
  })
})

test('the order of the input changes nothing', () => {
  check(suites, (tests) => {
    expect(findOverlap(runOf(tests.toReversed())).copies).toEqual(findOverlap(runOf(tests)).copies)
  })
})

test('maxDuplicatePercent counts the rows of a table', () => {
  const builder = new RunBuilder()
  for (const table of ['a', 'b']) {
    for (let row = 1; row <= 50; row++)
      builder.test({ id: table + row, declaration: table, blocks: [builder.block(builder.file('a.c'), row)] })
  }
  const { failures } = checkGate(findOverlap(builder.build({ tool: 'driver', unit: 'line' })), {
    maxDuplicatePercent: 10,
  })
  expect(failures).toMatchObject([{ rule: 'maxDuplicatePercent', actual: 50 }])
})
