import { expect, test } from 'vitest'
import { buildMutation, createRun, findOverlap } from '../src/index'

const mutant = { file: 'a.ts', line: 1, column: 0, original: 'a', replacement: 'b', replayed: true }

/** Tests with equal lines, each with one outcome for the one mutant. */
function removableOf(outcomes) {
  const run = createRun(Object.fromEntries(Object.keys(outcomes).map((id) => [id, { 'a.ts': [1] }])))
  const drafts = Object.entries(outcomes).map(([id, outcome]) => [
    id,
    outcome === 'unverified' ? 'why' : { killed: [], timedOut: [], unsure: [], [outcome]: [mutant] },
  ])
  return findOverlap({ ...run, mutation: buildMutation([mutant], drafts) }).removable
}

test.each([
  [{ a: 'killed', b: 'killed' }, ['b']],
  [{ a: 'survived', b: 'killed' }, ['a']],
  [{ a: 'timedOut', b: 'killed' }, ['a']],
  [{ a: 'survived', b: 'timedOut' }, ['a']],
  [{ a: 'timedOut', b: 'timedOut' }, ['b']],
  [{ a: 'unsure', b: 'killed' }, []],
  [{ a: 'unsure', b: 'unsure' }, []],
  [{ a: 'unverified', b: 'survived' }, []],
])('with %j, %j can go', (outcomes, removable) => {
  expect(removableOf(outcomes)).toEqual(removable)
})

test('level mutant is refused for a run with no evidence', () => {
  expect(() => findOverlap(createRun({}), { level: 'mutant' })).toThrow('needs evidence')
})
