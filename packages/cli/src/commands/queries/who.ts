import { readFor, withSetup } from '@test-overlap/pipeline'
import { INPUTS } from '../../flags.js'
import type { DefineCommand } from '../../flags.js'
import { addQueryFlags, answerQuery, limitFlag, setupFlags } from './query.js'
import type { QueryFlags } from './query.js'

const EXAMPLES = `
Examples:
  test-overlap who src/cart.ts:12       the tests that run one line
  test-overlap who src/cart.ts:12-20    any line of a range
  test-overlap who src/cart.ts          any line of the file`

export const whoCommand: DefineCommand = (program) => {
  const command = program
    .command('who')
    .description('list the tests that run a line, a range or a file')
    .argument('<place>', 'FILE:LINE, FILE:FIRST-LAST or FILE')
    .argument(...INPUTS)
    .addOption(limitFlag('tests', 'all'))
  addQueryFlags(command)
    .addHelpText('after', EXAMPLES)
    .action((place: string, inputs: string[], flags: QueryFlags) =>
      withSetup(setupFlags(flags), async (setup) => {
        const { who, whoText } = await import('@test-overlap/queries')
        const run = readFor(setup, inputs)
        const found = who(run, place, flags)
        answerQuery(found, (colors) => whoText(found, { run, colors, limit: flags.limit ?? 0 }), flags)
      }),
    )
}
