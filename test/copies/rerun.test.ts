import { expect, test } from 'vitest'
import { markOf } from '../../packages/report/src/mark'
import { outputOf } from '../support/commands'
import { BOTH_RUNNERS, Project } from '../support/project'
import { testFile } from '../support/sources'

const SOURCES = {
  'half.js': 'export const half = (n) => n / 2\n',
  'ping.js': "export const ping = () => 'pong'\nexport const spare = () => 0\n",
}
const HALF = "import { half } from './half'"
const HALVES = 'expect(half(8)).toBe(4)'
const FLAKES = "expect(ping()).toBe(process.env.FLAKE ? 'lost' : 'pong')"
const FLAKY = { env: { FLAKE: '1' } }
const TWINS = testFile(HALF, { halves: HALVES, 'halves again': HALVES })
const PINGS = testFile("import { ping } from './ping'", { pings: FLAKES })

/** Without what differs from one run of a suite to the next. */
const steady = ({ tests, ...run }) => ({ ...run, tests: tests.map((each) => ({ ...each, durationMs: null })) })

test.each(BOTH_RUNNERS)(
  '%s: the rerun is of the copy and its original, and the last run stays whole',
  async (runner) => {
    const project = new Project(runner, {
      ...SOURCES,
      'a.test.js': testFile(HALF, { halves: HALVES }),
      'b.test.js': testFile(HALF, { 'halves again': HALVES, 'is zero': 'expect(half(0)).toBeFalsy()' }),
      'flaky.test.js': PINGS,
    })
    await project.capture()
    const output = await outputOf(project, 0, 'dedupe --write -- test.js', FLAKY)
    expect(output).toMatch(/Rerunning 2 of 3 test files with 1 file edited[^]*Deleted 1 copy/)
    expect(output).not.toContain('flaky.test.js')
    expect(steady(project.lastRun().run)).toEqual(steady((await project.capture()).run))
  },
)

test('a test that fails with no edit too is reported, and undoes nothing', async () => {
  const project = new Project('vitest4', { ...SOURCES, 'a.test.js': TWINS + PINGS })
  await project.capture()
  expect(await outputOf(project, 0, 'dedupe --write', FLAKY)).toMatch(
    /"a.test.js > pings" failed, but it fails with no edit too.\nDeleted 1 copy/,
  )
  expect(project.lastRun().run.tests.map(({ name, status }) => [name, status])).toEqual([
    ['halves', 'passed'],
    ['pings', 'failed'],
  ])
})

test('such a test does not hide that coverage is lost', async () => {
  const tests = testFile("import { ping, spare } from './ping'\nlet isReady", {
    prepares: 'spare(); isReady = true',
    depends: "expect(ping()).toBe('pong'); if (isReady) spare()",
    pings: FLAKES,
  })
  const project = new Project('vitest4', { ...SOURCES, 'a.test.js': tests })
  await project.capture()
  expect(await outputOf(project, 1, 'prune --unverified --write --keep pings', FLAKY)).toContain(
    'Restored every file: no test covers ping.js:2 any more',
  )
  expect(project.read('a.test.js')).toBe(tests)
})

test('files that are not isolated are rerun together, also where the run does not say so', async () => {
  const files = { ...SOURCES, 'a.test.js': TWINS, 'b.test.js': PINGS }
  const project = new Project('vitest4', files, { config: { isolate: false, maxWorkers: 1 } })
  await project.capture()
  const saved = project.read('.test-overlap/last.run')
  expect(await outputOf(project, 0, 'dedupe --write')).toContain('Rerunning 2 of 2 test files')

  project.write({ ...files, '.test-overlap/last.run': saved.replaceAll(',"isUnisolated":true', '') })
  await outputOf(project, 0, 'dedupe --write')
  expect(project.lastRun().run.testFiles.map(({ isUnisolated }) => isUnisolated)).toEqual([true, true])
})

test.each([
  ['vitest4', ['--project', 'one']],
  ['jest30', ['--selectProjects', 'one']],
])('%s: after a run that left out a project, the files to edit are run in all of them', async (runner, selection) => {
  const head = "const { half } = require('./half.cjs')"
  const own = testFile(head, { halves: HALVES, 'halves again': HALVES })
  const project = new Project(runner, {
    'half.cjs': 'exports.half = (n) => n / 2\n',
    'own.test.js': own,
    'shared.test.js': testFile(head, { one: 'expect(half(1)).toBe(0.5)', two: 'expect(half(1)).toBe(0.5)' }),
    'other.test.js': "test('cannot run here', () => { throw new Error('no database') })",
    'two.js': "beforeEach(() => { if (expect.getState().currentTestName === 'two') throw new Error('differs') })",
  })
  const projectOf = (name, files, setup) =>
    project.isJest
      ? { displayName: name, testMatch: files.map((file) => `<rootDir>/${file}`), setupFilesAfterEnv: setup }
      : { test: { name, globals: true, include: files, setupFiles: setup } }
  const projects = [
    projectOf('one', ['own.test.js', 'shared.test.js'], []),
    projectOf('two', ['other.test.js', 'shared.test.js'], ['./two.js']),
  ]
  project.configure({ config: { projects } })
  expect((await project.capture(selection)).output).toMatch(/2 copies[^]*npx test-overlap dedupe/)
  expect(await outputOf(project, 2, 'prune --unverified')).toContain('`test-overlap run -- FOLDER`')

  const { code, output } = await project.cli(['dedupe', '--write', '--', ...selection])
  expect(code, output).toBe(0)
  expect(output).toMatch(/Running 2 of 2 test files in all projects[^]*Deleted 1 copy/)
  expect(output).not.toContain('no database')
  expect(project.lastRun().run.tests.map(({ id }) => id)).toEqual([
    '[one] own.test.js > halves',
    '[one] shared.test.js > one',
    '[two] shared.test.js > one',
    '[one] shared.test.js > two',
    '[two] shared.test.js > two',
  ])
})

test("the page's commands still work after an earlier one has moved the lines, and a bare line is called stale", async () => {
  const bodies = [2, 4, 6].map((n) => `expect(half(${n})).toBe(${n / 2})`)
  const [a, b, c] = bodies
  const project = new Project('jest30', {
    ...SOURCES,
    'a.test.js': testFile(HALF, { a, 'a again': a, b, c, 'b again': b, 'c again': c }),
  })
  const { run } = await project.capture()
  const [first, second, third] = run.tests.filter(({ name }) => name.endsWith('again'))
  const operandOf = (each) => `a.test.js:${each.line}@${markOf(each)}`

  await outputOf(project, 0, `dedupe --write ${operandOf(first)}`)
  expect(await outputOf(project, 2, `dedupe --write ${operandOf(first)}`)).toContain(
    'is stale: that test has been deleted',
  )
  expect(await outputOf(project, 2, `dedupe --write a.test.js:${third.line}`)).toMatch(
    /No copy is at a.test.js:7. That line is stale[^]*lines 5, 6\./,
  )
  // Its old line now holds the third copy.
  const { stdout } = await project.cli(['dedupe', operandOf(second)])
  expect(stdout.match(/^-test.*/gm)).toEqual([`-test("b again", async () => { ${b} })`])
})
