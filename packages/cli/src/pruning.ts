import { count, OverlapError } from '@test-overlap/core'
import type { Refutation, RunTest } from '@test-overlap/core'
import { faultsAfterDeletion, planDeletion } from '@test-overlap/edit'
import { analyzeRun, ExitCode, withSetup } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { formatDuration } from '@test-overlap/report'
import { withStrykerReport } from '@test-overlap/verify'
import { openForEditing, showDiff, tell, writeEdits } from './editing.js'

type PruneFlags = Options & { write?: boolean; unverified?: boolean }

const MUTANT_CAVEAT = 'Mutants do not stand for every fault: read the diff for checks that you still want.'
const COVERAGE_CAVEAT = 'This goes by coverage alone, so the tests in the diff may catch faults that no other does.'

export function prune(
  inputs: string[],
  args: string[],
  { write, unverified, ...flags }: PruneFlags,
): Promise<ExitCode> {
  return withSetup(flags, async (setup) => {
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
    const { removable, refuted } = analyzeRun(run, { level, keep: setup.options.keep, limit: 1, threshold: 1 })
    const { edits, removed, left } = planDeletion(run, removable, editable)

    showDiff(editable, edits)
    for (const { id, why } of left) tell(`Left in, because ${why}: ${id}`)
    if (removed.length === 0) {
      tell('There is nothing to prune.')
      return ExitCode.Fine
    }
    for (const note of [...run.info.notes, ...run.info.partial.map((why) => `The run is partial: ${why}.`)]) tell(note)
    tell(unverified ? COVERAGE_CAVEAT : MUTANT_CAVEAT)
    if (!write) {
      tell(`This would remove ${describe(removed)}. Add --write to apply it.`)
      return ExitCode.Fine
    }
    const removedFrom = (files: ReadonlySet<string>): RunTest[] => removed.filter(({ file }) => files.has(file!))
    const { edited, undone } = await writeEdits(
      editable,
      edits,
      (after, files) => faultsAfterDeletion(run, removedFrom(files), after),
      { setup, flags, args },
    )
    if (edited.size > 0) {
      tell(`Removed ${describe(removedFrom(edited))}. The other tests pass, and cover the same code.`)
      tellOfLookalikes(refuted, removedFrom(edited))
    }
    return undone.size === 0 ? ExitCode.Fine : ExitCode.Failed
  })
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
