import { cpSync, realpathSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { repository } from '../support/folder'
import { Project } from '../support/project'

const load = createRequire(import.meta.url)
const plugin = load('../../dist/eslint.js')

const COPY = `  test('adds again', () => {
    const total: number = add(1, 2)
    expect(total).toBe(3)
  })
`
const ORIGINAL = COPY.replace('adds again', 'adds')
const MAIN = `import { add } from '../src/sum'

describe('sum', () => {
${ORIGINAL}
${COPY}})
`
const IMPORT = `import { add, roll } from '../src/sum'\n`
const TWIN = `test('twin', () => { expect(add(4, 4)).toBe(8) })\n`
const SHARED = `test('shared', () => { expect(add(7, 7)).toBe(14) })\n`
const twice = (body, title = 'two') => `${IMPORT}test('one', () => { ${body} })\ntest('${title}', () => { ${body} })\n`
const FILES = {
  'src/sum.ts': `export const add = (a: number, b: number) => a + b\nexport const roll = () => Math.random()\n`,
  'test/main.test.ts': MAIN,
  'test/twins.test.js': IMPORT + TWIN + TWIN,
  'test/a.test.js': IMPORT + SHARED,
  'test/b.test.js': IMPORT + SHARED,
  'test/likely.test.js': twice('expect(roll()).toBeLessThan(1)'),
  'test/cited.test.js': twice('expect(add(5, 6)).toBe(11)', 'fixes #456').replace('one', 'fixes #123'),
  'test/table.test.js': `test.each([1, 2, 3])('row %i', (n) => { expect(n + 1).toBeGreaterThan(n) })\n`,
}

let project: Project
let saved: string
beforeAll(async () => {
  project = new Project('vitest4', FILES)
  await project.capture()
  saved = project.read('.test-overlap/last.run')
})
beforeEach(() => project.write({ ...FILES, '.test-overlap/last.run': saved }))

const applied = (text, { fix }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1])
const offers = ({ suggestions = [] }) => suggestions.map(({ messageId }) => messageId)

describe.each(['eslint9', 'eslint10'])('%s', (version) => {
  const modules = join(repository, 'test/runners', version, 'node_modules')
  const from = (name) => load(realpathSync(join(modules, name)))
  async function lint(file, text = project.read(file), config = {}) {
    const typed = { files: ['**/*.ts'], languageOptions: { parser: parser() } }
    const overrideConfig = [plugin.configs.recommended, typed, config]
    const eslint = new (from('eslint').ESLint)({ cwd: project.dir, overrideConfigFile: true, overrideConfig })
    return (await eslint.lintText(text, { filePath: project.path(file) }))[0].messages
  }
  const parser = () => createRequire(join(modules, 'any.js'))('@typescript-eslint/parser')
  const main = (text = MAIN, config = {}) => lint('test/main.test.ts', text, config)

  test('a copy is shown at its title, and its deletion is the edit that dedupe makes', async () => {
    const [copy, ...others] = await main()
    expect(others).toEqual([])
    expect(copy).toMatchObject({ ruleId: 'test-overlap/copy', severity: 1, line: 9, column: 8, endColumn: 20 })
    expect(copy.message).toContain('"adds again" is a copy of "adds" (line 4), which does')
    expect(offers(copy)).toEqual(['delete', 'keep'])
    const { stdout } = await project.cli(['dedupe', 'test/main.test.ts'])
    expect(applied(MAIN, copy.suggestions[0])).toBe(load('diff').applyPatch(MAIN, stdout))
  })

  test('a keep comment ends a finding, on either test or on their suite', async () => {
    const [copy] = await main()
    const kept = applied(MAIN, copy.suggestions[1])
    expect(kept).toContain(`\n  // test-overlap keep: reason\n${COPY}`)
    expect(await main(kept)).toEqual([])
    for (const start of [ORIGINAL, 'describe'])
      expect(await main(MAIN.replace(start, `// test-overlap keep: why\n${start}`))).toEqual([])
    expect(await main(MAIN, { settings: { 'test-overlap': { keep: [/adds/] } } })).toEqual([])
  })

  test('it follows tests that moved, but offers no deletion once anything has changed', async () => {
    const [moved] = await main(`\n\n${MAIN}`)
    expect(moved).toMatchObject({ line: 11, message: expect.stringContaining('(line 6)') })
    expect(offers(moved)).toEqual(['keep'])
    project.write({ 'src/sum.ts': `${FILES['src/sum.ts']}// changed` })
    expect((await main()).map(offers)).toEqual([['keep']])
  })

  test('line ends and a byte order mark are no change', async () => {
    const text = MAIN.replaceAll('\n', '\r\n')
    project.write({ 'test/main.test.ts': `\uFEFF${text}` })
    const [{ suggestions }] = await lint('test/main.test.ts')
    expect(applied(text, suggestions[0])).toBe(MAIN.replace(`\n${COPY}`, '').replaceAll('\n', '\r\n'))
    expect(suggestions[1].fix.text).toMatch(/reason\r\n$/)
  })

  test.each([
    ['the copy is edited', COPY, COPY.replace('1, 2', '2, 1')],
    ['the original is edited', '1, 2', '2, 1'],
    ['the copy is retitled', 'adds again', 'other'],
    ['the original is gone', ORIGINAL, ''],
    ['the copy is in another suite', COPY, `describe('inner', () => {\n${COPY}})\n`],
  ])('it is silent once %s', async (_, before, after) => {
    expect(await main(MAIN.replace(before, after))).toEqual([])
  })

  test('of two tests with one text it marks the second, and neither once one is gone', async () => {
    const twins = (text) => lint('test/twins.test.js', text)
    expect(await twins(IMPORT + TWIN + TWIN)).toMatchObject([{ line: 3 }])
    expect(await twins(`\n${IMPORT}${TWIN}${TWIN}`)).toMatchObject([{ line: 4 }])
    expect(await twins(`${IMPORT}\n${TWIN}`)).toEqual([])
  })

  test('a test in another file is read from disk', async () => {
    project.write({ 'test/a.test.js': `\n${FILES['test/a.test.js']}` })
    expect(await lint('test/b.test.js')).toMatchObject([{ message: expect.stringContaining('(test/a.test.js:3)') }])
    project.write({ 'test/a.test.js': FILES['test/a.test.js'].replace('14', '7 + 7') })
    expect(await lint('test/b.test.js')).toEqual([])
    rmSync(project.path('test/a.test.js'))
    expect(await lint('test/b.test.js')).toEqual([])
  })

  test('no deletion is offered for the last test of a file, or for one that cites an issue', async () => {
    for (const file of ['test/b.test.js', 'test/cited.test.js'])
      expect((await lint(file)).map(offers)).toEqual([['keep']])
  })

  test('a likely copy names its doubt, and a hollow table is reported once', async () => {
    const found = [...(await lint('test/likely.test.js')), ...(await lint('test/table.test.js'))]
    expect(found).toMatchObject([
      { ruleId: 'test-overlap/likely-copy', message: expect.stringContaining('"two" repeats "one" (line 2), but') },
      { ruleId: 'test-overlap/hollow', column: 22, message: expect.stringContaining('cannot catch a wrong result') },
    ])
    expect(found.map(offers)).toEqual([['keep'], ['keep']])
  })

  test('it is silent with a damaged run, an older one or none, and notices a new one', async () => {
    for (const run of [saved.slice(0, 200), '', saved.replace(/"textHash":"[^"]*",/g, '')]) {
      project.write({ '.test-overlap/last.run': run })
      expect(await main()).toEqual([])
    }
    rmSync(project.path('.test-overlap/last.run'))
    expect(await main()).toEqual([])
    project.write({ '.test-overlap/last.run': saved })
    expect(await main()).toHaveLength(1)
  })

  test('it finds the run of a package, in the folder that a setting or an option names', async () => {
    for (const name of ['src', 'test']) cpSync(project.path(name), project.path('lib', name), { recursive: true })
    project.write({ 'lib/out/last.run': saved })
    const inPackage = (config) => lint('lib/test/main.test.ts', MAIN, config)
    expect(await inPackage({})).toEqual([])
    for (const outputDir of ['out', project.path('lib/out')])
      expect(await inPackage({ settings: { 'test-overlap': { outputDir } } })).toHaveLength(1)
    expect(await inPackage({ rules: { 'test-overlap/copy': ['error', { outputDir: 'out' }] } })).toHaveLength(1)
    await expect(inPackage({ settings: { 'test-overlap': { outputDirr: 'out' } } })).rejects.toThrow(/outputDirr/)
  })

  test.each([
    ['mjs', `import overlap from 'test-overlap/eslint'\nexport default`],
    ['cjs', `const overlap = require('test-overlap/eslint')\nmodule.exports =`],
  ])('the command loads it from a .%s config', async (extension, head) => {
    const config = `lint.config.${extension}`
    project.write({ [config]: `${head} [overlap.configs.recommended, { plugins: { 'test-overlap': overlap } }]` })
    const args = [join(modules, 'eslint/bin/eslint.js'), '-c', config, 'test/twins.test.js']
    const { code, output } = await project.exec(project.node, args)
    expect(output).toMatch(/3:6 +warning +"twin" is a copy of "twin" \(line 2\)/)
    expect(code).toBe(0)
  })
})

test('oxlint loads it as a JS plugin', async () => {
  const config = { jsPlugins: ['test-overlap/eslint'], rules: { 'test-overlap/copy': 'error' } }
  project.write({ '.oxlintrc.json': JSON.stringify(config) })
  const oxlint = join(repository, 'node_modules/oxlint/bin/oxlint')
  const { code, output } = await project.exec(project.node, [oxlint, '--format=unix', 'test/main.test.ts'])
  expect(output).toContain('main.test.ts:9:8: "adds again" is a copy of "adds" (line 4)')
  expect(code).toBe(1)
})
