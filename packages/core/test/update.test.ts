import fc from 'fast-check'
import { expect, test } from 'vitest'
import { RunBuilder, SOME_FILES_SELECTED, updateRun } from '../src/index'

/** By test file: the blocks, as `source:line`, of each test and of the file's load. */
type Suite = Record<string, { tests: string[][]; load: string[] }>

function runOf(suite: Suite, hashes: Record<string, string> = {}, info = {}) {
  const builder = new RunBuilder()
  const idsOf = (places: string[]) =>
    places.map((place) => {
      const [path, line] = place.split(':')
      return builder.block(builder.file(path, hashes[path] ?? 'old'), Number(line))
    })
  for (const [file, { tests, load }] of Object.entries(suite)) {
    builder.testFile(file, JSON.stringify(tests))
    const numbers = tests.map((places, at) =>
      builder.test({ id: `${file} > ${at}`, file, line: at + 1, blocks: idsOf(places), buckets: places.map(() => at) }),
    )
    builder.shared(numbers, idsOf(load))
  }
  return builder.build({ tool: 'vitest', unit: 'block', provider: 'v8', ...info })
}

const places = fc.subarray(['x:1', 'x:2', 'y:1', 'y:5', 'z:3'])
const suites = fc.dictionary(
  fc.constantFrom('a', 'b', 'c', 'd'),
  fc.record({ tests: fc.array(places, { minLength: 1, maxLength: 3 }), load: places }),
)

test('an updated run equals a whole run of the suite as it now is', () => {
  fc.assert(
    fc.property(suites, suites, fc.subarray(['a', 'b']), (before, rerun, asked) => {
      const kept = Object.entries(before).filter(([file]) => !asked.includes(file as 'a'))
      const newer = runOf(rerun, {}, { partial: [SOME_FILES_SELECTED] })
      expect(updateRun(runOf(before), newer, asked)).toEqual(runOf({ ...Object.fromEntries(kept), ...rerun }))
    }),
  )
})

test('a file that ran an older version of a source goes, until it has run again', () => {
  const [a, b, c] = [
    { tests: [['x:1']], load: [] },
    { tests: [['y:1']], load: ['x:2'] },
    { tests: [['y:5']], load: [] },
  ]
  const changed = { x: 'new' }
  const updated = updateRun(runOf({ a, b, c }), runOf({ a }, changed))
  expect(updated).toEqual(runOf({ a, c }, changed, { partial: ['b has not run since x changed'] }))
  expect(updateRun(updated, runOf({ b }, changed))).toEqual(runOf({ a, b, c }, changed))
})

test('what was wrong with a replaced file is forgotten, and the rest is not', () => {
  const file = { tests: [['x:1']], load: [] }
  const saved = runOf({ a: file, b: file }, undefined, {
    partial: ['a did not finish', 'a uses .only', 'b uses .only'],
    unfinished: ['a'],
    problems: ['capture failed in a: no coverage', 'capture failed in b: no coverage'],
  })
  const { info } = updateRun(saved, runOf({ a: file }, {}, { partial: ['tests were filtered by name'] }))
  expect(info).toEqual({
    ...runOf({}).info,
    partial: ['b uses .only', 'tests were filtered by name'],
    problems: ['capture failed in b: no coverage'],
  })
})

test('runs of two providers are not joined', () => {
  expect(() => updateRun(runOf({}), runOf({}, {}, { provider: 'istanbul' }))).toThrow(/from v8, but .* from istanbul/)
})
