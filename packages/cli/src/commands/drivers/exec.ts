import { OverlapError } from '@test-overlap/core'
import type { ExecOptions } from '@test-overlap/drivers'
import { withSetup } from '@test-overlap/pipeline'
import type { DefineCommand } from '../../flags.js'
import { captureAndReport } from '../../workflows/driving.js'
import { addDriverFlags, commonFlags, ownFlag } from './flags.js'

const EXAMPLES = `
No shell runs a command. In its words, {test} is a test's name, {dir} a folder of that test's own, and {coverage}
the coverage file: LCOV, Cobertura or JaCoCo XML, or Istanbul, gcovr or coverage.py JSON.

Examples:
  test-overlap exec --list './suite --list' --run './suite {test} --lcov {coverage}'
  test-overlap exec --coverage lcov.info -- make check       one command, as one test`

export const execCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('exec')
    .description('capture from any suite, with a command that lists its tests and one that runs a test')
    .usage('[options] [-- command]')
    .argument('[command...]', 'the same as --run, already split into words')
    .addOption(ownFlag('--list <command>', "prints one test's name a line"))
    .addOption(ownFlag('--run <command>', 'runs {test}; exit 0 passes and 77 skips'))
    .addOption(ownFlag('--coverage <file>', 'the coverage file that it leaves (default: one in {dir})'))
    .addOption(ownFlag('--collect <command>', 'runs after each test, to write that file'))
    .addOption(ownFlag('--shared <command>', 'loads the code and runs no test, to measure shared code'))
    .addOption(ownFlag('--prepare <command>', 'runs first, such as a build'))
    .addOption(ownFlag('--clean-up <command>', 'runs last, whatever happened'))
    .addOption(ownFlag('--name <id>', 'with no --list, the name of the one test (default: its command)'))
    .addOption(ownFlag('--root <dir>', "the project's folder (default: this one)"))
  addDriverFlags(command)
    .addHelpText('after', EXAMPLES)
    .action((words: string[], flags: Partial<ExecOptions> & { root?: string }) =>
      withSetup(commonFlags(flags), async (setup) => {
        if ((flags.run === undefined) === (words.length === 0)) {
          throw new OverlapError('exec needs one command that runs a test.', { hint: 'Give it as --run, or after --.' })
        }
        const { list, run = words, coverage, collect, shared, prepare, cleanUp, name, root } = flags
        const { execDriver } = await import('@test-overlap/drivers')
        const driver = execDriver({ list, run, coverage, collect, shared, prepare, cleanUp, name })
        exit(await captureAndReport(driver, setup, { root }))
      }),
    )
}
