import { dirname, resolve } from 'node:path'
import { readRunFile } from '@test-overlap/formats'
import { audienceAfterTests, conclude, ExitCode, keepsStdoutClean, loadSetup, withSetup } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { addFlags } from '../flags.js'
import type { DefineCommand } from '../flags.js'
import { findRunner } from '../runners/detect.js'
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
  addFlags(command, 'runner', 'capture', 'analysis', 'gate', 'output')
    .addHelpText('after', EXAMPLES)
    .action((args: string[], flags: Options) =>
      withSetup(flags, async (early) => {
        if (flags.outputDir !== undefined) flags.outputDir = resolve(flags.outputDir)
        const isClean = keepsStdoutClean(early)
        const launched = await launchRunner(findRunner(process.cwd(), early.options.runner), args, flags, isClean)

        // The reporter's own options count too, and its project may have a config file of its own.
        const { runFile, root, options } = launched
        const { plugins } = options.config === early.options.config ? early : await loadSetup(options)
        const screen = isClean ? process.stderr : process.stdout
        const audience = audienceAfterTests(root, dirname(runFile), options, screen)
        screen.write('\n')
        const gate = await conclude(readRunFile(runFile), { options, plugins }, audience)
        exit(launched.testsPassed ? gate : ExitCode.Failed)
      }),
    )
}
