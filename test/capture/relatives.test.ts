import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { Folder, repository } from '../support/folder'
import { BOTH_RUNNERS, Project } from '../support/project'
import { SIDES, SIDES_COMMONJS, testFile } from '../support/sources'

// (module (func (export "add") (param i32 i32) (result i32) local.get 0 local.get 1 i32.add))
const WASM = '0061736d0100000001070160027f7f017f030201000707010361646400000a09010700200020016a0b'

const TSC = join(repository, 'node_modules', '.bin', 'tsc')

const FILES = {
  'sides.cjs': SIDES_COMMONJS,
  'late.cjs': SIDES_COMMONJS,
  'add.cjs': `const { exports: wasm } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from('${WASM}', 'hex')))
    exports.add = (a, b) =>
      wasm.add(a, b)`,
  'wasm.test.js': testFile(`const { add } = require('./add.cjs')`, { adds: 'expect(add(1, 2)).toBe(3)' }),
  'msw.test.js': testFile(
    `const { http, HttpResponse } = require('msw')
     const { setupServer } = require('msw/node')
     const { left, right } = require('./sides.cjs')
     const server = setupServer(http.get('http://shop.test/', () => HttpResponse.text(right())))
     beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
     afterAll(() => server.close())`,
    {
      fetches: `expect(await (await fetch('http://shop.test/')).text()).toBe('right')`,
      requests: `await new Promise((done) => require('node:http').get('http://shop.test/', (reply) => reply.resume().on('end', done)))`,
      'comes after msw': 'left()',
    },
  ),
  'frozen.test.js': testFile(
    `const { left } = require('./sides.cjs')
     for (const each of [Array.prototype, Function.prototype, Promise.prototype, Promise, JSON, Math, Reflect]) Object.freeze(each)`,
    { 'is frozen': `left(); require('./late.cjs').right(); await new Promise((done) => setTimeout(done, 0))` },
  ),
}

describe.each(['v8', 'istanbul'])('with %s', (provider) => {
  test.each(BOTH_RUNNERS)('%s is captured beside msw, WebAssembly and frozen globals', async (runner) => {
    const project = new Project(runner, FILES, { options: { provider }, config: { transform: {} } })
    // Installed once, since it would become a peer of Vitest.
    if (!project.isJest) project.link('node_modules/msw', join(repository, 'test/runners/jest30/node_modules/msw'))
    const { lines, setAside } = await project.capture()
    expect(setAside).toEqual({})
    expect(lines).toEqual({
      adds: { 'add.cjs': [3] },
      fetches: { 'sides.cjs': [5] },
      requests: { 'sides.cjs': [5] },
      'comes after msw': { 'sides.cjs': [2] },
      'is frozen': { 'late.cjs': [5], 'sides.cjs': [2] },
    })
  })
})

test("run passes on Vitest's --project and --changed, and says that the run is partial", async () => {
  const files = {
    '.gitignore': 'node_modules',
    'sides.ts': SIDES,
    'a.test.ts': testFile(`import { left } from './sides'`, { old: 'left()' }),
  }
  const projects = ['one', 'two'].map((name) => ({ test: { name, globals: true } }))
  const project = new Project('vitest4', files, { config: { projects }, reporter: false })
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'first']]) await project.exec('git', args)
  project.write({ 'b.test.ts': testFile(`import { right } from './sides'`, { new: 'right()' }) })

  expect((await project.cli(['run', '--', '--project', 'two', '--changed'])).code).toBe(0)
  const { run, lines } = project.lastRun()
  expect(run.tests.map(({ id }) => id)).toEqual(['[two] b.test.ts > new'])
  expect(lines).toEqual({ new: { 'sides.ts': [5] } })
  expect(run.info.partial).toEqual(['only some projects were selected', 'only some test files were selected'])
})

test("Vitest's --typecheck adds no tests to the run, and its failure still fails it", async () => {
  const files = {
    'tsconfig.json': JSON.stringify({
      compilerOptions: { types: [], lib: ['es5'], skipLibCheck: true },
      files: ['a.test-d.ts'],
    }),
    'sides.ts': SIDES,
    'a.test.js': testFile(`import { left } from './sides'`, { runs: 'left()' }),
    'a.test-d.ts': `declare const test: any\ntest('has types', () => { const count: number = 'one' })`,
  }
  const project = new Project('vitest4', files, { config: { typecheck: { checker: TSC } } })
  const { run, output } = await project.capture(['--typecheck'], { code: 1 })
  expect(output).toContain('not assignable')
  expect([run.tests.map(({ id }) => id), run.info.problems]).toEqual([['a.test.js > runs'], []])
})

test('the output folder can be outside the project, also for a DOM environment', async () => {
  const files = {
    'sides.ts': SIDES,
    'dom.js': `export default { name: 'dom', transformMode: 'web', setup: () => ({ teardown() {} }) }`,
    'a.test.ts': testFile(`import { left } from './sides'`, { one: 'left()', two: 'left()' }),
  }
  const config = { environment: './dom.js' }
  const project = new Project('vitest3', files, { config, options: { outputDir: new Folder().dir } })
  expect(await project.test()).toMatchObject({ code: 0, stdout: expect.stringContaining('1 duplicate') })
})

test.each([
  { test: 'node --experimental-vm-modules node_modules/jest/bin/jest.js' },
  { test: 'npm run test:unit', 'test:unit': 'cross-env NODE_OPTIONS="--experimental-vm-modules" jest' },
])("check gives Jest the flag for native ES modules that the project's scripts do: $test", async (scripts) => {
  const head = `import { left } from './sides.js'`
  const old = { old: `expect(left()).toBe('left')` }
  const files = {
    '.gitignore': 'node_modules',
    'package.json': JSON.stringify({ type: 'module', scripts }),
    'sides.js': SIDES,
    'a.test.js': testFile(head, old),
  }
  const project = new Project('jest30', files, { config: { transform: {} }, reporter: false })
  const identity = ['-c', 'user.name=a', '-c', 'user.email=a@example.test']
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Start']]) await project.exec('git', args)
  project.write({ 'a.test.js': testFile(head, { ...old, pasted: old.old }) })
  const { code, output } = await project.cli(['check', '--since', 'HEAD'])
  expect(output).toContain('"pasted" is a copy of "old"')
  expect(code).toBe(1)
})
