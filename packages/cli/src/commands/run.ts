import { dirname, resolve } from 'node:path'
import { readRunFile } from '@test-overlap/formats'
import { analyzeRun, audienceAfterTests, ExitCode, formatOf, present, resolveOptions } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { Option } from 'commander'
import { addFlags } from '../flags.js'
import type { DefineCommand } from '../flags.js'
import { findRunner, RUNNERS } from '../runners/detect.js'
import type { RunnerName } from '../runners/detect.js'
import { launchRunner } from '../runners/launch.js'

const EXAMPLES = `
Examples:
  test-overlap run
  test-overlap run --max-duplicates 0
  test-overlap run -- --shard=1/3            what follows -- goes to the runner`

export const runCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('run')
    .description('run the tests of a Vitest or Jest project with capture on, with no change to its config')
    .usage('[options] [-- runner arguments]')
    .argument('[arguments...]', 'passed on to the runner')
    .addOption(
      new Option('--runner <name>', 'default: the one that the project uses')
        .choices(RUNNERS)
        .env('TEST_OVERLAP_RUNNER'),
    )
  addFlags(command, 'capture', 'analysis', 'gate', 'output')
    .addHelpText('after', EXAMPLES)
    .action(async (args: string[], { runner, ...flags }: Options & { runner?: RunnerName }) => {
      if (flags.outputDir !== undefined) flags.outputDir = resolve(flags.outputDir)
      const early = resolveOptions({}, flags)
      const keepsStdoutClean = formatOf(early) !== 'text' && early.format !== undefined
      const launched = await launchRunner(findRunner(process.cwd(), runner), args, flags, keepsStdoutClean)

      const { runFile, root, options } = launched
      const screen = keepsStdoutClean ? process.stderr : process.stdout
      const audience = audienceAfterTests(root, dirname(runFile), options, screen)
      screen.write('\n')
      const gate = present(analyzeRun(readRunFile(runFile), options), options, audience)
      exit(launched.testsPassed ? gate : ExitCode.Failed)
    })
}
