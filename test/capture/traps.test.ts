import { beforeAll, describe, expect, test } from 'vitest'
import { ALL_RUNNERS, Project } from '../support/project'
import { SIDES, SIDES_COMMONJS, testFile } from '../support/sources'

const SLEEP = 'const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))'
const BUILDS_AT_LOAD = `${SIDES}function build() {\n  return [1]\n}\nexport const table = build()\n`
const WIDE = `// 😀😀😀 日本語\nexport const greeting = '😀 こんにちは'; ${SIDES}`

/** A source of its own, and a test file that imports it. */
const subject = (name, tests, head = '') => ({
  [`src/${name}.ts`]: SIDES,
  [`${name}.test.ts`]: testFile(`import { left, right, pick } from './src/${name}'\n${SLEEP}\n${head}`, tests),
})

const filesFor = (isJest) => ({
  'src/reset.ts': BUILDS_AT_LOAD,
  'reset.test.ts': testFile('beforeEach(() => { mocker.resetModules() })', {
    'reset left': `(await import('./src/reset')).left()`,
    'reset right': `(await import('./src/reset')).right()`,
    'loads twice': `(await import('./src/reset')).pick(true); mocker.resetModules(); (await import('./src/reset')).pick(false)`,
  }),
  'src/lazy.ts': BUILDS_AT_LOAD,
  'lazy.test.ts': testFile('', {
    'loads first': `(await import('./src/lazy')).left()`,
    'finds it loaded': `(await import('./src/lazy')).left()`,
  }),
  ...subject('only-loader', { 'just calls': 'left()', 'also loads': `left(); await import('./src/side-effect')` }),
  'src/side-effect.ts': BUILDS_AT_LOAD,
  'src/both.cjs': SIDES_COMMONJS,
  'both.test.ts': testFile(`import { createRequire } from 'node:module'\nimport imported from './src/both.cjs'`, {
    imports: 'imported.pick(true)',
    requires: `createRequire(__filename)('./src/both.cjs').pick(true)`,
  }),
  ...subject(
    'factory',
    { 'factory mock': `expect(left()).toBe('fake')` },
    `mocker.mock('./src/factory', () => ({ left: () => 'fake' }))`,
  ),
  ...subject('automock', { automock: 'expect(left()).toBeUndefined()' }, `mocker.mock('./src/automock')`),
  ...subject(
    'spied',
    { 'spy mock': `expect(left()).toBe('left')` },
    isJest
      ? `jest.mock('./src/spied', () => ({ left: jest.fn(jest.requireActual('./src/spied').left) }))`
      : `vi.mock('./src/spied', { spy: true })`,
  ),
  'src/[id] é.ts': SIDES,
  'odd-name.test.ts': testFile(`import { left } from './src/[id] é'`, { 'odd name': 'left()' }),
  'src/wide.ts': WIDE,
  'src/wide-crlf.ts': `\uFEFF${WIDE.replaceAll('\n', '\r\n')}`,
  'wide.test.ts': testFile(`import * as lf from './src/wide'\nimport * as crlf from './src/wide-crlf'`, {
    'wide text': 'lf.left(); crlf.left(); lf.pick(false); crlf.pick(false)',
  }),
  ...subject(
    'concurrent',
    {},
    `test.concurrent('at once left', async () => { await sleep(20); left() })
     test.concurrent('at once right', async () => { await sleep(5); right() })`,
  ),
  ...subject(
    'retry',
    {},
    `let attempts = 0
     ${isJest ? 'jest.retryTimes(1)' : ''}
     test('flaky', ${isJest ? '' : '{ retry: 1 },'} () => { expect(pick(attempts++ > 0)).toBe('left') })
     test.${isJest ? 'failing' : 'fails'}('expected to fail', () => { expect(pick(true)).toBe('right') })`,
  ),
  ...subject(
    'names',
    {},
    `describe('a (b)', () => { describe('c+', () => {\ntest('twice', () => { left() })\ntest('twice', () => { right() })\n}) })`,
  ),
  ...subject(
    'spawn',
    {
      'only spawns': `execFileSync(process.execPath, ['-e', ''])`,
      'calls and spawns': `left(); await new Promise((resolve) => execFile(process.execPath, ['-e', ''], resolve))`,
      'only calls': 'left()',
    },
    `import { execFile, execFileSync } from 'node:child_process'`,
  ),
  ...subject(
    'fake-timers',
    {
      'faked left': 'setTimeout(left, 1e6); mocker.runAllTimers()',
      'faked right': 'right(); mocker.setSystemTime(1e13)',
    },
    'beforeAll(() => { mocker.useFakeTimers() })',
  ),
  ...subject(
    'leak',
    {
      'leaves a timer': 'left(); fired = new Promise((resolve) => setTimeout(() => resolve(right()), 400))',
      'is hit by the timer': 'left(); await fired',
      'comes after the timer': 'left(); await sleep(1)',
    },
    'let fired',
  ),
  ...subject(
    'network',
    {
      'awaits its requests': 'hold = false; await fetch(url); await ask(); await fetch(closed).catch(left)',
      'leaves a fetch': 'left(); hold = true; answered = fetch(url).then(right); await arrival()',
      'is hit by the fetch': 'left(); held.end(); await answered',
      'leaves a request': 'left(); answered = ask().then(right); await arrival()',
      'is hit by the request': 'left(); held.end(); await answered',
      'comes after the requests': 'left()',
    },
    `import { createServer, get } from 'node:http'
     let url, closed, hold, held, answered
     const server = createServer((_, response) => (hold ? (held = response) : response.end()))
     const listen = () => new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve('http://127.0.0.1:' + server.address().port)))
     const close = () => new Promise((resolve) => { server.close(resolve); server.closeAllConnections() })
     const arrival = () => new Promise((resolve) => server.once('request', resolve))
     const ask = () => new Promise((resolve) => get(url, (response) => resolve(response.resume())))
     beforeAll(async () => { closed = await listen(); await close(); do url = await listen(); while (url === closed && !(await close())) })
     afterAll(close)`,
  ),
  ...subject(
    'disk',
    {
      'awaits a promise of a file': 'left(); await promises.stat(__filename)',
      'awaits a callback of a file': 'left(); await new Promise((resolve) => stat(__filename, resolve))',
      'leaves a promise': 'left(); await sleep(1); answered = poll(promises.stat)',
      'is hit by the promise': 'left(); isWanted = true; await answered',
      'leaves a callback': 'left(); await sleep(1); answered = poll(promisify(stat))',
      'is hit by the callback': 'left(); isWanted = true; await answered',
    },
    `import { promises, stat } from 'node:fs'
     import { promisify } from 'node:util'
     let answered, isWanted
     const poll = async (ask) => { for (isWanted = false; !isWanted; ) await ask(__filename); right() }`,
  ),
  'src/pause.ts': `export async function work(gate) {\n  await gate\n  const unused = () => {\n    return 1\n  }\n  return unused\n}\n`,
  'pause.test.ts': testFile(`import { work } from './src/pause'\nlet open, done`, {
    'starts work': 'done = work(new Promise((resolve) => (open = resolve)))',
    'finishes work': 'open(); await done',
  }),
  'src/each.ts': `export function each(visit) {\n  visit()\n  return 'done'\n}\nexport function note() {\n  return 1\n}\n`,
  'each.test.ts': testFile(`import { each, note } from './src/each'`, {
    'callback returns': 'each(() => {})',
    'callback throws': `note(); expect(() => each(() => { throw new Error('no') })).toThrow()`,
  }),
  ...subject('typed', {
    'checks a type': 'left()\n// @ts-expect-error\nleft(1)\n',
    'checks a value': 'left()',
    'only compiles': 'const side: Lowercase<string> = left()',
  }),
  ...subject(
    'keep',
    { 'not kept': 'left()' },
    `function check(name) { test(name, () => { left() }) }
     // test-overlap keep: a whole suite
     describe('kept suite', () => { describe('inner', () => { test('kept by suite', () => { left() }) }) })
     /* test-overlap keep: through a helper */
     check('kept by helper')
     test('kept by trailing comment', () => { left() }) // test-overlap keep`,
  ),
  // Slow enough that Vitest sends the file's last update at once.
  ...subject('slow-end', { 'ends slowly': 'left()' }, 'afterAll(() => sleep(250))'),
  'setup.ts': `import { right } from './src/from-setup'\nright()\nafterEach(() => {})`,
  ...subject('from-setup', { 'uses what setup loaded': 'pick(true)' }),
})

const CASES = [
  ...ALL_RUNNERS.map((runner) => ({ runner, provider: 'v8' })),
  ...['vitest4', 'jest29'].map((runner) => ({ runner, provider: 'istanbul' })),
]

describe.each(CASES)('$runner with $provider', ({ runner, provider }) => {
  let result
  beforeAll(async () => {
    const isJest = runner.startsWith('jest')
    const config = isJest ? { setupFilesAfterEnv: ['./setup.ts'] } : { setupFiles: ['./setup.ts'] }
    const project = new Project(runner, filesFor(isJest), { options: { provider }, config, prefix: 'my app-' })
    result = await project.capture(['--maxWorkers=1'])
  })

  test('loses nothing', () => {
    expect(result.report.run).toMatchObject({ problems: [], partial: [] })
  })

  test('a module that is loaded anew belongs to the test that loads it', () => {
    expect(result.lines['reset left']).toEqual({ 'src/reset.ts': [2, 14, 16] })
    expect(result.lines['reset right']).toEqual({ 'src/reset.ts': [5, 14, 16] })
    expect(result.lines['loads twice']).toEqual({ 'src/reset.ts': [8, 9, 11, 14, 16] })
  })

  test('a module that loads once is shared, with all that it calls', () => {
    expect(result.lines['loads first']).toEqual({ 'src/lazy.ts': [2] })
    expect(result.duplicates).toContainEqual(['loads first', 'finds it loaded'])
    expect(result.removable).toContain('finds it loaded')
  })

  test('the only test that loads a module stays', () => {
    expect(result.removable).not.toContain('also loads')
  })

  test('a file maps to the same lines however it is loaded', () => {
    expect(result.lines.imports).toEqual({ 'src/both.cjs': [8, 9] })
    expect(result.lines.requires['src/both.cjs'].filter((line) => line < 13)).toEqual([8, 9])
  })

  test('a mock earns no lines, and a spy keeps the real ones', () => {
    expect(result.setAside).toMatchObject({ 'factory mock': 'no-coverage', automock: 'no-coverage' })
    expect(result.lines['spy mock']).toEqual({ 'src/spied.ts': [2] })
  })

  test('odd file names and wide characters keep their places', () => {
    expect(result.lines['odd name']).toEqual({ 'src/[id] é.ts': [2] })
    expect(result.lines['wide text']).toEqual({ 'src/wide.ts': [3, 9, 12], 'src/wide-crlf.ts': [3, 9, 12] })
  })

  test('tests that overlap in time are set aside', () => {
    expect(result.setAside).toMatchObject({ 'at once left': 'concurrent', 'at once right': 'concurrent' })
  })

  test('a retried test is one test with its last attempt, and an expected failure vouches for nothing', () => {
    expect(result.tests.flaky).toMatchObject({ retried: true, status: 'passed', rows: 1, setAside: null })
    expect(result.lines.flaky).toEqual({ 'src/retry.ts': [8, 9] })
    expect(result.setAside['expected to fail']).toBe('failed')
  })

  test('a repeated title gets a number', () => {
    expect(result.tests['twice #2'].id).toBe('names.test.ts > a (b) > c+ > twice #2')
    expect([result.lines.twice, result.lines['twice #2']]).toEqual([{ 'src/names.ts': [2] }, { 'src/names.ts': [5] }])
  })

  test('a test that starts a process is set aside', () => {
    expect(result.setAside).toMatchObject({ 'only spawns': 'no-coverage', 'calls and spawns': 'unseen-work' })
    expect(result.tests['only calls'].setAside).toBeNull()
  })

  test('fake timers disturb neither coverage nor durations', () => {
    expect(result.tests['faked left']).toMatchObject({ setAside: null, exclusive: { 'src/fake-timers.ts': [2] } })
    expect(result.tests['faked right'].durationMs).toBeLessThan(1e5)
  })

  test('work that outlives its test is credited to no other', () => {
    expect(result.setAside).toMatchObject({
      'leaves a timer': 'concurrent',
      'is hit by the timer': 'concurrent',
      'starts work': 'concurrent',
      'finishes work': 'concurrent',
    })
    expect(result.lines['is hit by the timer']).toEqual({ 'src/leak.ts': [2] })
    expect(result.lines['finishes work']).toEqual({ 'src/pause.ts': [3, 6] })
    expect(result.tests['comes after the timer'].setAside).toBeNull()
  })

  test('a file or network request that outlives its test sets both tests aside', () => {
    for (const what of ['fetch', 'request', 'promise', 'callback']) {
      expect(result.setAside).toMatchObject({
        [`leaves a ${what}`]: 'concurrent',
        [`is hit by the ${what}`]: 'concurrent',
      })
    }
    for (const name of ['awaits its requests', 'awaits a promise of a file', 'awaits a callback of a file']) {
      expect(result.tests[name].setAside, name).toBeNull()
    }
    expect(result.tests['comes after the requests'].setAside).toBeNull()
  })

  test('a test whose callback throws does not contain the happy path', () => {
    expect(result.subsets).not.toContainEqual(['callback returns', 'callback throws'])
    expect(result.removable).not.toContain('callback returns')
  })

  test('a test that asserts on types is set aside', () => {
    expect(result.setAside).toMatchObject({ 'checks a type': 'checks-types', 'only compiles': 'checks-types' })
    expect(result.removable).not.toContain('checks a value')
  })

  test('keep comments hold for suites, helpers and the end of a line', () => {
    const reasons = ['kept by suite', 'kept by helper', 'kept by trailing comment', 'not kept'].map(
      (name) => result.tests[name].kept,
    )
    expect(reasons).toEqual(['a whole suite', 'through a helper', 'no reason given', null])
  })

  test('a module that a setup file loaded is measured, and the setup file is not', () => {
    expect(result.lines['uses what setup loaded']).toEqual({ 'src/from-setup.ts': [8, 9] })
    expect(result.run.files.map(({ path }) => path)).not.toContain('setup.ts')
  })
})
