import { renameSync, rmSync } from 'node:fs'
import { afterEach, beforeAll, describe, expect, test } from 'vitest'
import { affected, readRun, suspects, who } from '../../dist/index.js'
import { outputOf } from '../support/commands'
import { bin } from '../support/folder'
import { Project } from '../support/project'
import { commitAll, edit, git, namesOf, restore } from './support'

const CART = 'src/café cart.js'
const ODD = `it's "$(odd)" [a|b] > \\ é\n\x1b[2J`
const FILES = {
  [CART]: `export const LIMIT = 100
export function fee(total) {
  if (total >= LIMIT) {
    return 0
  }
  return Math.max(
    5,
    total / 10,
  )
}
export function unused() {
  return 1
}
`.replaceAll('\n', '\r\n'),
  'src/stock.js': `export const stock = []\nexport function fill() {\n  stock.push(1)\n}\nexport function size() {\n  return stock.length\n}\n`,
  'test/cart.test.js': `import { fee } from '../${CART}'
describe('fee', () => {
  test('free', () => { expect(fee(100)).toBe(0) })
  test('free of charge', () => { expect(fee(10)).toBe(5) })
  test(${JSON.stringify(ODD)}, () => { expect(fee(200)).toBe(0) })
  test('twice', () => { expect(fee(300)).toBe(0) })
  test('twice', () => { expect(fee(400)).toBe(0) })
  test('broken', () => { expect(fee(90)).toBe(8) })
})
`,
  'test/stock.test.js': `import { fill, size } from '../src/stock.js'\nbeforeAll(fill)\ntest('size', () => { expect(size()).toBe(1) })\n`,
}
const FREE = ['free', namesOf([ODD])[0], 'twice', 'twice #2'].sort()
const PAYING = ['broken', 'free of charge']

async function captured(runner) {
  const project = new Project(runner, FILES, { reporter: false })
  const { code, output } = await project.cli(['run'])
  if (code !== 1) throw new Error(`One test should fail, but the run exited ${code}:\n${output}`)
  commitAll(project)
  return project
}

/** Hands the printed arguments to the runner through a shell, and gives the titles of the tests that ran. */
async function ranWithArguments(project) {
  const { stdout } = await project.cli(['affected', '--since', 'HEAD', '--args'])
  const runner = `"${project.node}" "${project.runnerBin}" ${project.isJest ? '--json' : 'run --reporter=json'}`
  rmSync(project.path('node_modules/.ran.json'), { force: true })
  await project.exec(`${runner} --outputFile=node_modules/.ran.json ${stdout}`, [], { shell: true })
  const tests = JSON.parse(project.read('node_modules/.ran.json')).testResults.flatMap(
    ({ assertionResults }) => assertionResults,
  )
  return tests.flatMap(({ status, title }) => (status === 'passed' || status === 'failed' ? title : [])).sort()
}

describe.skipIf(process.platform === 'win32').concurrent.for(['vitest4', 'vitest5', 'jest30'])('%s', (runner) => {
  test('runs just the affected tests, given the arguments', async ({ expect }) => {
    const project = await captured(runner)
    edit(project, CART, 'return 0', 'return +0')
    const free = ['free', ODD, 'twice', 'twice']
    expect(await ranWithArguments(project)).toEqual(free.toSorted())
    if (runner === 'vitest5') return

    project.write({ 'test/new.test.js': "test('new', () => {})\n" })
    expect(await ranWithArguments(project)).toEqual([...free, 'new'].sort())
    restore(project)
    expect(await ranWithArguments(project)).toEqual([])
  })
})

describe('a captured run', () => {
  let project, run
  beforeAll(async () => {
    project = await captured('vitest4')
    run = readRun(project.path('.test-overlap'))
  })
  afterEach(() => restore(project))
  const ask = (options) => affected(run, { since: 'HEAD', root: project.dir, ...options })
  const reasons = (options) => ask(options).reasons.map(({ kind, tests }) => [kind, namesOf(tests)])

  test('who takes any spelling of a place, and says what kind of line it is', async () => {
    const found = await project.json(['who', `..\\src\\café cart.js:4`, '../.test-overlap', '-f', 'json'], {
      cwd: project.path('test'),
    })
    expect(namesOf(found.tests)).toEqual(FREE)
    const about = (place) => who(run, place, { root: project.dir })
    expect(about(`${project.path(CART)}:4:5`)).toEqual(found)
    expect(namesOf(about(`${CART}:5-9`).tests)).toEqual(PAYING)
    expect(about(CART)).toMatchObject({ tests: { length: 6 }, shared: [1], uncovered: [12] })
    expect(await outputOf(project, 0, ['who', `${CART}:4`])).toContain('é\\n\\u001b[2J')
    expect(await outputOf(project, 0, ['who', `${CART}:1`])).toContain('It is shared code')
    expect(await outputOf(project, 0, ['who', `${CART}:7`])).toMatch(/not executable.*line 6/)
    expect(await outputOf(project, 0, ['who', `${CART}:12`])).toContain(`No test runs ${CART}:12`)
    expect(await outputOf(project, 2, 'who src/stock.ts:1')).toMatch(/does not know.*\nDid you mean src\/stock.js/)
    expect(() => about('test/cart.test.js:3')).toThrow('is a test file')
    expect(() => about(`${CART}:14`)).toThrow('it has 13 lines')
    expect(() => about(`${CART}:5-4`)).toThrow('names no line')
  })

  test('suspects counts the failed test, and a stale run is named', async () => {
    expect(suspects(run, { root: project.dir }).lines.slice(0, 2)).toEqual([
      { file: CART, line: 6, ef: 1, ep: 1, nf: 0, np: 5, score: Math.sqrt(1 / 2) },
      { file: CART, line: 3, ef: 1, ep: 5, nf: 0, np: 1, score: Math.sqrt(1 / 6) },
    ])
    expect(await outputOf(project, 0, 'suspects')).toMatch(/0\.707 +1 +1 +0 +5 +src.café cart.js:6 +return Math.max/)
    edit(project, 'src/stock.js', '(1)', '(2)')
    for (const args of ['suspects', 'order', 'who src/stock.js'])
      expect(await outputOf(project, 0, args)).toContain('stale: it saw another version of src/stock.js. Run the tests')
  })

  test('affected follows lines that moved, from either side of the change', async () => {
    edit(project, CART, 'export function fee', '// The fee.\r\n\r\nexport function fee')
    edit(project, CART, 'total / 10', 'total / 9')
    edit(project, CART, 'return 1', 'return 2')
    const found = await project.json(['affected', '--since', 'main', '--format', 'json'])
    expect(found).toMatchObject({ files: 1, lines: 2, uncovered: { [CART]: [14] }, warnings: [] })
    expect([namesOf(found.tests), namesOf(found.failing)]).toEqual([PAYING, ['broken']])

    const diff = git(project.dir, 'diff')
    await outputOf(project, 1, 'run --output-dir node_modules/.after')
    const after = readRun(project.path('node_modules/.after'))
    expect(affected(after, { since: 'main', root: project.dir })).toEqual(found)
    restore(project)
    const { child, done } = project.start(project.node, [bin, 'affected', '--diff', '-', '--format', 'json'])
    child.stdin.end(Buffer.from(`\uFEFF${diff}`, 'utf16le'))
    expect(JSON.parse((await done).stdout)).toEqual(found)
  })

  test('top-level code, shared set-up and a rename widen to the test files that rely on them', () => {
    edit(project, CART, '= 100', '= 99')
    expect(reasons()).toEqual([['shared-code', [...FREE, ...PAYING].sort()]])
    restore(project)
    edit(project, 'src/stock.js', '(1)', '(2)')
    expect(reasons()).toEqual([['shared-code', ['size']]])
    restore(project)
    git(project.dir, 'mv', 'src/stock.js', 'src/store.js')
    expect(ask()).toMatchObject({ files: 1, lines: 0, testFiles: ['test/stock.test.js'], everything: false })
  })

  test('a test file, its snapshot and the files that import it run whole, and a deleted one not at all', () => {
    project.write({ 'test/__snapshots__/stock.test.js.snap': '\n' })
    expect(reasons()).toEqual([['test-file', ['size']]])
    restore(project)
    renameSync(project.path('test/stock.test.js'), project.path('test/store.test.js'))
    expect(ask()).toMatchObject({ tests: [], runner: { args: ['test/store.test.js'] } })
    rmSync(project.path('test/store.test.js'))
    expect(ask()).toMatchObject({ tests: [], runner: { selects: 'nothing' } })
    restore(project)
    edit(project, 'test/cart.test.js', 'describe(', "import './stock.test.js'\ndescribe(")
    const diff =
      '--- a/test/stock.test.js\n+++ b/test/stock.test.js\n@@ -2 +2 @@\n-beforeAll(fill)\n+beforeEach(fill)\n'
    expect(ask({ since: undefined, diff }).testFiles).toEqual(['test/cart.test.js', 'test/stock.test.js'])
  })

  test('an unknown file is named, and affects every test unless it is ignored', async () => {
    project.write({ 'README.md': 'Hi\n', 'logo.png': '\0', 'src/extra.js': 'export function f() {\n  return 1\n}\n' })
    expect(ask()).toMatchObject({
      tests: { length: 7 },
      unknown: ['logo.png', 'src/extra.js'],
      ignored: ['README.md'],
      uncovered: { 'src/extra.js': [2] },
      runner: { args: [], selects: 'everything' },
    })
    expect(await outputOf(project, 0, 'affected --since HEAD --args')).toMatch(/every test will run: .*logo.png/)
    const ignoring = 'affected --since HEAD --ignore *.png --ignore src'
    expect(await outputOf(project, 0, ignoring)).toMatch(/^0 of 7 tests[^]*affect no test\n.*README.md\n.*logo.png/)
    expect(await outputOf(project, 0, `${ignoring} --no-ignore-docs`)).toMatch(/^7 of 7 tests/)
  })

  test('a run that saw neither side, or another version of a file outside the change, widens and says so', () => {
    edit(project, CART, 'export function fee', '// The fee.\r\nexport function fee')
    edit(project, 'src/stock.js', 'stock.length', '+stock.length')
    git(project.dir, 'add', '--all')
    edit(project, CART, 'return 0', 'return +0')
    const found = ask({ since: undefined, diff: git(project.dir, 'diff') })
    expect(found).toMatchObject({ tests: { length: 7 }, stale: [CART, 'src/stock.js'], uncovered: {} })
    expect(found.warnings).toEqual([expect.stringMatching(/stale.*Run the tests again/)])
  })

  test('tests with unsure coverage are added, and a partial run cannot narrow the arguments', () => {
    edit(project, 'src/stock.js', 'stock.length', '+stock.length')
    const doubts = [
      { status: 'skipped' },
      { doubt: { reason: 'concurrent' } },
      { doubt: { reason: 'unseen-work' } },
      { blocks: new Uint32Array() },
      { doubt: { reason: 'checks-types' } },
    ]
    const tests = run.tests.map((each, at) => ({ ...each, ...doubts[at] }))
    const options = { since: 'HEAD', root: project.dir }
    expect(namesOf(affected({ ...run, tests }, options).tests)).toEqual(
      namesOf([...tests.slice(0, 4).map(({ id }) => id), 'size']),
    )
    const partial = affected({ ...run, info: { ...run.info, partial: ['a filter left tests out'] } }, options)
    expect(partial).toMatchObject({ runner: { selects: 'everything' }, warnings: [expect.stringContaining('partial')] })
  })

  test('--whole-files adds the rest of a file', async () => {
    edit(project, CART, 'return 0', 'return +0')
    expect(await outputOf(project, 0, 'affected --since HEAD --whole-files --args')).toBe('test/cart.test.js\n')
  })

  test('a bad ref, no change and no git are refused', async () => {
    expect(await outputOf(project, 2, 'affected --since nope')).toContain('no commit called "nope"')
    expect(await outputOf(project, 2, 'affected --since=--output=x')).toContain('no commit called "--output=x"')
    expect(await outputOf(project, 2, 'affected')).toContain('Pass --since main')
    expect(await outputOf(project, 2, 'affected --since HEAD', { env: { PATH: '' } })).toContain('not on PATH')
    expect(() => ask({ ignores: [] })).toThrow('Unknown option "ignores"')
  })
})
