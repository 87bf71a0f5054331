import { closeSync, openSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { sweepCache } from '@test-overlap/capture'
import { count, OverlapError } from '@test-overlap/core'
import type { Mutation, Run } from '@test-overlap/core'
import { saveRun, writeAtomically } from '@test-overlap/formats'
import { durationMs, shownPath, toList, withSetup } from '@test-overlap/pipeline'
import type { ExitCode, Options } from '@test-overlap/pipeline'
import { formatDuration } from '@test-overlap/report'
import { gatherEvidence, prepare, supervise, withStrykerReport } from '@test-overlap/verify'
import type { Progress } from '@test-overlap/verify'
import { captureWithRunner, reportOnCapture } from './runners/capture.js'
import type { Captured } from './runners/capture.js'
import { startReplay } from './runners/launch.js'

const WARNING = 'verify runs your tests many times against altered code. Stop now if they touch real files or services.'
const ABOUT_FAILURES =
  'failed tests are not verified. verify writes no snapshots, so run the tests once first if any is new.'

export function verify(args: string[], flags: Options): Promise<ExitCode> {
  return withSetup(flags, async (setup) => {
    if (setup.options.mutants === undefined) process.stderr.write(`test-overlap: ${WARNING}\n`)
    const captured = await captureWithRunner(setup, args, flags, { keepsSnapshots: true })
    if (!captured.testsPassed) process.stderr.write(`test-overlap: ${ABOUT_FAILURES}\n`)
    const { mutants, mutate } = captured.setup.options
    const notes = [
      ...captured.run.info.notes,
      ...(mutate === undefined ? [] : [`The mutants are from ${toList(mutate).join(', ')} alone.`]),
    ]
    const run: Run =
      mutants === undefined
        ? { ...captured.run, mutation: await replay(captured, args), info: { ...captured.run.info, notes } }
        : withStrykerReport(captured.run, mutants)
    saveRun(dirname(captured.runFile), run)
    return reportOnCapture({ ...captured, run })
  })
}

async function replay(
  { run, runner, root, runFile, supportFiles, setup: { options } }: Captured,
  args: string[],
): Promise<Mutation> {
  const cacheDir = join(dirname(runFile), 'cache', 'mutants')
  sweepCache(cacheDir)
  const settings = { mutate: toList(options.mutate), reloads: options.static ?? false, fresh: options.fresh ?? false }
  const preparation = await prepare(run, { root, cacheDir, supportFiles, ...settings })
  const planFile = join(cacheDir, 'plan')
  const logFile = join(cacheDir, 'runner.log')
  writeAtomically(planFile, JSON.stringify(preparation.plan))

  const interruption = new AbortController()
  const interrupt = (): void => interruption.abort()
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt)
  const log = openSync(logFile, 'w')
  const progress = progressLine()
  const deadline = options.budget === undefined ? Infinity : Date.now() + durationMs(options.budget)!
  try {
    const start = (): ReturnType<typeof startReplay> => startReplay(runner, args, planFile, log)
    const journals = await supervise(preparation.plan, {
      start,
      deadline,
      signal: interruption.signal,
      onProgress: progress.show,
    })
    if (interruption.signal.aborted) {
      throw new OverlapError('verify was interrupted.', { hint: 'Run it again to go on from where it stopped.' })
    }
    const isOutOfTime = Date.now() > deadline
    if (!isOutOfTime && journals.length > 0 && journals.every(({ advances }) => advances === 0)) {
      throw new OverlapError(
        `${runner} could not run any test with the mutants compiled in. Its output is in ${shownPath(logFile)}.`,
        {
          hint: 'Browser mode and custom test runners are not supported. Otherwise, narrow --mutate to find the file at fault.',
        },
      )
    }
    const why = isOutOfTime
      ? 'the budget ran out; run verify again to go on'
      : 'its file could not be replayed to the end'
    return gatherEvidence(preparation, journals, why)
  } finally {
    progress.end()
    closeSync(log)
    for (const file of [planFile, `${planFile}.request`]) rmSync(file, { force: true })
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt)
  }
}

/** One line that a terminal redraws, or a line every ten seconds in a log. */
function progressLine(): { show(progress: Progress): void; end(): void } {
  const { stderr } = process
  let latest = ''
  let nextAt = Date.now() + 10_000
  return {
    show({ testsDone, tests, results, msLeft }) {
      latest = `test-overlap: ${testsDone} of ${count(tests, 'test')} replayed, ${count(results, 'result')}`
      const line = msLeft === null ? latest : `${latest}, about ${formatDuration(Math.max(1000, msLeft))} left`
      if (stderr.isTTY) return void stderr.write(`\r${line}\x1b[K`)
      if (Date.now() < nextAt) return
      nextAt = Date.now() + 10_000
      stderr.write(`${line}\n`)
    },
    end: () => void (latest && stderr.write(stderr.isTTY ? `\r${latest}\x1b[K\n` : `${latest}\n`)),
  }
}
