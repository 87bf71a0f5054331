import { execFileSync } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import { RunBuilder } from '@test-overlap/core'
import { planDeletion } from '@test-overlap/edit'
import { changedLinesSince } from '@test-overlap/queries'
import { expect, test } from 'vitest'
import { Folder } from '../../../test/support/folder'
import { surroundingsOf } from '../src/cache-key'
import { findRegressions, stagesOf, testsTouchedBy, testsWithOwnInputs } from '../src/index'

const git = (folder, ...args) =>
  execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', '-c', 'commit.gpgsign=false', ...args], {
    cwd: folder.dir,
    stdio: 'pipe',
  })

function commit(folder, message, files) {
  folder.write(files)
  git(folder, 'add', '.')
  git(folder, 'commit', '-m', message)
}

/** A run of the tests in these files, which all start a line. Each covers a block of its own, unless `twins` has it. */
function runOf(folder, paths, twins = []) {
  const builder = new RunBuilder()
  let blocks = 0
  for (const file of paths) {
    builder.testFile(file, null)
    folder
      .read(file)
      .split('\n')
      .forEach((text, index) => {
        const [, indent, name] = /^(\s*)(?:test|it)(?:\.each\(\w+\))?\(['"](.*?)['"]/.exec(text) ?? []
        if (!name) return
        const block = builder.block(builder.file('src.js'), twins.includes(name) ? 1 : 2 + blocks++, 0, 0)
        builder.test({
          id: name,
          name,
          suites: [],
          file,
          declaration: `${file}:${index + 1}:${indent.length}`,
          blocks: [block],
        })
      })
  }
  return builder.build({ tool: 'vitest', unit: 'block' })
}

const declare = (name, ...checks) =>
  `test('${name}', () => {\n${checks.map((check) => `  expect(${check}).toBe(true)\n`).join('')}})\n`

test('a test that came with a fix is found after it was reformatted, renamed or moved, and no other is', () => {
  const folder = new Folder()
  const old = declare('is an old test', 'f(1)', 'isOpen') + declare('closes #12', 'f(2)')
  const table = (rows) => `const rows = [\n${rows}]\ntest.each(rows)('has a table', f)\n`
  git(folder, 'init')
  commit(folder, 'Fix everything at the start', {
    'a.test.js': old,
    'b.test.js': declare('gains a check', 'g(1)'),
    'c.test.js': table("  'plain',\n"),
  })
  const fixed = declare('takes the empty text', "f('')") + declare('first title', "f('__proto__')")
  commit(folder, 'fix(f): take odd texts', {
    'a.test.js': old + fixed,
    'c.test.js': table("  'plain',\n  'with a space',\n"),
  })
  commit(folder, 'Stay open\n\nFixes #3', { 'b.test.js': declare('gains a check', 'g(1)', 'isOpen') })
  const feature = declare('is a feature', 'f(1)')
  commit(folder, 'feat: add a prefix\n\nCloses #4', { 'a.test.js': old + fixed + feature })
  const reformat = (text) =>
    text
      .replaceAll("'", '"')
      .replace(/\)\.toBe\(true\)/g, ',\n  ).toBe(true);')
      .replaceAll('})', '});')
  commit(folder, 'fix the formatting', { 'a.test.js': reformat(old + fixed + feature) })
  commit(folder, 'Tidy up', {
    'a.test.js': reformat(old + feature),
    'd.test.js': fixed.replace('first', 'second').replaceAll('test(', 'it('),
  })

  const paths = ['a.test.js', 'b.test.js', 'c.test.js', 'd.test.js']
  const run = runOf(folder, paths)
  const { regressions, history } = findRegressions(run, run.tests, folder.dir)
  expect([history, Object.fromEntries([...regressions].map(([{ id }, { kind }]) => [id, kind]))]).toEqual([
    'whole',
    {
      'closes #12': 'cites',
      'gains a check': 'came-with-fix',
      'has a table': 'came-with-fix',
      'takes the empty text': 'came-with-fix',
      'second title': 'came-with-fix',
    },
  ])

  const clone = new Folder()
  git(clone, 'clone', '--depth=1', pathToFileURL(folder.dir).href, '.')
  expect(findRegressions(run, run.tests, clone.dir).history).toBe('shallow')
  expect(findRegressions(run, run.tests, new Folder().dir).history).toBe('none')
})

test('a file with work that is not in git is never deleted', () => {
  const folder = new Folder()
  git(folder, 'init')
  commit(folder, 'Start', { 'a.test.js': declare('committed', 'f'), 'b.test.js': declare('changed', 'f') })
  folder.write({ 'b.test.js': declare('changed', 'g'), 'c.test.js': declare('untracked', 'f') })
  const run = runOf(folder, ['a.test.js', 'b.test.js', 'c.test.js'])
  const { edits, left } = planDeletion(run, ['committed', 'changed', 'untracked'], {
    root: folder.dir,
    snapshotPathOf: () => 'none',
  })
  expect([edits.map(({ path }) => path), left.map(({ reason }) => reason)]).toEqual([
    ['a.test.js'],
    ['outside-git', 'outside-git'],
  ])
})

test('an input counts as its own when no remaining test gives it', () => {
  const folder = new Folder({
    'a.test.js': `test('stays', () => expect(f(1, "a")).toBe(2))\ntest('same', () => expect(f(1, 'a')).toBe(9))\ntest('own', () => expect(f(2, 'a')).toBe(2))\n`,
  })
  const run = runOf(folder, ['a.test.js'])
  const removed = run.tests.filter(({ id }) => id !== 'stays')
  expect(testsWithOwnInputs(run, removed, folder.dir).map(({ id }) => id)).toEqual(['own'])
})

test('a change touches its test, or the tests of its suite, and their duplicates', () => {
  const folder = new Folder({
    'a.test.js': `test('one', f)\ntest('two', f)\ndescribe('s', () => {\n  beforeEach(f)\n  test('three', f)\n})\n`,
    'b.test.js': `test('twin', f)\n`,
  })
  const run = runOf(folder, ['a.test.js', 'b.test.js'], ['one', 'twin'])
  const touchedBy = (line) => [...testsTouchedBy(run, new Map([['a.test.js', [line]]]), folder.dir)]
  expect([touchedBy(1), touchedBy(2), touchedBy(4)]).toEqual([['one', 'twin'], ['two'], ['three']])
})

test('the changed lines are those that are new, and those after a deletion', () => {
  const folder = new Folder()
  git(folder, 'init')
  commit(folder, 'Start', { 'a.js': 'a\nb\nc\nd\ne\n' })
  folder.write({ 'a.js': 'a\nnew\nb\nc\ne\n', 'b.js': 'a\nb\n' })
  expect([...changedLinesSince('HEAD', folder.dir).values()]).toEqual([
    [2, 5],
    [1, 2],
  ])
})

test('under a budget, duplicates come before the other tests', () => {
  const folder = new Folder({ 'a.test.js': `test('alone', f)\ntest('one', f)\ntest('twin', f)\n` })
  const captured = runOf(folder, ['a.test.js'], ['one', 'twin'])
  const run = { ...captured, tests: captured.tests.map((each) => ({ ...each, id: `a.test.js > ${each.id}` })) }
  const stages = stagesOf({ run, tests: run.tests, plan: { files: { 'a.test.js': {} } } })
  expect(stages.map(({ files }) => files['a.test.js'].titles)).toEqual([
    ['one', 'twin'],
    ['one', 'twin', 'alone'],
  ])
})

test('snapshots are edited where the runner keeps them', () => {
  const entry = (name) => `exports[\`${name} 1\`] = \`1\`;\n`
  const folder = new Folder({
    'a.test.js': `test('goes', f)\ntest('stays', f)\n`,
    'snaps/a': entry('goes') + entry('stays'),
  })
  const { edits } = planDeletion(runOf(folder, ['a.test.js']), ['goes'], {
    root: folder.dir,
    snapshotPathOf: () => 'snaps/a',
  })
  expect(edits[1]).toMatchObject({ path: 'snaps/a', after: entry('stays'), owner: 'a.test.js' })
})

test("the cache is keyed on a monorepo's root lockfile", () => {
  const folder = new Folder({ '.git/HEAD': '', 'pnpm-lock.yaml': 'one', 'packages/a/package.json': '{}' })
  const before = surroundingsOf(folder.path('packages/a'), [])
  folder.write({ 'notes.txt': '' })
  expect(surroundingsOf(folder.path('packages/a'), [])).toBe(before)
  folder.write({ 'pnpm-lock.yaml': 'two' })
  expect(surroundingsOf(folder.path('packages/a'), [])).not.toBe(before)
})
