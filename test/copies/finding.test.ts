import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { outputOf } from '../support/commands'
import { Folder, repository } from '../support/folder'
import { Project } from '../support/project'
import { JEST_ONLY, SOURCES, TESTS, VITEST_ONLY } from './cases'

const nameOf = (id) => id.split(' > ').at(-1)
const DOUBLE = { 'src/double.js': 'export const double = (n) => n * 2' }
const doubles = (...tests) =>
  `import { double } from './double'\n${tests.map(([title, n]) => `test('${title}', () => { expect(double(${n})).toBe(${n * 2}) })\n`).join('')}`

test.each([
  ['vitest4', 'v8'],
  ['jest30', 'istanbul'],
])('%s with %s reports each copy, and no near miss', async (runner, provider) => {
  const files = { ...SOURCES, ...TESTS, ...(runner === 'vitest4' ? VITEST_ONLY : JEST_ONLY) }
  const { report, setAside } = await new Project(runner, files, { options: { provider } }).capture()
  const names = report.tests.map(({ name }) => name)
  expect(setAside).toEqual({})
  expect(report.copies.map(({ test }) => nameOf(test)).sort()).toEqual(
    names.filter((name) => name.startsWith('copy')).sort(),
  )
  expect(report.likelyCopies.map(({ test, doubt }) => [nameOf(test), doubt]).sort()).toEqual(
    names.flatMap((name) => (name.startsWith('[') ? [[name, name.slice(1, name.indexOf(']'))]] : [])).sort(),
  )
  expect(report.copies.filter(({ of }) => nameOf(of).startsWith('copy'))).toEqual([])
  expect(report.summary.copies).toBe(report.copies.length)

  const differences = Object.fromEntries(report.variants.map(({ test, difference }) => [nameOf(test), difference]))
  expect(differences).toMatchObject({
    'other data': {
      kind: 'data',
      values: [
        ["'C d'", "'A b'"],
        ["'c-d'", "'a-b'"],
      ],
    },
    'another check': { kind: 'checks' },
    'fresh from another hook': { kind: 'set-up' },
  })
  const sameText = report.duplicates
    .flatMap((group) => group.sameText)
    .flat()
    .map(nameOf)
  expect(sameText).toContain('copy: fresh again')
  expect(sameText).not.toContain('fresh from another hook')
  expect(sameText).not.toContain('the same text with another constant')
})

test('a file that two projects run is no copy of itself', async () => {
  const projects = ['one', 'two'].map((name) => ({ extends: true, test: { name } }))
  const project = new Project(
    'vitest4',
    { ...DOUBLE, 'src/a.test.js': doubles(['doubles', 1]) },
    { config: { projects } },
  )
  const { report } = await project.capture()
  expect(report.summary).toMatchObject({ tests: 2, copies: 0 })
})

test('a file that also runs from a build is one finding that names the config, and is never edited', async () => {
  const source = doubles(['one', 1], ['two', 2])
  const project = new Project('vitest4', {
    ...DOUBLE,
    'src/a.test.js': source,
    'dist/a.test.js': source.replace('./double', '../src/double'),
  })
  const { report, output } = await project.capture()
  expect(report.repeatedFiles).toEqual([{ file: 'dist/a.test.js', of: 'src/a.test.js', folder: 'dist', tests: 2 }])
  expect(report.copies).toEqual(
    ['one', 'two'].map((name) => ({ test: `dist/a.test.js > ${name}`, of: `src/a.test.js > ${name}` })),
  )
  expect(output).toContain(
    "src/a.test.js ran a second time as dist/a.test.js (2 tests). To stop that, add '**/dist/**' to test.exclude",
  )
  expect(output).not.toContain('Copies')
  expect((await project.cli(['dedupe'])).stdout).toBe('')
})

describe('one suite through its reports and its gate', () => {
  const project = new Project(
    'jest30',
    {
      ...DOUBLE,
      'src/a.test.js': doubles(['doubles one', 1], ['triples one', 1], ['doubles two', 2], ['doubles three', 3]),
      'src/odd.test.es': "test('odd', () => { expect(require('./double').double(1)).toBe(2); expect(1).toBe(1) })",
    },
    {
      config: { moduleFileExtensions: ['js', 'es'], testMatch: ['**/*.test.*'] },
      options: { keep: 'nothing like it' },
    },
  )

  test('every format leads with the copy', async () => {
    const { output } = await project.capture()
    expect(output).toMatch(
      /1 copy\n[^]*Copies[^]*copy +src\/a.test.js:3 +triples one +\(other title\)\n +of +src\/a.test.js:2 +doubles one[^]*may not do what its title says/,
    )
    expect(output).not.toContain('Variants')
    expect(await outputOf(project, 0, 'analyze')).toMatch(/Variants[^]*\(2 against 1, and more\)/)
    expect(output).toContain('No copies were looked for in src/odd.test.es')
    expect(output).toContain('the keep entry "nothing like it" matches no test')
    expect(output).not.toMatch(/could go|removable too/)
    expect(await outputOf(project, 0, 'analyze -f markdown')).toMatch(
      /### Copies[^]*is a copy of `src\/a.test.js > doubles one`[^]*### Variants[^]*`2` against `1`/,
    )
    expect((await outputOf(project, 0, 'analyze -f csv')).split('\r\n')[1]).toMatch(
      /^copy,src\/a.test.js > triples one,.*its title differs/,
    )
    expect((await project.json(['analyze', '-f', 'sarif'])).runs[0].results[0]).toMatchObject({
      ruleId: 'copy',
      level: 'warning',
    })
    const annotations = (await outputOf(project, 0, 'analyze --github')).match(/^::warning.*line=3.*/gm)
    expect(annotations).toEqual([expect.stringContaining('title=Copy of another test')])
  })

  test('maxCopies counts copies alone, and a failed maxDuplicates says what clears each test', async () => {
    expect(await outputOf(project, 1, 'analyze --max-copies 0')).toMatch(
      /npx test-overlap dedupe shows[^]*1 copy, and the limit is 0 \(maxCopies\)\.\n$/,
    )
    await outputOf(project, 0, 'analyze --max-copies 1')
    expect(await outputOf(project, 1, 'analyze --max-duplicates 0')).toMatch(
      /1 is a copy[^]*3 are variants to merge by hand/,
    )
  })

  test('a baseline knows its copies, and an older one does not start to fail on them', async () => {
    await outputOf(project, 0, 'analyze --save-baseline main')
    await outputOf(project, 0, 'analyze --baseline main --max-copies 0')
    const { copies, ...older } = JSON.parse(project.read('.test-overlap-baselines/main.json'))
    expect(copies).toEqual([['src/a.test.js > doubles one', 'src/a.test.js > triples one']])
    project.write({ 'older.json': JSON.stringify(older), 'none.json': JSON.stringify({ ...older, copies: [] }) })
    await outputOf(project, 0, 'analyze --baseline ./older.json --max-copies 0')
    await outputOf(project, 0, 'analyze --baseline ./none.json')
    expect(await outputOf(project, 1, 'analyze --baseline ./none.json --max-copies 0')).toContain('1 new copy')
  })
})

test('a stored run opens with its copies, and an older one says that it cannot tell', async () => {
  const folder = new Folder()
  for (const name of ['run-v1.run', 'copies-v1.run'])
    copyFileSync(join(repository, 'test/fixtures/stored', name), folder.path(name))
  expect((await folder.json(['analyze', 'copies-v1.run', '-f', 'json'])).summary.copies).toBe(1)
  expect(await folder.json(['analyze', 'run-v1.run', '-f', 'json'])).toMatchObject({
    copies: [],
    summary: { copies: null },
  })
  expect(await outputOf(folder, 2, 'analyze run-v1.run --max-copies 0')).toContain('Run the tests again')
})
