import { EXPORTERS, writeAtomically } from '@test-overlap/formats'
import type { ExportFormat } from '@test-overlap/formats'
import { loadRun, resolveOptions } from '@test-overlap/pipeline'
import { Option } from 'commander'
import { addFlags, INPUTS } from '../flags.js'
import type { DefineCommand } from '../flags.js'

interface ExportFlags {
  format: ExportFormat
  output?: string
  outputDir?: string
}

export const exportCommand: DefineCommand = (program) => {
  const command = program
    .command('export')
    .description("write the lines that each passing test covers, in another tool's format")
    .argument(...INPUTS)
    .addOption(new Option('-f, --format <name>', 'the format').choices(Object.keys(EXPORTERS)).makeOptionMandatory())
    .option('-o, --output <file>', 'write to a file instead of standard output')
  addFlags(command, 'outputDir').action((inputs: string[], { format, output, ...flags }: ExportFlags) => {
    const text = EXPORTERS[format](loadRun(inputs, resolveOptions({}, flags)))
    if (output === undefined) process.stdout.write(text)
    else writeAtomically(output, text)
  })
}
