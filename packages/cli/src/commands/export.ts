import { count, OverlapError, requirePairs } from '@test-overlap/core'
import { writeAtomically } from '@test-overlap/files'
import { EXPORTERS, writeIstanbulFolder } from '@test-overlap/formats'
import type { ExportFormat } from '@test-overlap/formats'
import { readFor, withSetup } from '@test-overlap/pipeline'
import { printable } from '@test-overlap/report'
import { Option } from 'commander'
import { addFlags, INPUTS } from '../flags.js'
import type { DefineCommand } from '../flags.js'

interface ExportFlags {
  format: ExportFormat
  output?: string
  perTest?: boolean
  outputDir?: string
}

export const exportCommand: DefineCommand = (program) => {
  const command = program
    .command('export')
    .description("write the lines that each passing test covers, in another tool's format")
    .argument(...INPUTS)
    .addOption(new Option('-f, --format <name>', 'the format').choices(Object.keys(EXPORTERS)).makeOptionMandatory())
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .option('--per-test', 'for istanbul, which has no tests: write a file for each into the folder --output')
  addFlags(command, 'outputDir').action((inputs: string[], { format, output, perTest, ...flags }: ExportFlags) =>
    withSetup(flags, (setup) => {
      if (perTest && (format !== 'istanbul' || output === undefined)) {
        throw new OverlapError('--per-test goes with --format istanbul and an --output folder.', {
          hint: 'The other formats hold every test in one file.',
        })
      }
      const run = readFor(setup, inputs)
      requirePairs(run.info, 'An export for another tool')
      if (output === undefined) process.stdout.write(EXPORTERS[format](run))
      else if (!perTest) writeAtomically(output, EXPORTERS[format](run))
      else process.stderr.write(`Wrote ${count(writeIstanbulFolder(run, output), 'file')} to ${printable(output)}.\n`)
    }),
  )
}
