import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findOverlap, mergeRuns, packAscending, packNumbers, unpackAscending, unpackNumbers } from '../src/index'
import { runOf, suites } from './random-run'
import { reference } from './reference'

const settings = fc.record({
  level: fc.constantFrom('line', 'block', 'count', 'mutant'),
  threshold: fc.constantFrom(0, 0.2, 1 / 3, 0.5, 0.6, 0.8, 1),
  countTableRows: fc.boolean(),
})

function check(assertion) {
  const property = fc.property(suites, settings, (suite, options) => {
    const run = runOf(suite)
    assertion(findOverlap(run, { ...options, limit: 0 }), reference(run, options), { suite, run, options })
  })
  fc.assert(property, { seed: 1, numRuns: 1200 })
}

const unordered = (items) => items.map((item) => JSON.stringify(item)).sort()

test('counts and duplicate groups agree with brute force', () => {
  check((found, expected) => {
    expect(found.summary).toMatchObject(expected.summary)
    expect(unordered(found.duplicates.map(({ tests }) => tests))).toEqual(unordered(expected.groups))
  })
})

test('each subset names a smallest superset', () => {
  check((found, expected) => {
    expect(found.subsets).toHaveLength(expected.summary.subsets)
    for (const subset of found.subsets) {
      const { ids, ratio } = expected.smallestSupersets(subset.test)
      expect(ids).toContain(subset.of)
      expect(subset.ratio).toBe(ratio)
    }
  })
})

test('similar pairs agree with brute force, highest first, and a limit cuts only the list', () => {
  check((found, expected, { run, options }) => {
    expect(unordered(found.similar)).toEqual(unordered(expected.similar))
    const similarities = found.similar.map(({ similarity }) => similarity)
    expect(similarities).toEqual(similarities.toSorted((a, b) => b - a))
    const cut = findOverlap(run, { ...options, limit: 2 })
    expect(cut.similar).toEqual(found.similar.slice(0, 2))
    expect(cut.summary).toEqual(found.summary)
  })
})

test('exclusive lines agree with brute force', () => {
  check((found, expected) => {
    const flatten = ({ exclusive }) =>
      Object.entries(exclusive).flatMap(([file, lines]) => lines.map((line) => `${file}:${line}`))
    expect(found.tests.map(flatten)).toEqual(expected.exclusive)
  })
})

test('the removable tests can all go, and no other could go with them', () => {
  check(({ removable }, expected) => {
    expect(expected.canRemove(removable)).toBe(true)
    for (const rows of expected.declarations.filter(([id]) => !removable.includes(id))) {
      expect(expected.canRemove([...removable, ...rows])).toBe(false)
    }
  })
})

test('neither the order of the input nor its split into shards changes the findings', () => {
  check((_found, _expected, { suite: { tests }, options }) => {
    const suite = { tests, shared: [] }
    const indexes = tests.map((_, index) => index)
    const whole = findOverlap(runOf(suite), options)
    expect(findOverlap(runOf(suite, indexes.toReversed()), options)).toEqual(whole)
    const shards = [2, 1].map((index) => ({
      name: `shard ${index}`,
      run: runOf(
        suite,
        indexes.filter((at) => at % 2 === index % 2),
        { shard: { index, count: 2 } },
      ),
    }))
    expect(findOverlap(mergeRuns(shards), options)).toEqual(whole)
  })
})

test('packed lists read back as they were', () => {
  const property = fc.property(fc.uint32Array({ maxLength: 40 }), (numbers) => {
    expect(unpackNumbers(packNumbers(numbers))).toEqual(numbers)
    expect(unpackAscending(packAscending(numbers.toSorted()))).toEqual(numbers.toSorted())
  })
  fc.assert(property, { seed: 1 })
})
