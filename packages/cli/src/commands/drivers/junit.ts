import { OverlapError } from '@test-overlap/core'
import { withSetup } from '@test-overlap/pipeline'
import type { DefineCommand } from '../../flags.js'
import { captureAndReport } from '../../workflows/driving.js'
import { addDriverFlags, commonFlags, ownFlag, splitOperands } from './flags.js'

const EXAMPLES = `
Examples:
  test-overlap junit
  test-overlap junit service -- -Pfast       what follows -- goes to Maven
  test-overlap junit --novelty               the tests in src/test.new that no one test in src/test.old contains`

export const junitCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('junit')
    .description("capture from a Maven project's JUnit 4 or 5 tests, with JaCoCo")
    .usage('[options] [dir] [-- Maven arguments]')
    .argument('[dir...]', 'the folder with pom.xml (default: this one)')
    .option('--novelty', 'compare the tests in src/test.new with those in src/test.old')
    .addOption(ownFlag('--maven <command>', "default: the project's wrapper, else mvn"))
  addDriverFlags(command)
    .addHelpText('after', EXAMPLES)
    .action((operands: string[], flags: { novelty?: boolean; maven?: string }) =>
      withSetup(commonFlags(flags), async (setup) => {
        const { own, passed: args } = splitOperands(operands)
        if (own.length > 1) {
          throw new OverlapError(`junit takes one folder, but got ${own.join(' and ')}.`, {
            hint: "Put Maven's arguments after --.",
          })
        }
        const { maven, novelty } = flags
        if (novelty) {
          const { showNovelty } = await import('../../workflows/novelty.js')
          return exit(await showNovelty({ ...setup.options, root: own[0], args }, maven))
        }
        const { junitDriver } = await import('@test-overlap/drivers')
        exit(await captureAndReport(junitDriver({ maven }), setup, { root: own[0], args }))
      }),
    )
}
