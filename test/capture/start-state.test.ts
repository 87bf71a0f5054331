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
  expect(run.info.problems).toEqual([])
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
const table = () => [['a', 1], ['b', [null, undefined]]].slice()
const records = () => [{ name: 'record', schema: new Map(), get trap() { throw new Error('called') } }].slice()
test.skip('skipped', () => {})
test.each(table())('spread %s', (name, value) => { expect([name, value]).toBeDefined() })
test.each(records())('whole', (record) => { expect(record.name).toBeDefined() })
test.concurrent.each(table())('concurrent %s', async (name, value) => { expect([name, value]).toBeDefined() })
if (test.for) test.for(table())('for %s', ([name, value]) => { expect([name, value]).toBeDefined() })
for (const [name, value] of table()) test('loop ' + name, () => { expect(value).toBeDefined() })
`

const SOURCE = `
import { readFileSync } from 'node:fs'
let count = 0
export const next = () => count++
export class Cart { #items = []; add(item) { this.#items.push(item) } get size() { return this.#items.length } }
export const cart = new Cart()
export const double = (n) => Math.max(n, 0) * 2
export const read = (path) => path && readFileSync(path)
export const port = () => process.env.PORT
export const link = (path) => new URL(path, 'http://a.test').href
export const wait = (ms) => ms && setTimeout(() => console.log(Date.now()), ms)
`

// A title, the set-up of both twins, their body, what else is run for the second, and how they compare.
const TWINS = [
  ['pure', '', 'expect(double(2)).toBe(4)', '', 'same'],
  ['shared object', '', 'expect(cart.size).toBe(0)', '', 'same'],
  ['made anew', 'let c; beforeEach(() => { c = new Cart() })', 'c.add(1)', '', 'same'],
  ["Node's class", '', `link('a')`, '', 'same'],
  ['real timers', '', 'wait(0)', '', 'same'],
  ['module state', '', 'next()', '', 'next'],
  ['private field', 'const c = new Cart()', 'c.add(1)', '', 'c'],
  ['environment', '', 'port()', `process.env.PORT = '1'`, 'port'],
  ['new mock', 'let f; beforeEach(() => { f = mocker.fn().mockResolvedValue(1); f() })', 'f()', '', 'same'],
  ['cleared mock', 'const f = mocker.fn(); afterEach(() => { f.mockClear() })', 'f()', '', 'same'],
  ['calls', 'const f = mocker.fn()', 'expect(f).toBeDefined()', 'f()', 'f'],
  [
    'implementation',
    'const f = mocker.fn().mockReturnValue(1)',
    'expect(f).toBeDefined()',
    'f.mockReturnValue(2)',
    'f',
  ],
  ['queued value', 'const f = mocker.fn()', 'expect(f).toBeDefined()', 'f.mockReturnValueOnce(2)', 'f'],
  ['spy on Math', '', 'double(1)', `mocker.spyOn(Math, 'max')`, 'double'],
  ['spy on console', '', 'wait(0)', `mocker.spyOn(console, 'log')`, 'wait'],
  [
    'silent console',
    `beforeEach(() => { mocker.spyOn(console, 'log').mockImplementation(() => {}) })`,
    'console.log(1)',
    '',
    'same',
  ],
  ['spy on a prototype', '', 'double(1)', `mocker.spyOn(Number.prototype, 'toFixed')`, 'globalThis'],
  ['stubbed global', '', 'expect(typeof STUBBED).toBeDefined()', 'globalThis.STUBBED = 1', 'STUBBED'],
  ['fake timers', '', 'wait(0)', 'mocker.useFakeTimers()', 'globalThis'],
  ['fixed time', 'beforeEach(() => { mocker.useFakeTimers({ now: 0 }) })', 'wait(0)', '', 'same'],
  [
    'queued timer',
    'beforeEach(() => { mocker.useFakeTimers({ now: 0 }) })',
    'double(0)',
    'setTimeout(() => {}, 5)',
    'globalThis',
  ],
  ['disk', '', `read('')`, '', 'opaque'],
  ['short timer', 'beforeEach(() => { clearTimeout(setTimeout(() => {}, 20)) })', 'double(3)', '', 'opaque'],
  ['late import', '', `if (double(0)) import('./source.js')`, '', 'opaque'],
]

const STARTS = `
import { Cart, cart, double, link, next, port, read, wait } from './source.js'
afterEach(() => { mocker.restoreAllMocks(); mocker.useRealTimers() })
${TWINS.map(
  ([title, setUp, body, more]) => `describe("${title}", () => {
    ${setUp}
    let turn = 0
    beforeEach(() => { if (turn++) { ${more} } })
    test("${title} 1", () => { ${body} })
    test("${title} 2", () => { ${body} })
  })`,
).join('\n')}
describe('spied', () => {
  let spy
  beforeEach(() => { spy = mocker.spyOn(Object, 'hasOwn') })
  test('spied 1', () => { const calls = spy.mock.calls.length; expect(calls).toBe(0) })
  test('spied 2', () => { const calls = spy.mock.calls.length; expect(calls).toBe(0) })
})
describe('together', () => {
  test.concurrent('together 1', async () => { double(5) })
  test.concurrent('together 2', async () => { double(5) })
})
`

const PASS = '() => ({ pass: true, message: () => "" })'
const MATCHERS = {
  'added.test.js': `expect.extend({ toBeFine: ${PASS} })\ntest('added', () => {})`,
  'replaced.test.js': `expect.extend({ toBe: ${PASS} })\ntest('replaced', () => {})`,
  'tester.test.js': `expect.addEqualityTesters([() => undefined])\ntest('tester', () => {})`,
}

function compare({ start: first }, { start: second }) {
  if (first.opaque && second.opaque) return 'opaque'
  const differing = second.prints.find((print, at) => print !== first.prints[at])
  return first.opaque ?? second.opaque ?? differing?.split(':')[0] ?? 'same'
}

describe.each([
  ...ALL_RUNNERS.map((runner) => [runner, {}]),
  ['vitest4', { options: { provider: 'istanbul' }, config: { pool: 'vmThreads' } }],
  ['vitest3', { config: { pool: 'threads' } }],
  ['jest30', { options: { provider: 'istanbul' } }],
])('%s %j', (runner, settings) => {
  let seen
  beforeAll(async () => {
    seen = await observe(
      runner,
      { 'rows.test.js': ROWS, 'source.js': SOURCE, 'starts.test.js': STARTS, ...MATCHERS },
      settings,
    )
  })

  test('numbers the tests of a file as they start', () => {
    expect(['skipped', 'spread a', 'spread b', 'whole'].map((title) => seen[title].turn)).toEqual(
      // Jest 29 starts its concurrent tests first.
      runner === 'jest29' ? [undefined, 2, 3, 4] : [undefined, 0, 1, 2],
    )
  })

  test('tells twins that start alike from those that do not', () => {
    const verdicts = TWINS.map(([title]) => [title, compare(seen[`${title} 1`], seen[`${title} 2`])])
    expect(Object.fromEntries(verdicts)).toEqual(Object.fromEntries(TWINS.map((twins) => [twins[0], twins[4]])))
    expect(compare(seen['together 1'], seen['together 2'])).toBe('opaque')
  })

  test('uses the names in the test, and adds no coverage', () => {
    const { start, blocks } = seen['shared object 2']
    expect(start.prints.map((print) => print.split(':')[0])).toEqual(['globalThis', 'expect', 'cart'])
    expect(start.lasting).toContain('#items')
    expect([blocks, seen['queued value 2'].blocks]).toEqual([seen['shared object 1'].blocks, ''])
    expect(seen.added.start).toBeUndefined()
  })

  test('notices a replaced matcher or an equality tester, but not a new matcher', () => {
    const changes = ['pure 1', 'added', 'replaced', 'tester'].map((title) => seen[title].changesMatchers)
    expect(changes).toEqual([undefined, undefined, true, true])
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
    expect(seen['loop a'].row.names.value).toEqual({ value: 1 })
    if (runner.startsWith('vitest')) expect(seen['for a'].row.args).toEqual([{ items: seen['spread a'].row.args }])
  })
})

test.each(['v8', 'istanbul'])('in-source tests are not measured, with %s', async (provider) => {
  const source = `export const double = (n) => {
    return n * 2
  }
  if (import.meta.vitest) {
    test('first', () => { expect(double(1)).toBe(2) })
    test('second', () => { expect(double(1)).toBe(2) })
  }`
  const settings = { options: { provider }, config: { includeSource: ['double.js'] } }
  const { lines, duplicates, report } = await new Project('vitest4', { 'double.js': source }, settings).capture()
  expect(lines.first).toEqual({ 'double.js': [2] })
  expect(duplicates).toHaveLength(1)
  expect(report.copies).toMatchObject([{ test: 'double.js > second', of: 'double.js > first' }])
})

test.each([
  ['jest30', { detectLeaks: true }],
  ['jest30', { testEnvironment: 'jsdom' }],
  ['vitest4', { environment: 'jsdom' }],
])('%s %j: a walk keeps no object alive, and does not take the page for unchanged', async (runner, config) => {
  const twins = (title, body) => `test('${title} 1', () => { ${body} })\ntest('${title} 2', () => { ${body} })\n`
  const text = `import { cart } from './source.js'
    ${twins('cart', 'expect(cart.size).toBe(0)')}
    ${twins('page', `if (typeof document === 'object') document.title += 'a'`)}`
  const seen = await observe(runner, { 'source.js': SOURCE, 'a.test.js': text }, { config })
  expect(compare(seen['cart 1'], seen['cart 2'])).toBe('same')
  expect(compare(seen['page 1'], seen['page 2'])).toBe(config.detectLeaks ? 'same' : 'opaque')
})
