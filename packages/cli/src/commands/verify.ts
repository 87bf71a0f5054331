import { addFlags } from '../flags.js'
import type { DefineCommand } from '../flags.js'

const DETAILS = `
Your tests run many times against altered code. Take care with tests that touch real files or services.
Results are cached, so a run that was stopped goes on where it left off.

Examples:
  test-overlap verify
  test-overlap verify --budget 5m                    stop after five minutes; run it again for the rest
  test-overlap verify --since main                   the tests that a branch adds or changes
  test-overlap verify --mutate src/cart.ts -- cart   one source file, and the tests that the runner finds for "cart"`

export const verifyCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('verify')
    .description('run each test against mutants of the code that it covers, to tell look-alike tests apart')
    .usage('[options] [-- runner arguments]')
    .argument('[arguments...]', 'passed on to the runner, such as a path filter or --shard')
    .option('--since <ref>', 'replay only the tests added or changed since this commit, and those that they overlap')
  addFlags(command, 'runner', 'verify', 'fresh', 'capture', 'analysis', 'gate', 'output')
    .addHelpText('after', DETAILS)
    .action(async (args: string[], flags: object) =>
      exit(await (await import('../workflows/index.js')).verify(args, flags)),
    )
}
