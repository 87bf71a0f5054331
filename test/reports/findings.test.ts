import { parse } from 'csv-parse/sync'
import { beforeAll, describe, expect, test } from 'vitest'
import { analyzeWithPlugins } from '../../dist/index.js'
import { outputOf } from '../support/commands'
import { Project } from '../support/project'

const SOURCE = 'export function sign(n) {\n  if (n < 0) return -1\n  return 1\n}\n'
const SUITE = `import { sign } from './sign.js'
test('both', () => {
  expect(sign(-5)).toBe(-1)
  expect(sign(5)).toBe(1)
})
test('positive', () => {
  expect(sign(7)).toBe(1)
})
`
const PASTED = `describe('again', () => {
  test('pasted', () => {
    expect(sign(7)).toBe(1)
  })
})
`
const ID = 'a.test.js > again > pasted'

describe('a test that was pasted after a baseline was saved', () => {
  let project
  beforeAll(async () => {
    project = new Project('vitest4', { 'sign.js': SOURCE, 'a.test.js': SUITE })
    await project.capture()
    await outputOf(project, 0, 'analyze --save-baseline before')
    project.write({ 'a.test.js': SUITE + PASTED })
    await project.capture()
  })
  const gated = async (format) =>
    (await project.cli(['analyze', '--baseline', 'before', '--max-copies', '0', '--format', format])).stdout

  test('has each of its findings in JSON, with its place', async () => {
    const { findings, baseline } = JSON.parse(await gated('json'))
    const own = findings.filter((finding) => finding.test === ID && finding.kind !== 'similar')
    expect(own.map(({ kind }) => kind)).toEqual(['copy', 'duplicate', 'subset', 'removable'])
    expect(own[0]).toEqual({
      kind: 'copy',
      test: ID,
      related: ['a.test.js > positive'],
      reason: 'equal',
      file: 'a.test.js',
      line: 10,
      column: 3,
      endLine: 12,
    })
    expect(baseline.findings.map(({ kind }) => kind)).toEqual(['copy', 'duplicate', 'subset'])
  })

  test.each(['text', 'markdown'])('fails the gate once in %s', async (format) => {
    const text = await gated(format)
    expect(text.match(/Gate failed.*/g)).toEqual([expect.stringContaining('1 new copy')])
    expect(text).toContain('1 more is shown under a stronger finding.')
  })

  test('is one error in SARIF, and one finding in CSV', async () => {
    const { results } = JSON.parse(await gated('sarif')).runs[0]
    const own = results.filter(({ locations }) => locations[0].logicalLocations[0].fullyQualifiedName === ID)
    expect(own).toMatchObject([{ ruleId: 'copy', level: 'error', baselineState: 'new' }])
    expect(own[0].locations[0].physicalLocation.region).toEqual({ startLine: 10, startColumn: 3, endLine: 12 })
    const rows = parse(await gated('csv'), { columns: true }).filter((row) => row.test === ID)
    expect(rows.map((row) => row.finding)).toEqual(['copy', 'removable'])
  })

  test('is an error in the annotations where only its weaker findings fail the gate', async () => {
    const output = await outputOf(project, 1, 'analyze --baseline before --github')
    expect(output.match(/^::\w+ file=.*?::/gm)).toEqual(['::error file=a.test.js,line=10,title=Copy of another test::'])
    expect(output.match(/^Gate failed/gm)).toHaveLength(1)
  })

  test('reaches a plugin as a copy', async () => {
    const seen = []
    await analyzeWithPlugins(project.lastRun().run, [{ name: 'p', onFinding: (finding) => seen.push(finding) }])
    expect(seen[0]).toMatchObject({ kind: 'copy', test: ID, related: ['a.test.js > positive'] })
  })

  test.each([{ maxCopies: 0 }, { maxCopies: 0, baseline: 'before' }])(
    'is accepted by a new baseline and by score, under the config %j',
    async (config) => {
      project.write({ 'strict.json': JSON.stringify(config) })
      await outputOf(project, 1, 'analyze -c strict.json')
      await outputOf(project, 0, 'analyze -c strict.json --save-baseline after')
      expect(await outputOf(project, 0, 'score -c strict.json')).not.toContain('Gate failed')
      expect(await outputOf(project, 0, 'baseline list')).toMatch(/after +1 copy, 1 group of duplicates/)
      expect(await outputOf(project, 0, 'baseline show after')).toContain(`Copies\n  - ${ID}\n    a.test.js > positive`)
    },
  )
})
