import { OverlapError } from '@test-overlap/core'
import type { Driver } from '@test-overlap/drivers'
import { withSetup } from '@test-overlap/pipeline'
import type { DefineCommand } from '../../flags.js'
import { captureAndReport } from '../../workflows/driving.js'
import { addDriverFlags, commonFlags, ownFlag } from './flags.js'

export const driveCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('drive')
    .description("capture with a plugin's driver")
    .usage('[options] <driver> [-- arguments for the driver]')
    .argument('<driver>', 'its name')
    .argument('[arguments...]', 'passed on to the driver')
    .addOption(ownFlag('--root <dir>', "the project's folder (default: this one)"))
  addDriverFlags(command).action((name: string, args: string[], flags: { root?: string }) =>
    withSetup(commonFlags(flags), async (setup) => {
      const { drivers } = setup.plugins
      const driver = drivers.find((each) => each.name === name)
      if (!driver) {
        const known = drivers.map((each) => each.name).join(', ')
        throw new OverlapError(`No plugin has a driver named "${name}".`, {
          hint: known ? `The drivers are ${known}.` : "Add a plugin with `drivers` to the config file's `plugins`.",
        })
      }
      exit(await captureAndReport(driver as Driver, setup, { root: flags.root, args }))
    }),
  )
}
