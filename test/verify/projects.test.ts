import { existsSync, rmSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { bin } from '../support/folder'
import { Project } from '../support/project'
import { testFile } from '../support/sources'

const DOUBLE = 'export function double(n: number) {\n  return { value: n * 2 }\n}\n'
const twins = (head = '', more = {}) =>
  testFile(`import { double } from './double'\n${head}`, {
    first: 'expect(double(2).value).toBe(4)',
    second: 'expect(double(3).value).toBe(6)',
    ...more,
  })

test('ts-jest with type checks, a root that is src and a configured baseline get through verify and prune', async () => {
  const tsconfig = {
    strict: true,
    target: 'es2022',
    module: 'commonjs',
    types: [],
    skipLibCheck: true,
    lib: ['es2015'],
  }
  const head = 'declare const test: Function, expect: Function'
  const config = { rootDir: 'src', maxWorkers: 1, transform: { '\\.ts$': ['ts-jest', { tsconfig }] } }
  const files = { 'src/double.ts': DOUBLE, 'src/a.test.ts': twins(head), 'src/b.test.ts': twins(head) }
  const project = new Project('jest30', files, { config })
  await project.cli(['run', '--save-baseline', 'main'])
  project.configure({ config, options: { baseline: 'main', maxDuplicates: 0 } })

  const verified = await project.cli(['verify', '--format', 'json'])
  expect(verified.code, verified.output).toBe(0)
  expect(JSON.parse(verified.stdout)).toMatchObject({
    level: 'mutant',
    summary: { setAside: 0, removable: 3 },
    gate: { active: true },
  })
  const { stdout, stderr } = await project.cli(['prune'])
  expect(stdout).toContain('--- a/src/b.test.ts\n+++ /dev/null')
  expect(stderr).toMatch(/no git history[^]*past bugs[^]*no other test has: 2 of 3[^]*dedupe/)
})

test('a missed threshold is no failed test, a slow test is left out, and prune keeps a test that cites an issue', async () => {
  const wait = 'const until = Date.now() + 300; while (Date.now() < until);'
  const sum = `export const sum = () => [${Array.from({ length: 100 }, (_, n) => n)}].length\nexport const unused = () => 1`
  const files = {
    'double.ts': DOUBLE,
    'sum.ts': sum,
    'a.test.ts': twins(`import { sum } from './sum'`, {
      'once failed, see #7': 'expect(double(4).value).toBe(8)',
      slow: `${wait} sum()`,
    }),
  }
  const config = { coverage: { enabled: true, provider: 'v8', reporter: [], thresholds: { functions: 100 } } }
  const project = new Project('vitest4', files, { config })
  const { stderr } = await project.cli(['verify'])
  expect(stderr).not.toContain('failed tests')
  expect(stderr).toContain('(--include-slow replays it): a.test.ts > slow')

  expect((await project.cli(['prune', '--include-regressions'])).stdout).toContain('-test("once failed')
  const pruned = await project.cli(['prune', '--write'])
  expect([pruned.code, pruned.stderr]).toEqual([0, expect.stringContaining('it cites #7: a.test.ts > once failed')])
  expect(project.lastRun().run.tests.map(({ name }) => name)).toEqual(['first', 'once failed, see #7', 'slow'])
})

test.skipIf(process.platform === 'win32')(
  'after a hang-up the files are whole, and after a kill the next command restores them',
  async () => {
    const hold = `import { existsSync, writeFileSync } from 'node:fs'
    if (existsSync('hold')) writeFileSync('held', '')
    while (existsSync('hold')) await new Promise((resolve) => setTimeout(resolve, 50))`
    const files = { 'double.ts': DOUBLE, 'a.test.ts': twins(hold) }
    const project = new Project('vitest4', files)
    await project.capture()
    for (const signal of ['SIGHUP', 'SIGKILL']) {
      project.write({ hold: '' })
      const { child, done } = project.start(project.node, [bin, 'prune', '--unverified', '--write'])
      await vi.waitUntil(() => existsSync(project.path('held')), { timeout: 120_000 })
      expect(project.read('a.test.ts')).not.toContain('second')
      child.kill(signal)
      if (signal === 'SIGHUP')
        await vi.waitUntil(() => project.read('a.test.ts').includes('second'), { timeout: 60_000 })
      for (const name of ['hold', 'held']) rmSync(project.path(name))
      await done
    }
    expect(project.read('a.test.ts')).not.toContain('second')
    expect((await project.cli(['analyze'])).stderr).toContain('Restored a.test.ts')
    expect(project.read('a.test.ts')).toBe(files['a.test.ts'])
  },
)

test('a run of the tests that failed last is partial', async () => {
  const failing = testFile('', { fails: 'expect(1).toBe(2)' })
  const project = new Project('vitest5', { 'double.ts': DOUBLE, 'a.test.ts': twins(), 'b.test.ts': failing })
  await project.capture([], { code: 1 })
  const { run } = await project.capture(['--last-failed'], { code: 1 })
  expect(run.info.partial).toContain('only some test files were selected')
})
