import { inspect } from 'node:util'
import { OverlapError } from '@test-overlap/core'
import { closest, distance } from 'fastest-levenshtein'
import * as v from 'valibot'
import { OPTIONS, variableOf } from './catalog.js'
import type { Options } from './types.js'

/** Flags beat `TEST_OVERLAP_*` variables, which beat the config. */
export function resolveOptions(config: Options, flags: Options = {}, env: NodeJS.ProcessEnv = process.env): Options {
  return { ...config, ...optionsFromEnvironment(env), ...flags }
}

/** `where` completes "Unknown option … in", for an error. Options that are undefined are dropped. */
export function checkOptions(given: unknown, where: string): Options {
  if (given === undefined || given === null) return {}
  if (typeof given !== 'object' || Array.isArray(given)) {
    throw new OverlapError(`Expected an object as ${where}, but got ${inspect(given)}.`, {
      hint: 'Write them as { maxDuplicates: 0 }.',
    })
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined)
  for (const [name, value] of entries) {
    if (!Object.hasOwn(OPTIONS, name)) throw unknownOption(name, where)
    checkValue(name as keyof Options, value, `${name} in ${where}`)
  }
  return Object.fromEntries(entries)
}

/** Reads the text of a flag or variable, which `label` names in an error. */
export function parseValue(name: keyof Options, text: string, label: string): unknown {
  return checkValue(name, OPTIONS[name].type.fromText(text), label)
}

function checkValue(name: keyof Options, value: unknown, label: string): unknown {
  const { schema, expected } = OPTIONS[name].type
  if (v.is(schema, value)) return value
  throw new OverlapError(`${label} cannot be ${inspect(value)}.`, { hint: `It must be ${expected}.` })
}

function optionsFromEnvironment(env: NodeJS.ProcessEnv): Options {
  const entries = (Object.keys(OPTIONS) as (keyof Options)[]).flatMap((name) => {
    const text = env[variableOf(name)]
    return text ? [[name, parseValue(name, text, variableOf(name))]] : []
  })
  return Object.fromEntries(entries)
}

function unknownOption(name: string, where: string): OverlapError {
  const names = Object.keys(OPTIONS)
  const nearest = closest(name, names)
  const hint = distance(name, nearest) <= 3 ? `Did you mean "${nearest}"?` : `The options are ${names.join(', ')}.`
  return new OverlapError(`Unknown option "${name}" in ${where}.`, { hint })
}
