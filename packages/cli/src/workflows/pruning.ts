import { count, OverlapError, requireHollow } from '@test-overlap/core'
import type { Refutation, Run, RunTest } from '@test-overlap/core'
import { faultsAfterDeletion, formatEdits, planDeletion } from '@test-overlap/edit'
import type { Deletion } from '@test-overlap/edit'
import { analyzeRun, ExitCode, withSetup } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { formatDuration } from '@test-overlap/report'
import { conditionalTests, findRegressions, testsWithOwnInputs, withStrykerReport } from '@test-overlap/verify'
import { openForEditing, showDiff, tell, writeEdits } from './editing.js'
import type { Editable } from './editing.js'
import { tellOfLeftovers } from './leftovers.js'
import type { Rerun } from './recapturing.js'

type PruneFlags = Options & { write?: boolean; hollow?: boolean; unverified?: boolean; includeRegressions?: boolean }

// The figures are those of docs/figures.md.
const MUTANT_RISK =
  'Mutants do not stand for every fault. On a part of hono, deleting all the tests that they call removable let 2 of 29 past bugs return.'
const COVERAGE_RISK =
  'This goes by coverage alone. On a part of hono, deleting all the tests that it calls removable let 13 of 29 past bugs return.'
const MAY_BE_NEEDED = 'it may be needed where a test that depends on a variable or on the platform does not run'
const ABOUT_HISTORY = {
  none: 'There is no git history here, so tests that came with a bug fix cannot be told from the others.',
  shallow:
    'This clone is shallow, so tests that came with older bug fixes are not known. `git fetch --unshallow` gets them.',
}

export function prune(
  inputs: string[],
  args: string[],
  { write, hollow, unverified, includeRegressions, ...flags }: PruneFlags,
): Promise<ExitCode> {
  return withSetup(flags, async (setup) => {
    if (hollow) return pruneHollow(inputs, write, { setup, flags, args })
    const editable = openForEditing(setup, inputs, 'prune', unverified ? 'test-overlap run' : 'test-overlap verify')
    const run = withStrykerReport(editable.run, setup.options.mutants)
    if (!run.mutation && !unverified) {
      throw new OverlapError(
        'This run has no evidence from mutants, and tests with equal coverage often catch different faults.',
        { hint: 'Run `test-overlap verify` first, or pass --unverified to go by coverage alone.' },
      )
    }
    // Rows of a table cannot be deleted one by one, and a level in the config is not consent to weaker evidence.
    const level = unverified ? (flags.level ?? (run.mutation ? 'block' : setup.options.level)) : 'mutant'
    const settings: Options = { level, keep: setup.options.keep, limit: 1, threshold: 1 }
    const { removable: coveredHere, refuted, mutants } = analyzeRun(run, settings)
    const needed = level === 'mutant' ? neededElsewhere(run, coveredHere, editable.root, settings) : new Set<string>()
    const removable = coveredHere.filter((id) => !needed.has(id))
    const { ids, notes } = includeRegressions ? { ids: removable, notes: [] } : withoutRegressions(editable, removable)
    const { edits, removed } = await showDeletion(editable, ids)
    for (const id of needed) tell(`Left in, because ${MAY_BE_NEEDED}: ${id}`)
    for (const note of notes) tell(note)
    if (removed.length === 0) {
      tell('There is nothing to prune.')
      return ExitCode.Fine
    }
    for (const note of [...run.info.notes, ...run.info.partial.map((why) => `The run is partial: ${why}.`)]) tell(note)
    tell(level === 'mutant' ? MUTANT_RISK : COVERAGE_RISK)
    if (mutants?.leftOut)
      tell(
        `${count(mutants.leftOut, 'mutant was', 'mutants were')} left out, which these tests may be the only ones to catch. \`test-overlap verify --static\` tries them.`,
      )
    const distinct = testsWithOwnInputs(run, removed, editable.root).length
    tell(`Tests in the diff with an input that no other test has: ${distinct} of ${removed.length}.`)
    tell('To delete only the tests that repeat another, which loses nothing, use `test-overlap dedupe`.')
    const { gone, code } = await carryOut(editable, { edits, removed }, write, { setup, flags, args })
    if (gone.length > 0) tellOfLookalikes(refuted, gone)
    return code
  })
}

async function pruneHollow(inputs: string[], write: boolean | undefined, rerun: Rerun): Promise<ExitCode> {
  const editable = openForEditing(rerun.setup, inputs, 'prune', 'test-overlap run')
  const analysis = analyzeRun(editable.run, { keep: rerun.setup.options.keep, limit: 1, threshold: 1 })
  requireHollow(analysis, 'prune --hollow')
  const ids = analysis.hollow.flatMap(({ test, reason }) => (reason === 'no-project-code' ? test : []))
  const deletion = await showDeletion(editable, ids)
  const others = analysis.hollow.length - ids.length
  if (others > 0)
    tell(
      `${count(others, 'hollow test is', 'hollow tests are')} left to mend, since only those that reach nothing of the project are deleted.`,
    )
  if (deletion.removed.length > 0) return (await carryOut(editable, deletion, write, rerun)).code
  tell('There is nothing to prune.')
  return ExitCode.Fine
}

async function showDeletion(editable: Editable, ids: string[]): Promise<Deletion> {
  const planned = planDeletion(editable.run, ids, editable)
  const deletion = { ...planned, ...(await formatEdits(planned.edits, editable.root)) }
  showDiff(editable, deletion.edits)
  tellOfLeftovers(deletion, editable.root)
  for (const { id, why } of deletion.left) tell(`Left in, because ${why}: ${id}`)
  return deletion
}

/** Applies a deletion if `write` is set. `gone` are the tests whose edit the rerun bore out. */
async function carryOut(
  editable: Editable,
  { edits, removed }: Pick<Deletion, 'edits' | 'removed'>,
  write: boolean | undefined,
  rerun: Rerun,
): Promise<{ gone: RunTest[]; code: ExitCode }> {
  if (!write) {
    tell(`This would remove ${describe(removed)}. Add --write to apply it.`)
    return { gone: [], code: ExitCode.Fine }
  }
  const removedFrom = (files: ReadonlySet<string>): RunTest[] => removed.filter(({ file }) => files.has(file!))
  const { edited, undone } = await writeEdits(
    editable,
    edits,
    (after, files, withoutEdits) => faultsAfterDeletion(editable.run, removedFrom(files), after, withoutEdits),
    rerun,
  )
  const gone = removedFrom(edited)
  if (edited.size > 0) tell(`Removed ${describe(gone)}. The other tests pass, and cover the same code.`)
  return { gone, code: undone.size === 0 ? ExitCode.Fine : ExitCode.Failed }
}

/** The removable tests that stay once no test is counted on that another variable or platform would leave out. */
function neededElsewhere(run: Run, removable: readonly string[], root: string, settings: Options): Set<string> {
  const conditional = new Set(removable.length > 0 ? conditionalTests(run.tests, root).map(({ id }) => id) : [])
  if (conditional.size === 0) return new Set()
  const { mutants, tests } = run.mutation!
  const mutation = { mutants, tests: new Map([...tests].filter(([id]) => !conditional.has(id))) }
  const coveredAnywhere = new Set(analyzeRun({ ...run, mutation }, settings).removable)
  // The editor has its own reason for leaving the conditional tests in.
  return new Set(removable.filter((id) => !coveredAnywhere.has(id) && !conditional.has(id)))
}

/** Takes the regression tests out of the removable ones, with a note on each. */
function withoutRegressions({ run, root }: Editable, removable: readonly string[]): { ids: string[]; notes: string[] } {
  if (removable.length === 0) return { ids: [], notes: [] }
  const wanted = new Set(removable)
  const candidates = run.tests.filter(({ id }) => wanted.has(id))
  const { regressions, history } = findRegressions(run, candidates, root)
  const notes = candidates.flatMap((test) => {
    const found = regressions.get(test)
    if (!found) return []
    const why =
      found.kind === 'cites' ? `it cites ${found.issue}` : `it came with the bug fix ${found.commit.slice(0, 8)}`
    return `Left in, because ${why}: ${test.id}`
  })
  if (notes.length > 0)
    notes.push(`That keeps ${count(notes.length, 'regression test')}. --include-regressions deletes those too.`)
  if (history !== 'whole') notes.push(ABOUT_HISTORY[history])
  return { ids: candidates.filter((test) => !regressions.has(test)).map(({ id }) => id), notes }
}

function describe(tests: readonly RunTest[]): string {
  const savedMs = tests.reduce((total, { durationMs }) => total + (durationMs ?? 0), 0)
  const files = new Set(tests.map(({ file }) => file))
  return `${count(tests.length, 'test')} (${formatDuration(savedMs)}) in ${count(files.size, 'file')}`
}

/** The rerun, like every later run without mutants, will call these duplicates again. */
function tellOfLookalikes(refuted: readonly Refutation[], removed: readonly RunTest[]): void {
  const gone = new Set(removed.map(({ id }) => id))
  const staying = refuted.filter(({ tests }) => !tests.some((id) => gone.has(id)))
  const needed = [...new Set(staying.map(({ killedBy }) => killedBy))]
  if (needed.length === 0) return
  tell('Each of these catches a mutant that its twin misses, but a run without mutants will count a duplicate.')
  tell('For a gate, mark them with `// test-overlap keep: reason`, or save a baseline:')
  for (const id of needed) tell(`  ${id}`)
}
