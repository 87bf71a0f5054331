import { withSetup } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { addFlags } from '../flags.js'
import type { DefineCommand } from '../flags.js'
import { captureWithRunner, reportOnCapture, runnerLabels } from '../runners/index.js'
import { ignoreFlag } from './queries/query.js'

type RunFlags = Options & { affected?: string; ignore?: string[] }

const EXAMPLES = `
Examples:
  test-overlap run
  test-overlap run --max-copies 0            exit 1 on any copy
  test-overlap run --affected main           only what this branch can affect
  test-overlap run -- --shard=1/3            what follows -- goes to the runner`

export const runCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('run')
    .description(`run a whole ${runnerLabels(' or ')} suite, with no change to its config, and report on it`)
    .usage('[options] [-- runner arguments]')
    .argument('[arguments...]', 'passed on to the runner')
    .option(
      '--affected <ref>',
      'run only the tests that the change since this git ref can affect, going by the last run',
    )
    .addOption(ignoreFlag())
  addFlags(command, 'since', 'runner', 'capture', 'analysis', 'gate', 'output')
    .addHelpText('after', EXAMPLES)
    .action((args: string[], { affected, ignore, ...flags }: RunFlags) =>
      withSetup(flags, async (setup) => {
        if (affected === undefined) return exit(await reportOnCapture(await captureWithRunner(setup, args, flags)))
        const { runAffected } = await import('../workflows/rerunning.js')
        exit(await runAffected(setup, args, flags, { ref: affected, ignore }))
      }),
    )
}
