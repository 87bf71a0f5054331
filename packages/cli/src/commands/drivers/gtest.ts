import { OverlapError } from '@test-overlap/core'
import type { RunTest } from '@test-overlap/core'
import type { GtestOptions } from '@test-overlap/drivers'
import { checkOptionsFit, keepMatcher, withSetup } from '@test-overlap/pipeline'
import type { DefineCommand } from '../../flags.js'
import { captureAndReport } from '../../workflows/driving.js'
import { addDriverFlags, commonFlags, ownFlag, splitOperands } from './flags.js'

const EXAMPLES = `
Build the tests with --coverage -O0 first.

Examples:
  test-overlap gtest build/unit_tests
  test-overlap gtest build                   every GoogleTest binary that CTest lists
  test-overlap gtest build/unit_tests --mode leave-one-out`

export const gtestCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('gtest')
    .description('capture from GoogleTest binaries, or a CMake build folder')
    .usage('[options] <binary...> [-- arguments for the binary]')
    .argument('<binary...>', 'test binaries, or CMake build folders')
    .addOption(ownFlag('--root <dir>', "the project's folder (default: this one, or CMake's source folder)"))
    .addOption(
      ownFlag('--mode <name>', 'run each test alone (the default), or the suite without each').choices([
        'isolated',
        'leave-one-out',
      ]),
    )
    .addOption(ownFlag('--filter <pattern>', 'run only these tests, as with --gtest_filter'))
    .addOption(ownFlag('--reader <name>', 'default: gcov, or gcovr for Clang').choices(['gcov', 'gcovr', 'gcovr-text']))
    .addOption(ownFlag('--gcov <command>', "default: the one for the binary's compiler"))
    .addOption(ownFlag('--gcovr <command>', 'default: gcovr'))
  addDriverFlags(command)
    .addHelpText('after', EXAMPLES)
    .action((operands: string[], flags: Omit<GtestOptions, 'paths'> & { root?: string }) =>
      withSetup(commonFlags(flags), async (setup) => {
        const { own: paths, passed: args } = splitOperands(operands)
        if (paths.length === 0) throw new OverlapError('No binary is named.', { hint: 'Name it before the --.' })
        const { mode, filter, reader, gcov, gcovr } = flags
        const { level, countTableRows, keep } = setup.options
        if (mode === 'leave-one-out') checkOptionsFit({ leaveOneOut: { removable: [] } }, setup.options)
        const { defaultRoot, gtestDriver } = await import('@test-overlap/drivers')
        const matchesKeep = keepMatcher(keep)
        const isKept: GtestOptions['isKept'] = (test) => matchesKeep(test as RunTest)
        const driver = gtestDriver({ paths, mode, filter, reader, gcov, gcovr, level, countTableRows, isKept })
        exit(await captureAndReport(driver, setup, { root: flags.root ?? defaultRoot(paths[0]), args }))
      }),
    )
}
