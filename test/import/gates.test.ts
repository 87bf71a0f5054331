import { describe, expect, test } from 'vitest'
import { analyze, linesOf, readRun } from '../../dist/index.js'
import { outputOf } from '../support/commands'
import { Folder } from '../support/folder'

function findingsIn(files, input = Object.keys(files)[0]) {
  const texts = Object.entries(files).map(([name, it]) => [name, typeof it === 'string' ? it : JSON.stringify(it)])
  const run = readRun(new Folder(Object.fromEntries(texts)).path(input))
  const { duplicates, gate } = analyze(run, { maxDuplicates: 0 })
  return {
    run,
    lines: Object.fromEntries(run.tests.map((each) => [each.id, linesOf(run, each)])),
    duplicates: duplicates.map(({ tests }) => tests.toSorted()),
    failures: gate.failures.map(({ message }) => message).join(),
    notes: run.info.notes.join('\n'),
  }
}

describe('coverage.py contexts', () => {
  const read = (files) => {
    const entries = Object.entries(files).map(([name, contexts]) => [name, { contexts }])
    return findingsIn({ 'coverage.json': { files: Object.fromEntries(entries) } })
  }

  test.for([
    ['tests/test_tax.py', '', 'test_tax.test_a', 'test_tax.TestTax.test_b'],
    ['checks.py', '', 'app.checks.test_a', 'app.checks.test_b'],
    ['/ci/test_tax.py', '', 'test_tax.py::test_a', 'test_tax.py::test_b'],
    ['check_tax.py', '', 'check_tax.py::check_a', 'check_tax.py::check_b'],
    ['test_tax.py', 'linux', 'test_tax.py::test_a[x|y]', 'test_tax.py::test_b'],
    ['test_tax.py', 'py3.12', 'test_tax.test_a', 'test_tax.test_b'],
  ])('the lines of %s are left out, with the label "%s" and the test %s', ([file, label, ...ids]) => {
    const [a, b] = ids.map((id) => [label, id, id.includes('::') && 'run'].filter(Boolean).join('|'))
    const found = read({ 'tax.py': { 1: [label], 2: [a, b] }, [file]: { 1: [label], 4: [a], 7: [b] } })
    expect(found.lines).toEqual({ [ids[0]]: { 'tax.py': [2] }, [ids[1]]: { 'tax.py': [2] } })
    expect(found.failures).toContain('1 duplicate')
  })

  test('a test that ran under two labels is one test', () => {
    const found = read({
      'tax.py': { 1: ['mac', 'linux'], 2: ['mac|t.test_a', 'linux|t.test_a'], 3: ['mac|t.test_a'] },
    })
    expect(found.lines).toEqual({ 't.test_a': { 'tax.py': [2, 3] } })
  })

  test('code under test stays, though it has doctests, a test of its own or the name of a test file', () => {
    const [a, b] = ['test_tax.test_a', 'test_tax.test_b']
    const found = read({
      'app/ab_test.py': { 2: [a] },
      'app/db.py': { 2: ['app.db.test_connection'], 5: [b] },
      'app/tax.py': { 2: ['app/tax.py::app.tax.rate|run'] },
    })
    expect(found.run.files.map(({ path }) => path)).toEqual(['app/ab_test.py', 'app/db.py', 'app/tax.py'])
    expect(found.notes).toContain('The lines of app/db.py are compared')
  })

  test('only lines that two tests share show that sysmon was off', () => {
    const [a, b] = ['t.py::test_a|run', 't.py::test_b|run']
    expect(read({ 'tax.py': { 2: [a, 't.py::test_a|setup'], 7: ['', b] } }).notes).toContain('COVERAGE_CORE=ctrace')
    expect(read({ 'tax.py': { 2: [a, b], 7: [b] } }).notes).toBe('')
  })
})

describe('test files in reports that do not name them', () => {
  const lcov = (name, file, line) =>
    `TN:${name}\nSF:tax.py\nDA:2,1\nend_of_record\nSF:${file}\nDA:${line},1\nend_of_record\n`
  const folderWith = (file) => ({ 'cov/a.info': lcov('a', file, 4), 'cov/b.info': lcov('b', file, 7) })

  test.for(['test_rates.py', 'app/tax_test.py', 'tests/test_rates.py', 'src/rates.spec.ts', 'src/test/RatesTest.java'])(
    '%s is left out',
    (file) => {
      expect(findingsIn(folderWith(file), 'cov').duplicates).toEqual([['a', 'b']])
      expect(findingsIn({ 'all.info': lcov('a', file, 4) + lcov('b', file, 7) }).duplicates).toEqual([['a', 'b']])
    },
  )

  test('a name alone gives a warning, and the text of the file or the options settle it', async () => {
    const folder = new Folder(folderWith('app/ab_test.py'))
    const gate = 'analyze cov --max-duplicates 0'
    expect(await outputOf(folder, 0, gate)).toContain('The lines of app/ab_test.py are compared')
    await outputOf(folder, 1, gate, { env: { TEST_OVERLAP_EXCLUDE: 'app/*_test.py' } })
    folder.write({ 'app/ab_test.py': 'def test_a(): pass\n' })
    await outputOf(folder, 1, gate)
    expect(await outputOf(folder, 0, gate, { env: { TEST_OVERLAP_INCLUDE: 'app' } })).not.toContain('The lines of')
  })
})

describe('Teamscale', () => {
  const files = [{ path: 'src/Tax.java', coverableLines: '3-6' }]
  const entry = (uniformPath, lines, more) => ({ uniformPath, result: 'PASSED', coverage: { 0: lines }, ...more })

  test('version 2, with parameters and a partial run', () => {
    const rows = ['1', '2'].map((value) => entry('rows', '3,6', { parameters: [{ name: 'n', value }] }))
    const tests = [entry('a', '3-5'), entry('b', '3-5'), ...rows]
    const found = findingsIn({ 'in.json': { version: 2, partial: true, files, tests } })
    expect(found.duplicates).toEqual([['a', 'b']])
    expect(found.lines['rows[n=2]']).toEqual({ 'src/Tax.java': [3, 6] })
    expect([...found.run.files[0].lines]).toEqual([3, 4, 5, 6])
    expect(found.run.info.partial).toHaveLength(1)
  })

  test.for([
    [{ version: 3, files, tests: [] }, /of version 3/],
    [{ version: 2, files }, /with no tests/],
    [{ version: 2, files: [], tests: [entry('a', '3')] }, /list of files has no entry 0/],
  ])('%j is refused', ([report, message]) => {
    expect(() => findingsIn({ 'in.json': report })).toThrow(message)
  })
})

test.for([
  [{ a: {}, b: { 'tax.py': [] } }, 'no test covered any measured code'],
  [{ tests: [{ uniformPath: 'a', result: 'SKIPPED' }] }, 'no test passed'],
  [{ files: { 'tax.py': { executed_lines: [1] } } }, 'does not tell tests apart'],
])('a gate fails on %j', ([content, message]) => {
  expect(findingsIn({ input: content }).failures).toContain(message)
})

test("SimpleCov's result set is named as such", () => {
  const resultSet = { Minitest: { coverage: { 'tax.rb': { lines: [1, null] } }, timestamp: 5 } }
  expect(() => findingsIn({ input: resultSet })).toThrow(/\.resultset\.json \(pass its coverage\.json/)
})
