import { expect, test } from 'vitest'
import { outputOf } from '../support/commands'
import { BOTH_RUNNERS, Project } from '../support/project'

const SOURCE = `export const slug = (text) => text.toLowerCase()
export const clamp = (n) => Math.min(n, 1)
`
const HEAD = "import { clamp, slug } from './slug'\n"
const lowers = (title) => `\ntest('${title}', () => {\n  expect(slug('A')).toBe('a')\n})\n`
const clamps = (title) => `\ntest('${title}', () => {\n  expect(clamp(1 + Math.random())).toBe(1)\n})\n`

test.each(BOTH_RUNNERS)(
  '%s: dedupe deletes likely copies only when asked, and leaves one of each group',
  async (runner) => {
    const text = HEAD + lowers('lowers') + lowers('lowers again') + ['first', 'second', 'third'].map(clamps).join('')
    const project = new Project(runner, { 'slug.js': SOURCE, 'slug.test.js': text })
    expect((await project.capture()).output).toContain('npx test-overlap dedupe --likely adds the likely copies')
    expect(await outputOf(project, 0, 'analyze -f markdown')).toContain('`npx test-overlap dedupe --likely` shows')
    expect(await outputOf(project, 1, 'analyze --max-likely-copies 1')).toContain('Gate failed: 2 likely copies')

    const plain = await project.cli(['dedupe'])
    expect(plain.stdout).not.toMatch(/^-.*clamp\(/m)
    expect(plain.stderr).toContain('2 likely copies stay. Add --likely')

    const one = await project.cli(['dedupe', '--likely', 'slug.test.js:20'])
    expect(one.stderr).toMatch(
      /"third" is a likely copy of slug.test.js:11 "first", but chance or the clock plays a part/,
    )
    expect(one.stderr).toContain('This would delete 1 likely copy:')

    expect(await outputOf(project, 0, 'dedupe --likely --write')).toContain('Deleted 1 copy and 2 likely copies')
    expect(project.read('slug.test.js')).toBe(HEAD + lowers('lowers') + clamps('first'))
  },
)

test('tests that are set aside are searched for copies, and can be deleted', async () => {
  const waits = (title) =>
    `\ntest.concurrent('${title}', async () => {\n  await new Promise((done) => setTimeout(done, 20))\n  expect(clamp(2)).toBe(1)\n})\n`
  const adds = (title) => `\ntest('${title}', () => {\n  expect([1, 2].length).toBe(2)\n})\n`
  const rest = `${adds('runs no measured code')}${lowers('lowers')}\ntest.skip('later', () => {})\n`
  const project = new Project('vitest4', {
    'slug.js': SOURCE,
    'slug.test.js': HEAD + waits('waits') + waits('waits again') + rest + adds('nor does this'),
  })
  await project.capture()
  await outputOf(project, 0, 'dedupe --likely --write')
  expect(project.read('slug.test.js')).toBe(HEAD + waits('waits') + rest)

  const output = await outputOf(project, 0, 'analyze --max-copies 0')
  expect(output).toContain('No copies among the 3 tests that could be compared')
  expect(output).toMatch(
    /It does not cover the 1 test that failed or did not run. Limits on coverage do not cover the 1 other/,
  )
})
