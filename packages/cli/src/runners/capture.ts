import { dirname, resolve } from 'node:path'
import type { Run, RunnerName } from '@test-overlap/core'
import { readRunFile } from '@test-overlap/formats'
import { audienceAfterTests, conclude, ExitCode, keepsStdoutClean, loadSetup } from '@test-overlap/pipeline'
import type { Options, Setup } from '@test-overlap/pipeline'
import type { LaunchRequest } from '@test-overlap/pipeline/contract'
import { refuseAngularBuilder } from './angular.js'
import { findRunner } from './detect.js'
import { launchRunner } from './launch.js'
import type { Launched, RunnerOutput } from './launch.js'

export interface Captured extends Omit<Launched, 'options'> {
  runner: RunnerName
  run: Run
  /** With the reporter's own options, and its project's config file. */
  setup: Setup
}

type CaptureManner = Partial<RunnerOutput & Pick<LaunchRequest, 'keepsSnapshots' | 'aside'>>

/** Runs the project's tests under capture. */
export async function captureWithRunner(
  early: Setup,
  args: readonly string[],
  flags: Options,
  { keepsSnapshots = false, isStdoutTaken = keepsStdoutClean(early), aside, log }: CaptureManner = {},
): Promise<Captured> {
  const runner = findRunner(process.cwd(), early.options.runner).name
  if (runner === 'vitest' && !early.options.runner) refuseAngularBuilder(process.cwd(), args)
  const absolute = flags.outputDir === undefined ? flags : { ...flags, outputDir: resolve(flags.outputDir) }
  const { options, ...launched } = await launchRunner(
    runner,
    args,
    { flags: absolute, keepsSnapshots, aside },
    { isStdoutTaken, log },
  )
  const { plugins } = options.config === early.options.config ? early : await loadSetup(options)
  return { ...launched, runner, run: readRunFile(launched.runFile), setup: { options, plugins } }
}

export async function reportOnCapture(captured: Captured): Promise<ExitCode> {
  const { run, root, runFile, setup, testsPassed, isStdoutTaken } = captured
  const screen = isStdoutTaken || keepsStdoutClean(setup) ? process.stderr : process.stdout
  screen.write('\n')
  const gate = await conclude(run, setup, audienceAfterTests(root, dirname(runFile), setup.options, screen))
  return testsPassed ? gate : ExitCode.Failed
}
