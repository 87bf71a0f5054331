import { symlinkSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { git, namesOf } from '../queries/support'
import { outputOf } from '../support/commands'
import { BOTH_RUNNERS } from '../support/project'
import { branched, commit, file, full, half, sign, SOURCE } from './support'

const HOLLOW = `it('stub', () => {\n  const stub = mocker.fn(() => 1)\n  expect(stub()).toBe(1)\n})`
const VARIANT = `it('more', () => {\n  expect(price(20, false)).toBe(20)\n})`
const UNRELATED = `it('unrelated', () => {\n  expect(() => price(-1)).toThrow('negative')\n})`
const findingsIn = ({ findings }) =>
  findings.map(({ kind, test, related }) => [kind, ...[test, ...related].map((id) => namesOf([id])[0])])

describe.concurrent.for(BOTH_RUNNERS)('check under %s', (runner) => {
  it('fails the new copy and the new hollow test, runs only their files and their twins, and agrees with a whole run', async () => {
    const project = branched(runner, {
      'test/a.test.js': file(full(), full('old repeat')),
      'test/b.test.js': file(half()),
      'test/c.test.js': file(UNRELATED),
    })
    project.write({ 'test/a.test.js': file(half('pasted'), full(), full('old repeat'), VARIANT) })
    commit(project)
    project.write({ 'test/new.test.js': file(HOLLOW) })

    expect((await outputOf(project, 1, 'check --output check.json')).split('\n')).toEqual([
      expect.stringMatching(/^test\/a.test.js:2:1 error: "pasted" is a copy of "half" \(test\/b.test.js:2\).* Delete/),
      expect.stringMatching(/^test\/new.test.js:2:1 error: "stub" cannot catch a wrong result: .* Import and call/),
      'test-overlap: 3 new or edited tests since main (the default branch): 1 copy, 1 hollow test.',
      'Wrote check.json',
      expect.stringMatching(/^Gate failed: 1 new copy/),
      '',
    ])
    const checked = JSON.parse(project.read('check.json'))
    expect(new Set(checked.tests.map((test) => test.file))).not.toContain('test/c.test.js')
    expect(await outputOf(project, 2, 'analyze')).toMatch(/no (saved )?run/i)

    await outputOf(project, 1, 'run --since main --max-copies 0 --output whole.json')
    const whole = JSON.parse(project.read('whole.json'))
    expect(whole.summary.tests).toBe(7)
    expect(findingsIn(whole).filter(([kind]) => kind !== 'duplicate' && kind !== 'removable')).toEqual([
      ...findingsIn(checked),
      ['variant', 'more', 'full'],
    ])
    expect(findingsIn(checked)).toEqual([
      ['copy', 'pasted', 'half'],
      ['hollow', 'stub'],
    ])
    expect((await project.json(['analyze', '--format', 'json'])).summary.copies).toBe(2)
    expect((await project.json(['analyze', '--since', 'HEAD', '--format', 'json'])).summary).toMatchObject({
      copies: 0,
      hollow: 1,
    })
  })

  it('fails when a new test fails or its file does not load, and shows why', async () => {
    const project = branched(runner, { 'test/a.test.js': file(full()) })
    project.write({ 'test/a.test.js': file(full(), half().replace('toBe(5)', 'toBe(6)')) })
    const failed = (await project.cli(['check'])).output
    expect(failed).toContain('test/a.test.js:5:1 error: "half" failed.')
    expect(failed).toMatch(/Expected/)

    project.write({ 'test/a.test.js': file(full(), 'it("cut", () => {') })
    const { code, output } = await project.cli(['check'])
    expect([code, output]).toEqual([1, expect.stringContaining('test/a.test.js, which has new tests, did not finish')])
  })
})

describe.concurrent('check', () => {
  it('takes one line for a clean change, passes over an old failure, and leaves the last run', async () => {
    const broken = sign().replace('$3', '3')
    const project = branched('vitest4', { 'test/a.test.js': file(full(), broken) })
    await project.cli(['run'])
    const saved = project.lastRun().run
    project.write({ 'test/a.test.js': file(full(), broken, VARIANT) })
    expect(await outputOf(project, 0, 'check')).toBe(
      'test-overlap: 1 new or edited test since main (the default branch): no copy and no hollow test.\n',
    )
    expect(project.lastRun().run).toEqual(saved)
    expect(await outputOf(project, 1, 'check --max-duplicates 0')).toMatch(/^test\/a.test.js:8:1 error: "more"/)
  })

  it('fails on a hook or an unhandled error beside a new test, and not on the hook of an old suite', async () => {
    const failing = (hook, test) => `describe('d', () => {\n${hook}(() => price(-1))\n${test}\n})`
    const project = branched('vitest4', { 'test/old.test.js': file(failing('beforeAll', full())) })
    project.write({
      'test/old.test.js': file(failing('beforeAll', full()), VARIANT),
      'test/before.test.js': file(failing('beforeAll', half())),
      'test/after.test.js': file('afterAll(() => price(-1))', sign()),
      'test/stray.test.js': file(
        `it('stray', async () => {\n  Promise.resolve(-1).then(price)\n  await new Promise(setImmediate)\n})`,
      ),
    })
    await outputOf(project, 1, 'check --output check.json')
    expect(JSON.parse(project.read('check.json')).run.problems).toEqual(
      ['after', 'before', 'stray'].map(
        (name) => `test/${name}.test.js, which has new tests, failed in a hook or on an unhandled error`,
      ),
    )
  })

  it('notes the old test that a new one contains', async () => {
    const longer = `it('both', () => {\n  expect(price(10, false)).toBe(10)\n  expect(label(1)).toBe('$1')\n})`
    const project = branched('vitest4', { 'test/a.test.js': file(full()) })
    project.write({ 'test/b.test.js': file(longer) })
    expect(await outputOf(project, 0, 'check')).toContain(
      'test/b.test.js:2:1 note: "both" does and checks all that "full" (test/a.test.js:2) does. That older test can go.',
    )
  })

  it('warns of a likely copy, in every format, and fails on it under a limit', async () => {
    const dice = (title) => `it('${title}', () => {\n  expect(price(Math.random(), true)).toBeLessThan(1)\n})`
    const project = branched('vitest4', { 'test/a.test.js': file(dice('dice'), full(), full('old repeat')) })
    project.write({ 'test/a.test.js': file(dice('dice'), full(), full('old repeat'), dice('again')) })
    const output = await outputOf(project, 0, 'check --github --output out.sarif')
    expect(output).toMatch(/^test\/a.test.js:11:1 warning: "again" /)
    expect(output.match(/^::\w+ file=[^,]+,line=\d+/gm)).toEqual(['::warning file=test/a.test.js,line=11'])
    expect(JSON.parse(project.read('out.sarif')).runs[0].results).toHaveLength(1)

    const markdown = await outputOf(project, 1, 'check --max-likely-copies 0 --format markdown')
    expect(markdown).toContain('- **Error** at `test/a.test.js:11`: `again`')
    expect(markdown).not.toContain('old repeat')
  })

  it('only warns of an old file that may hold a twin and does not load', async () => {
    const project = branched('vitest4', { 'test/a.test.js': file("throw new Error('broken')", full()) })
    project.write({ 'test/b.test.js': file(full('again')) })
    expect(await outputOf(project, 0, 'check')).toContain(
      'test/a.test.js may hold a twin of a new test, but did not finish.',
    )
  })

  it('gives the rows of a table one line', async () => {
    const table = `it.each([1, 2, 3])('row %d', (n) => {\n  expect(n + 0).toBe(n)\n})`
    const project = branched('vitest4', { 'test/a.test.js': file(full()) })
    project.write({ 'test/b.test.js': file(table) })
    expect(await outputOf(project, 1, 'check')).toMatch(/^test\/b.test.js:\d.* 2 more rows too\.\ntest-overlap: 3 new/)
  })

  it('says which new tests it could not judge', async () => {
    const project = branched('vitest4', { 'test/a.test.js': file(full()) })
    project.write({
      'test/a.test.js': file(full(), half().replace('it(', 'it.skip(')),
      'e2e/login.e2e.js': `test('logs in', async ({ page }) => {\n  await expect(page).toHaveTitle('Shop')\n})`,
    })
    expect(await outputOf(project, 0, 'check')).toMatch(
      /1 of them was skipped, and not judged\. The runner did not run e2e\/login.e2e.js, where tests seem to be new\.\n$/,
    )
  })

  it('works in a package of a linked worktree, under the variables of a hook', async () => {
    const inPackage = (name, files) =>
      Object.fromEntries(Object.entries(files).map(([path, text]) => [`packages/${name}/${path}`, text]))
    const own = { ...SOURCE, 'package.json': '{}', 'vitest.config.mjs': 'export default { test: { globals: true } }' }
    const project = branched('vitest4', {
      ...inPackage('shop', { ...own, 'test/a.test.js': file(full()) }),
      ...inPackage('other', { ...own, 'test/a.test.js': file(full()) }),
    })
    git(project.dir, 'worktree', 'add', '--quiet', '-b', 'linked', 'linked')
    symlinkSync(project.path('node_modules'), project.path('linked/node_modules'), 'junction')
    for (const name of ['shop', 'other'])
      project.write({ [`linked/packages/${name}/test/a.test.js`]: file(full(), full('pasted')) })
    const gitDir = project.path('.git/worktrees/linked')
    const output = await outputOf(project, 1, 'check', {
      cwd: project.path('linked/packages/shop'),
      env: { GIT_DIR: gitDir, GIT_INDEX_FILE: `${gitDir}/index`, GIT_PREFIX: '' },
    })
    expect(output).toMatch(/^test\/a.test.js:5:1 error: "pasted" is a copy.*\ntest-overlap: 1 new or edited test /)
  })

  it('narrows the reporter to the change with since', async () => {
    const files = { 'test/a.test.js': file(full(), full('old repeat')) }
    const project = branched('jest30', files, { reporter: true, options: { since: 'main', maxCopies: 0 } })
    expect(await project.test()).toMatchObject({ code: 0, output: expect.stringContaining('No test was added') })
    project.write({ 'test/b.test.js': file(sign(), sign('pasted')) })
    expect(await project.test()).toMatchObject({
      code: 1,
      output: expect.stringContaining('test/b.test.js:5:1 error:'),
    })
  })
})
