import type { Run } from '@test-overlap/core'
import {
  analyzeCommand,
  conclude,
  dedupeCommand,
  outputDirFor,
  readFor,
  warn,
  wayToRoot,
  withSetup,
} from '@test-overlap/pipeline'
import type { ExitCode, Options } from '@test-overlap/pipeline'

/** Up to this many tests, the report has room for every finding. */
const FEW_TESTS = 20

export function analyze(inputs: string[], flags: Options): Promise<ExitCode> {
  return withSetup(flags, async (setup) => {
    const read = readFor(setup, inputs)
    const { mutants } = setup.options
    const run = mutants === undefined ? read : (await import('@test-overlap/verify')).withStrykerReport(read, mutants)
    const { stdout, stderr } = process
    const sources = inputs.length === 0 && flags.outputDir ? [flags.outputDir] : inputs
    const more = [...(flags.config ? ['--config', flags.config] : []), '--all']
    const nextCommand = run.tests.length > FEW_TESTS ? analyzeCommand(sources, setup.options, ...more) : undefined
    const rootFromHere = wayToRoot(run, inputs, setup.options)
    const options = { ...setup.options, outputDir: outputDirFor(inputs, setup.options) }
    const audience = { stdout, stderr, screen: stdout, detail: 'normal', nextCommand, rootFromHere } as const
    const exitCode = await conclude(run, { ...setup, options }, { ...audience, dedupeCommand: dedupeCommand(sources) })
    await warnIfStale(run, rootFromHere || '.')
    return exitCode
  })
}

async function warnIfStale(run: Run, root: string): Promise<void> {
  if (run.files.every(({ hash }) => hash === null)) return
  const { Checkout, staleWarning } = await import('@test-overlap/queries')
  const stale = new Checkout(run, { root }).staleFiles()
  if (stale.length > 0) warn([staleWarning(stale)])
}
