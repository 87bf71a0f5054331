import { writeAtomically } from '@test-overlap/files'
import { colorsFor, jsonText, printable } from '@test-overlap/report'
import type { Colors } from '@test-overlap/report'
import { Option } from 'commander'
import type { Command } from 'commander'

/** A command's own `--format` and `--output`. The options of those names in a config are for the report. */
export interface AnswerFlags {
  format?: 'text' | 'json'
  output?: string
}

export function addAnswerFlags(command: Command): Command {
  const help = 'default: json for an --output that ends in .json, else text'
  return command
    .addOption(new Option('-f, --format <name>', help).choices(['text', 'json']))
    .option('-o, --output <file>', 'write to a file')
}

/** Prints or writes what a command found, as JSON or as text. */
export function answer(data: unknown, render: (colors: Colors) => string, { format, output }: AnswerFlags): void {
  const isJson = format === undefined ? /\.json$/i.test(output ?? '') : format === 'json'
  const textFor = (stream: NodeJS.WriteStream | null): string => (isJson ? jsonText(data) : render(colorsFor(stream)))
  if (output === undefined) return void process.stdout.write(textFor(process.stdout))
  writeAtomically(output, textFor(null))
  if (format !== 'json') process.stdout.write(render(colorsFor(process.stdout)))
  process.stderr.write(`Wrote ${printable(output)}\n`)
}
