import { join } from 'node:path'
import libCoverage from 'istanbul-lib-coverage'
import libReport from 'istanbul-lib-report'
import reports from 'istanbul-reports'
import { expect, test } from 'vitest'
import { writeSuite } from '../../bench/analysis-suites.js'
import { analyze, createRun, exportRun, linesOf, readRun, writeRun } from '../../dist/index.js'
import { outputOf } from '../support/commands'
import { Folder, repository } from '../support/folder'
import { lacks } from '../support/toolchain'

const testiq = process.env.TESTIQ ?? 'testiq'
const TESTS = { 'a > b': { 'src/a.js': [1, 2, 4], 'b.js': [1] }, 'a < b': { 'src/a.js': [2] }, empty: {} }
const SOURCE = 'one\ntwo\nthree\nfour\nfive\nsix\n'

test.each([
  ['testiq', ['a < b', 'a > b']],
  ['teamscale', ['a < b', 'a > b', 'empty']],
  ['lcov', ['a_b', 'a_b_2']],
])('%s reads back as it was written', (format, ids) => {
  const run = readRun(new Folder({ out: exportRun(createRun(TESTS), format) }).path('out'))
  expect(run.tests.map(({ id }) => id)).toEqual(ids)
  expect(run.tests.slice(0, 2).map((each) => linesOf(run, each))).toEqual([TESTS['a < b'], TESTS['a > b']])
})

test('istanbul-reports reads the Istanbul export, and a file per test reads back', async () => {
  const folder = new Folder({ 'sign.c': SOURCE })
  const input = join(repository, 'test/fixtures/formats/per-test.info')
  const coverageMap = libCoverage.createCoverageMap(await folder.json(['export', input, '-f', 'istanbul']))
  const context = libReport.createContext({ dir: folder.path('out'), coverageMap })
  for (const name of ['html', 'lcovonly']) reports.create(name).execute(context)
  expect(folder.read('out/lcov.info')).toContain('DA:1,3\nDA:2,3\nDA:3,1\nDA:4,3\nDA:5,0\nDA:6,3\n')
  expect(folder.read('out/sign.c.html')).toContain('5/6')

  const args = ['export', input, '-f', 'istanbul', '--per-test', '-o', 'each']
  await outputOf(folder, 0, args)
  expect((await folder.json(['analyze', 'each', '-f', 'json'])).summary).toEqual(analyze(readRun(input)).summary)
  expect(await outputOf(folder, 2, args)).toContain('each is not an empty folder')
})

test.skipIf(lacks('genhtml'))('genhtml reads the LCOV export, test by test', async () => {
  const folder = new Folder({ 'sign.c': SOURCE })
  await outputOf(folder, 0, ['export', join(repository, 'test/fixtures/formats/gcovr'), '-f', 'lcov', '-o', 'a.info'])
  const { code, output } = await folder.exec('genhtml', ['--show-details', '--no-prefix', '-o', 'html', 'a.info'])
  expect(code, output).toBe(0)
  expect(output).toContain('5 of 6 lines')
  expect(output).not.toMatch(/warning/i)
})

test.skipIf(lacks(testiq)).each([0.3, 0.8])(
  'TestIQ reads the export, and its counts at %d equal ours',
  async (threshold) => {
    const folder = new Folder()
    writeSuite(folder.path('suite.json'), 'typical', 80)
    await outputOf(folder, 0, 'export suite.json -f testiq -o ours.json')
    const args = ['analyze', 'ours.json', '-t', `${threshold}`, '-f', 'json', '-o', 'theirs.json']
    const { code, output } = await folder.exec(testiq, args, { env: { HOME: folder.dir } })
    expect(code, output).toBe(0)
    const { statistics } = JSON.parse(folder.read('theirs.json'))
    const { duplicates, subsetPairs, similarPairs } = analyze(readRun(folder.path('suite.json')), { threshold }).summary
    expect(Math.min(duplicates, subsetPairs, similarPairs)).toBeGreaterThan(0)
    expect([duplicates, subsetPairs, similarPairs]).toEqual([
      statistics.exact_duplicate_count,
      statistics.subset_duplicate_count,
      statistics.similar_pair_count,
    ])
  },
)

test('a leave-one-out run gives exclusive lines, and refuses what needs pairs', async () => {
  const folder = new Folder()
  const run = createRun({ a: { 'a.c': [3] }, b: {}, c: {}, d: { 'a.c': [3] } })
  writeRun({ ...run, info: { ...run.info, leaveOneOut: { removable: ['b', 'c'] } } }, folder.path('a.run'))
  expect(await folder.json(['analyze', 'a.run', '-f', 'json', '--keep', 'c'])).toMatchObject({
    summary: { setAside: 0, duplicates: 0, subsets: 0 },
    removable: ['b'],
  })
  expect(await outputOf(folder, 0, 'analyze a.run')).toMatch(/cannot give duplicates[^]*1 line {2}a\.c:3/)
  for (const command of ['analyze a.run --quality-gate', 'analyze a.run --save-baseline x', 'score a.run']) {
    expect(await outputOf(folder, 2, command)).toContain('--mode isolated')
  }
})
