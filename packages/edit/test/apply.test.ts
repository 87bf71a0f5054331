import { existsSync, rmSync } from 'node:fs'
import { RunBuilder } from '@test-overlap/core'
import { expect, test } from 'vitest'
import { Folder } from '../../../test/support/folder'
import { EditJournal } from '../src/apply/journal'
import { failingEitherWay } from '../src/apply/excuses'
import { applyEdits, checkOf, filesReachedBy, restoreUnfinishedEdit } from '../src/index'

const BEFORE = 'top\n1\n2\n3\ndoomed\n4\n5\n6\n'
const AFTER = BEFORE.replace('doomed\n', '')
const NAMES = ['a', 'b', 'c', 'd']
const EDITS = [
  ...NAMES.map((path) => ({ path, before: BEFORE, after: path === 'd' ? null : AFTER })),
  { path: 'a.snap', before: BEFORE, after: null, owner: 'a' },
]
const newFolder = () => new Folder(Object.fromEntries(EDITS.map(({ path }) => [path, BEFORE])))
const stateOf = (folder) => EDITS.map(({ path }) => (existsSync(folder.path(path)) ? folder.read(path) : null))

/** `faultsOf` is given the files that really differ from their originals while the suite runs. */
async function apply(
  folder,
  faultsOf,
  { during = () => {}, testsPassed = true, signal = new AbortController().signal } = {},
) {
  const rerun = async () => {
    const edited = NAMES.filter((_, at) => !stateOf(folder)[at]?.includes('doomed'))
    during()
    return { run: edited, testsPassed }
  }
  const result = await applyEdits(EDITS, {
    root: folder.path('.'),
    journalDir: folder.path('journal'),
    rerun,
    check: faultsOf,
    signal,
  })
  return { ...result, undone: Object.fromEntries(result.undone), state: stateOf(folder) }
}

test.each([
  ['names its file', 'a'],
  ['shows in another file', 'elsewhere'],
])('a fault that %s undoes that edit and its snapshots, and no other', async (_, file) => {
  expect(await apply(newFolder(), (edited) => (edited.includes('a') ? [{ file, why: 'it broke' }] : []))).toMatchObject(
    {
      undone: { a: 'it broke' },
      run: ['b', 'c', 'd'],
      state: [BEFORE, AFTER, AFTER, null, BEFORE],
    },
  )
})

test('a runner that fails with no edit too does not stop the edits, but a run that lacks tests does', async () => {
  expect((await apply(newFolder(), () => [], { testsPassed: false })).state).toEqual([AFTER, AFTER, AFTER, null, null])
  const { state, undone } = await apply(newFolder(), () => [{ file: 'other', why: 'x did not run' }])
  expect([state, undone.a]).toEqual([Array(5).fill(BEFORE), 'x did not run, even with no edit'])
})

test('what the user saves during the rerun survives', async () => {
  const folder = newFolder()
  const saves = { a: AFTER.replace('top', 'mine'), b: BEFORE.replace('top', 'mine'), d: 'new work' }
  const failAll = () => NAMES.map((file) => ({ file, why: 'it broke' }))
  const { state, conflicts } = await apply(folder, failAll, { during: () => folder.write(saves) })
  expect(state).toEqual([saves.b, saves.b, BEFORE, 'new work', BEFORE])
  expect(conflicts.map(({ outcome }) => outcome)).toEqual(['merged', 'changed', 'changed'])
  expect(folder.read('journal/originals/d.orig')).toBe(BEFORE)
})

test('a file that changed since the plan is not written', async () => {
  const folder = newFolder()
  folder.write({ b: 'doomed, but new' })
  expect(await apply(folder, () => [])).toMatchObject({
    undone: { b: 'b was changed in the meantime' },
    state: [AFTER, 'doomed, but new', AFTER, null, null],
  })
})

test('an interruption restores every file before the runner has ended', async () => {
  const [folder, controller] = [newFolder(), new AbortController()]
  let atOnce
  const during = () => (controller.abort(new Error('stopped')), (atOnce = stateOf(folder)))
  const { state, undone } = await apply(folder, () => [], { during, signal: controller.signal })
  expect([atOnce, state, undone.d]).toEqual([Array(5).fill(BEFORE), Array(5).fill(BEFORE), 'stopped'])
})

test('a journal that was never closed restores its files, once', () => {
  const folder = newFolder()
  const journal = new EditJournal(folder.path('journal'), folder.path('.'), EDITS)
  for (const edit of EDITS) journal.apply(edit)
  expect(() => new EditJournal(folder.path('journal'), folder.path('.'), EDITS)).toThrow('Another test-overlap command')
  expect(restoreUnfinishedEdit(folder.path('journal'))).toHaveLength(5)
  expect(stateOf(folder)).toEqual(Array(5).fill(BEFORE))
  rmSync(folder.path('d'))
  expect(restoreUnfinishedEdit(folder.path('journal'))).toEqual([])

  folder.write({ 'journal/unfinished-edit': '{"pid":' })
  expect(() => restoreUnfinishedEdit(folder.path('journal'))).toThrow('cannot be read')
})

test('an original that fails with no edit is excused only if its copy fails too', () => {
  const excusedWhen = (status) => {
    const tests = [
      { id: 'original', status: 'failed' },
      { id: 'copy', status },
      { id: 'broken', status: 'passed' },
    ]
    return failingEitherWay(['original', 'broken'], { tests }, [[tests[1], tests[0]]])
  }
  expect([excusedWhen('failed'), excusedWhen('passed')]).toEqual([['original'], []])
})

/** The lines that each test ran, by its id. */
function runOf(linesOfTests) {
  const builder = new RunBuilder()
  builder.testFile('a', null)
  for (const [id, lines] of Object.entries(linesOfTests)) {
    const blocks = lines.map((line) => builder.block(builder.file('colour.ts'), line))
    builder.test({ id, name: id, file: 'a', status: 'passed', blocks })
  }
  return builder.build({ tool: 'vitest', unit: 'block' })
}

test.each([
  ['stands where the rows run the same other code with no edit', { row: [2], copy: [2] }, { row: [2] }, undefined],
  [
    'is undone where only it changes a row',
    { row: [1], copy: [1] },
    { row: [1, 2] },
    '"row" ran other code than before',
  ],
  [
    'is undone where the copy covers more there',
    { row: [2], copy: [2, 3] },
    { row: [2] },
    'no test covers colour.ts:1 any more',
  ],
])('in another environment, an edit %s', async (_, unedited, edited, why) => {
  const [folder, before] = [newFolder(), runOf({ row: [1], copy: [1] })]
  const removed = before.tests.filter(({ id }) => id === 'copy')
  const { undone } = await applyEdits(EDITS.slice(0, 1), {
    root: folder.path('.'),
    journalDir: folder.path('journal'),
    before,
    originals: new Map(),
    rerun: async (files) => ({ run: runOf(files > 0 ? edited : unedited), testsPassed: true }),
    check: checkOf(before, { removed, tables: [{ file: 'a', ids: ['row'] }] }),
    signal: new AbortController().signal,
  })
  expect(undone.get('a')).toBe(why)
})

test('an edit reaches the test files that import its file, or ran code in it', () => {
  const files = {
    'src/a.test.ts': '',
    'src/deep/b.test.ts': "import { helper } from '../a.test.js'",
    'c.test.ts': "require('./src/deep/b.test')",
    'ran.test.ts': '',
    'a.test.ts': "import './a'",
  }
  const builder = new RunBuilder()
  for (const path of Object.keys(files)) builder.testFile(path, null)
  builder.test({ id: 'ran', file: 'ran.test.ts', blocks: [builder.block(builder.file('src/a.test.ts'), 1)] })
  const run = builder.build({ tool: 'vitest', unit: 'block' })
  expect(filesReachedBy(['src/a.test.ts'], run, new Folder(files).dir)).toEqual([
    'src/a.test.ts',
    'ran.test.ts',
    'src/deep/b.test.ts',
    'c.test.ts',
  ])
})
