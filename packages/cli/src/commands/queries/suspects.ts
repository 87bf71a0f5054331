import { readFor, withSetup } from '@test-overlap/pipeline'
import { INPUTS } from '../../flags.js'
import type { DefineCommand } from '../../flags.js'
import { addQueryFlags, answerQuery, limitFlag, setupFlags } from './query.js'
import type { QueryFlags } from './query.js'

const EPILOGUE = `
ef and ep count the failing and passing tests that run a line; nf and np those that do not.
The score is Ochiai's: ef / sqrt((ef + nf) * (ef + ep)).`

export const suspectsCommand: DefineCommand = (program) => {
  const command = program
    .command('suspects')
    .description('rank lines by how well they explain the failing tests')
    .argument(...INPUTS)
    .addOption(limitFlag('lines', '20 in text, all in JSON'))
  addQueryFlags(command)
    .addHelpText('after', EPILOGUE)
    .action((inputs: string[], flags: QueryFlags) =>
      withSetup(setupFlags(flags), async (setup) => {
        const { Checkout, findSuspects, suspectsText } = await import('@test-overlap/queries')
        const run = readFor(setup, inputs)
        const checkout = new Checkout(run, flags)
        const found = checkout.flagStale(findSuspects(run))
        const stale = new Set(checkout.staleFiles())
        const sourceOf = (file: string, line: number): string =>
          stale.has(file) ? '' : (checkout.read(file)?.split('\n')[line - 1] ?? '')
        const cut = { ...found, lines: found.lines.slice(0, flags.limit || undefined) }
        answerQuery(cut, (colors) => suspectsText(found, { run, colors, limit: flags.limit ?? 20 }, sourceOf), flags)
      }),
    )
}
