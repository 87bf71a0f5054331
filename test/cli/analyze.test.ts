import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import { describe, expect, test } from 'vitest'
import { analyze, createRun, exportRun, findTest, linesOf, readRun, writeRun } from '../../dist/index.js'
import { Folder, repository } from '../support/folder'

const STORED = join(repository, 'test/fixtures/stored/run-v1.run')
const stored = readFileSync(STORED, 'utf8')

function folderWith(tests) {
  const folder = new Folder()
  writeRun(createRun(tests), folder.path('.test-overlap/last.run'))
  return folder
}

test('a stored run of format version 1 opens whole, and writes back the same', () => {
  const run = readRun(STORED)
  expect(analyze(run).summary).toMatchObject({
    tests: 16,
    setAside: 2,
    kept: 1,
    duplicates: 2,
    subsets: 1,
    removable: 4,
  })
  expect(linesOf(run, findTest(run, 'test/price.test.ts > price > member'))).toEqual({ 'src/price.ts': [7, 9, 10, 12] })
  const folder = new Folder()
  writeRun(run, folder.path('copy'))
  expect(JSON.parse(folder.read('copy'))).toEqual(JSON.parse(stored))
})

test('the JSON report is what the API gives, and fits the schema that ships', async () => {
  const report = await new Folder().json(['analyze', STORED, '--format', 'json', '--quality-gate'])
  expect(report).toEqual(analyze(readRun(STORED), { qualityGate: true }))
  const validate = new Ajv({ allowUnionTypes: true }).compile(
    JSON.parse(readFileSync(join(repository, 'schema/report.schema.json'), 'utf8')),
  )
  expect(validate(report), JSON.stringify(validate.errors)).toBe(true)
  expect(validate({ ...report, summary: {} })).toBe(false)
})

test('the text report shows findings, reasons and exclusive lines', async () => {
  const { stdout, code } = await new Folder().cli(['analyze', STORED])
  expect(code).toBe(0)
  expect(stdout).toContain('  first   test/price.test.ts:8  price > small order, checked twice\n')
  expect(stdout).toContain('price > small order, copied  (same text)')
  expect(stdout).toContain('touches no source  (no-coverage: it ran no measured code)')
  expect(stdout).toMatch(/price > member\n +1 line {2}src\/price.ts:10\n/)
  expect(stdout).toContain('This run cannot tell which are copies')
})

test.each([
  [['--max-duplicates', '2'], 0],
  [['--max-duplicates', '1'], 1],
  [['--quality-gate'], 1],
  [['--quality-gate', '--max-subsets', '1'], 0],
  [['--max-subsets', '0'], 1],
  [['--max-similar', '0'], 1],
  [['--max-similar', '0', '--threshold', '0.99'], 0],
  [['--max-duplicate-percent', '15'], 1],
  [['--max-duplicate-percent', '16'], 0],
  [['--quality-gate', '--keep', 'small order'], 0],
  [['--quality-gate', '--keep', '**/price.test.ts'], 0],
])('%j exits %i', async (flags, code) => {
  expect((await new Folder().cli(['analyze', STORED, ...flags])).code).toBe(code)
})

test('a long report stays on one screen beside a file, and --all leaves nothing out', async () => {
  const tests = Array.from({ length: 1500 }, (_, n) => [
    `test ${n}`,
    { 'a.ts': [1, 2, 3, 4, 5, 6, 7, 8, 10 + (n % 500)].slice(n % 2) },
  ])
  const folder = folderWith(Object.fromEntries(tests))
  const { stdout } = await folder.cli(['analyze', '-o', 'all.txt', '--quality-gate'])
  expect(stdout.split('\n').length).toBeLessThan(36)
  expect(folder.read('all.txt')).toContain('test 1499')
  expect((await folder.cli(['analyze', '--all'])).stdout).toContain('test 1499')
})

test('names stay text, and colour is off in a pipe unless forced', async () => {
  const folder = folderWith({ 'a\u001B[2Jb\nc': { 'a.ts': [1] }, twin: { 'a.ts': [1] } })
  const piped = await folder.cli(['analyze'], { env: { NO_COLOR: '', CI: 'true' } })
  expect(piped.stdout).toContain('a\\u001b[2Jb\\nc')
  expect(piped.stdout).not.toContain('\u001B')
  expect((await folder.cli(['analyze'], { env: { NO_COLOR: '', FORCE_COLOR: '1' } })).stdout).toContain(
    '\u001B[32mfirst',
  )
})

test('export gives the lines that each passing test owns', async () => {
  const exported = await new Folder().json(['export', STORED, '--format', 'testiq'])
  expect(Object.keys(exported)).toHaveLength(14)
  expect(exported['test/price.test.ts > sum > of nothing']).toEqual({ 'src/price.ts': [16, 17, 20] })
  expect(JSON.parse(exportRun(createRun(exported), 'testiq'))).toEqual(exported)
})

describe('bad input gets exit 2, the cause and the fix', () => {
  const files = {
    cut: stored.slice(0, 900),
    newer: stored.replace('"version":1', '"version":99'),
    mangled: stored.replace(/"blocks":"\w+/, '"blocks":"zzzA'),
    empty: '',
    notes: 'hello',
  }
  test.each([
    [['analyze'], /No run found.*\nRun `test-overlap run`/],
    [['analyze', 'absent'], /absent does not exist.\nCheck the path/],
    [['analyze', 'cut'], /cut is cut short or damaged.*\nCopy the file again/],
    [['analyze', 'newer'], /newer was written by a newer test-overlap.*\nUpgrade/],
    [['analyze', 'mangled'], /mangled is cut short or damaged/],
    [['analyze', 'empty'], /empty is empty/],
    [['analyze', 'notes'], /notes is not/],
    [['analyze', STORED, STORED], /is repeated/],
    [['analyze', STORED, '--threshold', '80'], /--threshold cannot be 80.\nIt must be a number from 0 to 1/],
    [['analyze', STORED, '--max-duplicates', '1.5'], /whole number/],
    [['analyze', STORED, '--level', 'lines'], /one of line, block/],
    [['analyze', STORED, '--treshold', '1'], /Did you mean --threshold/],
    [['analyze', STORED, '-o', 'notes/out.json'], /Cannot write notes.out.json/],
    [['export', STORED], /--format/],
    [['analyse'], /Did you mean analyze/],
  ])('%j', async (args, message) => {
    const { code, stderr, stdout } = await new Folder(files).cli(args)
    expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) })
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  test('from the API too', () => {
    expect(() => analyze(createRun({}), { threshold: 2 })).toThrow('threshold in the options of analyze() cannot be 2')
    expect(() => createRun({ a: { 'a.ts': [0] } })).toThrow('Test "a" has line 0 in a.ts')
  })
})
