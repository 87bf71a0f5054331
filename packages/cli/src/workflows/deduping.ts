import { join } from 'node:path'
import { count, describeReason, hasWeakEvidence, KINDS, requireCopies } from '@test-overlap/core'
import type { Report, Run } from '@test-overlap/core'
import { checkOf, isRunInput, chosenPlaceOf, planDedupe } from '@test-overlap/edit'
import type { Dedupe } from '@test-overlap/edit'
import { RUN_EXTENSION } from '@test-overlap/formats'
import { analyzeRun, ExitCode, shownPath, withSetup } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { describeRepeatedFiles, titlesDiffer } from '@test-overlap/report'
import { garbledInTitles } from '../runners/index.js'
import { captureAgain, openForEditing, showDiff, tell, writeEdits } from './editing.js'

type DedupeFlags = Options & { write?: boolean; fold?: boolean; likely?: boolean }

const LISTED_FOR_A_REASON = 5

export function dedupe(
  operands: string[],
  args: string[],
  { write, fold = false, likely = false, ...flags }: DedupeFlags,
): Promise<ExitCode> {
  return withSetup(flags, async (setup) => {
    const inputs = operands.filter((operand) => isRunInput(operand, RUN_EXTENSION))
    let editable = openForEditing(setup, inputs, 'dedupe', 'test-overlap run')
    const places = operands
      .filter((operand) => !inputs.includes(operand))
      .map((operand) => chosenPlaceOf(operand, editable.run, editable.root))
    // A table keeps every case, so it needs no stronger evidence than blocks.
    const level = setup.options.level === 'line' ? 'line' : 'block'
    const analyze = (run: Run): Report => analyzeRun(run, { level, keep: setup.options.keep, limit: 1, threshold: 1 })
    let report = analyze(editable.run)
    requireCopies(report, 'dedupe')
    if (hasWeakEvidence(editable.run) && (likely || report.copies.length > 0)) {
      tell('Version 0.2 saved this run, with weaker evidence of copies. Running the tests again before deleting any.')
      editable = await captureAgain(editable, 'dedupe', { setup, flags, args })
      report = analyze(editable.run)
    }
    const { run, root } = editable
    const plan = await planDedupe(run, report, editable, {
      fold,
      likely,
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
      tell(
        `There is no copy${likely ? ' or likely copy' : ''} to delete${fold ? ', and no variant to fold' : ''}${where}.`,
      )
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
function explain(plan: Dedupe, run: Run, root: string, listsAll: boolean): void {
  const { repeats, passedOver, comments, left, unchecked } = plan
  const byId = new Map(run.tests.map((test) => [test.id, test]))
  const at = (file: string, line: number | null): string => `${shownPath(join(root, file))}:${line}`
  const named = (id: string): string => `${at(byId.get(id)!.file!, byId.get(id)!.line)} "${byId.get(id)!.name}"`
  const originals = new Map(repeats.map(({ test, related }) => [test, related[0]]))
  for (const repeat of repeats) {
    const {
      kind,
      test,
      related: [of],
    } = repeat
    const doubt = describeReason(repeat)
    tell(`${named(test)} is a ${KINDS[kind].relation} ${named(of)}${doubt && `, but ${doubt}`}.`)
    if (originals.has(of)) tell(`  That test goes too, and ${named(originals.get(of)!)} stays.`)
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
  if (passedOver > 0)
    tell(
      `${count(passedOver, 'likely copy stays', 'likely copies stay')}. Add --likely to see the edit that deletes likely copies too.`,
    )
}

function headingOf({ isCopy, why }: Dedupe['left'][number]): string {
  return `${isCopy ? 'Left in' : 'Not folded'}, because ${why}:`
}

function describe(
  { repeats, tables, edits }: Dedupe,
  isEdited: (file: string) => boolean,
  [deleting, folding]: string[],
): string {
  const deleted = (['copy', 'likely-copy'] as const).flatMap((kind) => {
    const amount = repeats.filter((repeat) => repeat.kind === kind && isEdited(repeat.file!)).length
    return amount > 0 ? count(amount, KINDS[kind].one, KINDS[kind].many) : []
  })
  const folded = tables.filter(({ file }) => isEdited(file))
  const files = edits.filter(({ path, owner }) => owner === undefined && isEdited(path))
  const lines = (text: string | null): number => text?.split('\n').length ?? 0
  const saved = files.reduce((sum, { before, after }) => sum + lines(before) - lines(after), 0)
  const parts = [
    deleted.length > 0 && `${deleting} ${deleted.join(' and ')}`,
    folded.length > 0 &&
      `${folding} ${count(folded.flatMap(({ ids }) => ids).length, 'test')} into ${count(folded.length, 'table')}`,
  ]
  return `${parts.filter(Boolean).join(' and ')}: ${count(saved, 'line')} fewer in ${count(files.length, 'file')}`
}
