import { addFlags, INPUTS } from '../flags.js'
import type { DefineCommand } from '../flags.js'

const DETAILS = `
Run it from the project's root, after \`test-overlap verify\`, or after any run with --hollow. With --write
it reruns the edited files, and restores each file whose edit makes one fail or loses coverage.
What follows -- goes to the runner for that rerun.`

export const pruneCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('prune')
    .description('show, or apply, the edit that deletes removable or hollow tests')
    .usage('[options] [input...] [-- runner arguments]')
    .argument(INPUTS[0], 'run files or folders of them (default: the last run)')
    .option('--write', 'apply the edit')
    .option('--hollow', "delete only the tests that run none of the project's code, which needs no verify")
    .option('--unverified', "go by coverage alone, without verify's evidence")
    .option('--include-regressions', 'also delete the tests that came with a bug fix or cite an issue')
  addFlags(command, 'level', 'keep', 'mutants', 'runner', 'capture')
    .addHelpText('after', DETAILS)
    .action(async (operands: string[], flags: object) => {
      // Commander joins what comes before and after `--`.
      const separator = process.argv.indexOf('--')
      const inputs =
        separator < 0 ? operands : operands.slice(0, operands.length - (process.argv.length - separator - 1))
      exit(await (await import('../workflows/index.js')).prune(inputs, operands.slice(inputs.length), flags))
    })
}
