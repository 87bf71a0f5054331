import type { File, Node } from '@babel/types'
import type { InstrumentResult } from '@stryker-mutator/instrumenter'
import manifest from '@stryker-mutator/instrumenter/package.json' with { type: 'json' }
import { walk } from '@test-overlap/syntax'
import type { Operator, Place } from './operator.js'
import { mustStayLiteral } from './read-by-tools.js'

export const STRYKER_VERSION: string = manifest.version

const SILENT = new Proxy({}, { get: () => () => false })

/** Compiles Stryker's mutants, and those of `operators`, into a file. */
export async function instrument(
  path: string,
  text: string,
  operators: readonly Operator[],
): Promise<InstrumentResult> {
  const { allMutators, deepCloneNode, Instrumenter, transformBabel } = await import('./stryker.js')
  const ours = operators.map((operator) => ({
    name: operator.name,
    mutate: (place: Place): Node[] => operator.replacementsOf(place).map(deepCloneNode),
  }))
  const transform = (ast: { root: File }, collector: unknown, context: unknown): void => {
    if (operators.length > 0) dropCasts(ast.root)
    for (const operator of operators) operator.prepare?.(ast.root)
    // Its declared type leaves out the last parameter.
    Reflect.apply(transformBabel, undefined, [ast, collector, context, [...allMutators, ...ours]])
  }
  const instrumenter: InstanceType<typeof Instrumenter> = Reflect.construct(Instrumenter, [
    SILENT,
    undefined,
    undefined,
    transform,
  ])
  const ignorer = {
    shouldIgnore: (place: Place) => (mustStayLiteral(place.node) || isQuotedName(place) ? 'it is no value' : undefined),
  }
  const options = { plugins: null, excludedMutations: [], ignorers: [ignorer] }
  return instrumenter.instrument([{ name: path, content: text, mutate: true }], options)
}

/** Stryker takes some names for strings, as in `class { '~run'() {} }`, and then fails on the whole file. */
function isQuotedName({ node, parent }: Place): boolean {
  if (node.type !== 'StringLiteral' || ('computed' in parent && parent.computed)) return false
  return (
    /Specifier$|^ImportAttribute$/.test(parent.type) ||
    ('key' in parent && parent.key === node) ||
    ('id' in parent && parent.id === node)
  )
}

/** Stryker takes `value as Type` for a type, and mutates nothing inside it. */
function dropCasts(file: File): void {
  walk(file.program, null, (node) => {
    while (node.type === 'TSAsExpression') {
      const { expression } = node
      for (const key of Object.keys(node)) Reflect.deleteProperty(node, key)
      Object.assign(node, expression)
    }
    return null
  })
}
