import { describe, expect, test } from 'vitest'
import { BOTH_RUNNERS, Project } from '../support/project'
import { SIDES_COMMONJS, testFile } from '../support/sources'

const PLAIN = { transform: {} }
const SIDES = { 'sides.cjs': SIDES_COMMONJS }
const TWINS = testFile(`const { pick } = require('./sides.cjs')`, { one: 'pick(true)', two: 'pick(true)' })

describe.each(BOTH_RUNNERS)('under %s', (runner) => {
  test.each(['v8', 'istanbul'])('mocks of the disk neither see nor blind %s', async (provider) => {
    const files = {
      ...SIDES,
      'lazy.cjs': SIDES_COMMONJS,
      'other.cjs': SIDES_COMMONJS,
      // Jest reads modules through a copy of `fs`. Vitest leaves `require` to Node, so it gets an import.
      'spy.test.js': `const fs = require('node:fs')
        test('spies', async () => {
          const names = ['readFileSync', 'existsSync', 'writeFileSync', 'realpathSync', 'mkdirSync']
          const spies = names.map((name) => mocker.spyOn(fs, name))
          require('node:module').syncBuiltinESMExports()
          const { left } = ${runner === 'jest30' ? `require('./lazy.cjs')` : `await import('./lazy.cjs')`}
          left()
          const paths = spies.flatMap((spy) => spy.mock.calls.map(([path]) => String(path)))
          mocker.restoreAllMocks()
          expect(paths).toEqual([])
        })`,
      'mock-fs.test.js': testFile(
        `const mock = require('mock-fs')
         const { pick } = require('./sides.cjs')
         beforeAll(() => mock({ 'note.txt': 'tea' }))
         afterAll(() => mock.restore())`,
        {
          'finds a note': `pick(require('node:fs').existsSync('note.txt'))`,
          'finds no source': `pick(require('node:fs').existsSync('sides.cjs'))`,
        },
      ),
      'memfs.test.js': testFile(
        `const { patchFs } = require('fs-monkey')
         const { left, right } = require('./other.cjs')
         const fs = require('node:fs')
         const { vol } = require('memfs')
         let restore
         beforeAll(() => { restore = patchFs(vol, fs) })
         afterAll(() => restore())`,
        { 'on a volume': `left(); expect(fs.existsSync(__filename)).toBe(false)` },
      ),
    }
    const config = runner === 'jest30' ? PLAIN : { server: { deps: { inline: ['lazy.cjs'] } } }
    const { lines, setAside } = await new Project(runner, files, { options: { provider }, config }).capture()
    expect(setAside).toEqual({})
    expect(lines).toEqual({
      spies: { 'lazy.cjs': [2] },
      'finds a note': { 'sides.cjs': [8, 9] },
      'finds no source': { 'sides.cjs': [8, 11] },
      'on a volume': { 'other.cjs': [2] },
    })
  })

  test('a test that races the clock is not paused to tell a leftover timer from its own work', async () => {
    const scheduler = `const turn = () => {}\nexports.schedule = () => { setImmediate(turn); setImmediate(turn) }`
    const race = 'clearTimeout(setTimeout(right, 20))'
    const files = {
      ...SIDES,
      'node_modules/turns/index.js': scheduler,
      'turns.cjs': scheduler,
      'a.test.js': testFile(
        `const { left, right } = require('./sides.cjs')
         let onPoll, timer`,
        {
          'leaves a timer': 'right(); timer = setInterval(() => onPoll?.(left()), 1)',
          races: `${race}; await new Promise((resolve) => (onPoll = resolve)); clearInterval(timer)`,
          "uses a library's scheduler": `left(); require('turns').schedule()`,
          "races the library's": `${race}; await new Promise(setImmediate); left()`,
          'uses its own scheduler': `left(); require('./turns.cjs').schedule()`,
          'races its own': `${race}; await new Promise(setImmediate); left()`,
        },
      ),
    }
    const { lines, setAside } = await new Project(runner, files, { config: PLAIN }).capture()
    // Only a snapshot could have taken the timer's line away from it.
    expect(lines.races).toEqual({ 'sides.cjs': [2] })
    expect(Object.keys(setAside).sort()).toEqual(['leaves a timer', 'races', 'races its own', 'uses its own scheduler'])
  })

  test("run leaves the runner's JSON alone on standard output", async () => {
    const project = new Project(runner, { ...SIDES, 'a.test.js': TWINS }, { config: PLAIN, reporter: false })
    const { stdout, stderr } = await project.cli(['run', '--', project.isJest ? '--json' : '--reporter=json'])
    expect(JSON.parse(stdout).numPassedTests).toBe(2)
    expect(stderr).toContain('1 duplicate')
  })

  test('when capture cannot start, the tests run as usual and the gate gives the cause', async () => {
    const files = {
      ...SIDES,
      'a.test.js': TWINS,
      'lock.cjs': `Object.defineProperty(require('node:vm'), 'Script', { writable: false })`,
    }
    const project = new Project(runner, files, { config: PLAIN, options: { maxDuplicates: 1 } })
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(project.path('lock.cjs'))}` }
    const { code, output } = await project.test([], { env })
    expect(output).toMatch(/Tests:? +2 passed/)
    expect([code, output]).toEqual([1, expect.stringMatching(/capture failed in a.test.js: .*'Script'/)])
  })
})

test("when Vitest's state has changed its shape, the tests pass and the cause is given", async () => {
  const files = {
    ...SIDES,
    'a.test.js': `${TWINS}
      Object.defineProperty(globalThis, Symbol.for('expect-global'), {
        get: () => (new Error().stack.includes('assertionsOf') ? {} : expect),
      })`,
  }
  const { run } = await new Project('vitest4', files).capture()
  expect(run.info.problems).toEqual([expect.stringContaining('getState is not a function')])
})

test('when Jest does not use our runtime, the tests pass and the cause is given', async () => {
  const files = {
    ...SIDES,
    'a.test.js': TWINS,
    'drop.cjs': `module.exports = class {
      onTestFileStart({ context }) { context.config = { ...context.config, runtime: undefined } }
    }`,
  }
  const config = { ...PLAIN, reporters: ['test-overlap/jest', './drop.cjs'] }
  const { run } = await new Project('jest30', files, { config }).capture()
  expect(run.info.problems).toEqual(['capture failed in a.test.js: Jest did not use the runtime that its config names'])
})

test.each(['jest29', 'jest30'])('%s finds no leak, and compiles no file again for capture', async (runner) => {
  const files = {
    ...SIDES,
    'a.test.js': TWINS,
    'logging.cjs': `exports.process = (code) => {
      require('node:fs').appendFileSync(__dirname + '/compiled.log', 'compiled\\n')
      return { code }
    }`,
  }
  const project = new Project(runner, files, { config: { transform: { 'sides\\.cjs$': './logging.cjs' } } })
  expect((await project.test(['--detectLeaks', '--reporters=default'])).code).toBe(0)
  expect((await project.capture(['--detectLeaks'])).duplicates).toEqual([['one', 'two']])
  expect(project.read('compiled.log')).toBe('compiled\n')
})
