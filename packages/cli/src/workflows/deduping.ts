import { join } from 'node:path'
import { count, requireCopies } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { checkOf, isRunInput, chosenPlaceOf, planDedupe } from '@test-overlap/edit'
import type { Dedupe } from '@test-overlap/edit'
import { RUN_EXTENSION } from '@test-overlap/formats'
import { analyzeRun, ExitCode, shownPath, withSetup } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { describeRepeatedFiles, titlesDiffer } from '@test-overlap/report'
import { garbledInTitles } from '../runners/index.js'
import { openForEditing, showDiff, tell, writeEdits } from './editing.js'

type DedupeFlags = Options & { write?: boolean; fold?: boolean }

const LISTED_FOR_A_REASON = 5

export function dedupe(
  operands: string[],
  args: string[],
  { write, fold = false, ...flags }: DedupeFlags,
): Promise<ExitCode> {
  return withSetup(flags, async (setup) => {
    const inputs = operands.filter((operand) => isRunInput(operand, RUN_EXTENSION))
    const editable = openForEditing(setup, inputs, 'dedupe', 'test-overlap run')
    const { run, root } = editable
    const places = operands
      .filter((operand) => !inputs.includes(operand))
      .map((operand) => chosenPlaceOf(operand, run, root))
    // A table keeps every case, so it needs no stronger evidence than blocks.
    const level = setup.options.level === 'line' ? 'line' : 'block'
    const report = analyzeRun(run, { level, keep: setup.options.keep, limit: 1, threshold: 1 })
    requireCopies(report, 'dedupe')
    const plan = await planDedupe(run, report, editable, {
      fold,
      places,
      garbles: garbledInTitles(run.info.tool, root),
      onTypeCheck: (config) => tell(`Checking the tables' types with ${shownPath(config)}.`),
    })

    showDiff(editable, plan.edits)
    for (const { text } of describeRepeatedFiles(report.repeatedFiles, run.info.tool)) tell(text)
    for (const file of report.unparsedFiles)
      tell(`No copies were looked for in ${file}, which test-overlap cannot parse.`)
    explain(plan, run, root, places.length > 0)
    if (plan.edits.length === 0) {
      const where = places.length > 0 ? ` in ${places.map(({ given }) => given).join(', ')}` : ''
      tell(`There is no copy to delete${fold ? ', and no variant to fold' : ''}${where}.`)
      if (report.variants.length > 0 && !fold) tell('Add --fold to see whether the variants can be joined into tables.')
      else if (report.variants.length > 0 && plan.left.length === 0)
        tell('Variants fold only if they are in one suite and differ in nothing but their data.')
      return ExitCode.Fine
    }
    if (!write) {
      tell(`This would ${describe(plan, () => true, ['delete', 'fold'])}. Add --write to apply it.`)
      return ExitCode.Fine
    }
    const { edited, undone } = await writeEdits(editable, plan.edits, checkOf(run, plan), { setup, flags, args })
    const done = describe(plan, (file) => edited.has(file), ['deleted', 'folded'])
    if (edited.size > 0) tell(`${done[0].toUpperCase()}${done.slice(1)}. The other tests pass as before.`)
    return undone.size === 0 ? ExitCode.Fine : ExitCode.Failed
  })
}

/** What the diff alone does not show. */
function explain({ copies, comments, left, unchecked }: Dedupe, run: Run, root: string, listsAll: boolean): void {
  const byId = new Map(run.tests.map((test) => [test.id, test]))
  const at = (file: string, line: number | null): string => `${shownPath(join(root, file))}:${line}`
  const named = (id: string): string => `${at(byId.get(id)!.file!, byId.get(id)!.line)} "${byId.get(id)!.name}"`
  for (const { test, of } of copies) {
    tell(`${named(test)} is a copy of ${named(of)}.`)
    if (titlesDiffer(byId.get(test)!.name, byId.get(of)!.name))
      tell('  The titles differ, so it may not do what its title says. It may be better mended.')
  }
  comments.forEach(({ path, line, text }, index) => {
    const goesOn = comments[index - 1]?.path === path && comments[index - 1].line === line - 1
    if (!goesOn) tell(`This comment at ${at(path, line)} goes with its test:`)
    for (const part of text.split(/\r?\n/)) tell(`  ${part.trim()}`)
  })
  for (const heading of new Set(left.map(headingOf))) {
    const ids = left.filter((each) => headingOf(each) === heading).map(({ id }) => id)
    const shown = listsAll ? ids : ids.slice(0, LISTED_FOR_A_REASON)
    tell(heading)
    for (const id of shown) tell(`  ${named(id)}`)
    if (shown.length < ids.length)
      tell(`  … and ${ids.length - shown.length} more. Name a file or a folder to see all of its own.`)
  }
  if (unchecked.length > 0)
    tell(
      `The types in ${count(unchecked.length, 'file')} were not checked, since no tsconfig could be used with the project's tsc.`,
    )
}

function headingOf({ isCopy, why }: Dedupe['left'][number]): string {
  return `${isCopy ? 'Left in' : 'Not folded'}, because ${why}:`
}

function describe(
  { removed, tables, edits }: Dedupe,
  isEdited: (file: string) => boolean,
  [deleting, folding]: string[],
): string {
  const copies = removed.filter(({ file }) => isEdited(file!)).length
  const folded = tables.filter(({ file }) => isEdited(file))
  const files = edits.filter(({ path, owner }) => owner === undefined && isEdited(path))
  const lines = (text: string | null): number => text?.split('\n').length ?? 0
  const saved = files.reduce((sum, { before, after }) => sum + lines(before) - lines(after), 0)
  const parts = [
    copies > 0 && `${deleting} ${count(copies, 'copy', 'copies')}`,
    folded.length > 0 &&
      `${folding} ${count(folded.flatMap(({ ids }) => ids).length, 'test')} into ${count(folded.length, 'table')}`,
  ]
  return `${parts.filter(Boolean).join(' and ')}: ${count(saved, 'line')} fewer in ${count(files.length, 'file')}`
}
