import { readFileSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { analyze, linesOf, OverlapError, readRun } from '../../dist/index.js'
import { outputOf } from '../support/commands'
import { Folder, repository } from '../support/folder'

// Written by gcovr, lcov, JaCoCo and coverage.py for one function, `sign`, called with 1, with 9, and with 1 and -1.
const sample = (name) => join(repository, 'test/fixtures/formats', name)
const linesByTest = (run) => Object.fromEntries(run.tests.map((each) => [each.id, linesOf(run, each)]))
const readContent = (content) => readRun(new Folder({ input: content }).path('input'))
const signTests = (file) => ({
  both: { [file]: [1, 2, 3, 4, 6] },
  large: { [file]: [1, 2, 4, 6] },
  small: { [file]: [1, 2, 4, 6] },
})

const istanbul = (...counts) =>
  JSON.stringify({
    'src/a.js': {
      statementMap: { 0: { start: { line: 1 } }, 1: { start: { line: 5 } } },
      s: { 0: counts[0], 1: counts[1] },
      branchMap: { 0: { type: 'cond-expr', locations: [{ start: { line: 2 } }, { start: { line: 3 } }] } },
      b: { 0: counts.slice(2) },
    },
  })

describe('real reports', () => {
  test.each(['gcovr', 'cobertura', 'lcov', 'per-test.info'])('%s', (name) => {
    expect(linesByTest(readRun(sample(name)))).toEqual(signTests('sign.c'))
  })

  test('jacoco', () => {
    const file = 'demo/Sign.java'
    expect(linesByTest(readRun(sample('jacoco')))).toEqual({
      both: { [file]: [2, 3, 4, 6] },
      large: { [file]: [2, 4, 6] },
      small: { [file]: [2, 4, 6] },
    })
  })

  test('coverage.py contexts: rows of a table are not paired, and test files are left out', () => {
    const run = readRun(sample('coveragepy-contexts.json'))
    expect(linesByTest(run)['test_sign.py::test_zero[a|run]']).toEqual({ 'sign.py': [2, 4, 5] })
    const { summary, duplicates, run: info } = analyze(run)
    expect(summary).toMatchObject({ tests: 5, duplicates: 1, subsets: 2 })
    expect(duplicates[0].tests).toEqual(['test_sign.py::test_large', 'test_sign.py::test_small'])
    expect(info.notes).toEqual(['The lines of 1 test file are left out.'])
  })

  test('coverage.py totals are one test, with the way to get more', () => {
    const run = readRun(sample('coveragepy-totals.json'))
    expect(linesByTest(run)).toEqual({ all_tests: { 'sign.py': [1, 2, 3, 4, 5, 6] } })
    expect(run.info.notes[0]).toContain('--cov-context=test')
  })

  test('reports named on the command line are one test each', () => {
    const run = readRun(['small', 'large', 'both'].map((name) => sample(`gcovr/${name}.json`)))
    expect(linesByTest(run)).toEqual(signTests('sign.c'))
  })
})

describe('other shapes', () => {
  test('coverage.py contexts from names to lines, and the warning when no line has two', () => {
    const run = readContent('{"files":{"a.py":{"contexts":{"one":[2,1],"7":[3]}}}}')
    expect(linesByTest(run)).toEqual({ one: { 'a.py': [1, 2] }, 7: { 'a.py': [3] } })
    expect(run.info.notes[0]).toContain('COVERAGE_CORE=ctrace')
  })

  test('Teamscale, with outcomes and durations', () => {
    const paths = [{ path: 'src', files: [{ fileName: 'A.java', coveredLines: '3-5,9' }] }]
    const tests = [
      { uniformPath: 'a', duration: 0.5, result: 'PASSED', paths },
      { uniformPath: 'b', result: 'ERROR', paths },
      { uniformPath: 'c', result: 'SKIPPED' },
    ]
    const run = readContent(JSON.stringify({ tests }))
    expect(linesByTest(run).a).toEqual({ 'src/A.java': [3, 4, 5, 9] })
    expect(run.tests[0].durationMs).toBe(500)
    expect(analyze(run).tests.map(({ setAside }) => setAside)).toEqual([null, 'failed', 'skipped'])
  })

  test('SimpleCov bitmaps', () => {
    const coverage = { 'lib/a.rb': { lines: [1, 2, null, 0, 1], contexts: { 0: '12', 1: '2' } } }
    const run = readContent(JSON.stringify({ contexts: ['a', 'b'], coverage }))
    expect(linesByTest(run)).toEqual({ a: { 'lib/a.rb': [2, 5] }, b: { 'lib/a.rb': [2] } })
  })

  test("a test's folder with several formats is one test, and the suite's total is none", () => {
    const folder = new Folder({
      'one/coverage-final.json': istanbul(1, 0, 1, 0),
      'one/lcov.info': 'TN:\nSF:src/a.js\nDA:1,1\nend_of_record\n',
      'one/clover.xml': '<coverage><project/></coverage>',
      'two/coverage-final.json': istanbul(1, 0, 0, 1),
      'coverage-final.json': istanbul(2, 0, 1, 1),
      'notes.txt': '[info] done',
    })
    expect(linesByTest(readRun(folder.dir))).toEqual({ one: { 'src/a.js': [1, 2] }, two: { 'src/a.js': [1, 3] } })
  })

  test('any name is a test, even one that another format uses as a key', () => {
    const names = ['__proto__', 'constructor', 'files', 'tests', 'meta', '', '[/users] "é"\n😀']
    const text = `{${names.map((name) => `${JSON.stringify(name)}:{"contexts":[1],"__proto__":[2]}`).join()}}`
    for (const content of [text, text.replace('[1]', '[1.0]')]) {
      const report = analyze(readContent(content))
      expect(report.duplicates[0].tests.toSorted()).toEqual(names.toSorted())
      expect(report.tests.map(({ size }) => size)).toEqual(names.map(() => 2))
    }
  })

  test('paths and lines as people save them', () => {
    const absolute = join(process.cwd(), 'src', 'a.js')
    const tests = { a: { 'src\\a.js': [3, 1, 3] }, b: { './src/a.js': [1], [absolute]: [3] } }
    expect(linesByTest(readContent(JSON.stringify(tests)))).toEqual({
      a: { 'src/a.js': [1, 3] },
      b: { 'src/a.js': [1, 3] },
    })
  })
})

const SAMPLES = [
  'per-test.info',
  'coveragepy-contexts.json',
  'gcovr/both.json',
  'cobertura/both.xml',
  'jacoco/both.xml',
]

test.each(SAMPLES)('%s reads the same in any encoding, and is refused when cut', (name) => {
  const text = readFileSync(sample(name), 'utf8')
  const clean = linesByTest(readContent(text))
  const utf16 = (content) => Buffer.from(content, 'utf16le')
  const saved = [
    `\uFEFF${text}`,
    text.replaceAll('\n', '\r\n'),
    utf16(`\uFEFF${text}`),
    utf16(`\uFEFF${text}`).swap16(),
    utf16(text),
  ]
  for (const content of saved) expect(linesByTest(readContent(content))).toEqual(clean)
  expect(() => readContent(text.slice(0, -20))).toThrow(/input at line \d+.*(cut short|expected DA)/)
})

test.each([
  ['{"a":{"f":[1,\n x]}}', /at line 2, column 2: it is not valid JSON/],
  ['{"a":{"f":[1]},"b":{"f":[2,"3"]}}', /at b\.f\[1\]: expected a line number .* found "3"/],
  ['{"a":{"f":[0]}}', /at a\.f\[0\]: expected a line number/],
  ['{"a":{"f":[1]},"b":[1]}', /at b: expected an object, but found \[1\]/],
  ['{"a":{"f":[1]},"a":{"f":[2]}}', /column 20: the test "a" is repeated/],
  ['{}', /is empty/],
  ['', /is empty/],
  ['{"name":"app"}', /is not a run file or coverage of a known kind/],
  ['<testsuites/>', /is not a run file or coverage of a known kind/],
  ['TN:a\nSF:f\nDA:x,1\nend_of_record', /at line 3: expected DA:line,hits/],
  [
    '<coverage><packages><class filename="a"><line number="x" hits="1"/></class></packages></coverage>',
    /column 41: <line> has "x"/,
  ],
  ['{"contexts":["a"],"coverage":{"a.rb":{"contexts":{"1":"f"}}}}', /has no entry 1/],
  [
    '{"tests":[{"uniformPath":"a","paths":[{"files":[{"fileName":"f","coveredLines":"1-2000000000"}]}]}]}',
    /coveredLines: .* beyond the limit/,
  ],
  ['['.repeat(100_000), /limit of 200 levels of nesting/],
  ['<a>'.repeat(100_000), /limit of 200 levels of nesting/],
  [gzipSync('{}'), /compressed with gzip/],
  [Buffer.from('{"café":{"f":[1]}}', 'latin1'), /at line 1, column 6: it is not UTF-8 text/],
])('bad input %# names its place and cause', (content, message) => {
  expect(() => readContent(content)).toThrow(message)
  expect(() => readContent(content)).toThrow(OverlapError)
})

test('the command exits 2 on a cut file in a folder, and on a file beyond the size limit', async () => {
  const folder = new Folder({ 'cov/a.json': istanbul(1, 1, 0, 0), 'cov/b.json': '{"src/a.js":{', 'huge.json': '' })
  expect(await outputOf(folder, 2, 'analyze cov')).toMatch(/b\.json at line 1, column 14: the JSON is cut short/)
  truncateSync(folder.path('huge.json'), 501 * 2 ** 20)
  expect(await outputOf(folder, 2, 'analyze huge.json')).toContain('beyond the limit of 500 MiB')
})
