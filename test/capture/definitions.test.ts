import { beforeAll, describe, expect, test } from 'vitest'
import { ALL_RUNNERS, fixture, Project } from '../support/project'

const CASES = ALL_RUNNERS.flatMap((runner) => ['v8', 'istanbul'].map((provider) => ({ runner, provider })))

describe.each(CASES)('$runner with $provider', ({ runner, provider }) => {
  let project, result
  beforeAll(async () => {
    project = new Project(runner, fixture('shop'), { options: { provider } })
    result = await project.capture(provider === 'v8' ? ['--maxWorkers=2'] : ['--maxWorkers=1'])
  })

  test('finds the same overlap as every other', () => {
    expect(result.duplicates).toEqual([['small order, checked twice', 'small order', 'small order, copied']])
    expect(result.report.duplicates[0].sameText).toEqual([
      ['test/price.test.ts > price > small order', 'test/price.test.ts > price > small order, copied'],
    ])
    expect(result.subsets).toEqual([['of nothing', 'of [1]']])
    expect(result.removable).toEqual(['small order', 'small order, checked twice', 'small order, copied', 'of nothing'])
    expect(result.setAside).toEqual({ 'not now': 'skipped', 'touches no source': 'no-coverage' })
    expect(result.report.summary).toMatchObject({ tests: 16, kept: 1, duplicates: 2, subsets: 1, subsetPairs: 2 })
    expect(result.report.run).toMatchObject({ provider, partial: [], problems: [] })
  })

  test('maps lines to the original TypeScript and JSX', () => {
    expect(result.lines.member).toEqual({ 'src/price.ts': [7, 9, 10, 12] })
    expect(result.tests.member.exclusive).toEqual({ 'src/price.ts': [10] })
    expect(result.lines['shows 1']).toEqual({ 'src/Badge.tsx': [1, 4, 8] })
    expect(result.tests['shows many'].exclusive).toEqual({ 'src/Badge.tsx': [7] })
  })

  test('gives a test its afterEach, but not beforeAll or afterAll', () => {
    expect(result.lines['reserves in an open shop']).toEqual({ 'src/stock.ts': [2, 8, 9, 21] })
  })

  test('sees past a throwing call only with Istanbul', () => {
    const lines = provider === 'v8' ? [2, 3, 8, 9] : [2, 3, 8]
    expect(result.lines['refuses a negative count']).toEqual({ 'src/stock.ts': lines })
  })

  test('records where each test is declared, and how it went', () => {
    expect(result.tests['small order, checked twice']).toMatchObject({
      id: 'test/price.test.ts > price > small order, checked twice',
      file: 'test/price.test.ts',
      line: 8,
      status: 'passed',
      assertions: 2,
      durationMs: expect.any(Number),
    })
    expect(result.tests['of [1,2]']).toMatchObject({ line: 32, rows: 2 })
    expect(result.tests['shows 2']).toMatchObject({ line: 4, rows: 2 })
    expect(result.tests.refund.kept).toBe('regression for refunds')
  })

  test('tells tests apart by level', () => {
    expect(project.lastRun({ level: 'line' }).duplicates[0]).toContain('large order')
    expect(project.lastRun({ level: 'count' }).duplicates).toEqual([['small order', 'small order, copied']])
    expect(project.lastRun({ countTableRows: true }).report.summary.duplicates).toBe(4)
  })

  test('stores no path of this machine', () => {
    expect(project.read('.test-overlap/last.run')).not.toContain(project.dir)
    expect(project.read('.test-overlap/.gitignore')).toBe('*\n')
  })
})
