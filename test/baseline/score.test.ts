import { expect, test } from 'vitest'
import { analyze, createRun, score } from '../../dist/index.js'
import { outputOf, suiteJson } from '../support/commands'
import { Folder } from '../support/folder'
import { fixture } from '../support/project'

const scoreOf = (tests) => score(analyze(createRun(JSON.parse(suiteJson(tests)))))
const MIXED = { a: [1, 2], b: [1, 2], part: [11, 12, 13, 14], whole: [11, 12, 13, 14, 15] }

test('the score follows its formula', () => {
  const { parts, recommendations, ...total } = scoreOf(MIXED)
  expect(parts.map((part) => part.score)).toEqual([50, 75, 75, 50])
  expect(total).toMatchObject({ score: 0.5 * 50 + 0.3 * 75 + 0.1 * 75 + 0.1 * 50, grade: 'D' })
  expect(recommendations.map(({ part, points }) => [part, points])).toEqual([
    ['duplicates', 25],
    ['subsets', 7.5],
    ['removable', 5],
    ['similar', 2.5],
  ])
})

test('it counts tests rather than pairs, sees joint redundancy, and ignores empty tests', () => {
  expect(scoreOf({ a: [1], b: [1, 2], c: [1, 2, 3], d: [1, 2, 3, 4] }).parts[1]).toMatchObject({ tests: 3, score: 25 })
  expect(scoreOf({ a: [1, 2], b: [2, 3], c: [3, 1] }).score).toBe(96.6)
  expect(scoreOf({ a: [1], b: [2], c: [], d: [] })).toMatchObject({ score: 100, grade: 'A+', recommendations: [] })
  expect(() => scoreOf({ a: [] })).toThrow('nothing to score')
})

test('saved runs join a stored history, and trend draws them', async () => {
  const folder = new Folder({ 'a.json': suiteJson(MIXED), 'b.json': suiteJson({ a: [1], b: [2] }) })
  expect(await outputOf(folder, 2, 'trend')).toContain('--save-history')
  folder.write({ '.test-overlap-history.jsonl': fixture('stored')['history-v1.jsonl'] })
  expect(await outputOf(folder, 0, 'score a.json --save-history')).toContain('Score 60.0 of 100, grade D')
  await outputOf(folder, 0, 'analyze b.json --save-history')
  expect(await outputOf(folder, 0, 'trend')).toMatch(/3 runs: improving\n {2}Score +▁▂█ {2}55 → 100/)
  await outputOf(folder, 2, 'analyze b.json --save-history --history-file a.json')
  expect(folder.read('a.json')).toBe(suiteJson(MIXED))
})
