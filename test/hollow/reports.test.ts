import { beforeAll, expect, test } from 'vitest'
import { analyze, score } from '../../dist/index.js'
import { faultsOf, having, reportOf, texts, useBrowser } from '../html/browser'
import { outputOf, suiteJson } from '../support/commands'
import { Folder } from '../support/folder'
import { Project } from '../support/project'
import { SHOP } from './shop'

const open = useBrowser()
let project
let captured
beforeAll(async () => {
  project = new Project('vitest4', SHOP)
  captured = await project.capture()
})

test('a wholly hollow file is one entry, which names the real function', () => {
  expect(captured.output.match(/hollow +own\.test\.js.*/g)).toEqual([
    expect.stringMatching(/own\.test\.js:1 +all 2 tests .*its own round, which src\/till\.js exports too/),
  ])
  expect(captured.output).toContain('npx test-overlap prune --hollow')
})

test.each([
  ['markdown', /prune --hollow[^]*none of its checks ran/],
  ['csv', /^hollow,.*checks-never-ran/m],
  ['sarif', /"ruleId": ?"hollow"/],
  ['text --github', /^::warning file=till\.test\.js,line=7,.*none of its checks ran/m],
  ['json', /"hollow": ?7/],
])('the %s report has them', async (format, pattern) => {
  expect(await outputOf(project, 0, `analyze --format ${format}`)).toMatch(pattern)
})

test('the page offers the edit, and shows a finding with its remedy', async () => {
  const path = await reportOf(project)
  await texts(await open(path), '.to-do').toEqual([having('npx test-overlap prune --hollow')])
  const page = await open(path, '#findings')
  await page.getByText('checks-never-ran').first().click()
  await texts(page, 'main').toEqual([having('Give each check a matcher')])
  expect(await faultsOf(page)).toEqual([])
})

test('a baseline fails only on new ones, and never if it was saved without the kind', async () => {
  await outputOf(project, 0, 'analyze --save-baseline base.json')
  const gate = 'analyze --baseline base.json --max-hollow 0'
  await outputOf(project, 0, gate)
  const { hollow, ...older } = JSON.parse(project.read('base.json'))
  project.write({ 'base.json': JSON.stringify({ ...older, hollow: hollow.slice(1) }) })
  expect(await outputOf(project, 1, gate)).toContain('1 new hollow test, and the limit is 0')
  await outputOf(project, 0, 'analyze --baseline base.json')
  project.write({ 'base.json': JSON.stringify(older) })
  await outputOf(project, 0, gate)
})

test('they leave the score as it was', () => {
  const { run, report } = captured
  const older = analyze({ ...run, tests: run.tests.map((each) => ({ ...each, checking: undefined })) })
  expect(older.summary.hollow).toBeNull()
  expect(score(older)).toEqual(score(report))
})

test('a run that cannot tell gives null, and exit 2 under the limit', async () => {
  const folder = new Folder({ 'in.json': suiteJson({ a: [1], b: [2] }) })
  expect((await folder.json(['analyze', 'in.json', '-f', 'json'])).summary.hollow).toBeNull()
  expect(await outputOf(folder, 2, 'analyze in.json --max-hollow 0')).toContain('only in Vitest and Jest suites')
})
