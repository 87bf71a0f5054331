import type { Node } from '@babel/types'
import { bare, calleeName, chainOf, initOf, isCall, isFunction, isWithin, walk } from '@test-overlap/syntax'
import type { Binding, SuiteTree } from '@test-overlap/syntax'
import { holdsNoState, outerNameOf } from '../modules/names.js'
import { writesOf } from '../modules/writes.js'
import { importKey } from './file-resolver.js'
import type { FileResolver } from './file-resolver.js'
import type { OneTest } from './following.js'

/** What a test, its hooks and its helpers do with the objects that it shares with other tests. */
export interface Touches {
  /** `thing` ends in its name. `how` is empty where it is only checked. */
  uses: [thing: string, how: string][]
  /** It writes to what a call gave it. */
  changesResult: boolean
}

export function touchesOf({ call, setUp, rowSources, shared }: Omit<OneTest, 'seenRow'>): Touches {
  const { file } = shared
  const { scopes } = file
  const roots = [call, ...setUp.hooks.map((hook) => hook.call), ...rowSources.flatMap(({ table }) => table ?? [])]
  const variables = roots.reduce((found, root) => shared.variablesIn(root, found), new Set<Binding>())
  const helpers = [...variables]
    .map((it) => initOf(it) ?? it.declaration)
    .filter((it) => isFunction(it) && !isWithin(call, it))
  const renewals = setUp.hooks.filter(({ kind }) => kind === 'beforeEach').map((hook) => hook.call)
  const holesOf = (node: Node): Node[] => shared.outline(node).filter((part) => typeof part !== 'string')

  /** With the things that it was made from, since it may hold them. */
  const thingsAt = (use: Node, seen = new Set<Binding>()): string[] => {
    const binding = scopes.bindingOf(use)
    const exported = binding && exportAt(use, shared)
    if (exported !== null) return exported ?? []
    if (!binding || seen.has(binding) || isMock(initOf(binding), file)) return []
    seen.add(binding)
    const given = binding.references
      .filter((each) => scopes.isAssigned(each) && renewals.some((hook) => isWithin(each, hook)))
      .map((each) => scopes.parentOf(each)!)
    const sources = given.length > 0 || binding.kind === 'parameter' ? given : [binding.declaration]
    const own = given.length > 0 || holdsNoState(binding, scopes) ? [] : [`${binding.id.start} ${binding.name}`]
    return [...own, ...sources.flatMap(holesOf).flatMap((each) => thingsAt(each, seen))]
  }

  const touches: Touches = { uses: [], changesResult: false }
  for (const root of [...roots, ...helpers]) {
    for (const use of holesOf(root))
      for (const thing of thingsAt(use)) for (const how of waysOf(use, file)) touches.uses.push([thing, how])
    walk(root, null, (node) => {
      touches.changesResult ||= writesOf(node, scopes).some((it) => it.isToResult && !file.runnerName(it.root))
      return null
    })
  }
  return touches
}

/** The state behind an import. Null for a name that the file declares. */
function exportAt(use: Node, { file, definitions }: FileResolver): string[] | null {
  const outer = outerNameOf(use as Node & { name: string }, file.scopes)
  if (outer?.kind !== 'import') return outer && []
  const definition = definitions[importKey(outer.specifier, outer.name)] ?? definitions[importKey(outer.specifier, '*')]
  return definition?.variable ? [`${definition.route.at(-1)} ${definition.variable}`] : []
}

/** The fingerprint sees all that happens to a mock, and so to an object that holds nothing else. */
function isMock(given: Node | null, file: SuiteTree): boolean {
  const node = given && bare(given)
  if (node?.type === 'ObjectExpression')
    return (
      node.properties.length > 0 &&
      node.properties.every((it) => it.type === 'ObjectProperty' && isMock(it.value, file))
    )
  if (!node || !isCall(node) || file.runnerName(chainOf(node).root) !== 'vi') return false
  const [maker] = node.arguments
  return calleeName(node) !== 'hoisted' || (isFunction(maker) && isMock(maker.body, file))
}

/** The calls and assignments that a name takes part in, within its statement. */
function waysOf(use: Node, file: SuiteTree): string[] {
  const ways = ['']
  for (const each of file.scopes.ancestorsOf(use)) {
    if (file.roles.has(each) || each.type === 'ExpressionStatement') break
    if (isCall(each) && file.runnerName(chainOf(each).root) !== 'expect') ways.push(`${calleeName(each)}()`)
    const isKept = each.type === 'VariableDeclarator' && ways.length === 1
    if (isKept || /^(?:(?:New|Assignment|Update)Expression|ForOfStatement)$/.test(each.type)) ways.push(each.type)
    if (each.type.endsWith('Statement')) break
  }
  return ways
}
