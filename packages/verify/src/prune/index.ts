import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { hashOfSource, readSource } from '@test-overlap/capture'
import type { Position } from '@test-overlap/syntax'
import { OverlapError } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import { createTwoFilesPatch } from 'diff'
import { snapshotPathOf, titleOf } from '../ids.js'
import { SnapshotFile } from './snapshots.js'
import { removeDeclarations } from './test-file.js'

export * from './losses.js'

export interface FileEdit {
  /** Project-relative. */
  path: string
  before: string
  /** Null deletes the file. */
  after: string | null
}

export interface Pruning {
  edits: FileEdit[]
  removed: RunTest[]
  /** Removable tests that no safe edit removes. */
  left: { id: string; why: string }[]
}

const BOM = '\uFEFF'

/** The edits that delete the removable tests. Leaving some of them in is always safe. */
export function planPruning(run: Run, removable: readonly string[], root: string): Pruning {
  checkUnchanged(run, root)
  const ids = new Set(removable)
  const pruning: Pruning = { edits: [], removed: [], left: [] }
  for (const { path } of run.testFiles) {
    const tests = run.tests.filter(({ file }) => file === path)
    const doomed = tests.filter(({ id }) => ids.has(id))
    if (doomed.length > 0) pruneFile(pruning, root, path, tests, doomed)
  }
  return pruning
}

function checkUnchanged({ files, testFiles }: Run, root: string): void {
  for (const { path, hash } of [...testFiles, ...files]) {
    const text = readSource(join(root, path))
    if (text !== null && hashOfSource(text) === hash) continue
    throw new OverlapError(`${path} ${text === null ? 'is missing' : 'has changed since the run'}.`, {
      hint: "Run `test-overlap verify` again, and then prune from the project's root.",
    })
  }
}

function pruneFile(pruning: Pruning, root: string, path: string, tests: RunTest[], wanted: RunTest[]): void {
  const bytes = readFileSync(join(root, path))
  const before = bytes.toString()
  const snapshotPath = snapshotPathOf(path)
  const snapshotText = existsSync(join(root, snapshotPath)) ? readFileSync(join(root, snapshotPath), 'utf8') : ''
  const snapshots = new SnapshotFile(snapshotText, tests.map(titleOf))

  const places = new Map(tests.map(({ declaration }) => [declaration, placeOf(declaration)]))
  const refused = new Map<string | null, string>()
  for (const test of wanted) {
    const others = tests.filter(({ declaration }) => declaration !== test.declaration).map(titleOf)
    const why =
      (!bytes.equals(Buffer.from(before)) && 'its file is not UTF-8') ||
      (!places.get(test.declaration) && 'its place in the file is not known') ||
      (snapshots.isShared(titleOf(test), others) && 'it shares its title, and so its snapshots, with another test')
    if (why) refused.set(test.declaration, why)
  }
  const doomed = new Set(
    wanted.filter(({ declaration }) => !refused.has(declaration)).map(({ declaration }) => places.get(declaration)!),
  )
  // A test whose place is unknown still keeps its file from being deleted.
  const staying = [...places.values()]
    .map((place) => place ?? { line: 0, column: 0 })
    .filter((place) => !doomed.has(place))
  const mark = before.startsWith(BOM) ? BOM : ''
  const edit = removeDeclarations(before.slice(mark.length), path, [...doomed], staying)

  const removed: RunTest[] = []
  for (const test of wanted) {
    const why = refused.get(test.declaration) ?? edit.refused.get(places.get(test.declaration)!)
    if (why) pruning.left.push({ id: test.id, why })
    else removed.push(test)
  }
  if (removed.length === 0) return
  pruning.removed.push(...removed)
  pruning.edits.push({ path, before, after: edit.text === null ? null : mark + edit.text })
  const after = edit.text === null ? null : snapshots.without(removed.map(titleOf))
  if (snapshotText !== '' && after !== snapshotText)
    pruning.edits.push({ path: snapshotPath, before: snapshotText, after })
}

function placeOf(declaration: string | null): Position | null {
  const [, line, column] = /:(\d+):(\d+)$/.exec(declaration ?? '') ?? []
  return line === undefined ? null : { line: Number(line), column: Number(column) }
}

/** A unified diff that `git apply` takes. */
export function diffOf({ path, before, after }: FileEdit): string {
  const patch = createTwoFilesPatch(
    `a/${path}`,
    after === null ? '/dev/null' : `b/${path}`,
    before,
    after ?? '',
    undefined,
    undefined,
    { context: 3 },
  )
  return patch.slice(patch.indexOf('--- '))
}
