import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { count, OverlapError } from '@test-overlap/core'
import type { Mutation, RunTest } from '@test-overlap/core'
import { projectPath, realPath, sweepCache, writeAtomically } from '@test-overlap/files'
import { durationMs, shownPath, toList } from '@test-overlap/pipeline'
import { formatTimeLeft, StatusLine } from '@test-overlap/report'
import { gatherEvidence, prepare, refusalsOf, stagesOf, supervise, testsTouchedBy } from '@test-overlap/verify'
import type { Plan, Progress } from '@test-overlap/verify'
import { snapshotPathIn, startReplay } from '../runners/index.js'
import type { Captured } from '../runners/index.js'

/** What `--since` names, and the changed lines by absolute path. */
interface Changed {
  since: string
  lines: Map<string, number[]>
}

/** Replays a captured run's tests against mutants, and returns the evidence. */
export async function replay(
  captured: Captured,
  args: string[],
  changed: Changed | null,
  warn: (message: string) => unknown,
): Promise<Mutation> {
  const { run, root, runFile, supportFiles, setup } = captured
  const { options } = setup
  const cacheDir = join(dirname(runFile), 'cache', 'mutants')
  sweepCache(cacheDir)
  const preparation = await prepare(run, {
    root,
    cacheDir,
    supportFiles,
    mutate: toList(options.mutate),
    operators: options.operators ?? 'all',
    reloads: options.static ?? false,
    includesSlow: options.includeSlow ?? false,
    fresh: options.fresh ?? false,
    snapshotPathOf: (testFile) => snapshotPathIn(run, testFile)!,
    whyNotWanted: changed ? whyUntouched(captured, changed) : () => null,
  })
  const { plan } = preparation
  const stages = options.budget === undefined ? [plan] : stagesOf(preparation)
  const deadline = options.budget === undefined ? Infinity : Date.now() + durationMs(options.budget)!
  const hasAnyResult = await workThrough(stages, plan.log, deadline, captured, args)

  const isOutOfTime = Date.now() > deadline
  if (!isOutOfTime && !hasAnyResult && preparation.tests.length > 0) {
    throw new OverlapError(
      `${captured.runner} could not run any test with the mutants compiled in. Its output is in ${shownPath(plan.log)}.`,
      {
        hint: "Browser mode, Cloudflare's Workers pool and custom test runners are not supported. Otherwise, narrow --mutate to find the file at fault.",
      },
    )
  }
  const whyOpen = isOutOfTime
    ? 'the budget ran out; run verify again to go on'
    : 'its file could not be replayed to the end'
  const { mutation, slow, open } = gatherEvidence(preparation, stages, whyOpen)
  for (const [path, error] of refusalsOf(plan))
    warn(`${path} cannot take its mutants, so its tests are unverified: ${error}`)
  for (const id of slow) warn(`too slow to replay, so it is kept (--include-slow replays it): ${id}`)
  if (open.length > 0)
    warn(
      `${count(open.length, 'test')} of ${preparation.tests.length} still unverified: ${isOutOfTime ? whyOpen : `see ${shownPath(plan.log)}`}.`,
    )
  return mutation
}

function whyUntouched({ run, root }: Captured, { since, lines }: Changed): (test: RunTest) => string | null {
  const byPath = new Map([...lines].map(([file, numbers]) => [projectPath(root, realPath(file)), numbers]))
  const touched = testsTouchedBy(run, byPath, root)
  return ({ id }) => (touched.has(id) ? null : `neither it nor a test that it overlaps has changed since ${since}`)
}

/** Returns whether the journals hold any result. */
async function workThrough(
  stages: readonly Plan[],
  logFile: string,
  deadline: number,
  { runner }: Captured,
  args: string[],
): Promise<boolean> {
  const planFile = join(dirname(logFile), 'plan')
  const interruption = new AbortController()
  const interrupt = (): void => interruption.abort()
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt).on('SIGHUP', interrupt)
  // The workers append to it too.
  writeFileSync(logFile, '')
  const log = openSync(logFile, 'a')
  const progress = progressLine()
  let hasAnyResult = false
  try {
    for (const stage of stages) {
      writeAtomically(planFile, JSON.stringify(stage))
      const start = (): ReturnType<typeof startReplay> => startReplay(runner, args, planFile, log)
      const journals = await supervise(stage, {
        start,
        deadline,
        signal: interruption.signal,
        onProgress: progress.show,
      })
      if (interruption.signal.aborted) {
        throw new OverlapError('verify was interrupted.', { hint: 'Run it again to go on from where it stopped.' })
      }
      hasAnyResult ||= journals.some(({ advances }) => advances > 0)
      if (Date.now() > deadline) break
    }
    return hasAnyResult
  } finally {
    progress.end()
    closeSync(log)
    for (const file of [planFile, `${planFile}.request`]) rmSync(file, { force: true })
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt).off('SIGHUP', interrupt)
  }
}

function progressLine(): { show(progress: Progress): void; end(): void } {
  const status = new StatusLine(process.stderr, process.stderr.isTTY ? 0 : 10_000)
  let latest = ''
  return {
    show({ testsDone, tests, results, msLeft }) {
      latest = `test-overlap: ${testsDone} of ${count(tests, 'test')} replayed, ${count(results, 'result')}`
      status.update(msLeft === null ? latest : `${latest}, ${formatTimeLeft(msLeft)}`)
    },
    end: () => void (latest && status.say(latest)),
  }
}
