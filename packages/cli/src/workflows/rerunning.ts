import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { writeLeftOut } from '@test-overlap/capture'
import {
  count,
  fillIn,
  moveRun,
  OverlapError,
  RunBuilder,
  SOME_FILES_SELECTED,
  titlesOf,
  updateRun,
} from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import { lastRunIn, readRunFile, saveRun } from '@test-overlap/formats'
import { DEFAULT_OUTPUT_DIR, ExitCode } from '@test-overlap/pipeline'
import type { Options, Setup } from '@test-overlap/pipeline'
import { planRerun, rememberSources } from '@test-overlap/queries'
import type { Rerun } from '@test-overlap/queries'
import { printable } from '@test-overlap/report'
import { captureWithRunner, findRunner, reportOnCapture } from '../runners/index.js'
import type { Captured } from '../runners/index.js'

const tell = (message: string): unknown => process.stderr.write(`test-overlap: ${printable(message)}\n`)

/** Runs the tests that the change since `ref` can affect, and reports on the saved run with theirs brought up to date. */
export async function runAffected(
  setup: Setup,
  args: string[],
  flags: Options,
  { ref, ignore }: { ref: string; ignore?: string[] },
): Promise<ExitCode> {
  const folder = resolve(setup.options.outputDir ?? DEFAULT_OUTPUT_DIR)
  const runFile = lastRunIn(folder)
  const saved = existsSync(runFile) ? readRunFile(runFile) : null
  const unfit = saved ? whyUnfit(saved, setup) : 'there is no saved run to go by'
  const ownFiles = [folder, setup.options.output].filter((file) => file !== undefined)
  const plan = unfit ? null : planRerun(saved!, { since: ref, ignore }, { ownFiles }, sourcesIn(folder))

  let captured: Captured
  if (!plan || plan.everything) {
    const advice = plan?.everything?.kind === 'unknown-file' ? ' If none does, pass it to --ignore.' : ''
    tell(`Running every test, since ${unfit ?? plan!.everything!.detail}.${advice}`)
    captured = await captureWithRunner(setup, args, flags)
  } else {
    const part = await runPart(setup, args, flags, saved!, plan)
    const ran = new Set(part.run.tests.filter(({ status }) => status !== 'skipped').map(({ id }) => id))
    const updated = updatedWith(part.run, saved!, plan)
    const leftOut = (typeof updated === 'string' ? saved! : updated).tests.filter(
      ({ id, status }) => status !== 'skipped' && !ran.has(id),
    )
    tell(
      `Ran ${count(ran.size, 'test')}, and left out ${leftOut.length.toLocaleString('en')} that passed before and ran none of the code that has changed since ${ref}.`,
    )
    if (typeof updated === 'string') tell(`The saved run stays as it was, since ${updated}.`)
    captured =
      typeof updated === 'string' ? { ...part, runFile } : { ...part, run: updated, runFile: saveRun(folder, updated) }
  }
  rememberSources(captured.run, captured.root, sourcesIn(dirname(captured.runFile)))
  return reportOnCapture(captured)
}

const sourcesIn = (folder: string): string => join(folder, 'cache', 'blocks')

function whyUnfit({ info, tests }: Run, { options }: Setup): string | null {
  const [gap] = [...info.problems, ...info.partial]
  if (info.tool !== findRunner(process.cwd(), options.runner).name) return `the saved run is from ${info.tool}`
  if (gap !== undefined) return `the saved run is not whole: ${gap}`
  if (options.provider && options.provider !== info.provider)
    return `the saved run is from the provider ${info.provider}`
  return tests.every(({ checking }) => checking) ? null : 'an earlier version of test-overlap saved the run'
}

async function runPart(setup: Setup, args: string[], flags: Options, saved: Run, plan: Rerun): Promise<Captured> {
  const scratch = mkdtempSync(join(tmpdir(), 'test-overlap-'))
  const capture = (files: string[], leftOutDir?: string): Promise<Captured> =>
    captureWithRunner(setup, args, flags, {
      aside: { files: files.map((path) => join(plan.root, path)), runFolder: join(scratch, 'run'), leftOutDir },
    })
  try {
    if (plan.files.size === 0) return nothingRun(saved, setup, plan.root)
    const leftOutDir = join(scratch, 'left-out')
    for (const [path, tests] of plan.files) writeLeftOut(leftOutDir, join(plan.root, path), tests.map(titlesOf))
    const first = await capture([...plan.files.keys()], leftOutDir)

    // A test that passed before may rely on what an earlier one of its file leaves behind.
    const failed = first.run.tests.filter(({ status, failedOutside }) => status === 'failed' || failedOutside)
    const mayNeedOthers = ({ file }: RunTest): boolean => (plan.files.get(file!)?.length ?? 0) > 0
    const doubted = [...new Set(failed.filter(mayNeedOthers).map(({ file }) => file!))]
    if (doubted.length === 0) return first
    tell(`${count(doubted.length, 'file')} failed with some tests left out, and will now run whole.`)
    const second = await capture(doubted)
    const othersPassed = failed.every(({ file }) => doubted.includes(file!)) && !first.run.info.unfinished
    return { ...second, run: updateRun(first.run, second.run), testsPassed: second.testsPassed && othersPassed }
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

function nothingRun({ info }: Run, setup: Setup, root: string): Captured {
  const runner = findRunner(process.cwd(), setup.options.runner).name
  const run = new RunBuilder().build(info)
  return { run, runner, root, setup, runFile: '', supportFiles: [], isStdoutTaken: false, testsPassed: true }
}

/** The saved run brought up to date, or why it cannot be. */
function updatedWith(part: Run, saved: Run, { files, removed, moves }: Rerun): Run | string {
  const ran = new Set(part.testFiles.map(({ path }) => path))
  const missed = saved.testFiles.find(({ path }) => files.has(path) && !ran.has(path))
  const [gap] = [...part.info.problems, ...part.info.partial.filter((reason) => reason !== SOME_FILES_SELECTED)]
  if (gap !== undefined || missed) return gap ?? `${missed!.path} did not run`
  try {
    const moved = moveRun(saved, moves)
    const leftOut = new Set([...files.values()].flat().map(({ id }) => id))
    return updateRun(moved, fillIn(part, moved, leftOut), removed)
  } catch (error) {
    if (error instanceof OverlapError) return 'files or the provider changed while the tests ran'
    throw error
  }
}
