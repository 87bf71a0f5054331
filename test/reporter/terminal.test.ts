import { describe, expect, it } from 'vitest'
import { file, full, half, sign, SOURCE } from '../check/support'
import { outputOf } from '../support/commands'
import { Folder } from '../support/folder'
import { BOTH_RUNNERS, Project } from '../support/project'

const BOTH = `it('both', () => {\n  expect(label(price(8, true))).toBe('$4')\n})`
const reportIn = (output) => output.slice(output.indexOf('test-overlap ')).trimEnd().split('\n')

describe.concurrent.for(BOTH_RUNNERS)('the report after a run of %s', (runner) => {
  it('takes four lines with nothing to act on, and lists the subsets only when their limit fails', async () => {
    const project = new Project(runner, { ...SOURCE, 'test/a.test.js': file(half(), sign(), BOTH) })
    const { output } = await project.capture([], { env: { TEST_OVERLAP_MAX_COPIES: '0' } })
    expect(reportIn(output)).toEqual([
      'test-overlap 3 tests. No copies: no test repeats another',
      '  By coverage alone: 0 duplicates, 2 subsets, 0 similar tests',
      expect.stringMatching(/^Report: /),
      'Gate passed.',
    ])
    const failed = await outputOf(project, 1, 'run --max-subsets 0')
    expect(failed).toMatch(/a\.test\.js:2 +half +\(within test\/a\.test\.js > both\)/)
  })

  it("ends with the verdict, after the runner's own summary and coverage", async () => {
    const options = { maxCopies: 0, saveHistory: true, output: 'overlap.md' }
    const project = new Project(runner, { ...SOURCE, 'test/a.test.js': file(full(), full('again')) }, { options })
    const { stdout, stderr } = await project.capture(['--coverage'], { code: 1 })
    const lines = reportIn(project.isJest ? stderr : stdout)
    expect(lines.at(-1)).toBe('Gate failed: 1 copy, and the limit is 0 (maxCopies).')
    expect(lines.join('\n')).not.toMatch(/Tests:|% Stmts/)
  })
})

it('leads its help with check, run and dedupe', async () => {
  const help = await outputOf(new Folder(), 0, '--help')
  expect(help.match(/^ {2}[a-z]+/gm).slice(0, 3)).toEqual(['  check', '  run', '  dedupe'])
})
