import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { count, dedupeObstacleOf, editObstacleOf, OverlapError } from '@test-overlap/core'
import type { EditObstacle, Run, RunTest } from '@test-overlap/core'
import { applyEdits, checkUnchanged, diffOf, filesReachedBy } from '@test-overlap/edit'
import type { Applied, Check, Checkout, FileEdit } from '@test-overlap/edit'
import { foldersFrom, projectPath, realPath } from '@test-overlap/files'
import { prepareOutputFolder, saveRun } from '@test-overlap/formats'
import { DEFAULT_OUTPUT_DIR, readFor, shownPath, warnOfIdleKeeps, wayToRun } from '@test-overlap/pipeline'
import type { Setup } from '@test-overlap/pipeline'
import { colorsFor, printable } from '@test-overlap/report'
import { snapshotPathIn } from '../runners/index.js'
import { Recapture } from './recapturing.js'
import type { Rerun } from './recapturing.js'
import { journalDir, tellOfRestorations } from './recovery.js'

/** A run whose tests may be edited, and where their files are. */
export interface Editable extends Checkout {
  run: Run
}

type EditCommand = 'dedupe' | 'prune'

export const tell = (message: string): unknown => process.stderr.write(`${printable(message)}\n`)

/** Reads a run for `command`, and refuses one that is unfit or stale. `renewal` is the command that makes a new one. */
export function openForEditing(setup: Setup, inputs: string[], command: EditCommand, renewal: string): Editable {
  const way = wayToRun(inputs, setup.options)
  if (way.startsWith('..'))
    throw new OverlapError(`The last run is in ${way}.`, { hint: `Run ${command} in that folder.` })
  const run = readFor(setup, inputs)
  warnOfIdleKeeps(run, setup.options.keep, process.stderr)

  // The runner's root may be a folder inside the project, and the run is then saved there.
  const saved = [...inputs, setup.options.outputDir ?? way].flatMap((path) => foldersFrom(resolve(path)).slice(0, 3))
  const holdsTests = (folder: string): boolean => run.testFiles.some(({ path }) => existsSync(join(folder, path)))
  const root = realPath([resolve(way), ...saved].find(holdsTests) ?? resolve(way))
  requireEditable(run, root, command, renewal)
  const [gap, ...moreGaps] = run.info.partial
  const others = moreGaps.length > 0 ? `, and ${count(moreGaps.length, 'other cause')}` : ''
  if (gap) tell(`This is a partial run, so ${command} sees only the tests that ran: ${gap}${others}.`)
  return editableAt(root, run)
}

function editableAt(root: string, run: Run): Editable {
  return { run, root, snapshotPathOf: (testFile) => snapshotPathIn(run, testFile)! }
}

function requireEditable(run: Run, root: string, command: EditCommand, renewal: string): void {
  const obstacle = (command === 'dedupe' ? dedupeObstacleOf : editObstacleOf)(run.info)
  if (obstacle) throw refusalOf(obstacle, run, command, renewal)
  checkUnchanged(run, root, `Run \`${renewal}\` again, and then ${command} from the project's root.`)
}

function refusalOf(obstacle: EditObstacle, { info }: Run, command: EditCommand, renewal: string): OverlapError {
  const [message, hint] = {
    'not-captured': [
      `${command} edits Vitest and Jest tests, and this run is from ${info.tool}.`,
      'Delete the tests that `analyze` lists by hand.',
    ],
    incomplete: [`The run is incomplete: ${info.problems[0]}.`, 'Fix that, and run the tests again.'],
    shard: ['The run is one shard of several.', 'Pass the run files of all the shards.'],
    'some-projects': [
      'The run left out some projects, which may share test files with the others.',
      `Choose the tests by their folder instead, as in \`${renewal} -- FOLDER\`, and then ${command} again.`,
    ],
  }[obstacle]
  return new OverlapError(message, { hint })
}

export function showDiff({ root }: Checkout, edits: readonly FileEdit[]): void {
  const diff = edits.map((edit) => diffOf(edit, projectPath(realPath('.'), root))).join('')
  // In a pipe the diff must stay exact, so that it applies.
  if (!process.stdout.isTTY) process.stdout.write(diff)
  else showLines(diff.split('\n').slice(0, -1))
}

/** Shows lines of a diff at a terminal. */
export function showLines(lines: readonly string[]): void {
  const colors = colorsFor(process.stdout)
  const show = (line: string): string => printable(line.replace(/\r$/, '').replaceAll('\t', '    '))
  const paint = (line: string): string =>
    (line[0] === '-' ? colors.red : line[0] === '+' ? colors.green : String)(show(line))
  process.stdout.write(lines.map((line) => `${paint(line)}\n`).join(''))
}

const outputDirOf = ({ root }: Checkout, { options }: Setup): string =>
  resolve(options.outputDir ?? join(root, DEFAULT_OUTPUT_DIR))

/** Replaces what a run says of some files with a new capture of them. The result becomes the last run. */
export async function captureAgain(editable: Editable, files: Iterable<string>, rerun: Rerun): Promise<Editable> {
  const { run } = await new Recapture(editable, files, rerun).capture()
  requireEditable(run, editable.root, 'dedupe', 'test-overlap run')
  saveRun(outputDirOf(editable, rerun.setup), run)
  return editableAt(editable.root, run)
}

/**
 * Applies the edits, reruns the files that they bear on, and says which had to be undone. The last run is brought up to
 * date with the rerun that passes. `originals` has the test that stays for each one that is deleted as a repeat.
 */
export async function writeEdits(
  editable: Editable,
  edits: readonly FileEdit[],
  check: Check,
  rerun: Rerun,
  originals: ReadonlyMap<RunTest, RunTest> = new Map(),
): Promise<Applied> {
  const { root, run } = editable
  const reached = filesReachedBy(
    edits.map(({ path, owner }) => owner ?? path),
    run,
    root,
  )
  const recapture = new Recapture(editable, [...reached, ...[...originals.values()].map(({ file }) => file!)], rerun)
  const outputDir = outputDirOf(editable, rerun.setup)
  prepareOutputFolder(outputDir)
  const interruption = new AbortController()
  const interrupt = (): void => interruption.abort(new Error('the command was interrupted'))
  // The launcher passes this signal on to the runner, and the listener below restores the files.
  const hangUp = (): void => void process.emit('SIGTERM', 'SIGTERM')
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt).on('SIGHUP', hangUp)
  try {
    const applied = await applyEdits(edits, {
      root,
      journalDir: journalDir(),
      before: run,
      originals,
      check,
      signal: interruption.signal,
      rerun(files) {
        const which = `${recapture.files.length} of ${count(run.testFiles.length, 'test file')}`
        tell(`Rerunning ${which} with ${files > 0 ? `${count(files, 'file')} edited` : 'no edit, to compare'}.`)
        return recapture.capture()
      },
    })
    if (applied.run) saveRun(outputDir, applied.run)
    for (const id of applied.excused) tell(`"${id}" failed, but it fails with no edit too.`)
    tellOfUndone(applied, root)
    return applied
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt).off('SIGHUP', hangUp)
  }
}

function tellOfUndone({ edited, undone, conflicts }: Applied, root: string): void {
  const reasons = new Set(undone.values())
  if (edited.size === 0 && reasons.size === 1) tell(`Restored every file: ${[...reasons][0]}.`)
  else for (const [file, why] of undone) tell(`Restored ${shownPath(join(root, file))}: ${why}.`)
  tellOfRestorations(conflicts)
}
