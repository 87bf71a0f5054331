import { OPTIONS, variableOf } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { Option } from 'commander'
import type { Command } from 'commander'
import { addFlags, beforeSeparator } from '../../flags.js'

export function addDriverFlags(command: Command): Command {
  return addFlags(command, 'driver', 'include', 'exclude', 'outputDir', 'analysis', 'gate', 'output')
}

/** A flag of one command alone, which can be set as a variable too. */
export function ownFlag(usage: string, help: string): Option {
  const option = new Option(usage, help)
  return option.env(variableOf(option.attributeName()))
}

export function commonFlags(flags: object): Options {
  return Object.fromEntries(Object.entries(flags).filter(([name]) => Object.hasOwn(OPTIONS, name)))
}

/** A command's own operands, and those after `--`. */
export function splitOperands(operands: string[]): { own: string[]; passed: string[] } {
  const own = beforeSeparator(operands)
  return { own, passed: operands.slice(own.length) }
}
