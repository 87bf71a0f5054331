import { readFor, withSetup } from '@test-overlap/pipeline'
import type { NovelOptions } from '@test-overlap/queries'
import { Option } from 'commander'
import { addAnswerFlags } from '../../answer.js'
import { addFlags } from '../../flags.js'
import type { DefineCommand } from '../../flags.js'
import { answerQuery, limitFlag, setupFlags } from './query.js'
import type { QueryFlags } from './query.js'

const EXAMPLES = `
Examples:
  test-overlap novel --old main.run --new .test-overlap
  test-overlap novel --old coverage/coverage-final.json --new .test-overlap
      the second lists the unit tests that an integration suite already covers`

export const novelCommand: DefineCommand = (program) => {
  const command = program
    .command('novel')
    .description('find which tests of a new suite add something over an old one')
    .requiredOption('--old <input...>', 'the old suite: runs, or any coverage report')
    .requiredOption('--new <input...>', 'the new suite')
    .addOption(
      new Option('--against <what>', 'go beyond each old test alone, or all together (default: each)').choices([
        'each',
        'union',
      ]),
    )
    .addOption(
      new Option('--level <level>', 'default: block, where both inputs have blocks').choices(['line', 'block']),
    )
    .addOption(limitFlag('tests of each kind', 'all'))
  addFlags(addAnswerFlags(command))
    .addHelpText('after', EXAMPLES)
    .action((flags: QueryFlags & NovelOptions & { old: string[]; new: string[] }) =>
      withSetup(setupFlags(flags), async (setup) => {
        const { findNovel, novelText } = await import('@test-overlap/queries')
        const [old, run] = [readFor(setup, flags.old), readFor(setup, flags.new)]
        const found = findNovel(old, run, flags)
        answerQuery(found, (colors) => novelText(found, old, { run, colors, limit: flags.limit ?? 0 }), flags)
      }),
    )
}
