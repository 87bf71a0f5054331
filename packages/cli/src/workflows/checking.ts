import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { OverlapError, RunBuilder } from '@test-overlap/core'
import type { Change, Run } from '@test-overlap/core'
import { projectPath, realPath } from '@test-overlap/files'
import { prepareOutputFolder } from '@test-overlap/formats'
import { changeIn, conclude, DEFAULT_OUTPUT_DIR, findChanges, findTwinFiles, withSetup } from '@test-overlap/pipeline'
import type { Changes, ExitCode, Options, Setup } from '@test-overlap/pipeline'
import { captureWithRunner, findRunner } from '../runners/index.js'

const PARTIAL = ['only the files that bear on the change ran']

export function check(args: string[], flags: Options): Promise<ExitCode> {
  return withSetup(flags, async (early) => {
    const here = realPath(process.cwd())
    const changes = findChanges(here, early.options.since)
    const prefix = projectPath(changes.base.top, here).replace(/(?<=.)$/, '/')
    for (const path of changes.newTests.keys()) if (!path.startsWith(prefix)) changes.newTests.delete(path)
    const { run, root, setup, change } = await runNewTests(early, args, flags, changes, prefix)

    // A baseline, and the records of the whole suite, have no bearing on a few of its files.
    const whole = {
      baseline: undefined,
      qualityGate: undefined,
      saveBaseline: undefined,
      saveHistory: false,
      html: false,
    }
    const options = { maxCopies: 0, maxHollow: 0, ...setup.options, ...whole }
    const { stdout, stderr } = process
    const audience = {
      stdout,
      stderr,
      screen: stdout,
      detail: 'normal',
      rootFromHere: projectPath(here, root),
    } as const
    return conclude(run, { ...setup, options, checked: change }, audience)
  })
}

interface Checked {
  run: Run
  root: string
  setup: Setup
  change: Change
}

/** The runner's output is shown only where it has something to explain. */
async function runNewTests(
  setup: Setup,
  args: string[],
  flags: Options,
  changes: Changes,
  prefix: string,
): Promise<Checked> {
  const { top, ...base } = changes.base
  const runner = findRunner(process.cwd(), setup.options.runner)
  const provider = setup.options.provider ?? 'v8'
  const nothing = {
    run: new RunBuilder().build({ tool: runner.name, provider, unit: 'block', partial: PARTIAL }),
    root: realPath('.'),
    setup,
    change: { ...base, tests: [], filesNotRun: [] },
  }
  if (changes.newTests.size === 0) return nothing

  const outputDir = resolve(setup.options.outputDir ?? DEFAULT_OUTPUT_DIR)
  prepareOutputFolder(outputDir)
  const twins = findTwinFiles(changes, prefix, join(outputDir, 'cache', 'blocks'))
  const files = [...changes.newTests.keys(), ...twins].map((path) => join(top, path))
  const scratch = mkdtempSync(join(tmpdir(), 'test-overlap-'))
  const log = openSync(join(scratch, 'output'), 'w')
  const showOutput = (): unknown => process.stderr.write(readFileSync(join(scratch, 'output')))
  try {
    const aside = { files, runFolder: join(scratch, 'run') }
    const captured = await captureWithRunner(setup, args, flags, { keepsSnapshots: true, aside, log })
    const { run, root } = captured
    const change = changeIn(run, root, changes)
    const holdsNew = (file: string): boolean => changes.newTests.has(projectPath(top, realPath(join(root, file))))
    const unfinished = run.info.unfinished ?? []
    const isNew = new Set(change.tests)
    const spoiled = new Set(
      run.tests.flatMap(({ id, file, failedOutside }) => (failedOutside && isNew.has(id) ? file! : [])),
    )
    const problems = [
      ...run.info.problems,
      ...[...spoiled].map((file) => `${file}, which has new tests, failed in a hook or on an unhandled error`),
      ...unfinished.filter(holdsNew).map((file) => `${file}, which has new tests, did not finish`),
    ]
    // The change is not to blame for a file that it did not touch.
    const unsearched = unfinished.filter((file) => !holdsNew(file))
    const notes = [
      ...run.info.notes,
      ...unsearched.map((file) => `${file} may hold a twin of a new test, but did not finish.`),
    ]
    if (problems.length > 0 || run.tests.some(({ id, status }) => status === 'failed' && isNew.has(id))) showOutput()
    return { ...captured, run: { ...run, info: { ...run.info, partial: PARTIAL, problems, notes } }, change }
  } catch (error) {
    if (error instanceof OverlapError) showOutput()
    throw error
  } finally {
    closeSync(log)
    rmSync(scratch, { recursive: true, force: true })
  }
}
