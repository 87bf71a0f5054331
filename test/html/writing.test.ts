import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { outputOf, suiteJson } from '../support/commands'
import { Folder } from '../support/folder'
import { BOTH_RUNNERS, Project } from '../support/project'
import { SIDES, testFile } from '../support/sources'

const FILES = {
  'src/sides.ts': SIDES,
  'a.test.ts': testFile(`import { pick } from './src/sides'`, { one: 'pick(true)', two: 'pick(true)' }),
}
const REPORT = join('.test-overlap', 'report.html')

const dataOf = (html) => JSON.parse(/<script type="application\/json"[^>]*>(.*?)<\/script>/s.exec(html)[1])

test.each(BOTH_RUNNERS)('%s writes the report with each run, and says where', async (runner) => {
  const project = new Project(runner, FILES)
  expect((await project.capture()).output).toContain(`Report: ${REPORT}, and`)
  const { summary, sources } = dataOf(project.read(REPORT))
  expect(summary.duplicates).toBe(1)
  expect(sources).toMatchObject([{ path: 'src/sides.ts', content: { text: SIDES, isChecked: true } }])
})

test('the option turns it off, the flag beats that, and a fault in writing it fails nothing', async () => {
  const project = new Project('vitest4', FILES, { options: { html: false, maxDuplicates: 1 } })
  expect(await outputOf(project, 0, 'run')).not.toContain('Report:')
  expect(existsSync(project.path(REPORT))).toBe(false)

  mkdirSync(project.path(REPORT))
  const output = await outputOf(project, 0, 'run --html')
  expect(output).toMatch(/no HTML report was written\. Cannot write .*report\.html: .*set the html option to false/)
  expect(output).toContain('Gate passed.')
  expect(output).not.toContain('Report:')
})

test('analyze writes it only when asked, and the same whichever way', async () => {
  const folder = new Folder({ 'suite.json': suiteJson({ a: [1], b: [1] }) })
  await outputOf(folder, 0, 'analyze suite.json')
  await outputOf(folder, 0, 'analyze suite.json --no-html', { env: { TEST_OVERLAP_HTML: '1' } })
  expect(existsSync(folder.path('.test-overlap'))).toBe(false)

  await outputOf(folder, 0, 'analyze suite.json --html -o out.html')
  const { stdout } = await folder.cli(['analyze', 'suite.json', '--format', 'html'])
  expect(dataOf(stdout).summary.duplicates).toBe(1)
  expect([folder.read('out.html'), folder.read(REPORT)]).toEqual([stdout, stdout])
  expect(stdout).not.toContain(folder.dir)
})

test("a run's paths bring in no text from outside the project, or from its hidden files", async () => {
  const outside = new Folder({ 'private.js': 'PRIVATE' })
  const folder = new Folder({ 'src/a.js': 'shown()', 'src/short.js': 'one()', '.env': 'PRIVATE', 'src/a.bin': 'a\0' })
  symlinkSync(outside.dir, folder.path('linked'), 'junction')
  const absences = {
    [`../${basename(outside.dir)}/private.js`]: 'outside',
    [outside.path('private.js').replaceAll('\\', '/')]: 'outside',
    'linked/private.js': 'outside',
    '.env': 'hidden',
    src: 'not-text',
    'src/a.bin': 'not-text',
    'src/gone.js': 'missing',
    'src/short.js': 'changed',
    'src/a.js': undefined,
  }
  const files = Object.keys(absences).map((path) => [path, path === 'src/short.js' ? [2] : [1]])
  folder.write({ 'suite.json': JSON.stringify({ a: Object.fromEntries(files) }) })
  await outputOf(folder, 0, 'analyze suite.json -o out.html')
  const html = folder.read('out.html')
  expect(html).not.toContain('PRIVATE')
  expect(Object.fromEntries(dataOf(html).sources.map(({ path, content }) => [path, content.absence]))).toEqual(absences)
})

test('where Jest watches .html files, the report takes a name that it does not watch', async () => {
  const project = new Project('jest30', FILES, { config: { moduleFileExtensions: ['ts', 'js', 'html'] } })
  const watcher = project.start(project.node, [project.runnerBin, '--watchAll'])
  try {
    await expect.poll(() => watcher.result.output, { timeout: 90_000 }).toContain(`Report: ${REPORT.slice(0, -1)}, and`)
    expect(existsSync(project.path(REPORT))).toBe(false)
  } finally {
    watcher.child.kill()
    await watcher.done
  }
})
