import { renameSync, rmSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { outputOf } from '../support/commands'
import { ALL_RUNNERS, BOTH_RUNNERS, Project } from '../support/project'
import { commitAll, edit, git, namesOf } from './support'

const SHOP = `export function fee(total) {
  if (total >= 100) {
    return 0
  }
  return 5
}
export function tax(total) {
  return total / 10
}
export function open(shelf) {
  shelf.push(1)
}
`
// Each test writes its title as it runs, so what ran is not taken from our own report.
const HEAD = `import { appendFileSync } from 'node:fs'
import { fee, open, tax } from '../src/shop.js'
const ran = (title) => appendFileSync('node_modules/ran', title + '\\n')
const check = (title, body) => it(title, () => (ran(title), body()))
`
const FILES = {
  'src/shop.js': SHOP,
  'test/fee.test.js': `${HEAD}check('free', () => expect(fee(100)).toBe(0))
check('paid', () => expect(fee(1)).toBe(5))
describe('shelf', () => {
  const shelf = []
  beforeAll(() => void (ran('hook'), open(shelf)))
  check('shown', () => expect([tax(20), shelf]).toMatchSnapshot())
})`,
  'test/tax.test.js': `${HEAD}check('tax', () => expect(tax(10)).toBe(1))`,
}

async function ranBy(project, code = 0) {
  project.write({ 'node_modules/ran': '' })
  const output = await outputOf(project, code, 'run --affected main --no-html')
  return { output, ran: project.read('node_modules/ran').split('\n').filter(Boolean).sort() }
}

async function started(runner, files = FILES, config = {}) {
  const project = new Project(runner, files, { reporter: false, config })
  await outputOf(project, 0, 'run --no-html')
  commitAll(project)
  return project
}

const coverageOf = ({ run }) => {
  const placesOf = (blocks) =>
    [...blocks].map((id) => ['file', 'line', 'column', 'kind'].map((key) => run.blocks[key][id]).join())
  return {
    files: run.files,
    partial: run.info.partial,
    tests: run.tests.map(({ id, status, blocks }) => [id, status, placesOf(blocks)]),
    shared: new Set(run.shared.flatMap(({ blocks }) => placesOf(blocks))),
  }
}

describe.concurrent('run --affected', () => {
  it.for(ALL_RUNNERS)('runs just the affected tests of a file under %s', async (runner) => {
    const project = await started(runner)
    edit(project, 'src/shop.js', 'return 0', 'const none = 0\n    return none')
    const { ran, output } = await ranBy(project)
    expect(ran).toEqual(['free'])
    expect(output).toContain('Ran 1 test, and left out 3 that passed before')
    expect(output).not.toMatch(/obsolete/i)
  })

  it.for(BOTH_RUNNERS)('keeps the saved run equal to a whole one from edit to edit under %s', async (runner) => {
    const project = new Project(runner, FILES, { reporter: false })
    commitAll(project)
    const first = await ranBy(project)
    expect([first.ran.length, first.output]).toEqual([5, expect.stringContaining('there is no saved run')])
    git(project.dir, 'add', '--all')
    git(project.dir, 'commit', '--quiet', '--message=Snapshots')

    edit(project, 'src/shop.js', 'return 0', 'const none = 0\n    return none')
    project.write({ 'test/new.test.js': `${HEAD}check('new', () => expect(fee(2)).toBe(5))` })
    expect((await ranBy(project)).ran).toEqual(['free', 'new'])
    git(project.dir, 'add', '--all')
    git(project.dir, 'commit', '--quiet', '--message=New')

    // The run now lies on neither side of the change.
    edit(project, 'src/shop.js', 'return 5', 'return 2 + 3')
    await ranBy(project)
    edit(project, 'src/shop.js', 'return total / 10', '// A tenth.\n  return 0.1 * total')
    rmSync(project.path('test/new.test.js'))
    expect((await ranBy(project)).ran).toEqual(['hook', 'shown', 'tax'])

    const updated = coverageOf(project.lastRun())
    await outputOf(project, 0, 'run --no-html')
    expect(updated).toEqual(coverageOf(project.lastRun()))
  })

  it('runs a file whole before it blames a test that may need an earlier one, and runs a failed test again', async () => {
    const project = await started('vitest4', {
      'src/shop.js': SHOP,
      'test/a.test.js': `${HEAD}const shelf = []
check('opens', () => expect(open(shelf)).toBe(undefined))
check('charges', () => expect(fee(shelf[0] * 100)).toBe(0))`,
    })
    edit(project, 'src/shop.js', 'return 0', 'return +0')
    expect((await ranBy(project)).ran).toEqual(['charges', 'charges', 'opens'])
    edit(project, 'src/shop.js', 'return +0', 'return 1')
    await ranBy(project, 1)
    git(project.dir, 'commit', '--quiet', '--all', '--message=Broken')
    expect((await ranBy(project, 1)).ran).toEqual(['charges', 'opens'])
    edit(project, 'src/shop.js', 'return 1', 'return 0')
    expect((await ranBy(project)).ran).toEqual(['charges', 'opens'])
  })

  it('runs a file again whose hook failed', async () => {
    const project = await started('vitest4', {
      'src/shop.js': SHOP,
      'test/a.test.js': `${HEAD}afterAll(() => expect(fee(100)).toBe(0))\ncheck('tax', () => expect(tax(10)).toBe(1))`,
    })
    edit(project, 'src/shop.js', 'return 0', 'return 1')
    await ranBy(project, 1)
    git(project.dir, 'commit', '--quiet', '--all', '--message=Broken')
    expect((await ranBy(project, 1)).ran).toEqual(['tax'])
  })

  it('runs nothing for a comment, and everything for a file that the run does not know', async () => {
    const project = await started('jest30')
    edit(project, 'src/shop.js', 'export function tax', '// By law.\nexport function tax')
    expect(await ranBy(project)).toMatchObject({
      ran: [],
      output: expect.stringContaining('Ran 0 tests, and left out 4'),
    })
    expect(project.lastRun().lines.tax).toEqual({ 'src/shop.js': [9] })
    project.write({ 'rates.json': '{}' })
    const { ran, output } = await ranBy(project)
    expect([ran.length, output]).toEqual([5, expect.stringContaining('the run does not know rates.json')])
  })

  it('runs a test with no coverage only where its file may meet the change', async () => {
    const project = await started('vitest4', {
      'src/shop.js': SHOP,
      'test/fee.test.js': `${HEAD}check('fee', () => expect(fee(1)).toBe(5))`,
      'test/text.test.js': `import fs from 'node:fs'\nit('text', () => expect(fs.readdirSync('src')).toHaveLength(1))`,
      'test/apart.test.js': `it('apart', () => expect(typeof fetch).toBe('function'))`,
    })
    edit(project, 'src/shop.js', 'return 5', 'return +5')
    expect((await ranBy(project)).output).toContain('Ran 2 tests, and left out 1 ')
  })

  it('selects more tests than a command line could name', async () => {
    const rows = `const rows = Array.from({ length: 200 }, (_, at) => [at, 'row '.repeat(400)])`
    const project = await started('vitest4', {
      'src/shop.js': SHOP,
      'test/a.test.js': `${HEAD}${rows}\nit.each(rows)('%d %s', (at) => {\n  expect(fee(at % 2 ? 100 : 0)).toBe(at % 2 ? 0 : 5)\n})`,
    })
    edit(project, 'src/shop.js', 'return 0', 'return +0')
    expect((await ranBy(project)).output).toContain('Ran 100 tests, and left out 100')
  })
})

describe.concurrent('affected, where coverage does not show the use', () => {
  const affectedIn = (project, options) => project.json(['affected', '--since', 'HEAD', '--format', 'json'], options)
  const FEE = `import { fee } from '../src/shop.js'\nit('fee', () => expect(fee(1)).toBe(5))`

  it.for(BOTH_RUNNERS)('takes every test for code that globalSetup loads under %s', async (runner) => {
    const files = {
      'src/shop.js': SHOP,
      'src/seed.js': `export function seed() {\n  return 'alpha'\n}`,
      'tools/fill.js': `export { seed } from '../src/seed.js'`,
      'start.js': `import { seed } from './tools/fill'\nexport default () => void (process.env.SEED = seed())`,
      'test/seed.test.js': `import { seed } from '../src/seed.js'\nit('seed', () => expect(seed()).toBeTruthy())`,
      'test/fee.test.js': FEE,
    }
    const project = await started(runner, files, { globalSetup: './start.js' })
    edit(project, 'src/shop.js', 'return 5', 'return +5')
    expect(namesOf((await affectedIn(project)).tests)).toEqual(['fee'])
    edit(project, 'src/seed.js', 'alpha', 'beta')
    expect(await affectedIn(project)).toMatchObject({ everything: true })
  })

  it('takes the test file that mocks a module which is gone', async () => {
    const project = await started('jest30', {
      'src/shop.js': SHOP,
      'src/mail.js': `export const TO = 'a'\nexport function send() {\n  return TO\n}`,
      'test/mail.test.js': `import { send } from '../src/mail.js'\nit('mail', () => expect(send()).toBe('a'))`,
      'test/order.test.js': `mocker.mock('../src/mail', () => ({}))\n${FEE.replace("'fee'", "'order'")}`,
      'test/fee.test.js': FEE,
    })
    renameSync(project.path('src/mail.js'), project.path('src/mailer.js'))
    git(project.dir, 'add', '--all')
    const { tests } = await project.json([
      'affected',
      '--since',
      'HEAD',
      '--ignore',
      'src/mailer.js',
      '--format',
      'json',
    ])
    expect(namesOf(tests)).toEqual(['mail', 'order'])
  })

  it('sees into a submodule that git is told to ignore', async () => {
    const project = new Project('jest30', { 'vendor/shop.js': SHOP, 'test/fee.test.js': FEE.replace('src', 'vendor') })
    for (const args of ['init --quiet', 'add --all', 'commit --quiet --message=Start'])
      git(project.path('vendor'), ...args.split(' '))
    project.write({ '.gitmodules': '[submodule "vendor"]\npath = vendor\nurl = ./vendor\nignore = dirty\n' })
    await project.capture()
    commitAll(project)
    edit(project, 'vendor/shop.js', 'return 5', 'return 6')
    expect(namesOf((await affectedIn(project)).tests)).toEqual(['fee'])
  })

  it('answers the same under the variables that git sets for the hook of a linked worktree', async () => {
    const files = Object.entries({
      ...FILES,
      'package.json': '{}',
      'vitest.config.mjs': 'export default { test: { globals: true } }',
    })
    const project = new Project('vitest4', Object.fromEntries(files.map(([path, text]) => [`app/${path}`, text])))
    project.write({ 'app/node_modules/ran': '' })
    const cwd = project.path('app')
    await outputOf(project, 0, 'run --no-html', { cwd })
    commitAll(project)
    edit(project, 'app/src/shop.js', 'return 5', 'return +5')
    expect(namesOf((await affectedIn(project, { cwd, env: { GIT_DIR: project.path('.git') } })).tests)).toEqual([
      'paid',
    ])
  })
})
