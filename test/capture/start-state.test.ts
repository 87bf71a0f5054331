import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { ALL_RUNNERS, Project } from '../support/project'

// Each saves what the worker sent, ahead of the reporter that takes it away.
const SAVE = `require('node:fs').appendFileSync('sent.jsonl', JSON.stringify({ tests, capture }) + '\\n')`
const JEST_SPY = `module.exports = class { onTestResult(_, { testOverlap: { tests, capture } }) { ${SAVE} } }`
const VITEST_SPY = `module.exports = class { onTestModuleEnd(file) {
  const tests = [...file.children.allTests()].map(({ id, name }) => ({ key: id, titles: [name] }))
  const { capture } = file.task.meta.testOverlap
  ${SAVE}
} }`

/** What the worker sent of each test, by title, with its file's `changesMatchers`. */
async function observe(runner, files, { options = {}, config = {} } = {}) {
  const isJest = runner.startsWith('jest')
  const reporters = ['default', './spy.cjs', [`test-overlap/${isJest ? 'jest' : 'vitest'}`, options]]
  const all = { ...files, 'spy.cjs': isJest ? JEST_SPY : VITEST_SPY }
  const project = new Project(runner, all, { config: { ...config, reporters } })
  const { run } = await project.capture()
  expect(run.info?.problems ?? run.problems).toEqual([])
  const sent = readFileSync(project.path('sent.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  return Object.fromEntries(
    sent.flatMap(({ tests, capture: { tests: captured, changesMatchers } }) =>
      tests.map(({ key, titles }) => [titles.at(-1), { ...captured[key], changesMatchers }]),
    ),
  )
}

const ROWS = `
const table = () => [['a', 1], ['b', [null, undefined]]]
const records = () => [{ name: 'record', schema: new Map(), get trap() { throw new Error('called') } }]
test.skip('skipped', () => {})
test.each(table())('spread %s', (name, value) => {})
test.each(records())('whole', (record) => {})
test.concurrent.each(table())('concurrent %s', async (name, value) => {})
if (test.for) test.for(table())('for %s', ([name, value]) => {})
`

describe.each(ALL_RUNNERS)('%s', (runner) => {
  let seen
  beforeAll(async () => {
    seen = await observe(runner, { 'rows.test.js': ROWS })
  })

  test('numbers the tests of a file as they start', () => {
    expect(['skipped', 'spread a', 'spread b', 'whole'].map((title) => seen[title].turn)).toEqual(
      // Jest 29 starts its concurrent tests first.
      runner === 'jest29' ? [undefined, 2, 3, 4] : [undefined, 0, 1, 2],
    )
  })

  test('sees the arguments of each row', () => {
    expect(seen['spread a'].row.args).toEqual([{ value: 'a' }, { value: 1 }])
    expect(seen['spread b'].row.args).toEqual([{ value: 'b' }, { items: [{ value: null }, {}] }])
    expect(seen['concurrent b'].row).toEqual(seen['spread b'].row)
    expect(seen.whole.row.args).toEqual([
      {
        fields: [
          ['name', { value: 'record' }],
          ['schema', null],
          ['trap', null],
        ],
      },
    ])
    if (runner.startsWith('vitest')) expect(seen['for a'].row.args).toEqual([{ items: seen['spread a'].row.args }])
  })
})
