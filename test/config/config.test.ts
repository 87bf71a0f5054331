import { mkdirSync, symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { analyzeWithPlugins, createRun } from '../../dist/index.js'
import { outputOf, suiteJson } from '../support/commands'
import { Folder, repository } from '../support/folder'

const SUITE = suiteJson({ a: [1, 2, 3, 4, 5], b: [1, 2, 3, 4, 5], c: [1, 2, 3, 4] })

function projectWith(files) {
  const folder = new Folder({ 'in.json': SUITE, ...files })
  mkdirSync(folder.path('node_modules'))
  symlinkSync(repository, folder.path('node_modules/test-overlap'), 'junction')
  return folder
}

const withPlugin = (body, files) =>
  projectWith({ 'test-overlap.config.mjs': `export default { plugins: [{ name: 'mine', ${body} }] }`, ...files })

test.each([
  [
    'test-overlap.config.ts',
    "import { defineConfig } from 'test-overlap'\nconst n: number = 0\nexport default defineConfig({ maxDuplicates: n })",
  ],
  ['test-overlap.config.cjs', 'module.exports = { maxDuplicates: 0 }'],
  ['test-overlap.config.json', '\uFEFF{ "maxDuplicates": 0 }'],
  ['package.json', '{ "test-overlap": { "maxDuplicates": 0 } }'],
])('%s is found from a folder below it', async (name, content) => {
  const folder = projectWith({ [name]: content, 'below/in.json': SUITE })
  expect(await outputOf(folder, 1, 'analyze in.json', { cwd: folder.path('below') })).toContain('(maxDuplicates)')
})

test('flags beat variables, which beat the config', async () => {
  const folder = projectWith({ 'ci.json': '{ "threshold": 0.1, "format": "json" }' })
  const thresholdWith = async (env, ...flags) =>
    (await folder.json(['analyze', 'in.json', '-c', 'ci.json', ...flags], { env })).threshold
  expect(await thresholdWith({})).toBe(0.1)
  expect(await thresholdWith({ TEST_OVERLAP_THRESHOLD: '0.2' })).toBe(0.2)
  expect(await thresholdWith({ TEST_OVERLAP_THRESHOLD: '0.2' }, '-t', '0.3')).toBe(0.3)
})

test('a misspelt variable is pointed out', async () => {
  const output = await outputOf(projectWith({}), 0, 'analyze in.json', { env: { TEST_OVERLAP_MAX_DUPLICATE: '0' } })
  expect(output).toContain('Did you mean TEST_OVERLAP_MAX_DUPLICATES?')
})

test.each([
  [{ 'test-overlap.config.json': '{ "max_duplicate": 0 }' }, 'Did you mean "maxDuplicates"?'],
  [{ 'test-overlap.config.json': '{ "threshold": 80 }' }, 'threshold in test-overlap.config.json cannot be 80'],
  [{ 'test-overlap.config.mjs': 'throw new Error("no")' }, 'Cannot load test-overlap.config.mjs: no.'],
  [{ 'test-overlap.config.mjs': 'export const limit = 1, nope = 2' }, 'Unknown option "nope"'],
  [{ 'test-overlap.config.json': '{}', 'package.json': '{ "test-overlap": {} }' }, 'Keep one of them'],
])('a bad config is refused: %j', async (files, message) => {
  expect(await outputOf(projectWith(files), 2, 'analyze in.json')).toContain(message)
})

test('hooks run in order, and what they print stays out of the JSON', async () => {
  const folder = withPlugin(`
    beforeAnalysis: (run) => console.log('before', run.tests.length),
    onFinding: ({ kind }) => console.log(kind),
    async afterAnalysis({ summary }) { await new Promise(setImmediate); console.log('after', summary.duplicates) },
    onGateFailure: ({ gate }) => console.log('failed', gate.failures[0].rule)`)
  const { code, stdout, stderr } = await folder.cli(['analyze', 'in.json', '-f', 'json', '--quality-gate'])
  expect(code).toBe(1)
  expect(JSON.parse(stdout).summary.tests).toBe(3)
  expect(stderr).toMatch(/^before 3\nduplicate\nsubset\nsimilar\nsimilar\nafter 1\nfailed maxDuplicates\n/)
})

test('a plugin reads its own format, and writes its own report', async () => {
  const folder = withPlugin(
    `readers: [{
      name: 'names',
      recognizes: (text) => text.startsWith('NAMES'),
      read: (text) => Object.fromEntries(text.split(' ').slice(1).map((name) => [name, { f: [name.length] }])),
    }],
    formats: [{ name: 'count', extensions: ['.n'], render: ({ duplicates }) => duplicates[0].tests.join() }]`,
    { 'in.names': 'NAMES one two three' },
  )
  await outputOf(folder, 0, 'analyze in.names -o out.n')
  expect(folder.read('out.n')).toBe('one,two')
})

test.each([
  ['afterAnalysis: () => Promise.reject(new Error("boom"))', 'Plugin "mine" failed in afterAnalysis: boom.'],
  [
    'readers: [{ name: "r", recognizes: () => true, read() { throw "boom" } }]',
    'Plugin "mine" failed in its reader "r"',
  ],
  ['afterAnalyses() {}', 'Did you mean "afterAnalysis"?'],
  ['formats: [{ name: "json", render: String }]', 'Plugin "mine" adds the format "json"'],
])('a faulty plugin is named: %s', async (body, message) => {
  expect(await outputOf(withPlugin(body), 2, 'analyze in.json')).toContain(message)
})

test('onError hears of an error once, and cannot hide it', async () => {
  const folder = withPlugin('onError(error) { console.error("heard", error.name); throw new Error("again") }')
  const output = await outputOf(folder, 2, 'analyze in.json --baseline none')
  expect(output).toMatch(/^heard OverlapError\n.*"mine" failed in onError: again.\n.*There is no baseline/)
})

test('beforeAnalysis can replace the run', async () => {
  const plugin = { name: 'swap', beforeAnalysis: () => createRun({ only: { f: [1] } }) }
  expect((await analyzeWithPlugins(createRun(JSON.parse(SUITE)), [plugin])).summary.tests).toBe(1)
})
