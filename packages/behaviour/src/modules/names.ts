import type { Node } from '@babel/types'
import {
  bare,
  importOf,
  initOf,
  isCall,
  isData,
  isFunction,
  isMember,
  primitiveOf,
  propertyOf,
} from '@test-overlap/syntax'
import type { Binding, Scopes } from '@test-overlap/syntax'
import { writesOf } from './writes.js'

/** The language's own objects, which keep nothing from one use to the next. */
const STATELESS_GLOBAL =
  /^(?:Object|Array|String|Number|Boolean|Symbol|BigInt|Math|JSON|Date|(?:Weak)?(?:Map|Set)|Promise|RegExp|Reflect|Proxy|\w*Error|parse(?:Int|Float)|is(?:NaN|Finite)|(?:en|de)codeURI\w*|URL\w*|Text(?:En|De)coder|\w+\d+Array|ArrayBuffer|DataView|Buffer|structuredClone|Intl|atob|btoa|Headers|undefined|NaN|Infinity|arguments)$/
const STATELESS_MODULE = /^(?:(?:node:)?(?:assert(?:\/strict)?|path|util|url|querystring|events|buffer)|chai)$/
const CHANCE = /^(?:Math\.random|Date\.now|performance\.now|process\.hrtime)$|\b(?:random[A-Z]\w*|getRandomValues)$/
const CHANCE_MODULE = /faker|^(?:fast-check|@fast-check\/|uuid|nanoid|chance)/
/** Methods of an array, set, map or pattern that is written out, so that these are known to be the language's. */
const BUILT_IN_QUERY = /^(?:includes|indexOf|has|get|join|slice|test|exec|keys|values|entries)$/

/** Deeper than any data that is measured. */
export const ANY_DEPTH = 9
/** In place of a depth, for a use that could change even what is no data. */
export const MAY_ASSIGN = -1

/** What a name stands for, where it comes from outside its file. */
export type OuterName =
  | { kind: 'stateless' | 'random' | 'stateful'; name: string }
  /** `name` is the export that is used, or `*` for the module as a whole. */
  | { kind: 'import'; name: string; specifier: string }

/** For one use of a global or an import. Null for a name that the file declares. */
export function outerNameOf(use: Node & { name: string }, scopes: Scopes): OuterName | null {
  const binding = scopes.bindingOf(use)
  const parent = scopes.parentOf(use)!
  const member = isMember(parent) && parent.object === use ? propertyOf(parent) : null
  const name = member === null ? use.name : `${use.name}.${member}`
  const source = binding && importOf(binding, scopes)
  if (binding && !source) return null
  const readsClock = name === 'Date' && 'callee' in parent && 'arguments' in parent && parent.arguments.length === 0
  if (source ? CHANCE_MODULE.test(source.specifier) : readsClock || CHANCE.test(name)) return { kind: 'random', name }
  if (!source) return { kind: STATELESS_GLOBAL.test(use.name) ? 'stateless' : 'stateful', name }
  if (source.specifier.endsWith('crypto') && CHANCE.test(name)) return { kind: 'random', name }
  if (STATELESS_MODULE.test(source.specifier)) return { kind: 'stateless', name }
  return { kind: 'import', name: source.path[0] ?? member ?? '*', specifier: source.specifier }
}

export function isStatelessGlobal(name: string): boolean {
  return STATELESS_GLOBAL.test(name)
}

/** Whether a variable that outlives a test holds nothing that can change. Any use that we cannot follow may change it. */
export function holdsNoState(binding: Binding, scopes: Scopes): boolean {
  if (binding.isReassigned || binding.kind === 'parameter') return false
  const value = binding.kind === 'variable' ? initOf(binding) : binding.declaration
  if (!value) return false
  return isFixed(value, scopes) ? !isGivenState(binding, scopes) : isConstantData(binding, scopes)
}

/** Whether anything is written into a variable's value. A class that is handed to a call may be, as by a mixin. */
export function isGivenState({ kind, references }: Binding, scopes: Scopes): boolean {
  return references.some((use) => {
    let end = use
    while (isMember(scopes.parentOf(end)!)) end = scopes.parentOf(end)!
    const parent = scopes.parentOf(end)!
    if (kind === 'class' && end === use && isCall(parent) && parent.callee !== use) return true
    return scopes.isAssigned(end) || writesOf(parent, scopes).some(({ root }) => root === use)
  })
}

/** A function, a plain value, an enum, or a class that has no state of its own. */
export function isFixed(given: Node, scopes: Scopes): boolean {
  const node = bare(given)
  if (isFunction(node) || node.type === 'TSEnumDeclaration' || primitiveOf(node, scopes)) return true
  if (node.type === 'BinaryExpression')
    return [node.left, node.right].every(
      (side) => primitiveOf(side, scopes) || (side.type === 'BinaryExpression' && isFixed(side, scopes)),
    )
  if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return false
  const base = node.superClass && scopes.bindingOf(node.superClass)
  const hasFixedBase =
    !node.superClass ||
    (base
      ? base.declaration !== node && base.kind === 'class' && holdsNoState(base, scopes)
      : node.superClass.type === 'Identifier' && isStatelessGlobal(node.superClass.name))
  const isStateful = (member: Node): boolean =>
    member.type === 'StaticBlock' ||
    ('decorators' in member && !!member.decorators?.length) ||
    ('static' in member && member.static === true && !isFunction(member))
  return hasFixedBase && !node.decorators?.length && !node.body.body.some(isStateful)
}

/** A flat table or a pattern that is written out, and that nothing does more with than look things up in it. */
export function isConstantData(binding: Binding, scopes: Scopes): boolean {
  const init = binding.isReassigned ? null : initOf(binding)
  const statement = scopes.parentOf(scopes.parentOf(binding.declaration)!)
  if (!init || statement?.type === 'ExportNamedDeclaration') return false
  const isSet = init.type === 'NewExpression' && init.callee.type === 'Identifier' && init.callee.name === 'Set'
  const table = isSet && init.arguments.length === 1 ? bare(init.arguments[0]) : init
  if (!isData(table, scopes) || (table.type === 'RegExpLiteral' && /[gy]/.test(table.flags))) return false
  const items =
    table.type === 'ArrayExpression' ? table.elements : table.type === 'ObjectExpression' ? table.properties : []
  if (!items.every((item) => primitiveOf(item?.type === 'ObjectProperty' ? item.value : item!, scopes))) return false
  return binding.references.every((use) => {
    const parent = scopes.parentOf(use)!
    if (table.type === 'RegExpLiteral' || parent.type === 'SpreadElement' || parent.type === 'ForOfStatement')
      return true
    if (!isMember(parent) || parent.object !== use || scopes.isAssigned(parent)) return false
    const outer = scopes.parentOf(parent)!
    return !isCall(outer) || outer.callee !== parent || BUILT_IN_QUERY.test(propertyOf(parent) ?? '')
  })
}

/** How many levels into a value a use only looks, before it hands on what it finds. Data no deeper than that is safe from it. */
export function depthOfLookUp(use: Node, scopes: Scopes): number {
  const parent = scopes.parentOf(use)!
  const depthIn = (pattern: Node): number => {
    const binding = pattern.type === 'Identifier' ? scopes.bindingOf(pattern) : undefined
    if (!binding) return hasRest(pattern) ? 0 : 1
    const depths = binding.references.map((each) => (each.start! > use.end! ? depthOfLookUp(each, scopes) : 0))
    return scopes.functionAround(pattern) ? Math.min(ANY_DEPTH, ...depths) : 0
  }
  if (bare(parent) === bare(use)) return depthOfLookUp(parent, scopes)
  if (/^(?:(?:Unary|Binary)Expression|IfStatement)$/.test(parent.type)) return ANY_DEPTH
  if (parent.type === 'VariableDeclarator') return depthIn(parent.id)
  if (parent.type === 'ForOfStatement' && parent.left.type === 'VariableDeclaration')
    return 1 + depthIn(parent.left.declarations[0].id)
  if (!isMember(parent) || parent.object !== use || scopes.isAssigned(parent)) return 0
  const outer = scopes.parentOf(parent)!
  if (!isCall(outer) || outer.callee !== parent) return 1 + depthOfLookUp(parent, scopes)
  const method = propertyOf(parent) ?? ''
  return method === 'get'
    ? 1 + depthOfLookUp(outer, scopes)
    : !/^(?:slice|test|exec)$/.test(method) && BUILT_IN_QUERY.test(method)
      ? 1
      : 0
}

/** A rest takes a copy of the whole. */
function hasRest(pattern: Node): boolean {
  const parts =
    pattern.type === 'ObjectPattern' ? pattern.properties : pattern.type === 'ArrayPattern' ? pattern.elements : []
  return parts.at(-1)?.type === 'RestElement'
}
