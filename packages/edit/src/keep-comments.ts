import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { declaredPlaceOf, groupBy } from '@test-overlap/core'
import type { RunTest } from '@test-overlap/core'
import { LineTable, possibleDeclarationsIn } from '@test-overlap/syntax'
import type { Position } from '@test-overlap/syntax'
import type { FileEdit } from './file-edit.js'

const BOM = /^\uFEFF/
/** Such a comment applies to the next line, so nothing may come between them. */
const DIRECTIVE = /^\s*\/[/*].*(?:-next-line|-ignore\b|@ts-expect-error|ignore next)/

export interface Keep {
  test: RunTest
  /** One line, with its slashes. */
  comment: string
}

/** Whether a comment above a test's line would be about that test and no other. */
export function canTakeComment(test: RunTest, root: string): boolean {
  const place = declaredPlaceOf(test)
  if (!place) return false
  const text = readFileSync(join(root, test.file!), 'utf8').replace(BOM, '')
  const start = new LineTable(text).offsetOf(place.line, 0)
  return text.slice(start, start + place.column).trim() === ''
}

/**
 * Adds comments to `edits`, which delete or fold the `gone` tests. `missed` are the tests that could not be found in
 * the edited text.
 */
export function withKeepComments(
  edits: readonly FileEdit[],
  gone: readonly RunTest[],
  keeps: readonly Keep[],
  root: string,
): { edits: FileEdit[]; missed: RunTest[] } {
  const byPath = new Map(edits.map((edit) => [edit.path, edit]))
  const missed: RunTest[] = []
  for (const [path, ofFile] of groupBy(keeps, ({ test }) => test.file!)) {
    const before = byPath.get(path)?.before ?? readFileSync(join(root, path), 'utf8')
    const edited = byPath.get(path)?.after ?? before
    let text = edited.replace(BOM, '')
    const mark = edited.slice(0, edited.length - text.length)
    const follow = followerOf(path, before.replace(BOM, ''), text, gone)
    const placed = ofFile.flatMap(({ test, comment }) => {
      const place = follow(test)
      if (!place) missed.push(test)
      return place ? { line: place.line, comment } : []
    })
    for (const { line, comment } of placed.sort((a, b) => b.line - a.line)) text = withLineAbove(text, line, comment)
    if (placed.length > 0) byPath.set(path, { path, before, after: mark + text })
  }
  return { edits: [...byPath.values()], missed }
}

/** Where a test that stays is after an edit. Tests with one text are told apart by their order. */
function followerOf(
  path: string,
  before: string,
  after: string,
  gone: readonly RunTest[],
): (test: RunTest) => Position | undefined {
  const keyOf = (place: Position | null): string => `${place?.line}:${place?.column}`
  const goneAt = new Set(gone.filter(({ file }) => file === path).map((test) => keyOf(declaredPlaceOf(test))))
  const staying = possibleDeclarationsIn(before, path).filter((call) => !goneAt.has(keyOf(call)))
  const present = possibleDeclarationsIn(after, path)
  return (test) => {
    const [then, now] = [staying, present].map((calls) => calls.filter(({ textHash }) => textHash === test.textHash))
    const order = then.findIndex((call) => keyOf(call) === keyOf(declaredPlaceOf(test)))
    return then.length === now.length ? now[order] : undefined
  }
}

function withLineAbove(text: string, line: number, comment: string): string {
  const lines = new LineTable(text)
  const textOf = (number: number): string => text.slice(lines.offsetOf(number, 0)).split('\n', 1)[0]
  let above = line
  while (above > 1 && DIRECTIVE.test(textOf(above - 1))) above--
  const start = lines.offsetOf(above, 0)
  const added = `${/^\s*/.exec(textOf(line))![0]}${comment}${text.includes('\r\n') ? '\r\n' : '\n'}`
  return text.slice(0, start) + added + text.slice(start)
}
