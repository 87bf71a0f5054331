import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { BOTH_RUNNERS, Project } from '../support/project'
import { SIDES, testFile } from '../support/sources'

const FILES = {
  'src/sides.ts': SIDES,
  'a.test.ts': testFile(`import { pick } from './src/sides'`, {
    one: 'pick(true)',
    two: 'pick(true)',
    other: 'pick(false)',
  }),
}

describe.each(BOTH_RUNNERS)('%s', (runner) => {
  test('passing a limit fails the run and names the tests, and a variable overrides it', async () => {
    const project = new Project(runner, FILES, { options: { maxDuplicates: 0 } })
    const failed = await project.test()
    expect(failed.code).toBe(1)
    expect(failed.output).toMatch(
      /\(maxDuplicates\)\n +copy +a.test.ts:3 +two [^]*Gate failed: 1 duplicate, and the limit is 0/,
    )

    const passed = await project.test([], { env: { TEST_OVERLAP_MAX_DUPLICATES: '1' } })
    expect(passed.code).toBe(0)
    expect(passed.output).toContain('Gate passed.')
  })

  test('an all-clear says how many tests it is about', async () => {
    const typed = `test('typed', () => {
      // @ts-expect-error: it takes a boolean
      expect(pick(1)).toBeDefined()
    })\n`
    const tests = testFile(`import { pick } from './src/sides'`, { one: 'pick(true)', other: 'pick(false)' })
    const files = { ...FILES, 'a.test.ts': `${tests}\n${typed}\ntest.skip('later', () => {})` }
    const { output } = await new Project(runner, files, { options: { maxCopies: 0 } }).test()
    expect(output).toContain('No copies among the 3 tests that could be compared')
    expect(output).toContain(
      'Gate passed. It does not cover the 1 test that failed or did not run. Limits on coverage do not cover the 1 other test set aside.',
    )
  })

  test('an unknown option gets exit 2 and the fix, after the tests have run', async () => {
    const { code, output } = await new Project(runner, FILES, { options: { maxDuplicate: 0 } }).test()
    expect(code).toBe(2)
    expect(output).toContain('Unknown option "maxDuplicate" in the reporter\'s options.\nDid you mean "maxDuplicates"?')
    expect(output).toContain('3 passed')
    expect(output).not.toMatch(/^\s+at /m)
  })

  test('when capture breaks the tests still pass, and only an active gate fails', async () => {
    const project = new Project(runner, {
      ...FILES,
      'break.ts': `process.getBuiltinModule('node:vm').runInThisContext('Int32Array.from = () => { throw new Error("no arrays") }')`,
    })
    const config = { setupFiles: ['./break.ts'] }
    project.configure({ config })
    const quiet = await project.capture(['--maxWorkers=2', ...(project.isJest ? ['--workerIdleMemoryLimit=1GB'] : [])])
    expect(quiet.output).toContain('The data is incomplete: capture failed in a.test.ts: no arrays')
    expect(quiet.output).toContain('3 passed')
    expect(quiet.duplicates).toEqual([])
    expect((await project.cli(['analyze', '--max-duplicates', '9'])).code).toBe(1)
  })

  test('a gate does not pass on a run that measured nothing', async () => {
    const { code, output } = await new Project(runner, FILES, {
      options: { qualityGate: true, include: ['lib/**'] },
    }).test()
    expect(code).toBe(1)
    expect(output).toContain('no test covered any measured code')
  })

  test('a worker that crashes leaves the run marked, with the other files in it', async () => {
    const files = { ...FILES, 'crash.test.ts': `test('crashes', () => { process.kill(process.pid, 'SIGKILL') })` }
    const project = new Project(runner, files)
    const flags = ['--maxWorkers=2', ...(project.isJest ? ['--workerIdleMemoryLimit=1GB'] : [])]
    const { report, duplicates } = await project.capture(flags, { code: 1 })
    expect(report.run.partial).toContain('crash.test.ts did not finish')
    expect(duplicates).toEqual([['one', 'two']])
  })

  test('filters, .only and bail mark the run as partial, and a table that lost a row stays', async () => {
    const project = new Project(runner, {
      ...FILES,
      'b.test.ts': `import { pick } from './src/sides'\ntest.each([true, false])('row %s', (side) => { pick(side) })`,
      'c.test.ts': `test.only('focused', () => {})\ntest('unfocused', () => {})`,
    })
    const filtered = await project.capture(['-t', 'one|true', 'a.test', 'b.test'])
    expect(filtered.report.run.partial).toEqual(['only some test files were selected', 'tests were filtered by name'])
    expect(filtered.output).toContain('This is a partial run')
    expect(filtered.removable).not.toContain('row true')
    expect((await project.capture()).report.run.partial).toEqual(['c.test.ts uses .only'])

    const failing = `test('fails', () => { throw new Error('no') })\ntest('is next', () => {})\n//${' '.repeat(5000)}`
    project.write({ 'c.test.ts': failing, 'd.test.ts': failing })
    const bailed = await project.capture([project.isJest ? '--bail' : '--bail=1', '--maxWorkers=1'], { code: 1 })
    expect(bailed.report.run.partial).toContain('the run stopped early')
    expect(bailed.setAside.fails).toBe('failed')
  })

  test('a project reached through a symlink has the same paths, and options place and shape the run', async () => {
    const options = { outputDir: 'out/overlap', keep: ['two'], exclude: ['src/unused'], output: 'out/report.json' }
    const project = new Project(runner, FILES, { options })
    const link = `${project.dir}-link`
    project.link(`../${link.split(/[\\/]/).at(-1)}`, project.dir)
    expect((await project.test([`--root${project.isJest ? 'Dir' : ''}=${link}`], { cwd: link })).code).toBe(0)
    const report = JSON.parse(project.read('out/report.json'))
    expect(report.tests[2]).toMatchObject({ id: 'a.test.ts > other', exclusive: { 'src/sides.ts': [11] } })
    expect(await project.json(['analyze', 'out/overlap', '-f', 'json'])).toEqual(report)
    expect(report.summary).toMatchObject({ kept: 1, duplicates: 0 })
    expect(existsSync(project.path('.test-overlap'))).toBe(false)
  })

  test('watch mode replaces the rerun files and keeps the rest', async () => {
    const project = new Project(runner, {
      ...FILES,
      'b.test.ts': testFile(`import { left } from './src/sides'`, { three: 'left()' }),
    })
    const watcher = project.start(project.node, [project.runnerBin, project.isJest ? '--watchAll' : '--watch'])
    const reports = () => watcher.result.output.split('Next: npx').length - 1
    try {
      await expect.poll(reports, { timeout: 90_000 }).toBe(1)
      // Jest ignores a change that comes while it is still finishing a run.
      const edit = () =>
        project.write({ 'b.test.ts': testFile(`import { pick } from './src/sides'`, { four: 'pick(false)' }) })
      await expect.poll(() => reports() > 1 || edit(), { timeout: 90_000, interval: 3000 }).toBe(true)
      const { duplicates, report } = project.lastRun()
      expect(duplicates).toEqual([
        ['one', 'two'],
        ['other', 'four'],
      ])
      expect(report.run.partial).toEqual([])
      expect(report.summary.tests).toBe(4)
    } finally {
      watcher.child.kill()
      await watcher.done
    }
  })
})

test.each(['vitest3', 'vitest5'])(
  "%s: the plugin keeps the project's reporters, with projects or without",
  async (runner) => {
    const configWith = (more) => `import { testOverlap } from 'test-overlap/vitest'
    export default { plugins: [testOverlap({ maxDuplicates: 0 })], test: { globals: true, reporters: ['verbose'], ${more} } }`
    const project = new Project(runner, { ...FILES, 'vitest.config.mjs': configWith('') })
    const plain = await project.capture([], { code: 1 })
    expect(plain.output).toMatch(/a.test.ts.* > other/)
    expect(plain.duplicates).toEqual([['one', 'two']])

    project.write({ 'vitest.config.mjs': configWith(`projects: [{ test: { name: 'unit', globals: true } }]`) })
    const json = await project.capture(['--reporter=json', '--outputFile=results.json'], { code: 1 })
    expect(json.stderr).toContain('Gate failed')
    expect(project.read('results.json')).not.toContain('testOverlap')
  },
)
