import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { analyze, createRun, writeRun } from '../../dist/index.js'
import { outputOf, suiteJson } from '../support/commands'
import { Folder } from '../support/folder'
import { BOTH_RUNNERS, fixture, Project } from '../support/project'
import { SIDES, testFile } from '../support/sources'

const KNOWN = { a: [1, 2], b: [1, 2], part: [11, 12, 13, 14], whole: [11, 12, 13, 14, 15] }
const STORED = fixture('stored')['baseline-v1.json']
const MAIN = '.test-overlap-baselines/main.json'
const folderWith = (tests, files) => new Folder({ 'now.json': suiteJson(tests), [MAIN]: STORED, ...files })
const runOf = (tests) => createRun(JSON.parse(suiteJson(tests)))

function judge(tests, options = {}, stored = STORED) {
  const { gate, baseline } = analyze(runOf(tests), {
    baseline: new Folder({ 'b.json': stored }).path('b.json'),
    ...options,
  })
  return { ...baseline, passed: gate.passed, blamed: gate.failures.flatMap((failure) => failure.tests) }
}

describe('against a stored baseline', () => {
  test('known findings pass, under any limit', () => {
    expect(judge(KNOWN, { qualityGate: true })).toMatchObject({ passed: true, known: 2, fixed: 0 })
    expect(judge(KNOWN, { maxDuplicates: 0, maxSimilar: 0 })).toMatchObject({ passed: true, known: 3 })
  })

  test('a fixed duplicate does not hide a new one', () => {
    expect(judge({ ...KNOWN, b: [3], c: [7], d: [7] })).toMatchObject({ passed: false, blamed: ['d'], fixed: 1 })
  })

  test.each(['0', 'z'])('a newcomer %s to a known group is the one blamed', (name) => {
    expect(judge({ ...KNOWN, [name]: [1, 2] })).toMatchObject({ blamed: [name], new: { duplicates: 1 } })
  })

  test('two known groups that become one are a new finding', () => {
    const stored = JSON.stringify({
      ...JSON.parse(STORED),
      duplicates: [
        ['a', 'b'],
        ['c', 'd'],
      ],
    })
    expect(judge({ a: [1], b: [1], c: [1], d: [1] }, {}, stored).new.duplicates).toBe(1)
  })

  test('a new subset fails, a new superset of a known one does not, and limits count what is new', () => {
    expect(judge({ ...KNOWN, c: [1] }).blamed).toEqual(['c'])
    expect(judge({ ...KNOWN, c: [1] }, { maxSubsets: 1 }).passed).toBe(true)
    const another = { ...KNOWN, other: [11, 12, 13, 14, 16] }
    expect(judge(another).passed).toBe(true)
    expect(judge(another, { maxSimilar: 0 }).blamed).toEqual(['other', 'part'])
  })

  test('other settings, a newer version and a damaged file are refused', () => {
    expect(() => judge(KNOWN, {}, STORED.replace('"line"', '"block"'))).toThrow('saved with level block')
    expect(() => judge(KNOWN, { threshold: 0.5, maxSimilar: 0 })).toThrow('saved with threshold 0.8')
    expect(() => judge(KNOWN, {}, STORED.replace('"version": 1', '"version": 2'))).toThrow('newer test-overlap')
    expect(() => judge(KNOWN, {}, STORED.replace('  "subsets"', '<<<<<<< HEAD\n'))).toThrow('at line 13')
  })
})

test('save, list, show and delete', async () => {
  const folder = new Folder({ 'now.json': suiteJson(KNOWN) })
  await outputOf(folder, 0, 'analyze now.json --save-baseline main')
  expect(folder.read(MAIN)).toBe(STORED)
  expect(await outputOf(folder, 0, 'baseline list')).toContain('main  1 group of duplicates, 1 subset')
  expect(await outputOf(folder, 0, 'baseline show main')).toContain('Duplicates\n  - a\n    b\n')
  expect(await outputOf(folder, 2, 'analyze now.json --baseline mian')).toContain('Did you mean "main"?')
  await outputOf(folder, 0, 'baseline delete main')
  expect(existsSync(folder.path(MAIN))).toBe(false)
})

test('no other file is replaced or deleted', async () => {
  const folder = folderWith(KNOWN)
  await outputOf(folder, 2, 'analyze now.json --save-baseline now.json')
  await outputOf(folder, 2, 'baseline delete now.json')
  expect(folder.read('now.json')).toBe(suiteJson(KNOWN))
})

test.each([
  { partial: ['tests were filtered'] },
  { problems: ['a worker crashed'] },
  { shard: { index: 1, count: 2 } },
])('a run with %j replaces no baseline', async (info) => {
  const folder = folderWith({})
  const run = runOf({ a: [1, 2] })
  writeRun({ ...run, info: { ...run.info, ...info } }, folder.path('a.run'))
  expect(await outputOf(folder, 2, 'analyze a.run --save-baseline main')).toContain('was not saved')
  expect(folder.read(MAIN)).toBe(STORED)
})

test('a failed gate leaves its baseline, and --save-baseline alone accepts the findings', async () => {
  const folder = folderWith(
    { ...KNOWN, c: [1, 2] },
    { 'test-overlap.config.json': '{"baseline":"main","qualityGate":true}' },
  )
  expect(await outputOf(folder, 1, 'analyze now.json --baseline main --save-baseline main')).toContain('c  (same as a)')
  expect(folder.read(MAIN)).toBe(STORED)
  await outputOf(folder, 0, 'analyze now.json --save-baseline main')
  await outputOf(folder, 0, 'analyze now.json')
})

test.each(BOTH_RUNNERS)('%s: moved tests are known to the reporter, and a new copy fails', async (runner) => {
  const head = "import { left, right, pick } from './sides'"
  const one = (title, body) => testFile('', { [title]: body })
  const [twin, other, copy] = [one('works', 'left()'), one('works', 'right()'), one('copy', 'left()')]
  const project = new Project(
    runner,
    {
      'sides.js': SIDES,
      'a.test.js': head + twin + other + copy,
      'test-overlap.config.mjs':
        "export default { plugins: [{ name: 'p', onGateFailure: () => console.log('HOOK') }] }",
    },
    { options: { baseline: 'main' } },
  )
  expect((await project.capture([], { code: 2 })).output).toContain('There is no baseline "main"')
  await outputOf(project, 0, 'analyze --save-baseline main')
  project.write({ 'a.test.js': `${head}\ndescribe('moved', () => {${copy}})${other}${twin}${one('new', 'right()')}` })
  const { output } = await project.capture([], { code: 1 })
  expect(output).toMatch(/1 new duplicate since the baseline.*\n.* new {2}\(same as a\.test\.js > works\)\n/)
  expect(output).toContain('HOOK')
})
