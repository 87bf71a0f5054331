import { inspect } from 'node:util'
import { GATE_OPTIONS, OverlapError, TEXT_KINDS } from '@test-overlap/core'
import { closest, distance } from 'fastest-levenshtein'
import * as v from 'valibot'
import { OPTIONS, variableOf } from './catalog.js'
import type { Options } from './types.js'

/** Flags beat `TEST_OVERLAP_*` variables, which beat the config. */
export function resolveOptions(config: Options, flags: Options = {}, env: NodeJS.ProcessEnv = process.env): Options {
  return layered(config, optionsFromEnvironment(env), flags)
}

function without(options: Options, names: readonly (string | undefined)[]): Options {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name)))
}

export function withoutGate(options: Options): Options {
  return without(options, [...GATE_OPTIONS, 'since'])
}

/**
 * Each layer beats those before it. One that only saves a baseline accepts the findings, so an earlier gate is off.
 * A limit on coverage that no baseline goes with is a budget for the whole suite, and stays on.
 */
export function layered(...layers: Options[]): Options {
  return layers.reduce((earlier, layer) => {
    const accepts = layer.saveBaseline !== undefined && layer.baseline === undefined
    const lifted = earlier.baseline === undefined ? TEXT_KINDS.map(({ limit }) => limit) : GATE_OPTIONS
    const kept = Object.entries(without(earlier, accepts ? lifted : []))
    return Object.fromEntries([...kept, ...Object.entries(layer).filter(([, value]) => value !== undefined)])
  })
}

/** `where` completes "Unknown option … in", for an error. Options that are undefined are dropped. */
export function checkOptions(given: unknown, where: string, otherKeys: readonly string[] = []): Options {
  if (given === undefined || given === null) return {}
  if (typeof given !== 'object' || Array.isArray(given)) {
    throw new OverlapError(`Expected an object as ${where}, but got ${inspect(given)}.`, {
      hint: 'Write them as { maxCopies: 0 }.',
    })
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined)
  for (const [name, value] of entries) {
    if (!Object.hasOwn(OPTIONS, name)) throw unknownOption(name, where, otherKeys)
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

function unknownOption(name: string, where: string, otherKeys: readonly string[]): OverlapError {
  const names = [...Object.keys(OPTIONS), ...otherKeys]
  const hint =
    name === 'plugins'
      ? 'Plugins go in a config file, such as test-overlap.config.js.'
      : (didYouMean(name, names) ?? `The options are ${names.join(', ')}.`)
  return new OverlapError(`Unknown option "${name}" in ${where}.`, { hint })
}

/** Suggests the nearest name, if one is near. Case, dashes and underscores count for nothing. */
export function didYouMean(given: string, names: readonly string[]): string | undefined {
  if (names.length === 0) return undefined
  const bare = (name: string): string => name.toLowerCase().replace(/[-_]/g, '')
  const [wanted, known] = [bare(given), names.map(bare)]
  const nearest = closest(wanted, known)
  const isNear = distance(wanted, nearest) <= Math.min(3, Math.ceil(wanted.length / 3))
  const guess = isNear ? nearest : known.find((name) => name.length > 5 && wanted.includes(name))
  return guess === undefined ? undefined : `Did you mean "${names[known.indexOf(guess)]}"?`
}

/** Other variables may share the prefix, so only a near miss is worth a word: it could leave a gate off. */
export function misspeltVariables(env: NodeJS.ProcessEnv = process.env): string[] {
  const known = Object.keys(OPTIONS).map(variableOf)
  const prefix = variableOf('')
  return Object.keys(env)
    .filter((name) => name.startsWith(prefix) && name.length > prefix.length + 5 && !known.includes(name))
    .filter((name) => distance(name, closest(name, known)) <= 2)
    .map((name) => `${name} is not an option, and is ignored. Did you mean ${closest(name, known)}?`)
}
