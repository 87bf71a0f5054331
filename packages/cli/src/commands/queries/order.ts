import { LEVELS } from '@test-overlap/core'
import { durationMs, parseValue, readFor, withSetup } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { Option } from 'commander'
import { INPUTS } from '../../flags.js'
import type { DefineCommand } from '../../flags.js'
import { addQueryFlags, answerQuery, limitFlag, setupFlags } from './query.js'
import type { QueryFlags } from './query.js'

const EXAMPLES = `
Examples:
  test-overlap order                  every test, those that cover the most per second first
  test-overlap order --budget 30s     as many of those as fit in 30 seconds`

export const orderCommand: DefineCommand = (program) => {
  const command = program
    .command('order')
    .description('order the tests by new coverage per unit of time')
    .argument(...INPUTS)
    .option('--budget <time>', "stop at this much of the tests' own time, such as 500ms, 30s or 5m", (text) =>
      parseValue('budget', text, '--budget'),
    )
    .addOption(
      new Option('--level <level>', 'what counts as new (default: block, or mutant after verify)').choices(LEVELS),
    )
    .addOption(limitFlag('tests', 'all'))
  addQueryFlags(command)
    .addHelpText('after', EXAMPLES)
    .action((inputs: string[], flags: QueryFlags & Pick<Options, 'budget' | 'level'>) =>
      withSetup(setupFlags(flags), async (setup) => {
        const { Checkout, findOrder, orderText } = await import('@test-overlap/queries')
        const run = readFor(setup, inputs)
        // The budget in a config or a variable is verify's.
        const budgetMs = flags.budget === undefined ? undefined : durationMs(flags.budget)!
        const ordered = findOrder(run, { level: flags.level ?? setup.options.level, budgetMs })
        const found = new Checkout(run, flags).flagStale(ordered)
        answerQuery(found, (colors) => orderText(found, { run, colors, limit: flags.limit ?? 0 }), flags)
      }),
    )
}
