import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { declaredPlaceOf, titlesOf } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import { hasWorkOutsideGit } from '@test-overlap/files'
import type { FileEdit } from '../file-edit.js'
import { Imports } from '../imports.js'
import { TestTree } from '../test-tree.js'
import { LEFT_REASONS } from './reasons.js'
import type { LeftReason } from './reasons.js'
import { SnapshotFile } from './snapshots.js'
import type { SnapshotUser } from './snapshots.js'
import { removeDeclarations } from './test-file.js'

export type { LeftReason }

/** Where a run's files are. */
export interface Checkout {
  /** The absolute folder that the run's paths start from. */
  root: string
  /** Where a test file's snapshots are kept. Both paths are from the root. */
  snapshotPathOf(testFile: string): string
}

export interface Deletion {
  edits: FileEdit[]
  removed: RunTest[]
  /** The tests that no safe edit removes. `why` is the reason in words that follow "because". */
  left: { id: string; reason: LeftReason; why: string }[]
  /** The comments that go with the code. */
  comments: { path: string; line: number; text: string }[]
  /** The variables that only the deleted tests read, and that stay because their code may do more. */
  unused: { path: string; line: number; name: string }[]
}

const BOM = '\uFEFF'

/** The edits that delete these tests of a run that has passed `checkUnchanged`. Leaving some in is always safe. */
export function planDeletion(run: Run, ids: Iterable<string>, checkout: Checkout): Deletion {
  const wanted = new Set(ids)
  const imports = new Imports()
  const plans = run.testFiles.flatMap(({ path }) => {
    const tests = run.tests.filter(({ file }) => file === path)
    const doomed = tests.filter(({ id }) => wanted.has(id))
    return doomed.length > 0 ? planFile(checkout, path, tests, doomed, imports) : []
  })
  return {
    edits: plans.flatMap(({ edits }) => edits),
    removed: plans.flatMap(({ removed }) => removed),
    left: plans.flatMap(({ left }) => left),
    comments: plans.flatMap(({ comments }) => comments),
    unused: plans.flatMap(({ unused }) => unused),
  }
}

function planFile(checkout: Checkout, path: string, tests: RunTest[], wanted: RunTest[], imports: Imports): Deletion {
  const leave = (test: RunTest, reason: LeftReason): Deletion['left'][number] => ({
    id: test.id,
    reason,
    why: LEFT_REASONS[reason],
  })
  const leaveAll = (reason: LeftReason): Deletion => ({
    edits: [],
    removed: [],
    left: wanted.map((test) => leave(test, reason)),
    comments: [],
    unused: [],
  })
  const file = join(checkout.root, path)
  const bytes = readFileSync(file)
  const before = bytes.toString()
  if (!bytes.equals(Buffer.from(before))) return leaveAll('not-utf8')
  const mark = before.startsWith(BOM) ? BOM : ''
  const tree = TestTree.parse(before.slice(mark.length), path)
  if (!tree) return leaveAll('unparsed')

  const snapshotPath = checkout.snapshotPathOf(path)
  const snapshotFile = join(checkout.root, snapshotPath)
  const snapshotText = existsSync(snapshotFile) ? readFileSync(snapshotFile, 'utf8') : ''
  const snapshots = new SnapshotFile(snapshotText, tests.map(titlesOf))
  const places = new Map(tests.map((test) => [test.declaration, declaredPlaceOf(test)]))
  const userOf = (test: RunTest): SnapshotUser => {
    const call = tree.callAt(places.get(test.declaration)!)
    const code = call ? [call, ...tree.definitions.reachedFrom(call)].map((node) => tree.textOf(node)).join('\n') : ''
    return { titles: titlesOf(test), code }
  }

  const isWanted = new Set(wanted)
  const withStayingRows = new Set(tests.filter((test) => !isWanted.has(test)).map(({ declaration }) => declaration))
  const refused = new Map<string | null, LeftReason>()
  for (const test of wanted) {
    const others = (): string[][] => tests.filter(({ declaration }) => declaration !== test.declaration).map(titlesOf)
    if (!places.get(test.declaration)) refused.set(test.declaration, 'no-place')
    else if (withStayingRows.has(test.declaration)) refused.set(test.declaration, 'other-rows')
    else if (snapshotText !== '' && snapshots.isShared(userOf(test), others()))
      refused.set(test.declaration, 'shared-snapshots')
  }
  const doomed = new Set(
    wanted.flatMap(({ declaration }) => (refused.has(declaration) ? [] : places.get(declaration)!)),
  )
  // A test whose place is unknown still keeps its file from being deleted.
  const staying = [...places.values()]
    .map((place) => place ?? { line: 0, column: 0 })
    .filter((place) => !doomed.has(place))
  const edit = removeDeclarations({ file, tree }, [...doomed], staying, imports)
  if (edit.text === null && hasWorkOutsideGit(checkout.root, path)) return leaveAll('outside-git')

  const reasonOf = ({ declaration }: RunTest): LeftReason | undefined =>
    refused.get(declaration) ?? edit.refused.get(places.get(declaration)!)
  const removed = wanted.filter((test) => !reasonOf(test))
  const edits: FileEdit[] =
    removed.length === 0 ? [] : [{ path, before, after: edit.text === null ? null : mark + edit.text }]
  if (removed.length > 0 && snapshotText !== '') {
    const after = edit.text === null ? null : snapshots.without(removed.map(userOf))
    if (after !== snapshotText) edits.push({ path: snapshotPath, before: snapshotText, after, owner: path })
  }
  return {
    edits,
    removed,
    left: wanted.flatMap((test) => (reasonOf(test) ? leave(test, reasonOf(test)!) : [])),
    comments: edit.comments.map(({ loc, start, end }) => ({
      path,
      line: loc!.start.line,
      text: tree.text.slice(start, end),
    })),
    unused: edit.unused.map(({ loc, name }) => ({ path, line: loc!.start.line, name })),
  }
}
