import { join } from 'node:path'
import { count, describeReason, isContained, KINDS, requireCopies } from '@test-overlap/core'
import type { Report, Run, RunTest } from '@test-overlap/core'
import { checkOf, isRunInput, chosenPlaceOf, originalsOf, planDedupe } from '@test-overlap/edit'
import type { Dedupe, DedupeSettings } from '@test-overlap/edit'
import { RUN_EXTENSION } from '@test-overlap/formats'
import { analyzeRun, ExitCode, shownPath, withSetup } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { describeRepeatedFiles, keepComment, titlesDiffer } from '@test-overlap/report'
import { chooseEdits } from './choosing.js'
import { confirmed } from './confirming.js'
import { openForEditing, showDiff, tell, writeEdits } from './editing.js'
import type { Editable } from './editing.js'
import { tellOfLeftovers } from './leftovers.js'
import { followMark, requireCurrentLines } from './moved-lines.js'
import { requireTerminal } from './questions.js'
import type { Rerun } from './recapturing.js'

type DedupeFlags = Options & { write?: boolean; interactive?: boolean; fold?: boolean; likely?: boolean }

const LISTED_FOR_A_REASON = 5

export function dedupe(
  operands: string[],
  args: string[],
  { write, interactive, fold = false, likely = false, ...flags }: DedupeFlags,
): Promise<ExitCode> {
  return withSetup(flags, async (setup) => {
    if (interactive) requireTerminal()
    const inputs = operands.filter((operand) => isRunInput(operand, RUN_EXTENSION))
    const opened = openForEditing(setup, inputs, 'dedupe', 'test-overlap run')
    const rerun = { setup, flags, args }
    // A table keeps every case, so it needs no stronger evidence than blocks.
    const level = setup.options.level === 'line' ? 'line' : 'block'
    const analyze = (run: Run): Report => analyzeRun(run, { level, keep: setup.options.keep, limit: 1, threshold: 1 })
    const first = analyze(opened.run)
    const places = operands
      .filter((operand) => !inputs.includes(operand))
      .map((operand) => followMark(chosenPlaceOf(operand, opened.run, opened.root), opened.run, first))
    requireCopies(first, 'dedupe')
    const grounds = await confirmed({ editable: opened, report: first }, { fold, likely, places }, analyze, rerun)
    const { editable, report } = grounds
    const { run, root } = editable
    const settings: DedupeSettings = {
      fold,
      likely,
      places,
      onTypeCheck: (config) => tell(`Checking the tables' types with ${shownPath(config)}.`),
    }
    const plan = await planDedupe(run, report, editable, settings)
    requireCurrentLines(grounds, plan, settings)
    if (interactive && plan.edits.length > 0) {
      const chosen = await chooseEdits(grounds, plan, settings, (one) => {
        explain(one, run, root, true)
        showDiff(editable, one.edits)
      })
      tell('')
      explain({ ...chosen.plan, repeats: [], comments: [] }, run, root, places.length > 0)
      if (chosen.plan.edits.length > 0) return apply(editable, chosen.plan, chosen.kept, rerun)
      tell('You chose no edit.')
      return ExitCode.Fine
    }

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
      return ExitCode.Fine
    }
    if (!write) {
      tell(`This would ${describe(plan, () => true, ['delete', 'fold'])}. Add --write to apply it.`)
      return ExitCode.Fine
    }
    return apply(editable, plan, [], rerun)
  })
}

/** `kept` are the tests that the plan gives a keep comment. */
async function apply(editable: Editable, plan: Dedupe, kept: readonly RunTest[], rerun: Rerun): Promise<ExitCode> {
  const { run } = editable
  const { edited, undone } = await writeEdits(editable, plan.edits, checkOf(run, plan), rerun, originalsOf(run, plan))
  const isEdited = (file: string | null): boolean => edited.has(file!)
  const comments = kept.filter(({ file }) => isEdited(file)).length
  if (comments > 0) tell(`Wrote ${count(comments, 'keep comment')}.`)
  if ([...plan.repeats, ...plan.tables].some(({ file }) => isEdited(file))) {
    const done = describe(plan, isEdited, ['deleted', 'folded'])
    tell(`${done[0].toUpperCase()}${done.slice(1)}. The other tests pass as before.`)
  }
  return undone.size === 0 ? ExitCode.Fine : ExitCode.Failed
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
    if (isContained(repeat))
      tell(`  It is contained in that test. To keep it, write \`${keepComment(run.info, null, 'reason')}\` above it.`)
    else if (titlesDiffer(byId.get(test)!.name, byId.get(of)!.name))
      tell('  The titles differ, so it may not do what its title says. It may be better mended.')
  }
  tellOfLeftovers(plan, root)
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
