import { cpSync, mkdirSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { Folder } from '../support/folder'
import { BOTH_RUNNERS, fixture, Project } from '../support/project'

const findingsOf = (report) => ({ ...report, tests: report.tests.map((test) => ({ ...test, durationMs: null })) })
const asJson = (folder, ...inputs) => folder.json(['analyze', ...inputs, '--format', 'json']).then(findingsOf)

describe.each(BOTH_RUNNERS)('%s', (runner) => {
  const options = { maxDuplicates: 0 }
  let whole, artifacts, outputs

  beforeAll(async () => {
    artifacts = new Folder()
    const crlf = Object.entries(fixture('shop')).map(([name, text]) => [name, text.replaceAll('\n', '\r\n')])
    const checkouts = [fixture('shop'), Object.fromEntries(crlf)].map(
      (files) => new Project(runner, files, { options }),
    )
    await checkouts[0].capture([], { code: 1 })
    whole = await asJson(checkouts[0])
    outputs = []
    for (const [index, checkout] of checkouts.entries()) {
      const name = `shard-${index + 1}-of-2.run`
      outputs.push(await checkout.test([`--shard=${index + 1}/2`]))
      mkdirSync(artifacts.path(`job-${index + 1}`))
      cpSync(checkout.path('.test-overlap', name), artifacts.path(`job-${index + 1}`, name))
    }
  })

  test('a single shard does not gate', () => {
    expect(outputs.map(({ code }) => code)).toEqual([0, 0])
    expect(outputs[0].output).toContain('This is shard 1/2')
  })

  test('shards from different checkouts give the findings of the whole run, in any order', async () => {
    expect(await asJson(artifacts, 'job-2', 'job-1')).toEqual(whole)
    expect(await asJson(artifacts, '.')).toEqual(whole)
    await artifacts.cli(['merge', 'job-1', 'job-2', '--output', 'out/merged.json'])
    expect(await asJson(artifacts, 'out/merged.json')).toEqual(whole)
    expect((await artifacts.cli(['analyze', 'job-1', 'job-2', '--quality-gate'])).code).toBe(1)
  })

  test('a missing, repeated or foreign shard is an error', async () => {
    const shard1 = JSON.parse(artifacts.read('job-1/shard-1-of-2.run'))
    const shard2 = JSON.parse(artifacts.read('job-2/shard-2-of-2.run'))
    shard2.testFiles.push({ ...shard1.testFiles[0], hash: 'edited' })
    artifacts.write({ 'other/changed': JSON.stringify(shard2) })
    for (const [inputs, message] of [
      [['job-1'], 'Shard 2/2 is missing'],
      [['job-1', 'job-2', 'job-1'], 'Shard 1/2 is repeated'],
      [['job-1', 'other/changed'], `different versions of ${shard1.testFiles[0].path}`],
    ]) {
      const { code, stderr } = await artifacts.cli(['merge', ...inputs, '-o', 'never'])
      expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
    }
  })
})

test.each(['vitest3', 'vitest5'])('%s gates once, on the whole suite, with --merge-reports', async (runner) => {
  const project = new Project(runner, {
    ...fixture('shop'),
    'vitest.config.mjs': `import { testOverlap } from 'test-overlap/vitest'
      const jsx = ${runner === 'vitest3' ? `{ esbuild: { jsxFactory: 'h' } }` : `{ oxc: { jsx: { runtime: 'classic', pragma: 'h' } } }`}
      export default { ...jsx, plugins: [testOverlap({ maxDuplicates: 0 })], test: { globals: true } }`,
  })
  await project.capture([], { code: 1 })
  const whole = await asJson(project)
  for (const shard of ['1/2', '2/2']) expect((await project.test([`--shard=${shard}`, '--reporter=blob'])).code).toBe(0)
  const merged = await project.capture(['--merge-reports'], { code: 1 })
  expect(merged.output).toContain('Gate failed: 2 duplicates')
  expect(await asJson(project)).toEqual(whole)
})
