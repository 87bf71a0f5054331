import type { Options } from '@test-overlap/pipeline'
import { addFlags } from '../flags.js'
import type { DefineCommand } from '../flags.js'
import { check } from '../workflows/checking.js'

const DETAILS = `
It needs no config and no earlier run. Without --since, it compares with the base of the pull request under GitHub
Actions and GitLab CI, and otherwise with the default branch. Copies, hollow tests and new tests that fail give exit 1.
Likely copies warn. What follows -- goes to the runner.`

const LIMITS = ['maxCopies', 'maxHollow', 'maxLikelyCopies', 'maxDuplicates', 'maxSubsets', 'maxSimilar'] as const

export const checkCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('check')
    .description('run only the tests that a change adds or edits, and say which of them add nothing')
    .usage('[options] [-- runner arguments]')
    .argument('[arguments...]', 'passed on to the runner')
  addFlags(command, 'since', 'runner', 'capture', 'keep', ...LIMITS, 'format', 'output', 'all', 'github')
    .addHelpText('after', DETAILS)
    .action(async (args: string[], flags: Options) => exit(await check(args, flags)))
}
