import { OverlapError } from '@test-overlap/core'
import { decodeText, readText } from '@test-overlap/formats'
import { readFor, withSetup } from '@test-overlap/pipeline'
import type { AffectedOptions } from '@test-overlap/queries'
import { shellLine } from '@test-overlap/report'
import { Option } from 'commander'
import { INPUTS } from '../../flags.js'
import type { DefineCommand } from '../../flags.js'
import { adapterOf, runnerLabels } from '../../runners/index.js'
import { addQueryFlags, answerQuery, ignoreFlag, limitFlag, setupFlags } from './query.js'
import type { QueryFlags } from './query.js'

type AffectedFlags = QueryFlags & AffectedOptions & { args?: boolean }

const EXAMPLES = `
Where coverage cannot rule a test out, it is listed, with the reason.

Examples:
  test-overlap affected --since HEAD         for uncommitted work
  test-overlap affected --since main         for all of this branch
  git show | test-overlap affected --diff -  for any diff
  test-overlap affected --since main --args | xargs npx vitest run`

export const affectedCommand: DefineCommand = (program) => {
  const command = program
    .command('affected')
    .description('list the tests that a change can affect, and the changed lines that none runs')
    .argument(...INPUTS)
    .option('--since <ref>', 'all changes since the branch left this git ref, committed or not')
    .option('--diff <file>', 'a unified diff, applied or not; - is standard input')
    .option('--args', 'print only the arguments that make the runner run these tests')
    .option('--whole-files', 'add every test that shares a file with an affected one')
    .addOption(ignoreFlag())
    .option('--no-ignore-docs', 'let a change to *.md, LICENSE and the like affect every test')
    .addOption(
      new Option('--run-saw <side>', 'the side of the change that a run with no hashes saw').choices(['old', 'new']),
    )
    .addOption(limitFlag('tests of each reason', '20'))
  addQueryFlags(command)
    .addHelpText('after', EXAMPLES)
    .action((inputs: string[], flags: AffectedFlags) =>
      withSetup(setupFlags(flags), async (setup) => {
        const { aboutArguments, affected, affectedText } = await import('@test-overlap/queries')
        const run = readFor(setup, inputs)
        const diffName = flags.diff === '-' ? 'standard input' : flags.diff
        const diff = flags.diff === undefined ? undefined : await readDiff(flags.diff)
        const ownFiles = [...inputs, flags.output, setup.options.outputDir].filter((file) => file !== undefined)
        const found = affected(
          run,
          { ...flags, diff },
          { diffName, ownFiles, selector: adapterOf(run.info.tool)?.selector },
        )
        if (!flags.args)
          return answerQuery(found, (colors) => affectedText(found, { run, colors, limit: flags.limit ?? 20 }), flags)

        const { runner } = found
        if (!runner) {
          throw new OverlapError(`--args does not know how to select the tests of a run from ${run.info.tool}.`, {
            hint: `It knows ${runnerLabels(', ')}, pytest, gtest and junit. Take the ids from --format json instead.`,
          })
        }
        const told = { ...found, warnings: [...found.warnings, ...aboutArguments(found, runner)] }
        answerQuery(told, () => [shellLine(runner.args, process.platform)], flags)
      }),
    )
}

async function readDiff(path: string): Promise<string> {
  if (path !== '-') return readText(path)
  if (!process.stdin.isTTY) return decodeText(Buffer.concat(await process.stdin.toArray()), 'standard input')
  throw new OverlapError('--diff - reads standard input, and nothing is piped in.', {
    hint: 'Pipe a diff in, as in `git diff | test-overlap affected --diff -`.',
  })
}
