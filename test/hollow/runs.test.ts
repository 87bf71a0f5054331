import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { outputOf } from '../support/commands'
import { BOTH_RUNNERS, Project } from '../support/project'
import { SHOP, TILL } from './shop'

const FAILING = `import { total } from './src/till.js'
test('wrong', () => { if (total([1])) expect(total([1])).toBe(2) })
test('too few', () => { expect.assertions(2); expect(total([1])).toBe(1) })
test('enough', () => { expect.assertions(2); try { expect(1).toBe(2) } catch {} expect(total([1])).toBe(1) })
`

function expectRightFindings({ findings, tests }) {
  const titleOf = (id) => id.split(' > ').at(-1)
  const found = findings.filter(({ kind }) => kind === 'hollow' || kind === 'unchecked')
  const bad = tests.map(({ id }) => titleOf(id)).filter((title) => !title.startsWith('good'))
  expect(bad).toHaveLength(8)
  expect(Object.fromEntries(found.map(({ test: id, reason }) => [titleOf(id), reason]))).toEqual(
    Object.fromEntries(bad.map((title) => [title, title.split(' ')[0]])),
  )
}

describe.each(BOTH_RUNNERS)('%s', (runner) => {
  test('each reason is found under V8, and prune deletes only the tests that reach nothing', async () => {
    const project = new Project(runner, SHOP)
    const { report, tests } = await project.capture()
    expectRightFindings(report)
    expect(report.findings).toContainEqual(expect.objectContaining({ reason: 'checks-never-ran', line: 7 }))
    expect([tests['good slow'].assertions, tests['good quick'].assertions]).toEqual([1, 2])

    const preview = await outputOf(project, 0, 'prune --hollow')
    expect(preview).toContain('This would remove 3 tests')
    expect(preview).toContain('4 hollow tests are left to mend')
    expect(project.read('till.test.js')).toBe(SHOP['till.test.js'])
    expect(await outputOf(project, 0, 'prune --hollow --write')).toContain('Removed 3 tests')
    expect(existsSync(project.path('own.test.js'))).toBe(false)
    expect(project.read('till.test.js')).toBe(SHOP['till.test.js'].replace(/^test\('no-project-code.*\n/m, ''))
    expect(await outputOf(project, 0, 'analyze')).not.toContain('prune --hollow')
  })

  test('Istanbul finds the same, even where include leaves the code out', async () => {
    const options = { provider: 'istanbul', include: ['lib/**'], maxHollow: 6 }
    const { report, output } = await new Project(runner, SHOP, { options }).capture([], { code: 1 })
    expectRightFindings(report)
    expect(output).toContain('7 hollow tests, and the limit is 6 (maxHollow)')
  })

  test('failures read as they do in a plain run', async () => {
    const project = new Project(runner, { 'src/till.js': TILL, 'a.test.js': FAILING })
    const failures = async (settings) => {
      project.configure(settings)
      await project.test([
        project.isJest ? '--json' : '--reporter=json',
        '--outputFile=out.json',
        ...(project.isJest || !settings.options ? [] : ['--reporter=test-overlap/vitest']),
      ])
      return JSON.parse(project.read('out.json')).testResults[0].assertionResults.map(({ status, failureMessages }) => [
        status,
        // The runner's own frames may be anywhere.
        failureMessages
          .join()
          .split('\n')
          .filter((line) => !/^\s+at /.test(line) || line.includes('a.test.js')),
      ])
    }
    const plain = await failures({ reporter: false })
    expect(plain.map(([status]) => status)).toEqual(['failed', 'failed', 'passed'])
    expect(await failures({ options: {} })).toEqual(plain)
    expect(project.lastRun().report.summary.tests).toBe(3)
  })
})
