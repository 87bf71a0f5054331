import fc from 'fast-check'
import { expect, test } from 'vitest'
import { repeats, stepsIn } from '../../packages/behaviour/test/read'
import { ALL_RUNNERS, Project } from '../support/project'

const PRIMITIVES = ['0', '-0', '1', '2', 'NaN', "''", "'a'", "'1'", 'true', 'false', 'null', 'undefined', '1n']
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, fc.constantFrom(...PRIMITIVES), tie('list'), tie('object')),
  list: fc.array(tie('value'), { maxLength: 2 }).map((items) => `[${items}]`),
  object: fc
    .dictionary(fc.constantFrom('a', 'b', 'length'), tie('value'), { maxKeys: 2 })
    .map((fields) => `{ ${Object.entries(fields).map(([key, item]) => `${key}: ${item}`)} }`),
}))
const WRITTEN = [
  ...new Set([
    ...PRIMITIVES,
    '{ a: 1 }',
    '{ a: 1, b: 2 }',
    '{ b: 2, a: 1 }',
    '[1]',
    '[1, 2]',
    '{ a: { b: 1 } }',
    ...fc.sample(value, { seed: 21, numRuns: 40 }),
  ]),
]

// What only looks like a written value is where a wrong rule would show.
const SUBJECTS = [
  ...WRITTEN,
  'Object.create({ a: 1 })',
  'Object.assign(Object.create(null), { a: 1 })',
  'new (class { a = 1 })()',
  'new (class { get a() { return 1 } })()',
  "Object.defineProperty({}, 'a', { value: 1 })",
  'Object.assign([], { a: 1 })',
  'Object.assign([1], { a: 1 })',
  'Object.assign(() => {}, { a: 1 })',
  "Object.assign(new Error('a'), { a: 1 })",
  'Object.assign(new Set(), { a: 1 })',
  '{ 0: 1, length: 1 }',
  '{ a: Object(1) }',
  '[Object(1)]',
  '[, 1]',
  'new Set([1])',
  'new Map()',
  'new Date(1)',
  'Uint8Array.of(1)',
  '(function () { return arguments })(1)',
  'Object(1)',
  "Object('a')",
  'Object(false)',
  "() => { throw new Error('a') }",
  '() => {}',
  'mocker.fn()',
  'called([1])',
  'called([1], [2])',
]

const checksOf = (on) => [
  ...['toBeTruthy', 'toBeFalsy', 'toBeDefined', 'toBeUndefined', 'toBeNull', 'toBeNaN'].flatMap((name) => [
    `expect(${on}).${name}()`,
    `expect(${on}).not.${name}()`,
  ]),
  `expect(${on}).toBeGreaterThan(0)`,
  ...[0, 1, 2].map((n) => `expect(${on}).toHaveLength(${n})`),
]
const CHECKS = [
  ...['s', 's.a', 's.a.b', 's[0]', 's.length'].flatMap((on) => [
    ...checksOf(on),
    ...PRIMITIVES.map((each) => `expect(${on}).toBe(${each})`),
  ]),
  ...WRITTEN.flatMap((each) => [
    ...['toEqual', 'toStrictEqual', 'toMatchObject', 'not.toEqual', 'not.toBe', 'not.toStrictEqual'].map(
      (name) => `expect(s).${name}(${each})`,
    ),
    `expect(s.a).toEqual(${each})`,
    `expect(s).toHaveProperty('a', ${each})`,
    ...['strictEqual', 'notStrictEqual', 'deepStrictEqual', 'equal'].map((name) => `assert.${name}(s, ${each})`),
  ]),
  'assert.ok(s)',
  ...['', "'a'", 'Error'].map((expected) => `expect(() => s()).toThrow(${expected})`),
  "expect(s).toHaveProperty('a')",
  ...['toThrow()', "toThrow('a')", 'toThrow(Error)', 'toHaveBeenCalled()', 'not.toHaveBeenCalled()'].map(
    (call) => `expect(s).${call}`,
  ),
  ...['toHaveBeenCalledWith(1)', 'toHaveBeenLastCalledWith(1)', 'toHaveBeenNthCalledWith(1, 1)'].map(
    (call) => `expect(s).${call}`,
  ),
  ...[0, 1].flatMap((n) => [`expect(s).toHaveBeenCalledTimes(${n})`, `expect(s).not.toHaveBeenCalledTimes(${n})`]),
]
const CHAI_CHECKS = [
  ...WRITTEN.flatMap((each) => ['equal', 'not.equal', 'eql'].map((name) => `expect(s).to.${name}(${each})`)),
  ...['ok', 'null', 'undefined', 'true', 'NaN'].map((name) => `expect(s).to.be.${name}`),
]

test.each(ALL_RUNNERS)("what we take to follow from a check does so with %s's matchers", async (runner) => {
  const checks = runner.startsWith('jest') ? CHECKS : [...CHECKS, ...CHAI_CHECKS]
  const head = "import assert from 'node:assert'\n"
  const steps = stepsIn(head + checks.map((check) => `test('', () => { const s = subject(); ${check} })`).join('\n'))
  const project = new Project(
    runner,
    {
      'all.test.js': `${head}import { writeFileSync } from 'node:fs'
      const called = (...calls) => { const mock = mocker.fn(); for (const args of calls) mock(...args); return mock }
      const passes = (check, subject) => { try { check(subject); return 1 } catch { return 0 } }
      test('all', () => {
        Error.stackTraceLimit = 0
        const subjects = [${SUBJECTS.join(',\n')}]
        const checks = [${checks.map((check) => `(s) => { ${check} }`).join(',\n')}]
        writeFileSync('passes.json', JSON.stringify(checks.map((check) => subjects.map((each) => passes(check, each)))))
      }, 170_000)`,
    },
    { reporter: false },
  )
  expect((await project.test()).code).toBe(0)
  const passes = JSON.parse(project.read('passes.json'))

  const implied = checks.flatMap((_, a) =>
    checks.flatMap((_, b) => (a !== b && repeats(steps[b], steps[a]) ? [[a, b]] : [])),
  )
  const wrong = implied.flatMap(([a, b]) => {
    const at = passes[a].findIndex((passed, subject) => passed && !passes[b][subject])
    return at < 0 ? [] : `${checks[a]} passes and ${checks[b]} fails, for ${SUBJECTS[at]}`
  })
  expect(wrong).toEqual([])
  expect(implied.filter(([a]) => passes[a].includes(1)).length).toBeGreaterThan(1000)
})
