import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import type { File, Node } from '@babel/types'
import type { InstrumentResult } from '@stryker-mutator/instrumenter'
import { walk } from '@test-overlap/syntax'
import type { Operator, Place } from './operator.js'
import { mustStayLiteral } from './read-by-tools.js'

const require = createRequire(import.meta.url)
const MANIFEST = '@stryker-mutator/instrumenter/package.json'
export const STRYKER_VERSION: string = require(MANIFEST).version

const SILENT = new Proxy({}, { get: () => () => false })

/** Stryker has no public way to add an operator, which is why package.json pins its exact version. */
function internal<Module>(path: string): Promise<Module> {
  return import(new URL(`dist/src/${path}`, pathToFileURL(require.resolve(MANIFEST))).href)
}

/** Compiles Stryker's mutants, and those of `operators`, into a file. */
export async function instrument(
  path: string,
  text: string,
  operators: readonly Operator[],
): Promise<InstrumentResult> {
  const { Instrumenter } = await import('@stryker-mutator/instrumenter')
  const { transformBabel } = await internal<{ transformBabel(...args: unknown[]): void }>(
    'transformers/babel-transformer.js',
  )
  const { allMutators } = await internal<{ allMutators: object[] }>('mutators/index.js')
  const { deepCloneNode } = await internal<{ deepCloneNode(node: Node): Node }>('util/index.js')
  const ours = operators.map((operator) => ({
    name: operator.name,
    mutate: (place: Place): Node[] => operator.replacementsOf(place).map(deepCloneNode),
  }))
  const transform = (ast: { root: File }, collector: unknown, context: unknown): void => {
    if (operators.length > 0) dropCasts(ast.root)
    for (const operator of operators) operator.prepare?.(ast.root)
    transformBabel(ast, collector, context, [...allMutators, ...ours])
  }
  const instrumenter: InstanceType<typeof Instrumenter> = Reflect.construct(Instrumenter, [
    SILENT,
    undefined,
    undefined,
    transform,
  ])
  const ignorer = { shouldIgnore: ({ node }: Place) => (mustStayLiteral(node) ? 'a tool reads it' : undefined) }
  const options = { plugins: null, excludedMutations: [], ignorers: [ignorer] }
  return instrumenter.instrument([{ name: path, content: text, mutate: true }], options)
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
