import { linesOf } from '@test-overlap/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runOf, suites } from '../../core/test/random-run'
import { findNovel, findOrder, findSuspects, findWho, matchPaths } from '../src/find/index'

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 })
const ids = (tests) => tests.map(({ id }) => id)
const isSound = ({ status, doubt }) => status === 'passed' && !doubt

function placesOf(run, test, level) {
  if (level === 'line')
    return Object.entries(linesOf(run, test)).flatMap(([file, lines]) => lines.map((line) => `${file}:${line}`))
  return [...test.blocks].map((block) => `column ${run.blocks.column[block]}`)
}

test('who lists the tests with a line in the range', () => {
  check(suites, fc.integer({ min: 1, max: 4 }), fc.nat(2), (suite, first, more) => {
    const run = runOf(suite)
    run.files.forEach(({ path }, file) => {
      const runsIt = (each) => linesOf(run, each)[path]?.some((line) => line >= first && line <= first + more)
      expect(findWho(run, file, { first, last: first + more }).tests).toEqual(ids(run.tests.filter(runsIt)))
    })
  })
})

test('suspects counts every line, and ranks by Ochiai', () => {
  check(suites, (suite) => {
    const run = runOf(suite)
    const ran = run.tests.filter(({ status }) => status !== 'skipped')
    const tally = (place, status, runsIt) =>
      ran.filter((each) => each.status === status && placesOf(run, each, 'line').includes(place) === runsIt).length
    const { lines } = findSuspects(run)
    const places = new Set(ran.flatMap((each) => placesOf(run, each, 'line')))
    expect(lines.map(({ file, line }) => `${file}:${line}`).sort()).toEqual([...places].sort())
    lines.forEach(({ file, line, score, ...counts }, at) => {
      const [ep, ef, np, nf] = [true, false].flatMap((runsIt) =>
        ['passed', 'failed'].map((status) => tally(`${file}:${line}`, status, runsIt)),
      )
      expect(counts).toEqual({ ep, ef, np, nf })
      expect(score).toBeCloseTo(ef && ef / Math.sqrt((ef + nf) * (ef + ep)), 12)
      expect(score).toBeLessThanOrEqual(lines[at - 1]?.score ?? 1)
    })
  })
})

test('novel agrees with a comparison of all pairs', () => {
  const options = fc.record({ against: fc.constantFrom('each', 'union'), level: fc.constantFrom('line', 'block') })
  check(suites, suites, options, (oldSuite, newSuite, { against, level }) => {
    const [old, added] = [runOf(oldSuite), runOf(newSuite)]
    fc.pre(old.files.some(({ path }) => added.files.some((file) => file.path === path)))
    const found = findNovel(old, added, { against, level })
    const judged = added.tests.filter((each) => isSound(each) && placesOf(added, each, level).length > 0)
    const holds = (places, each) => placesOf(added, each, level).every((place) => places.includes(place))
    const containerOf = (each) => {
      const olds = old.tests.filter((other) => isSound(other) && (each.threw || !other.threw))
      if (against === 'each') return olds.find((other) => holds(placesOf(old, other, level), each))?.id
      const union = olds.flatMap((other) => placesOf(old, other, level))
      return holds(union, each) ? null : undefined
    }
    const verdicts = judged.map((each) => ({ test: each.id, by: containerOf(each) }))
    expect(found.tests).toEqual(verdicts.filter(({ by }) => by === undefined).map((verdict) => verdict.test))
    expect(found.covered).toEqual(verdicts.filter(({ by }) => by !== undefined))
    expect(ids(found.setAside)).toEqual(ids(added.tests.filter((each) => !judged.includes(each))))
  })
})

test('order always takes a test with the most new coverage for its time, and keeps to its budget', () => {
  const durations = fc.array(fc.constantFrom(0, 1, 2, 3, 10), { minLength: 14, maxLength: 14 })
  check(suites, durations, fc.nat(20), (suite, times, budgetMs) => {
    const run = runOf({ ...suite, tests: suite.tests.map((each, at) => ({ ...each, durationMs: times[at] })) })
    const ran = run.tests.filter(({ status }) => status !== 'skipped')
    const quickest = Math.min(...ran.map(({ durationMs }) => durationMs || Infinity), 10)
    const covered = new Set()
    const gainOf = (each) => (isSound(each) ? [...each.blocks].filter((block) => !covered.has(block)) : [])
    const worthOf = (each) => gainOf(each).length / (each.durationMs || quickest / 2)
    const left = new Map(ran.filter(({ durationMs }) => durationMs <= budgetMs).map((each) => [each.id, each]))
    const found = findOrder(run, { level: 'block', budgetMs })
    let spentMs = 0
    for (const { test: id, adds } of found.steps) {
      const taken = left.get(id)
      expect([adds, worthOf(taken)]).toEqual([gainOf(taken).length, Math.max(...[...left.values()].map(worthOf))])
      for (const block of gainOf(taken)) covered.add(block)
      spentMs += taken.durationMs
      left.delete(id)
    }
    expect(spentMs).toBeLessThanOrEqual(budgetMs)
    expect(left.size === 0 || [...left.values()].some(({ durationMs }) => spentMs + durationMs > budgetMs)).toBe(true)
    expect(findOrder(run).tests.toSorted()).toEqual(ids(ran).sort())
  })
})

test('paths are matched through the one folder that joins the most', () => {
  const absolute = ['/ci/app/index.ts', '/ci/app/src/index.ts', '/ci/app/src/cart.ts']
  const relative = ['src/cart.ts', 'index.ts', 'cart.ts', 'src/index.ts']
  expect(matchPaths(relative, absolute)).toEqual([2, 0, -1, 1])
  expect(matchPaths(absolute, relative)).toEqual([1, 3, 0])
})
