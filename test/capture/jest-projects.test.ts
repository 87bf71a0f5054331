import { describe, expect, test } from 'vitest'
import { fixture, Project } from '../support/project'
import { SIDES, SIDES_COMMONJS, testFile } from '../support/sources'

const TESTS = { one: 'pick(true)', two: 'pick(true)', other: 'pick(false)' }
const TSCONFIG = { jsx: 'react', jsxFactory: 'h', isolatedModules: true, target: 'es2017', module: 'commonjs' }
const SWC = { jsc: { parser: { syntax: 'typescript', tsx: true }, transform: { react: { pragma: 'h' } } } }
const OLD_BROWSERS = [
  ['@babel/preset-env', { targets: 'ie 11' }],
  '@babel/preset-typescript',
  ['@babel/preset-react', { pragma: 'h' }],
]

describe.each(['v8', 'istanbul'])('with %s', (provider) => {
  test.each([
    ['ts-jest', { transform: { '\\.tsx?$': ['ts-jest', { tsconfig: TSCONFIG }] } }],
    ['SWC', { transform: { '\\.tsx?$': ['@swc/jest', SWC] } }],
    [
      'Babel for ES5, in jsdom',
      { transform: { '\\.tsx?$': ['babel-jest', { presets: OLD_BROWSERS }] }, testEnvironment: 'jsdom' },
    ],
  ])('%s gives the usual findings', async (_, config) => {
    const result = await new Project('jest30', fixture('shop'), { options: { provider }, config }).capture(['-i'])
    expect(result.lines.member).toEqual({ 'src/price.ts': [7, 9, 10, 12] })
    expect(result.lines['of [1]']).toEqual({ 'src/price.ts': [16, 17, 18, 20] })
    expect(result.tests['shows many'].exclusive).toEqual({ 'src/Badge.tsx': [7] })
    expect(result.report.summary).toMatchObject({ tests: 16, kept: 1, duplicates: 2, subsets: 1, removable: 4 })
  })

  test.each(['jest29', 'jest30'])('%s runs CommonJS and native ES modules with no transformer', async (runner) => {
    const files = {
      'src/sides.mjs': SIDES,
      'src/sides.js': `#!/usr/bin/env node\n${SIDES_COMMONJS}`,
      'a.test.mjs': testFile(`import { pick } from './src/sides.mjs'`, TESTS),
      'b.test.js': testFile(`const { left } = require('./src/sides')`, { commonjs: 'left()' }),
    }
    const config = { transform: {}, testMatch: ['**/*.test.?(m)js'] }
    const project = new Project(runner, files, { options: { provider }, config })
    const result = await project.capture(['-i'], { env: { NODE_OPTIONS: '--experimental-vm-modules' } })
    expect(result.duplicates).toEqual([['one', 'two']])
    expect(result.lines).toMatchObject({ other: { 'src/sides.mjs': [8, 11] }, commonjs: { 'src/sides.js': [3] } })
  })
})

test("a project's own environment, test runner and setup files work as usual", async () => {
  const files = {
    'src/sides.ts': SIDES,
    'early.ts': `require('./src/sides').left()`,
    'environment.js': `const { TestEnvironment } = require('jest-environment-node')
      module.exports = class extends TestEnvironment {
        async handleTestEvent({ name, test }) { if (name === 'test_start') this.global.started = test.name }
      }`,
    'runner.js': `const circus = require('jest-circus/runner')
      module.exports = (...args) => { args[2].global.viaRunner = true; return circus(...args) }`,
    'a.test.ts': testFile(`import { pick } from './src/sides'`, {
      ...TESTS,
      custom: `expect([started, viaRunner]).toEqual(['custom', true])`,
    }),
  }
  const config = { testEnvironment: './environment.js', testRunner: './runner.js', setupFiles: ['./early.ts'] }
  const result = await new Project('jest29', files, { config }).capture()
  expect(result.duplicates).toEqual([['one', 'two']])
  expect(result.setAside).toEqual({ custom: 'no-coverage' })
})

test('code that the environment loaded before capture sets its users aside', async () => {
  const files = {
    'src/sides.js': SIDES_COMMONJS,
    'environment.js': `const { TestEnvironment } = require('jest-environment-node')
      const sides = require('./src/sides')
      sides.pick(true)
      module.exports = class extends TestEnvironment { async setup() { this.global.pick = sides.pick } }`,
    'a.test.js': testFile(`const { left } = require('./src/sides')`, {
      one: 'left(); pick(true)',
      two: 'left(); pick(false)',
    }),
  }
  const result = await new Project('jest30', files, { config: { testEnvironment: './environment.js' } }).capture()
  expect(result.setAside).toEqual({ one: 'unseen-work', two: 'unseen-work' })
})

test('the projects of a monorepo share a linked package, and their names start each id', async () => {
  const files = {
    'packages/lib/index.js': SIDES_COMMONJS,
    'packages/a/a.test.js': testFile(`const { pick } = require('lib')`, { one: 'pick(true)' }),
    'packages/b/b.test.js': testFile(`const { pick } = require('lib')`, { two: 'pick(true)' }),
  }
  const projects = ['a', 'b'].map((name) => ({ displayName: name, rootDir: `packages/${name}`, transform: {} }))
  const project = new Project('jest30', files, { config: { projects } })
  project.link('node_modules/lib', project.path('packages/lib'))
  const { report, lines } = await project.capture()
  expect(report.duplicates[0].tests).toEqual(['[a] packages/a/a.test.js > one', '[b] packages/b/b.test.js > two'])
  expect(lines.one).toEqual({ 'packages/lib/index.js': [8, 9] })
})

test.each(['v8', 'istanbul'])(
  'a source that two projects transform differently has the same lines with %s',
  async (provider) => {
    const files = {
      'sides.js': SIDES_COMMONJS,
      'a.test.js': testFile(`const { pick } = require('./sides')`, { picks: 'pick(true)' }),
      'pad.cjs': `module.exports = ({ template }) => ({
      visitor: { Program(path) { path.unshiftContainer('body', template.ast('globalThis.padded = true;'.repeat(5))) } },
    })`,
    }
    const projects = [
      { displayName: 'node', transform: {} },
      {
        displayName: 'dom',
        testEnvironment: 'jsdom',
        transform: { '\\.js$': ['babel-jest', { plugins: ['./pad.cjs'] }] },
      },
    ]
    const project = new Project('jest30', files, { options: { provider, include: 'sides.js' }, config: { projects } })
    await project.capture(['--runInBand'])
    const { report, lines } = project.lastRun({ countTableRows: true })
    expect(report.duplicates[0].tests).toEqual(['[dom] a.test.js > picks', '[node] a.test.js > picks'])
    expect(lines.picks).toEqual({ 'sides.js': [8, 9] })
  },
)

test('two projects with no name keep their own results for a file that both run', async () => {
  const files = {
    'sides.js': SIDES_COMMONJS,
    'a.test.js': testFile(`const { pick } = require('./sides')`, { picks: 'pick(SIDE)' }),
  }
  const projects = [true, false].map((SIDE) => ({ globals: { SIDE }, transform: {} }))
  const { run, duplicates } = await new Project('jest30', files, { config: { projects } }).capture(['-i'])
  expect(run.tests.map(({ id }) => id)).toEqual(['a.test.js > picks', 'a.test.js > picks #2'])
  expect(duplicates).toEqual([])
})
