import { analyzeCommand as commandFor, analyzeRun, loadRun, present, resolveOptions } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { addFlags, INPUTS } from '../flags.js'
import type { DefineCommand } from '../flags.js'

const EXAMPLES = `
Examples:
  test-overlap analyze --all                 every finding, and each test's exclusive lines
  test-overlap analyze --max-duplicates 0    exit 1 on any duplicate
  test-overlap analyze shards/ -o out.json   all the shards in a folder, as JSON`

export const analyzeCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('analyze')
    .description('report on a saved run, and gate on it')
    .argument(...INPUTS)
  addFlags(command, 'analysis', 'gate', 'output', 'outputDir')
    .addHelpText('after', EXAMPLES)
    .action((inputs: string[], flags: Options) => {
      const options = resolveOptions({}, flags)
      const report = analyzeRun(loadRun(inputs, options), options)
      const { stdout, stderr } = process
      const sources = inputs.length === 0 && flags.outputDir ? [flags.outputDir] : inputs
      const nextCommand = report.tests.length > 20 ? commandFor(sources, options, '--all') : undefined
      exit(present(report, options, { stdout, stderr, screen: stdout, detail: 'normal', nextCommand }))
    })
}
