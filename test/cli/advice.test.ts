import { expect, test } from 'vitest'
import { outputOf, suiteJson } from '../support/commands'
import { Folder } from '../support/folder'
import { Project } from '../support/project'
import { SIDES, testFile } from '../support/sources'

const withTests = (tests, more = {}) =>
  new Project('vitest4', {
    'src/sides.ts': SIDES,
    'a.test.ts': testFile(`import { left, right } from './src/sides'`, tests),
    ...more,
  })

test('the report never says to keep a test that a quick run could leave out, or that one could go', async () => {
  const folder = new Folder({ 'suite.json': suiteJson({ one: [1], two: [1], whole: [1, 2] }) })
  const text = await outputOf(folder, 0, 'analyze suite.json')
  expect(text).toContain('  first   one\n  same    two\n')
  expect(text).toContain('2 tests that a quick run could leave out')
  expect(text + (await outputOf(folder, 0, 'analyze suite.json -f markdown'))).not.toMatch(/^\W*keep|can go|could go/im)
})

test('the last run is found from a subfolder, and analyze says when it is stale', async () => {
  const project = withTests({ one: 'left()', two: 'left()' }, { 'src/.test-overlap/.gitignore': '*' })
  await project.capture()
  const inSrc = { cwd: project.path('src') }
  const fresh = await outputOf(project, 0, 'analyze --html', inSrc)
  expect(fresh).toContain('copy    ../a.test.ts:3  two')
  expect(fresh).not.toContain('stale')
  expect(project.read('.test-overlap/report.html')).toContain('export function left')
  expect(await outputOf(project, 0, 'who sides.ts:2', inSrc)).toContain('two')
  expect(await outputOf(project, 2, 'prune', inSrc)).toContain('Run prune in that folder')

  project.write({ 'a.test.ts': '' })
  const { stdout, stderr } = await project.cli(['analyze', '--format', 'json'])
  expect(JSON.parse(stdout).summary.duplicates).toBe(1)
  expect(stderr).toContain('The run is stale: it saw another version of a.test.ts')
})

test('who blames a partial run for a file that it does not know', async () => {
  const other = { 'src/other.ts': SIDES, 'b.test.ts': testFile(`import { left } from './src/other'`, { b: 'left()' }) }
  const project = withTests({ one: 'left()' }, other)
  await project.capture(['a.test'])
  expect(await outputOf(project, 2, 'who src/other.ts:2')).toMatch(/does not know src\/other\.ts\.\nThe run is partial/)
})

test('prune names the twins that stay, which a later gate would count', async () => {
  const project = new Project('vitest4', {
    'src/adult.ts': 'export function isAdult(age) {\n  return age >= 18\n}\n',
    'a.test.ts': testFile(`import { isAdult } from './src/adult'`, {
      adult: 'expect(isAdult(18)).toBe(true)',
      child: 'expect(isAdult(3)).toBe(false)',
      weaker: 'expect(isAdult(40)).toBe(true)',
    }),
  })
  await outputOf(project, 0, 'verify')
  const output = await outputOf(project, 0, 'prune --write')
  expect(output).toMatch(
    /Mutants do not stand for every fault[^]*Removed 1 test[^]*save a baseline:\n {2}a\.test\.ts > (adult|child)/,
  )
})

test('novel lists the added tests that add nothing, apart from the old ones', async () => {
  const old = { one: [1], whole: [1, 2] }
  const folder = new Folder({ 'old.json': suiteJson(old), 'new.json': suiteJson({ ...old, again: [2] }) })
  const output = await outputOf(folder, 0, 'novel --old old.json --new new.json')
  expect(output).toMatch(/1 test adds no coverage.*\n {2}again {2}within whole\n\n2 tests are in the old suite too/)
})
