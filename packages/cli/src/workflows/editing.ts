import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { count, editObstacleOf, OverlapError } from '@test-overlap/core'
import type { EditObstacle, Run } from '@test-overlap/core'
import { applyEdits, checkUnchanged, diffOf } from '@test-overlap/edit'
import type { Applied, Check, Checkout, FileEdit } from '@test-overlap/edit'
import { foldersFrom, projectPath, realPath } from '@test-overlap/files'
import { prepareOutputFolder, saveRun } from '@test-overlap/formats'
import { DEFAULT_OUTPUT_DIR, readFor, shownPath, warnOfIdleKeeps, wayToRun } from '@test-overlap/pipeline'
import type { Options, Setup } from '@test-overlap/pipeline'
import { colorsFor, printable } from '@test-overlap/report'
import { captureWithRunner, snapshotPathIn } from '../runners/index.js'
import type { Captured } from '../runners/index.js'
import { journalDir, tellOfRestorations } from './recovery.js'

/** A run whose tests may be edited, and where their files are. */
export interface Editable extends Checkout {
  run: Run
}

export const tell = (message: string): unknown => process.stderr.write(`${printable(message)}\n`)

/** Reads a run for `command`, and refuses one that is unfit or stale. `renewal` is the command that makes a new one. */
export function openForEditing(setup: Setup, inputs: string[], command: string, renewal: string): Editable {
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
  return editableAt(root, run)
}

function editableAt(root: string, run: Run): Editable {
  return { run, root, snapshotPathOf: (testFile) => snapshotPathIn(run, testFile)! }
}

function requireEditable(run: Run, root: string, command: string, renewal: string): void {
  const obstacle = editObstacleOf(run.info)
  if (obstacle) throw refusalOf(obstacle, run, command)
  checkUnchanged(run, root, `Run \`${renewal}\` again, and then ${command} from the project's root.`)
  const [gap, ...moreGaps] = run.info.partial
  const others = moreGaps.length > 0 ? `, and ${count(moreGaps.length, 'other cause')}` : ''
  if (gap) tell(`This is a partial run, so ${command} sees only the tests that ran: ${gap}${others}.`)
}

function refusalOf(obstacle: EditObstacle, { info }: Run, command: string): OverlapError {
  const [message, hint] = {
    'not-captured': [
      `${command} edits Vitest and Jest tests, and this run is from ${info.tool}.`,
      'Delete the tests that `analyze` lists by hand.',
    ],
    incomplete: [`The run is incomplete: ${info.problems[0]}.`, 'Fix that, and run the tests again.'],
    shard: ['The run is one shard of several.', 'Pass the run files of all the shards.'],
    'some-projects': ['The run left out some projects.', 'Run all of them, since they can share test files.'],
  }[obstacle]
  return new OverlapError(message, { hint })
}

export function showDiff({ root }: Checkout, edits: readonly FileEdit[]): void {
  const { stdout } = process
  const colors = colorsFor(stdout)
  const show = (line: string): string => printable(line.replace(/\r$/, '').replaceAll('\t', '    '))
  const paint = (line: string): string =>
    (line[0] === '-' ? colors.red : line[0] === '+' ? colors.green : String)(show(line))
  const diff = edits.map((edit) => diffOf(edit, projectPath(realPath('.'), root))).join('')
  // In a pipe the diff must stay exact, so that it applies.
  stdout.write(stdout.isTTY ? diff.split('\n').map(paint).join('\n') : diff)
}

export interface Rerun {
  setup: Setup
  /** The command's own flags, and what follows `--`. */
  flags: Options
  args: readonly string[]
}

const outputDirOf = ({ root }: Checkout, { options }: Setup): string =>
  resolve(options.outputDir ?? join(root, DEFAULT_OUTPUT_DIR))

/** Runs the suite with the provider of the run that is edited. It changes no snapshot, and not the last run. */
async function captureAside(editable: Editable, { setup, flags, args }: Rerun): Promise<Captured> {
  const outputDir = outputDirOf(editable, setup)
  prepareOutputFolder(outputDir)
  const scratch = mkdtempSync(join(outputDir, 'rerun-'))
  const provider = editable.run.info.provider as Options['provider']
  const capture = { ...flags, outputDir: join(scratch, 'run'), provider }
  try {
    return await captureWithRunner(setup, args, capture, { keepsSnapshots: true, isStdoutTaken: true })
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

/** Puts a new run of the same checkout in the place of one that is not to be trusted. It becomes the last run. */
export async function captureAgain(editable: Editable, command: string, rerun: Rerun): Promise<Editable> {
  const { run } = await captureAside(editable, rerun)
  requireEditable(run, editable.root, command, 'test-overlap run')
  saveRun(outputDirOf(editable, rerun.setup), run)
  return editableAt(editable.root, run)
}

/** Applies the edits, reruns the suite, and says which had to be undone. The rerun that passes becomes the last run. */
export async function writeEdits(
  editable: Editable,
  edits: readonly FileEdit[],
  check: Check,
  rerun: Rerun,
): Promise<Applied> {
  const { root } = editable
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
      check,
      signal: interruption.signal,
      rerun(files) {
        tell(
          files > 0
            ? `Rerunning the tests with ${count(files, 'file')} edited.`
            : 'Rerunning the tests with no edit, to compare.',
        )
        return captureAside(editable, rerun)
      },
    })
    if (applied.run) saveRun(outputDir, applied.run)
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
