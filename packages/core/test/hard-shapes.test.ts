import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findOverlap, RunBuilder, sortUnique } from '../src/index'

const range = (from, length) => Array.from({ length }, (_, index) => from + index)

function runOf(tests) {
  const builder = new RunBuilder()
  const file = builder.file('a.ts')
  tests.forEach(({ lines, table = null }, index) =>
    builder.test({ id: `t${index}`, declaration: table, blocks: lines.map((line) => builder.block(file, line)) }),
  )
  return builder.build({ tool: 'test', unit: 'line' })
}

// Cores, chains and noise, so that sets share long tails, and a table too large to compare row by row.
const shaped = fc
  .record({
    core: fc.constantFrom([], range(1, 30), range(1, 30), range(20, 25)),
    chain: fc.nat(12).map((length) => range(100, length)),
    noise: fc.uniqueArray(fc.integer({ min: 200, max: 215 }), { minLength: 1, maxLength: 3 }),
    table: fc.constantFrom(null, 'small', ...Array(6).fill('large')),
  })
  .map(({ core, chain, noise, table }) => ({ lines: [...core, ...chain, ...noise], table }))

function bruteForce(tests, threshold) {
  const bits = tests.map(({ lines }) => new Set(lines))
  const similarities = []
  const resembling = new Set()
  const firstWithSet = tests.map(({ lines }) =>
    tests.findIndex(
      (other) => other.lines.length === lines.length && other.lines.every((line) => lines.includes(line)),
    ),
  )
  let subsetPairs = 0
  tests.forEach((b, later) => {
    tests.slice(0, later).forEach((a, earlier) => {
      if (a.table !== null && a.table === b.table) return
      const common = a.lines.filter((line) => bits[later].has(line)).length
      const similarity = common / (a.lines.length + b.lines.length - common)
      if (similarity === 1) return
      if (common === Math.min(a.lines.length, b.lines.length)) subsetPairs++
      if (similarity < threshold) return
      similarities.push(similarity)
      resembling.add(
        (a.lines.length - b.lines.length || firstWithSet[earlier] - firstWithSet[later]) > 0 ? earlier : later,
      )
    })
  })
  const summary = { subsetPairs, similarPairs: similarities.length, similarTests: resembling.size }
  return { summary, similarities: similarities.sort((a, b) => b - a) }
}

test('cores, chains and large tables agree with brute force', () => {
  const suites = fc.array(shaped, { minLength: 160, maxLength: 200 })
  const property = fc.property(
    suites,
    fc.constantFrom(0, 0.3, 0.5, 0.8, 0.9),
    fc.integer({ min: 1, max: 300 }),
    (tests, threshold, limit) => {
      const found = findOverlap(runOf(tests), { threshold, limit })
      const expected = bruteForce(tests, threshold)
      expect(found.summary).toMatchObject(expected.summary)
      expect(found.similar.map(({ similarity }) => similarity)).toEqual(expected.similarities.slice(0, limit))
    },
  )
  fc.assert(property, { seed: 1, numRuns: 40 })
})

test('a core that every test runs gives an exact count of pairs, and too many to list', () => {
  const run = runOf(range(0, 3000).map((index) => ({ lines: [...range(1, 20), 100 + index] })))
  const { summary, similar } = findOverlap(run)
  expect(summary.similarPairs).toBe((3000 * 2999) / 2)
  expect(similar).toHaveLength(1000)
  expect(() => findOverlap(run, { limit: 0 })).toThrow('4,498,500 similar pairs, which is too many to list')
})

test('stretches of ids are sorted, even where they overlap', () => {
  const stretches = fc.array(fc.tuple(fc.oneof(fc.nat(200), fc.constant(2 ** 32 - 40)), fc.nat(30)))
  const property = fc.property(stretches, (starts) => {
    const values = starts.flatMap(([from, length]) => range(from, length))
    expect([...sortUnique(Uint32Array.from(values))]).toEqual([...new Set(values)].sort((a, b) => a - b))
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test('each link of a chain is a subset of the next', () => {
  const { summary, subsets } = findOverlap(runOf(range(1, 500).map((length) => ({ lines: range(1, length) }))))
  expect(summary).toMatchObject({ subsets: 499, subsetPairs: (500 * 499) / 2, removable: 499 })
  expect(subsets[0]).toMatchObject({ test: 't498', of: 't499' })
})
