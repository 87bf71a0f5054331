import { withSetup } from '@test-overlap/pipeline'
import type { DefineCommand } from '../../flags.js'
import { captureAndReport } from '../../workflows/driving.js'
import { addDriverFlags, commonFlags, ownFlag } from './flags.js'

const EXAMPLES = `
Examples:
  test-overlap pytest
  test-overlap pytest -- tests/unit -n 4     what follows -- goes to pytest`

export const pytestCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('pytest')
    .description('capture from pytest, with coverage.py')
    .usage('[options] [-- pytest arguments]')
    .argument('[arguments...]', 'passed on to pytest')
    .addOption(ownFlag('--python <command>', "default: the active environment's, else .venv's, else python3"))
    .addOption(ownFlag('--root <dir>', "the project's folder (default: this one)"))
  addDriverFlags(command)
    .addHelpText('after', EXAMPLES)
    .action((args: string[], flags: { python?: string; root?: string }) =>
      withSetup(commonFlags(flags), async (setup) => {
        const { pytestDriver } = await import('@test-overlap/drivers')
        exit(await captureAndReport(pytestDriver({ python: flags.python }), setup, { root: flags.root, args }))
      }),
    )
}
