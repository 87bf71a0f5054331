import { describe, expect, test } from 'vitest'
import { Project } from '../support/project'
import { SIDES, testFile } from '../support/sources'

const FILES = {
  'a.test.js': `test('passes', () => expect(1).toBe(1))`,
  'b.test.js': `test('fails', () => expect(1).toBe(2))`,
}

describe.each([
  ['vitest2', 'Vitest 2.0.5 is not supported. test-overlap works with Vitest 3.2, 4 and 5.', {}],
  ['jest27', 'Jest 27.5.1 is not supported. test-overlap works with Jest 29.7 and 30.', { transform: {} }],
])('under %s', (runner, message, config) => {
  test('run stops before any test starts', async () => {
    const { code, output } = await new Project(runner, FILES, { config, reporter: false }).cli(['run'])
    expect(output).toMatch(/^test-overlap: .*\nUpgrade \w+ to one of those versions.\n$/)
    expect([code, output]).toEqual([2, expect.stringContaining(message)])
  })

  test('the reporter says so, leaves the tests alone, and fails only an active gate', async () => {
    const project = new Project(runner, FILES, { config })
    const ungated = await project.test(['a.test'])
    expect([ungated.code, ungated.stderr.split(message).length]).toEqual([0, 2])
    const gated = await project.test(['a.test'], { env: { TEST_OVERLAP_MAX_DUPLICATES: '0' } })
    expect([gated.code, gated.output]).toEqual([1, expect.stringMatching(/Tests:? +1 passed/)])
  })
})

test('the plugin says so too, although an old Vitest does not call its usual hook', async () => {
  const project = new Project('vitest2', FILES)
  project.write({
    'vitest.config.mjs': `import { testOverlap } from 'test-overlap/vitest'
      export default { plugins: [testOverlap()], test: { globals: true } }`,
  })
  const { output } = await project.test()
  expect(output).toContain('1 failed | 1 passed')
  expect(output).toContain('Vitest 2.0.5 is not supported')
})

test.each(['v8', 'istanbul'])('Vitest 4.0 is captured with %s', async (provider) => {
  const tests = { one: 'pick(true)', two: 'pick(true)', other: 'pick(false)' }
  const files = { 'src/sides.ts': SIDES, 'a.test.ts': testFile(`import { pick } from './src/sides'`, tests) }
  const project = new Project('vitest4.0', files, { reporter: false })
  expect((await project.cli(['run', '--provider', provider])).code).toBe(0)
  expect(project.lastRun()).toMatchObject({
    duplicates: [['one', 'two']],
    lines: { other: { 'src/sides.ts': [8, 11] } },
  })
})
