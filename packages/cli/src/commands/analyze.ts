import type { Run } from '@test-overlap/core'
import type { Options } from '@test-overlap/options'
import { analyzeCommand as commandFor, dedupeCommand } from '@test-overlap/output'
import { conclude, outputDirFor, readFor, wayToRoot, withSetup } from '@test-overlap/pipeline'
import { warn } from '../answer.js'
import { addFlags, INPUTS } from '../flags.js'
import type { DefineCommand } from '../flags.js'

const EXAMPLES = `
Examples:
  test-overlap analyze --all                 every finding, and each test's exclusive lines
  test-overlap analyze --max-duplicates 0    exit 1 on any duplicate
  test-overlap analyze --baseline main       exit 1 only on findings that are new
  test-overlap analyze coverage.json         another tool's per-test coverage
  test-overlap analyze shards/ -o out.json   all the shards in a folder, as JSON`

export const analyzeCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('analyze')
    .description("report on a saved run or another tool's coverage, and gate on it")
    .argument(...INPUTS)
  addFlags(command, 'analysis', 'gate', 'output', 'outputDir', 'mutants')
    .addHelpText('after', EXAMPLES)
    .action((inputs: string[], flags: Options) =>
      withSetup(flags, async (setup) => {
        const read = readFor(setup, inputs)
        const { mutants } = setup.options
        const run =
          mutants === undefined ? read : (await import('@test-overlap/verify')).withStrykerReport(read, mutants)
        const { stdout, stderr } = process
        const sources = inputs.length === 0 && flags.outputDir ? [flags.outputDir] : inputs
        const more = [...(flags.config ? ['--config', flags.config] : []), '--all']
        const nextCommand = run.tests.length > 20 ? commandFor(sources, setup.options, ...more) : undefined
        const rootFromHere = wayToRoot(run, inputs, setup.options)
        const options = { ...setup.options, outputDir: outputDirFor(inputs, setup.options) }
        const audience = { stdout, stderr, screen: stdout, detail: 'normal', nextCommand, rootFromHere } as const
        exit(await conclude(run, { ...setup, options }, { ...audience, dedupeCommand: dedupeCommand(sources) }))
        await warnIfStale(run, rootFromHere || '.')
      }),
    )
}

async function warnIfStale(run: Run, root: string): Promise<void> {
  if (run.files.every(({ hash }) => hash === null)) return
  const { Checkout, staleWarning } = await import('@test-overlap/queries')
  const stale = new Checkout(run, { root }).staleFiles()
  if (stale.length > 0) warn([staleWarning(stale)])
}
