import { count, mergeRuns } from '@test-overlap/core'
import { writeAtomically } from '@test-overlap/files'
import { readInputs, serializeRun } from '@test-overlap/formats'
import { withSetup } from '@test-overlap/pipeline'
import { printable } from '@test-overlap/report'
import { addFlags } from '../flags.js'
import type { DefineCommand } from '../flags.js'

export const mergeCommand: DefineCommand = (program) => {
  const command = program
    .command('merge')
    .description('join the shards of one run into one run file')
    .argument('<input...>', 'run files or folders of them')
    .requiredOption('-o, --output <file>', 'the run file to write')
  addFlags(command).action((inputs: string[], { output, config }: { output: string; config?: string }) =>
    withSetup({ config }, ({ plugins }) => {
      const parts = readInputs(inputs, { readers: plugins.readers })
      const run = mergeRuns(parts)
      writeAtomically(output, serializeRun(run))
      const contents = `${count(run.tests.length, 'test')} from ${count(parts.length, 'file')}`
      process.stderr.write(`Wrote ${printable(output)}: ${contents}.\n`)
    }),
  )
}
