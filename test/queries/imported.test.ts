import { expect, test } from 'vitest'
import { createRun, novel, order, writeRun } from '../../dist/index.js'
import { outputOf, suiteJson } from '../support/commands'
import { Folder } from '../support/folder'
import { Project } from '../support/project'
import { SIDES, testFile } from '../support/sources'
import { commitAll, edit, git, namesOf } from './support'

const SUITE = suiteJson({ left: [2], right: [5], 'picks left': [8, 9], 'picks right': [8, 11] })
const json = (folder, args, options) => folder.json([...args.split(' '), '--format', 'json'], options)

test('with no run, every query says how to get one', async () => {
  const folder = new Folder()
  for (const args of ['who a.js:1', 'affected --since main', 'novel --old .test-overlap --new b', 'suspects', 'order'])
    expect(await outputOf(folder, 2, args)).toMatch(/No run found.*\nRun `test-overlap run`/)
})

test('a project in a subfolder, with no hashes, on a branch that main has left behind', async () => {
  const folder = new Folder({ 'app/src/a.js': SIDES, 'lock.txt': '1\n' })
  commitAll(folder)
  git(folder.dir, 'branch', 'topic')
  folder.write({ 'lock.txt': '2\n' })
  git(folder.dir, 'commit', '--quiet', '--all', '--message=Move on')
  git(folder.dir, 'checkout', '--quiet', 'topic')
  git(folder.dir, 'config', 'diff.noprefix', 'true')
  edit(folder, 'app/src/a.js', "  return 'left'", "  return 'west'")
  folder.write({ 'app/suite.json': SUITE })
  const inApp = { cwd: folder.path('app') }
  const expected = { tests: ['left'], files: 1, lines: 1, unknown: [], runner: null }
  expect(await json(folder, 'affected suite.json --since main', inApp)).toMatchObject(expected)
  folder.write({ 'change.diff': git(folder.dir, 'diff') })
  expect(await json(folder, 'affected suite.json --diff ../change.diff', inApp)).toMatchObject(expected)
  const { unknown } = await json(folder, 'affected suite.json --since main', inApp)
  expect(unknown).toEqual(['../change.diff'])
  expect(await outputOf(folder, 2, 'affected suite.json --since main --args', inApp)).toContain('a run from testiq')
})

test('with neither hashes nor sources, both sides of a diff count until the user says which', async () => {
  const hunks = "@@ -0,0 +1,3 @@\n+// a\n+// b\n+\n@@ -2 +5 @@\n-  return 'left'\n+  return 'west'\n"
  const folder = new Folder({ 'suite.json': SUITE, 'my.diff': `--- a/src/a.js\n+++ b/src/a.js\n${hunks}` })
  const both = await json(folder, 'affected suite.json --diff my.diff')
  expect(both).toMatchObject({ tests: ['left', 'right'], lines: 1, warnings: [expect.stringContaining('--run-saw')] })
  const old = await json(folder, 'affected suite.json --diff my.diff --run-saw old')
  expect(old).toMatchObject({ tests: ['left'], warnings: [] })
  folder.write({ 'src/a.js': 'something else\n' })
  expect(await outputOf(folder, 0, 'affected suite.json --diff my.diff')).toContain('The diff does not fit src/a.js')
  const env = { GIT_CEILING_DIRECTORIES: process.env.OVERLAP_SCRATCH }
  expect(await outputOf(folder, 2, 'affected suite.json --since main', { env })).toContain('not in a git repository')
})

test('novel compares with each old test or their union', async () => {
  const folder = new Folder({
    'old.json': suiteJson({ one: [1, 2], two: [2, 3] }),
    'new.json': suiteJson({ same: [1], joins: [1, 3], fresh: [4], idle: [] }),
    'other.json': JSON.stringify({ far: { 'lib/b.js': [1] } }),
  })
  expect(await json(folder, 'novel --old old.json --new new.json')).toMatchObject({
    count: 2,
    tests: ['fresh', 'joins'],
    covered: [{ test: 'same', by: 'one' }],
    setAside: [{ id: 'idle', reason: 'no-coverage' }],
  })
  expect(await outputOf(folder, 0, 'novel --old old.json --new new.json --against union')).toMatch(
    /^1 new test of 4 .*\n {2}fresh\n\n2 tests add no coverage.*\n {2}joins\n {2}same\n/,
  )
  expect(await outputOf(folder, 2, 'novel --old old.json --new other.json')).toContain('share no source file')
})

test("novel finds the unit tests that another machine's coverage-final.json covers", async () => {
  const head = "import { pick, right } from '../src/a.js'"
  const project = new Project('jest30', {
    'src/a.js': SIDES.replace("  }\n  return 'right'", "  } else {\n    return 'right'\n  }"),
    'test/flow.test.js': testFile(head, { flow: 'pick(false)' }),
    'test/unit.test.js': testFile(head, { covered: 'pick(0)', branch: 'pick(1)', other: 'right()' }),
  })
  await project.test(['flow', '--coverage', '--coverageReporters=json', '--reporters=default'])
  const report = project.read('coverage/coverage-final.json')
  project.write({ 'flow.json': report.replaceAll(JSON.stringify(project.dir).slice(1, -1), '/builds/app') })
  await project.capture(['unit'])
  const found = await json(project, 'novel --old flow.json --new .test-overlap')
  expect(namesOf(found.tests)).toEqual(['branch', 'other'])
  expect(found).toMatchObject({ level: 'line', covered: [{ test: 'test/unit.test.js > covered' }] })
})

test('novel does not compare two versions of a file', () => {
  const [old, added] = ['1', '2'].map((hash) => {
    const run = createRun({ both: { 'a.js': [1], 'b.js': [1] }, plain: { 'b.js': [1] } })
    run.files[0].hash = hash
    return run
  })
  expect(novel(old, added)).toMatchObject({
    covered: [{ test: 'plain' }],
    setAside: [{ id: 'both', reason: 'changed-source' }],
    warnings: [expect.stringContaining('different versions of a.js')],
  })
})

test('order keeps a budget, and copes with missing durations', async () => {
  const run = createRun({ a: { f: [1, 2, 3, 4] }, b: { f: [1, 2] }, c: { f: [5] }, d: { f: [1] } })
  expect(order(run)).toMatchObject({ tests: ['a', 'c', 'b', 'd'], durationMs: null })
  expect(() => order(run, { budget: '1s' })).toThrow('no durations')
  expect(() => order(run, { budget: 30 })).toThrow('budget in order() cannot be 30')

  const durations = [4000, 100, null, 1000]
  const folder = new Folder()
  writeRun(
    { ...run, tests: run.tests.map((each, at) => ({ ...each, durationMs: durations[at] })) },
    folder.path('a.run'),
  )
  expect((await json(folder, 'order a.run')).tests).toEqual(['b', 'c', 'a', 'd'])
  const text = await outputOf(folder, 0, 'order a.run --budget 4.5s')
  expect(text).toMatch(/^2 tests cover 60% of the suite's 5 lines in 1.1 s[^]*leaves out 2 tests/)
  expect(text).toContain('median duration')
  expect(await outputOf(folder, 2, 'order a.run --budget soon')).toContain('It must be a duration')
})

test('a leave-one-out run is refused, since its tests hold only exclusive lines', async () => {
  const run = createRun({ a: { 'a.cc': [1] } })
  const folder = new Folder({ 'none.diff': '' })
  writeRun({ ...run, info: { ...run.info, leaveOneOut: { removable: [] } } }, folder.path('.test-overlap/last.run'))
  const novelty = 'novel --old .test-overlap --new .test-overlap'
  for (const args of ['who a.cc:1', 'affected --diff none.diff', novelty, 'suspects', 'order'])
    expect(await outputOf(folder, 2, args)).toContain('--mode isolated')
})
