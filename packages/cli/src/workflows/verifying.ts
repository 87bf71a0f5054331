import { dirname } from 'node:path'
import type { Run } from '@test-overlap/core'
import { saveRun } from '@test-overlap/formats'
import { toList, withSetup } from '@test-overlap/pipeline'
import type { ExitCode, Options } from '@test-overlap/pipeline'
import { changedLinesSince } from '@test-overlap/queries'
import { printable } from '@test-overlap/report'
import { withStrykerReport } from '@test-overlap/verify'
import { captureWithRunner, reportOnCapture } from '../runners/index.js'
import { replay } from './replaying.js'

type VerifyFlags = Options & { since?: string }

const WARNING = 'verify runs your tests many times against altered code. Stop now if they touch real files or services.'
const ABOUT_FAILURES =
  'failed tests are not verified. verify writes no snapshots, so run the tests once first if any is new.'
const ABOUT_RUNNER = 'no test failed, but the runner did, as for a coverage threshold. Its output, above, says why.'

const warn = (message: string): unknown => process.stderr.write(`test-overlap: ${printable(message)}\n`)

export function verify(args: string[], { since, ...flags }: VerifyFlags): Promise<ExitCode> {
  return withSetup(flags, async (setup) => {
    // A wrong ref is better known before the tests have run.
    const changed = since === undefined ? null : { since, lines: changedLinesSince(since, process.cwd()) }
    if (setup.options.mutants === undefined) warn(WARNING)
    const captured = await captureWithRunner(setup, args, flags, { keepsSnapshots: true })
    if (captured.run.tests.some(({ status }) => status === 'failed')) warn(ABOUT_FAILURES)
    else if (!captured.testsPassed) warn(ABOUT_RUNNER)
    const { mutants, mutate } = captured.setup.options
    const notes = [
      ...captured.run.info.notes,
      ...(mutate === undefined ? [] : [`The mutants are from ${toList(mutate).join(', ')} alone.`]),
      ...(changed ? [`Only the tests changed since ${since}, and those that they overlap, were replayed.`] : []),
    ]
    const run: Run =
      mutants === undefined
        ? {
            ...captured.run,
            mutation: await replay(captured, args, changed, warn),
            info: { ...captured.run.info, notes },
          }
        : withStrykerReport(captured.run, mutants)
    saveRun(dirname(captured.runFile), run)
    return reportOnCapture({ ...captured, run })
  })
}
