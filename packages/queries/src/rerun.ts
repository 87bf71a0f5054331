import { groupBy, isRunnerName, titlesOf } from '@test-overlap/core'
import type { Move, Moves, Run, RunTest } from '@test-overlap/core'
import { askGit, hashOfSource, readCached, writeCached } from '@test-overlap/files'
import { structuredPatch } from 'diff'
import { changeOf, readPatches } from './affected.js'
import type { AffectedOptions, Invocation } from './affected.js'
import { Checkout } from './checkout.js'
import { describeChange } from './diff/file-change.js'
import type { Patch } from './diff/parse.js'
import { findAffected } from './find/affected/affected.js'
import { isNamedAsTest } from './find/affected/judge.js'
import type { AffectedReason, FileChange } from './find/affected/types.js'

const FILE_READER = /\bfs\b|glob\b|globby|readFile|\?raw\b/

/** What to run so that a saved run holds for the files as they are now. */
export interface Rerun {
  root: string
  /** Each test file to run, with the tests of it to leave out. */
  files: Map<string, RunTest[]>
  /** The test files that are gone. */
  removed: string[]
  moves: Moves
  /** Why every test has to run, if that is so. */
  everything: AffectedReason | null
}

export function planRerun(run: Run, options: AffectedOptions, invocation: Invocation, cacheDir: string): Rerun {
  const checkout = new Checkout(run, options)
  const files = changesFromSeen(checkout, readPatches(checkout, options, invocation), cacheDir)
  const readsFiles = (testFile: string): boolean => FILE_READER.test(checkout.read(testFile) ?? 'fs')
  const found = findAffected(run, { ...changeOf(run, files, checkout, options), takesStale: true, readsFiles })
  const moves = new Map<string, Move | null>()
  for (const path of checkout.staleFiles()) {
    const change = files.find((file) => file.path.old === path && file.path.new === path && file.saw === 'old')
    moves.set(path, change?.edits ? moveOf(change.edits, checkout.read(path)!) : null)
  }

  const isLost = Array.from(run.blocks.file, (file, id) => {
    const move = moves.get(run.files[file].path)
    return move !== undefined && (move?.lineOf(run.blocks.line[id]) ?? null) === null
  })
  const whole = new Set([...found.testFiles, ...run.testFiles.flatMap(({ path }) => (moves.has(path) ? path : []))])
  for (const { tests, blocks } of run.shared)
    if (blocks.some((id) => isLost[id])) for (const index of tests) whole.add(run.tests[index].file!)
  for (const path of unseenTestFiles(run, checkout)) whole.add(path)
  // Run alone, a test that needs an earlier one would fail even once it is mended.
  for (const { file, status, failedOutside } of run.tests) if (status === 'failed' || failedOutside) whole.add(file!)

  const affected = new Set(found.tests)
  const mustRun = ({ id, blocks }: RunTest): boolean => affected.has(id) || blocks.some((block) => isLost[block])
  const chosen = new Map([...whole].map((path): [string, RunTest[]] => [path, []]))
  for (const [path, tests] of groupBy(run.tests, ({ file }) => file!)) {
    // The runner knows a test by its titles, so all that share them go together, in every project.
    const namesakes = [...groupBy(tests, (test) => JSON.stringify(titlesOf(test))).values()]
    const leftOut = namesakes.filter((group) => !group.some(mustRun)).flat()
    if (!whole.has(path) && leftOut.length < tests.length) chosen.set(path, leftOut)
  }
  const removed = [...chosen.keys()].filter((path) => checkout.read(path) === null)
  for (const path of removed) chosen.delete(path)
  const sweeping = found.reasons.findLast(({ kind }) => kind === 'unknown-file' || kind === 'shared-code')
  return { root: checkout.root, files: chosen, removed, moves, everything: found.everything ? sweeping! : null }
}

/** Keeps the text of each source as a run saw it, so that the next change can be told from it line by line. */
export function rememberSources(run: Run, root: string, cacheDir: string): void {
  const checkout = new Checkout(run, { root })
  for (const { path, hash } of run.files) {
    const text = checkout.read(path)
    if (text !== null && hashOfSource(text) === hash && !readCached(cacheDir, hash)) writeCached(cacheDir, hash, text)
  }
}

/** Where the run saw neither side of a file's change, what counts is how the file differs from what it did see. */
function changesFromSeen(checkout: Checkout, patches: readonly Patch[], cacheDir: string): FileChange[] {
  const describe = (patch: Patch): FileChange => describeChange(patch, checkout, { isApplied: true })
  const changes = new Map(patches.map((patch) => [patch.path.new ?? patch.path.old!, describe(patch)]))
  for (const path of checkout.staleFiles()) {
    const [seen, now] = [readCached<string>(cacheDir, checkout.known.get(path)!.hash!), checkout.read(path)]
    if (seen === undefined || now === null || changes.get(path)?.saw === 'old') continue
    changes.set(path, describe({ path: { old: path, new: path }, hunks: structuredPatch('', '', seen, now).hunks }))
  }
  return [...changes.values()]
}

function moveOf(edits: NonNullable<FileChange['edits']>, text: string): Move {
  return {
    hash: hashOfSource(text),
    lineOf(line) {
      const edit = edits.findLast(({ old }) => old.first <= line)
      return !edit ? line : line <= edit.old.last ? null : line + edit.new.last - edit.old.last
    },
  }
}

/** A test file may have come since the run and before the change. The runner passes over any that are not its own. */
function unseenTestFiles({ info }: Run, checkout: Checkout): string[] {
  const tracked = isRunnerName(info.tool) ? askGit(checkout.root, ['ls-files', '-z']) : null
  return tracked?.split('\0').filter((path) => isNamedAsTest(path, info.tool) && !checkout.known.has(path)) ?? []
}
