import { OverlapError } from '@test-overlap/core'
import { isObject } from '@test-overlap/formats'
import * as v from 'valibot'
import { didYouMean } from '../options/index.js'
import type { Plugin } from './types.js'

const name = v.pipe(v.string(), v.nonEmpty())
const hook = v.optional(v.function())

const PluginSchema = v.object({
  name,
  beforeAnalysis: hook,
  onFinding: hook,
  afterAnalysis: hook,
  onGateFailure: hook,
  onError: hook,
  readers: v.optional(v.array(v.object({ name, recognizes: v.function(), read: v.function() }))),
  formats: v.optional(v.array(v.object({ name, extensions: v.optional(v.array(name)), render: v.function() }))),
  drivers: v.optional(v.array(v.object({ name }))),
})
const KEYS = Object.keys(PluginSchema.entries)

/** `where` names the config, for an error. */
export function checkPlugins(given: unknown, where: string): Plugin[] {
  if (given === undefined) return []
  if (!Array.isArray(given) || !given.every(isObject)) {
    throw new OverlapError(`plugins in ${where} is not a list of plugins.`, {
      hint: "Write plugins: [{ name: 'mine', afterAnalysis(report) {} }]. If a function makes the plugin, call it.",
    })
  }
  given.forEach((plugin, index) => {
    const label = `Plugin ${typeof plugin.name === 'string' ? `"${plugin.name}"` : index + 1} in ${where}`
    // A misspelt hook would silently never run.
    const unknown = Object.keys(plugin).find((key) => !KEYS.includes(key))
    if (unknown !== undefined) {
      throw new OverlapError(`${label} has an unknown key, "${unknown}".`, {
        hint: didYouMean(unknown, KEYS) ?? `The keys are ${KEYS.join(', ')}.`,
      })
    }
    const [issue] = v.safeParse(PluginSchema, plugin, { abortEarly: true }).issues ?? []
    if (!issue) return
    throw new OverlapError(`${label} has ${issue.input === undefined ? 'no' : 'an invalid'} ${v.getDotPath(issue)}.`, {
      hint: 'docs/options.md, in the package, describes a plugin.',
    })
  })
  return given as unknown as Plugin[]
}
