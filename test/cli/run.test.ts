import { expect, test } from 'vitest'
import { Folder } from '../support/folder'
import { ALL_RUNNERS, BOTH_RUNNERS, Project } from '../support/project'
import { SIDES, testFile } from '../support/sources'

const FILES = {
  'src/sides.ts': SIDES,
  'a.test.ts': testFile(`import { pick } from './src/sides'`, {
    one: `pick(true); console.log('noise')`,
    two: 'pick(true)',
  }),
  'own-reporter.cjs': `module.exports = class { onRunComplete() { console.log('own reporter') } onTestRunEnd() { this.onRunComplete() } }`,
}

test.each(ALL_RUNNERS)(
  "%s is detected, keeps the project's reporters, and leaves JSON alone on stdout",
  async (runner) => {
    const project = new Project(runner, FILES, { config: { reporters: ['default', './own-reporter.cjs'] } })
    const { code, stdout, stderr } = await project.cli(['run', '--format', 'json', '--max-duplicates', '0'])
    expect(stderr).toContain('own reporter')
    expect(JSON.parse(stdout).duplicates[0].tests).toEqual(['a.test.ts > one', 'a.test.ts > two'])
    expect(code).toBe(1)
  },
)

test.each(BOTH_RUNNERS)(
  "%s reports once with the reporter's options, under the flags, and passes on a failure",
  async (runner) => {
    const files = { ...FILES, 'b.test.ts': `test('fails', () => { expect(1).toBe(2) })` }
    const project = new Project(runner, files, { options: { level: 'line', maxDuplicates: 0 } })
    const passed = await project.cli(['run', '--max-duplicates=1', '--output-dir', 'out', '--', 'a.test'])
    expect(passed.output.match(/tests, compared by \w+/g)).toEqual(['tests, compared by line'])
    expect(passed.stdout).toMatch(
      /Next: npx test-overlap dedupe out .*\nReport: .*npx test-overlap analyze out --level line/,
    )
    expect(passed.code).toBe(0)
    expect((await project.cli(['run', '--max-duplicates=1'])).code).toBe(1)

    const nothing = await project.cli(['run', '--', 'no-such-file'])
    expect([nothing.code, nothing.stderr]).toEqual([2, expect.stringContaining('without running any test')])
  },
)

test.each([
  [{}, 'Found neither Vitest nor Jest'],
  [{ 'package.json': '{"devDependencies":{"jest":"1","vitest":"1"}}' }, 'Pass --runner vitest or --runner jest'],
  [{ 'package.json': '{"scripts":{"test":"jest"}}' }, 'jest is not installed'],
  [{ 'package.json': '{' }, 'package.json is not valid JSON'],
])('%j is refused', async (files, message) => {
  const { code, stderr } = await new Folder(files).cli(['run'], { env: { NODE_PATH: '' } })
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
})
