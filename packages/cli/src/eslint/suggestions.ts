import { join } from 'node:path'
import { editObstacleOf } from '@test-overlap/core'
import type { RunTest } from '@test-overlap/core'
import { citesAlone, planDeletion } from '@test-overlap/edit'
import { hashOfSource, readSource } from '@test-overlap/files'
import { keepComment } from '@test-overlap/report'
import { LineTable } from '@test-overlap/syntax'
import { snapshotPathIn } from '../runners/index.js'
import type { RunOfFile } from './saved-run.js'
import type { FoundTest, StandingFinding } from './standing.js'
import type { Suggestion } from './types.js'

export const SUGGESTION_MESSAGES = {
  keep: 'Keep this test, with a comment that says why.',
  delete: 'Delete this copy.',
}

export function suggestKeeping({ saved, path }: RunOfFile, { file: { text }, call }: FoundTest): Suggestion[] {
  const comment = keepComment(saved.run.info, path, 'reason')
  const start = new LineTable(text).offsetOf(call.line, 0)
  const lead = text.slice(start, start + call.column)
  // The line may begin inside a template or a comment.
  if (comment === null || /`|\*\//.test(lead)) return []
  const line = `${/^\s*/.exec(lead)![0]}${comment}${text.includes('\r\n') ? '\r\n' : '\n'}`
  return [{ messageId: 'keep', fix: () => ({ range: [start, start], text: line }) }]
}

/** The edit that `dedupe` makes for one declaration's copies, if it would make one and this file holds all of it. */
export function suggestDeleting(found: RunOfFile, copies: readonly StandingFinding[]): Suggestion[] {
  const { saved, root } = found
  const { run } = saved
  if (editObstacleOf(run.info) || !copies.every((copy) => isSafe(found, copy))) return []
  const { own } = copies[0]
  const { text } = own.file
  // The plan is made from the file on disk.
  if (readSource(join(root, found.path)) !== text) return []
  const ids = copies.map(({ finding }) => finding.test.id)
  const { edits } = planDeletion(run, ids, { root, snapshotPathOf: (testFile) => snapshotPathIn(run, testFile)! })
  // A suggestion can neither delete its file nor edit the snapshots beside it.
  if (edits.length !== 1 || edits[0].after === null) return []
  const after = edits[0].after.replace(/^\uFEFF/, '')
  return [{ messageId: 'delete', fix: () => changeBetween(text, after) }]
}

/** A change to a hook, a helper or the code under test can make a copy a test of its own. */
function isSafe(found: RunOfFile, { own, other }: StandingFinding): boolean {
  if (!other || citesAlone(own.test, other.test)) return false
  return own.file.isUnchanged && other.file.isUnchanged && isCodeUnchanged(found, own.test)
}

function isCodeUnchanged({ saved, root }: RunOfFile, { blocks }: RunTest): boolean {
  const { run } = saved
  return [...new Set(blocks.map((block) => run.blocks.file[block]))].every((index) => {
    const { path, hash } = run.files[index]
    const text = readSource(join(root, path))
    return text !== null && hashOfSource(text) === hash
  })
}

/** Only the part that differs is replaced, so that the cursor and the editor's marks stay where they are. */
function changeBetween(before: string, after: string): ReturnType<Suggestion['fix']> {
  const shorter = Math.min(before.length, after.length)
  let [head, tail] = [0, 0]
  while (head < shorter && before[head] === after[head]) head++
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  return { range: [head, before.length - tail], text: after.slice(head, after.length - tail) }
}
