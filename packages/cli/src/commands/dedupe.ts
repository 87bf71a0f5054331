import { addFlags, beforeSeparator } from '../flags.js'
import type { DefineCommand } from '../flags.js'

const DETAILS = `
Run it from the project's root, after the tests. A test file, a folder or FILE:LINE narrows the edit.
With --write it reruns the files that the edit bears on, and restores each one whose edit changes anything else.
What follows -- goes to the runner for that rerun.`

export const dedupeCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('dedupe')
    .description('show, or apply, the edit that deletes copies and folds variants into tables')
    .usage('[options] [input...] [-- runner arguments]')
    .argument(
      '[input...]',
      'run files or folders of them (default: the last run), and the tests to edit (default: all)',
    )
    .option('--write', 'apply the edit')
    .option('-i, --interactive', 'ask about each edit, and apply those that you choose')
    .option('--likely', 'also delete the likely copies')
    .option('--fold', 'also join variants that differ only in data into a table')
  addFlags(command, 'keep', 'runner', 'capture')
    .addHelpText('after', DETAILS)
    .action(async (operands: string[], flags: object) => {
      const own = beforeSeparator(operands)
      exit(await (await import('../workflows/index.js')).dedupe(own, operands.slice(own.length), flags))
    })
}
