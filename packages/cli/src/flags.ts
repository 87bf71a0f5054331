import { flagOf, OPTIONS, parseValue } from '@test-overlap/pipeline'
import type { ExitCode, Options, OptionSpec } from '@test-overlap/pipeline'
import { Option } from 'commander'
import type { Command } from 'commander'

/** Adds a command to the program. Its action reports an exit code through `exit`. */
export type DefineCommand = (program: Command, exit: (code: ExitCode) => void) => void

const HEADINGS: Record<OptionSpec['group'], string> = {
  capture: 'Capture:',
  analysis: 'Analysis:',
  gate: 'Gate (a limit fails when the count is greater):',
  output: 'Report:',
  driver: 'Running the tests:',
  verify: 'Mutants:',
  setup: 'Options:',
}

export const INPUTS: [string, string] = [
  '[input...]',
  "run files, other tools' coverage files, or folders of them (default: the last run)",
]

/** Adds the flags of these groups and options, and `--config`. */
export function addFlags(command: Command, ...wanted: (OptionSpec['group'] | keyof Options)[]): Command {
  for (const [name, { group, type, help, helpWhenOff, short }] of Object.entries(OPTIONS) as [
    keyof Options,
    OptionSpec,
  ][]) {
    if (!wanted.includes(group) && !wanted.includes(name) && name !== 'config') continue
    const usage = `${short ? `-${short}, ` : ''}${flagOf(name)}${type.placeholder ? ` <${type.placeholder}>` : ''}`
    const option = new Option(usage, help).helpGroup(HEADINGS[group])
    if (type.isList) option.argParser((text, earlier: string[] = []) => (text ? [...earlier, text] : earlier))
    else if (type.placeholder) option.argParser((text) => parseValue(name, text, flagOf(name)))
    command.addOption(option)
    if (helpWhenOff) command.addOption(new Option(flagOf(`no-${name}`), helpWhenOff).helpGroup(HEADINGS[group]))
  }
  return command
}

/** Commander joins the operands before and after `--`. These are the ones before it. */
export function beforeSeparator(operands: readonly string[]): string[] {
  const separator = process.argv.indexOf('--')
  return operands.slice(0, separator < 0 ? undefined : operands.length - (process.argv.length - separator - 1))
}
