import { expect, test } from 'vitest'
import { hashOfSource } from '../../packages/files/src/index'
import { outputOf } from '../support/commands'
import { Folder } from '../support/folder'
import { fixture, Project } from '../support/project'

// Version 0.2 saved this run, baseline and history. It found the first copy, and set the concurrent pair aside.
const { 'last.run': RUN, 'baseline.json': BASELINE, 'history.jsonl': HISTORY, ...SUITE } = fixture('stored/release-0.2')
const WARNING = 'Version 0.2 saved this run, with weaker evidence'

test('its run gives the copies that it did, with a warning in every report', async () => {
  const folder = new Folder({ ...SUITE, '.test-overlap/last.run': RUN })
  expect(await folder.json(['analyze', '-f', 'json'])).toMatchObject({
    summary: { tests: 4, copies: 1, likelyCopies: null },
    copies: [{ test: 'slug.test.js > lowers again', of: 'slug.test.js > lowers' }],
    likelyCopies: [],
  })
  for (const format of ['text', 'json', 'markdown', 'html', 'sarif'])
    expect((await folder.cli(['analyze', '-f', format])).stdout, format).toContain(WARNING)
  expect((await folder.cli(['analyze', '-f', 'csv'])).stderr).toContain(WARNING)
  expect(await outputOf(folder, 2, 'analyze --max-likely-copies 0')).toContain('Run the tests again')
})

test('dedupe deletes on the word of a new run, and not on that of its run', async () => {
  const project = new Project('vitest4', SUITE)
  // As if it had been wrong about a third test.
  const run = JSON.parse(RUN)
  const [lowers, , shouts] = run.tests
  run.tests[2] = { ...shouts, doubt: undefined, script: lowers.script, blocks: lowers.blocks, buckets: lowers.buckets }
  const other = "throw new Error('it holds no copy, and need not run')"
  run.testFiles.unshift({ path: 'other.test.js', hash: hashOfSource(other) })
  project.write({ 'other.test.js': other, '.test-overlap/last.run': JSON.stringify(run) })
  expect((await project.json(['analyze', '-f', 'json'])).summary.copies).toBe(2)

  expect(await outputOf(project, 0, 'dedupe --write')).toContain('Running 1 of 2 test files again before deleting any')
  expect(project.read('slug.test.js')).not.toContain("'lowers again'")
  expect(project.read('slug.test.js')).toContain("'shouts'")
  expect(project.lastRun().run.info.partial).toEqual([])
})

test('its baseline fails on a copy that was added since, and not on one that it missed', async () => {
  const project = new Project('vitest4', { ...SUITE, 'baseline.json': BASELINE })
  const gate = 'analyze --baseline baseline.json --max-copies 0 --max-duplicates 9 --max-subsets 9'
  await project.capture()
  await outputOf(project, 0, gate)

  // It knew these two only as duplicates.
  project.write({ 'baseline.json': JSON.stringify({ ...JSON.parse(BASELINE), copies: [] }) })
  await outputOf(project, 0, gate)

  const pasted = "test('lowers once more', () => {\n  expect(slug('A')).toBe('a')\n})\n"
  project.write({ 'slug.test.js': SUITE['slug.test.js'] + pasted })
  await project.capture()
  expect(await outputOf(project, 1, gate)).toMatch(/1 new copy[^]*lowers once more/)
})

test('its history goes on, with the same score for the same run', async () => {
  const folder = new Folder({ ...SUITE, 'package.json': '{}', 'last.run': RUN, '.test-overlap-history.jsonl': HISTORY })
  await outputOf(folder, 0, 'analyze last.run --save-history')
  const [stored, added] = folder
    .read('.test-overlap-history.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect([stored, added]).toEqual([JSON.parse(HISTORY), { ...stored, date: expect.any(String) }])
  expect(await outputOf(folder, 0, 'trend')).toContain('2 runs')
})
