import type { Options } from '@test-overlap/pipeline'
import { addFlags, INPUTS } from '../flags.js'
import type { DefineCommand } from '../flags.js'
import { analyze } from '../workflows/analyzing.js'

const EXAMPLES = `
Examples:
  test-overlap analyze --all                 every finding, and each test's exclusive lines
  test-overlap analyze --max-copies 0        exit 1 on any copy
  test-overlap analyze --baseline main       exit 1 only on findings that are new
  test-overlap analyze coverage.json         another tool's per-test coverage
  test-overlap analyze shards/ -o out.json   all the shards in a folder, as JSON`

export const analyzeCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('analyze')
    .description("report on a saved run or another tool's coverage, and gate on it")
    .argument(...INPUTS)
  addFlags(command, 'since', 'analysis', 'gate', 'output', 'outputDir', 'mutants')
    .addHelpText('after', EXAMPLES)
    .action(async (inputs: string[], flags: Options) => exit(await analyze(inputs, flags)))
}
