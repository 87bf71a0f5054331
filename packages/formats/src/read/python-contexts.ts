import { posix } from 'node:path'
import type { TestDraft } from '@test-overlap/core'

const PHASE = /\|(?:setup|run|teardown)$/

/**
 * Maps each of coverage.py's contexts to its test's id, or to '' for what ran outside any test. A context is
 * `label|test|phase`. The label is there with a static context, and the phase with pytest-cov.
 */
export function testIdsOf(contexts: readonly string[]): Map<string, string> {
  const labels = new Set<string>()
  const bare = new Set(contexts)
  for (const context of contexts) {
    // An id can hold a bar too, in its parameters.
    const [, label, rest] = /^([^|[]+)\|(.+)$/s.exec(context.replace(PHASE, '')) ?? []
    if (label && !label.includes('::') && (bare.has(label) || rest.includes('.py::'))) labels.add(label)
  }
  const idOf = (context: string): string => {
    const [first, ...rest] = context.replace(PHASE, '').split('|')
    return (labels.has(first) ? rest : [first, ...rest]).join('|')
  }
  return new Map(contexts.map((context) => [context, idOf(context)]))
}

/** What a pytest node id, `file::Class::name[parameters]`, says about its test. */
export function factsOf(id: string): Partial<TestDraft> {
  const match = /^(.+?\.py)::([^[]+)(\[.*\])?$/s.exec(id)
  if (!match) return {}
  const [, file, name, parameters = ''] = match
  return { file, name: name.split('::').at(-1) + parameters, declaration: parameters ? `${file}::${name}` : null }
}

/**
 * Of the files that a test ran, the one that its id names. A node id starts at pytest's root, and a dotted name at an
 * import path, and neither need be the folder that the report's paths start from.
 */
export function homeOf(id: string, ran: readonly string[]): string | undefined {
  const { file, name = '' } = factsOf(id)
  if (file) {
    // A doctest is named after its module, and lives in the code under test.
    if (name.split('[')[0].split('.').includes(posix.parse(file).name)) return undefined
    return ran.find((path) => path === file) ?? only(ran.filter((path) => endsWith(path, file) || endsWith(file, path)))
  }
  const parts = id.split('.')
  for (let length = parts.length - 1; length > 0; length--) {
    const module = `${parts.slice(0, length).join('/')}.py`
    const matches = ran.filter((path) => endsWith(path, module) || endsWith(module, path))
    if (matches.length > 0) return only(matches)
  }
  return undefined
}

const endsWith = (path: string, ending: string): boolean => `/${path}`.endsWith(`/${ending}`)
const only = (paths: readonly string[]): string | undefined => (paths.length === 1 ? paths[0] : undefined)
