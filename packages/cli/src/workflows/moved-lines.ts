import { join } from 'node:path'
import { findTest, OverlapError } from '@test-overlap/core'
import type { Report, Run } from '@test-overlap/core'
import { chooserOf } from '@test-overlap/edit'
import type { Dedupe, DedupeSettings, Place } from '@test-overlap/edit'
import { shownPath } from '@test-overlap/pipeline'
import { markOf } from '@test-overlap/report'
import type { Grounds } from './confirming.js'

const MOST_LINES_LISTED = 10

/** A place with a mark, at the line that its test is on now. */
export function followMark(place: Place, run: Run, { copies, likelyCopies }: Report): Place {
  if (place.mark === undefined) return place
  const marked = run.tests.filter((test) => test.file === place.path && markOf(test) === place.mark)
  // Tests that were pasted with their title have one mark, and one of them is the original.
  const isRepeat = new Set([...copies, ...likelyCopies].map(({ test }) => test))
  const repeats = marked.filter(({ id }) => isRepeat.has(id))
  const [line] = (repeats.length > 0 ? repeats : marked)
    .map((test) => test.line!)
    .sort((a, b) => Math.abs(a - place.line!) - Math.abs(b - place.line!))
  if (line !== undefined) return { ...place, line }
  throw new OverlapError(`${place.given} is stale: that test has been deleted, folded or changed since the report.`, {
    hint: 'Run `test-overlap analyze` for a new report.',
  })
}

/** Refuses a line that names nothing to edit in a file that has something, as when an earlier edit has moved it. */
export function requireCurrentLines(
  { editable: { run, root }, report }: Grounds,
  { tables, left }: Dedupe,
  { places, fold, likely }: Pick<DedupeSettings, 'places' | 'fold' | 'likely'>,
): void {
  const found = [...report.copies, ...(likely ? report.likelyCopies : []), ...(fold ? report.variants : [])]
  const ids = [...found.map(({ test }) => test), ...tables.flatMap((table) => table.ids), ...left.map(({ id }) => id)]
  const tests = ids.map((id) => findTest(run, id)!)
  for (const place of places) {
    const inFile = place.line === null ? [] : tests.filter(({ file }) => file === place.path)
    if (inFile.length === 0 || inFile.some(chooserOf([place], root))) continue
    const lines = [...new Set(inFile.map(({ line }) => line!))].sort((a, b) => a - b)
    const listed = `${lines.slice(0, MOST_LINES_LISTED).join(', ')}${lines.length > MOST_LINES_LISTED ? ', …' : ''}`
    const kinds = ['copy', likely && 'likely copy', fold && 'variant'].filter(Boolean).join(' or ')
    throw new OverlapError(
      `No ${kinds} is at ${place.given}. That line is stale if an edit has moved the tests since.`,
      {
        hint: `${shownPath(join(root, place.path))} now has one at ${lines.length > 1 ? 'each of the lines' : 'line'} ${listed}. Name such a line, or the whole file.`,
      },
    )
  }
}
