import { chmodSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { realPath } from '@test-overlap/capture'
import { count, isOneOfSeveralShards, messageOf, OverlapError } from '@test-overlap/core'
import type { Refutation, Run } from '@test-overlap/core'
import { prepareOutputFolder, saveRun, writeAtomically } from '@test-overlap/formats'
import {
  analyzeRun,
  DEFAULT_OUTPUT_DIR,
  ExitCode,
  readFor,
  shownPath,
  wayToRun,
  withSetup,
} from '@test-overlap/pipeline'
import type { Options, Setup } from '@test-overlap/pipeline'
import { colorsFor, formatDuration, printable } from '@test-overlap/report'
import { diffOf, lossAfterPruning, planPruning, withStrykerReport } from '@test-overlap/verify'
import type { FileEdit, Pruning } from '@test-overlap/verify'
import { captureWithRunner } from './runners/capture.js'

type PruneFlags = Options & { write?: boolean; unverified?: boolean }

const MUTANT_CAVEAT = 'The proof covers these mutants, not every fault: read the diff for checks that you still want.'
const COVERAGE_CAVEAT = 'This goes by coverage alone, so the tests in the diff may catch faults that no other does.'

const tell = (message: string): unknown => process.stderr.write(`${printable(message)}\n`)

export function prune(
  inputs: string[],
  args: string[],
  { write, unverified, ...flags }: PruneFlags,
): Promise<ExitCode> {
  return withSetup(flags, async (setup) => {
    const elsewhere = wayToRun(inputs, setup.options)
    if (elsewhere) throw new OverlapError(`The last run is in ${elsewhere}.`, { hint: 'Run prune in that folder.' })
    const run = withStrykerReport(readFor(setup, inputs), setup.options.mutants)
    checkSupportsPruning(run, Boolean(unverified))
    // Rows of a table cannot be deleted one by one, and a level in the config is not consent to weaker evidence.
    const level = unverified ? (flags.level ?? (run.mutation ? 'block' : setup.options.level)) : 'mutant'
    const { removable, refuted } = analyzeRun(run, { level, keep: setup.options.keep, limit: 1, threshold: 1 })
    const pruning = planPruning(run, removable, realPath(process.cwd()))

    for (const edit of pruning.edits) showDiff(edit)
    for (const { id, why } of pruning.left) tell(`Left in, because ${why}: ${id}`)
    if (pruning.removed.length === 0) {
      tell('There is nothing to prune.')
      return ExitCode.Fine
    }
    for (const note of [...run.info.notes, ...run.info.partial.map((why) => `The run is partial: ${why}.`)]) tell(note)
    tell(unverified ? COVERAGE_CAVEAT : MUTANT_CAVEAT)
    const savedMs = pruning.removed.reduce((total, { durationMs }) => total + (durationMs ?? 0), 0)
    const what = `${count(pruning.removed.length, 'test')} (${formatDuration(savedMs)}) in ${count(pruning.edits.length, 'file')}`
    if (!write) {
      tell(`This would remove ${what}. Add --write to apply it.`)
      return ExitCode.Fine
    }
    const loss = await applyAndCheck(run, pruning, setup, args, flags)
    tell(
      loss === null
        ? `Removed ${what}. The other tests pass, and cover the same code.`
        : `Restored every file: ${loss}.`,
    )
    if (loss === null) tellOfLookalikes(refuted, pruning)
    return loss === null ? ExitCode.Fine : ExitCode.Failed
  })
}

/** The rerun, like every later run without mutants, will call these duplicates again. */
function tellOfLookalikes(refuted: readonly Refutation[], { removed }: Pruning): void {
  const gone = new Set(removed.map(({ id }) => id))
  const staying = refuted.filter(({ tests }) => !tests.some((id) => gone.has(id)))
  const needed = [...new Set(staying.map(({ killedBy }) => killedBy))]
  if (needed.length === 0) return
  tell('Each of these catches a mutant that its twin misses, but a run without mutants will count a duplicate.')
  tell('For a gate, mark them with `// test-overlap keep: reason`, or save a baseline:')
  for (const id of needed) tell(`  ${id}`)
}

function checkSupportsPruning({ info, mutation }: Run, isUnverified: boolean): void {
  const refuse = (message: string, hint: string): never => {
    throw new OverlapError(message, { hint })
  }
  if (!/^(?:vitest|jest)$/.test(info.tool)) {
    refuse(
      `prune edits Vitest and Jest tests, and this run is from ${info.tool}.`,
      'Delete the tests that `analyze` lists as removable by hand.',
    )
  }
  if (info.problems.length > 0)
    refuse(`The run is incomplete: ${info.problems[0]}.`, 'Fix that, and run the tests again.')
  // A declaration can have rows in the part that did not run.
  if (isOneOfSeveralShards({ run: info }))
    refuse('The run is one shard of several.', 'Pass the run files of all the shards.')
  if (info.partial.some((why) => why.includes('projects')))
    refuse('The run left out some projects.', 'Run all of them, since they can share test files.')
  if (!mutation && !isUnverified) {
    refuse(
      'This run has no evidence from mutants, and tests with equal coverage often catch different faults.',
      'Run `test-overlap verify` first, or pass --unverified to go by coverage alone.',
    )
  }
}

function showDiff(edit: FileEdit): void {
  const { stdout } = process
  const colors = colorsFor(stdout)
  // In a pipe the diff must stay exact, so that it applies.
  const show = (line: string): string => printable(line.replace(/\r$/, '').replaceAll('\t', '    '))
  const paint = (line: string): string =>
    (line[0] === '-' ? colors.red : line[0] === '+' ? colors.green : String)(show(line))
  stdout.write(stdout.isTTY ? diffOf(edit).split('\n').map(paint).join('\n') : diffOf(edit))
}

/** Returns what was lost, in which case the files are as they were. */
async function applyAndCheck(
  run: Run,
  { edits, removed }: Pruning,
  setup: Setup,
  args: string[],
  flags: Options,
): Promise<string | null> {
  const outputDir = resolve(setup.options.outputDir ?? DEFAULT_OUTPUT_DIR)
  prepareOutputFolder(outputDir)
  const scratch = mkdtempSync(join(outputDir, 'prune-'))
  const originals = edits.map((edit) => ({ ...edit, file: realPath(edit.path), mode: statSync(edit.path).mode }))
  for (const { path, before } of originals) writeAtomically(join(scratch, `${path}.orig`), before)
  tell(`Rerunning the tests. Until they finish, the original files are also in ${shownPath(scratch)}.`)

  const put = (version: 'before' | 'after'): void => {
    for (const { file, mode, [version]: text } of originals) {
      if (text === null) rmSync(file)
      else writeAtomically(file, text)
      if (text !== null) chmodSync(file, mode)
    }
  }
  let loss: string | null
  try {
    put('after')
    const capture = { ...flags, outputDir: join(scratch, 'run'), provider: run.info.provider as Options['provider'] }
    const rerun = await captureWithRunner(setup, args, capture, { keepsSnapshots: true, isStdoutTaken: true })
    loss = lossAfterPruning(run, removed, rerun.run) ?? (rerun.testsPassed ? null : 'the runner reported a failure')
    if (loss === null) saveRun(outputDir, rerun.run)
  } catch (error) {
    loss = messageOf(error).replace(/\.$/, '')
  }
  if (loss !== null) put('before')
  rmSync(scratch, { recursive: true, force: true })
  return loss
}
