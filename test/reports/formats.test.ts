import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { parse } from 'csv-parse/sync'
import { describe, expect, test } from 'vitest'
import { outputOf, suiteJson } from '../support/commands'
import { Folder, repository } from '../support/folder'
import { Project } from '../support/project'
import { SIDES_COMMONJS, testFile } from '../support/sources'

const VERIFIED = join(repository, 'test/fixtures/stored/verified-v1.run')
const AWKWARD = ['=1+1', '@x, "y"; é', '::error::a', 'b ##[error]c', 'd\n::warning::e', '\u001B[31m[f](g) {0} 100%']
const awkwardSuite = () => suiteJson(Object.fromEntries(['!first', ...AWKWARD].map((name) => [name, [1]])))
const FOUR = { big: [1, 2, 3, 4, 5], copy: [1, 2, 3, 4, 5], small: [1, 2, 3, 4], empty: [] }

const schemaFile = join(repository, 'node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json')
const isSarif = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(
  JSON.parse(readFileSync(schemaFile, 'utf8')),
)
function sarifRun(text) {
  const log = JSON.parse(text)
  expect(isSarif(log), JSON.stringify(isSarif.errors)).toBe(true)
  return log.runs[0]
}

const commandsIn = (log) => log.split(/\r?\n|\r/).filter((line) => /^\s*::|##\[/.test(line))

test('Markdown keeps names as text, and fits a comment however much is found', async () => {
  const name = '`a` | <b>@c\n# d'
  const many = Array.from({ length: 3000 }, (_, index) => [`${'long '.repeat(80)}${index}`, [10 + (index % 200)]])
  const folder = new Folder({
    'few.json': suiteJson({ [name]: [1, 2, 3, 4], big: [1, 2, 3, 4, 5], copy: [1, 2, 3, 4, 5] }),
    'many.json': suiteJson(Object.fromEntries(many)),
  })
  await outputOf(folder, 1, 'analyze few.json -o few.md --quality-gate')
  expect(folder.read('few.md')).toContain('| `` `a` \\| <b>@c\\n# d `` | `big` | 80% |\n')
  expect(folder.read('few.md')).toContain('- `big`\n  - `copy`\n')
  expect(folder.read('few.md')).toContain('**Gate failed:** 1 duplicate')
  await outputOf(folder, 0, 'analyze many.json -o many.md')
  expect(folder.read('many.md')).toContain('| 2800 |')
  expect(folder.read('many.md').length).toBeLessThan(65_536)
})

test('Markdown and CSV give the mutant that tells two tests apart', async () => {
  const folder = new Folder()
  const [{ killedBy, mutant }] = (await folder.json(['analyze', VERIFIED, '-f', 'json'])).refuted
  const markdown = await outputOf(folder, 0, ['analyze', VERIFIED, '-f', 'markdown'])
  expect(markdown.split('### Not duplicates')[1]).toContain(`| \`${killedBy}\``)
  expect(markdown).toContain(`\`${mutant.original}\` to \`${mutant.replacement}\``)
  const rows = parse(await outputOf(folder, 0, ['analyze', VERIFIED, '-f', 'csv']), { columns: true })
  expect(rows.find(({ finding }) => finding === 'refuted')).toMatchObject({
    test: killedBy,
    detail: expect.stringContaining(mutant.replacement),
  })
})

describe('CSV', () => {
  test('has a row for each finding, removable test and test set aside', async () => {
    const folder = new Folder({ 'suite.json': suiteJson(FOUR) })
    await outputOf(folder, 0, 'analyze suite.json -o out.csv')
    const rows = parse(folder.read('out.csv'), { columns: true })
    expect(rows.map((row) => [row.finding, row.test, row.other_test, row.share, row.removable].join())).toEqual([
      'duplicate,copy,big,1,true',
      'subset,small,big,0.8,true',
      'similar,small,copy,0.8,true',
      'removable,copy,,,true',
      'removable,small,,,true',
      'set-aside,empty,,,false',
    ])
  })

  test('keeps names as text in a spreadsheet', async () => {
    const folder = new Folder({ 'suite.json': awkwardSuite() })
    await outputOf(folder, 0, 'analyze suite.json -o out.csv')
    expect(folder.read('out.csv')).toMatch(/^\uFEFFfinding,/)
    const names = parse(folder.read('out.csv'), { columns: true, bom: true }).flatMap((row) => [
      row.test,
      row.other_test,
    ])
    expect(names).toEqual(expect.arrayContaining(["'=1+1", `'@x, "y"; é`, 'd\\n::warning::e']))
    expect(names.filter((name) => /^[=+\-@]|\p{Cc}/u.test(name))).toEqual([])
  })
})

describe('SARIF', () => {
  test('is valid without files, and only what is new fails under a baseline', async () => {
    const folder = new Folder({ 'old.json': suiteJson(FOUR), 'new.json': suiteJson({ ...FOUR, again: FOUR.big }) })
    await outputOf(folder, 0, 'analyze old.json --save-baseline main')
    await outputOf(folder, 1, 'analyze new.json --baseline main -o out.sarif.json')
    const results = sarifRun(folder.read('out.sarif.json')).results.filter(({ ruleId }) => ruleId !== 'similar')
    const nameOf = ({ locations }) => locations[0].logicalLocations[0].fullyQualifiedName
    expect(results.map((result) => [result.ruleId, nameOf(result), result.level, result.baselineState])).toEqual([
      ['duplicate', 'again', 'error', 'new'],
      ['duplicate', 'copy', 'warning', 'unchanged'],
      ['subset', 'small', 'note', 'unchanged'],
    ])
  })

  test('makes no link or placeholder of a name', async () => {
    const folder = new Folder({ 'suite.json': awkwardSuite() })
    const { results } = sarifRun((await folder.cli(['analyze', 'suite.json', '-f', 'sarif'])).stdout)
    expect(results.map(({ message }) => message.text).join()).toContain('\\[f\\](g) {{0}} 100%')
  })
})

test.each(['text', 'json', 'markdown', 'csv', 'sarif'])('no name becomes a workflow command in %s', async (format) => {
  const folder = new Folder({ 'suite.json': awkwardSuite() })
  const output = await outputOf(folder, 1, `analyze suite.json --all --quality-gate -f ${format}`)
  expect(commandsIn(output)).toEqual([])
  expect(output).not.toContain('\u001B')
})

describe('under GitHub Actions', () => {
  const envIn = (folder) => ({ GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: folder.path('summary.md') })

  test("a reporter marks the test by its path in the repository, and adds to the job's summary", async () => {
    const tests = testFile(`const { pick } = require('./sides')`, { one: 'pick(true)', two: 'pick(true)' })
    const files = {
      '.git/HEAD': '',
      'summary.md': 'Earlier\n',
      'app/sides.js': SIDES_COMMONJS,
      'app/a, é.test.js': tests,
    }
    const options = { maxDuplicates: 0, output: 'out.sarif' }
    const project = new Project('jest30', files, { options, config: { rootDir: 'app', transform: {} } })
    const { code, output } = await project.test([], { env: envIn(project) })
    expect(code).toBe(1)
    expect(commandsIn(output)).toEqual([
      '::error title=Test overlap::Gate failed: 1 duplicate, and the limit is 0 (maxDuplicates). 1 is a copy: `npx test-overlap dedupe --write` deletes copies.',
      expect.stringMatching(
        /^::error file=app\/a%2C é\.test\.js,line=\d+,title=Copy of another test::"a, é.test.js > two"/,
      ),
    ])
    expect(project.read('summary.md')).toMatch(/^Earlier\n\n## Test overlap\n[^]*Gate failed/)
    const [{ locations, message }] = sarifRun(project.read('app/out.sarif')).results
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe('app/a%2C%20%C3%A9.test.js')
    expect(message.text).toContain('[a, é.test.js > one](1)')
  })

  test('each annotation is one line, and JSON stays alone on standard output', async () => {
    const folder = new Folder({ 'suite.json': awkwardSuite() })
    const { stdout, stderr } = await folder.cli(['analyze', 'suite.json', '-f', 'json'], { env: envIn(folder) })
    expect(JSON.parse(stdout).tests.map(({ id }) => id)).toEqual(expect.arrayContaining(AWKWARD))
    expect(commandsIn(stderr).map((line) => line.split('::')[1])).toEqual(
      AWKWARD.map(() => 'warning title=Duplicate test'),
    )
    expect(stderr).toContain('100%25')
  })

  test('--no-github writes nothing, and a summary that cannot be written only warns', async () => {
    const folder = new Folder({ 'suite.json': suiteJson(FOUR) })
    expect(commandsIn(await outputOf(folder, 0, 'analyze suite.json --no-github', { env: envIn(folder) }))).toEqual([])
    expect(existsSync(folder.path('summary.md'))).toBe(false)
    const env = { ...envIn(folder), GITHUB_STEP_SUMMARY: folder.dir }
    expect(await outputOf(folder, 0, 'analyze suite.json', { env })).toContain('no job summary was written')
  })
})

test("SARIF stays within GitHub's limit, with the worst results first and the fingerprint that it reads", async () => {
  const twins = Object.fromEntries(Array.from({ length: 25_002 }, (_, at) => [`t${at}`, [1, 2]]))
  const folder = new Folder({ 'big.json': suiteJson({ ...twins, small: [1] }) })
  await outputOf(folder, 1, 'analyze big.json -o big.sarif --max-subsets 0 --threshold 1')
  const [{ results, invocations }] = JSON.parse(folder.read('big.sarif')).runs
  expect(results).toHaveLength(25_000)
  expect(results[0]).toMatchObject({ ruleId: 'subset', level: 'error' })
  expect(new Set(results.map((each) => each.partialFingerprints.primaryLocationLineHash)).size).toBe(25_000)
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('2 findings are left out')
})
