import type { CallExpression, Node } from '@babel/types'
import {
  bare,
  callbackOf,
  calleeName,
  initOf,
  isCall,
  isForEach,
  isFunction,
  isMember,
  primitiveOf,
  propertyOf,
} from '@test-overlap/syntax'
import { isGivenState } from '../modules/names.js'
import type { FileResolver } from './file-resolver.js'
import type { NameResolver } from './name-resolver.js'
import { writtenObject } from './values.js'
import type { Value } from './values.js'

/** A table, loop or function that may declare a test several times. */
export interface RowSource {
  /** The loop or function whose variables change from row to row. */
  scope: Node
  /** The patterns that a row fills. */
  params: Node[]
  /** Null where they are computed. */
  rows: ((resolver: NameResolver) => Value[])[] | null
  /** What the rows come from. */
  table?: Node
}

/** Those around a test and its own, outermost first. */
export function rowSourcesOf(test: CallExpression, shared: FileResolver): RowSource[] {
  const { roles, scopes } = shared.file
  const own = callbackOf(test)
  return [...(own ? [own] : []), ...scopes.ancestorsOf(test)].reverse().flatMap((scope): RowSource[] => {
    if (scope.type === 'ForOfStatement' && scope.left.type === 'VariableDeclaration')
      return [listOf(scope, [scope.left.declarations[0].id], scope.right, shared)]
    if (/^(?:For|While|DoWhile)\w*Statement$/.test(scope.type)) return [{ scope, params: [], rows: null }]
    if (!isFunction(scope)) return []
    const call = scope === own ? test : scopes.parentOf(scope)!
    if (call.type === 'CallExpression' && roles.has(call)) return tableOf(call, scope, shared) ?? []
    const isLoop = isForEach(call) && isMember(call.callee) && scope.params.length < 2
    return [
      isLoop
        ? listOf(scope, scope.params, (call.callee as { object: Node }).object, shared)
        : { scope, params: scope.params, rows: null },
    ]
  })
}

function tableOf(call: CallExpression, scope: Node & { params: Node[] }, shared: FileResolver): RowSource[] | null {
  const callee = bare(call.callee)
  const { params } = scope
  if (
    callee.type === 'TaggedTemplateExpression' &&
    isMember(callee.tag) &&
    /^(?:each|for)$/.test(propertyOf(callee.tag) ?? '')
  ) {
    const { quasis, expressions } = callee.quasi
    const headings = quasis[0].value.raw.split('|').map((heading) => heading.trim())
    const rowAt =
      (row: number) =>
      (resolver: NameResolver): Value[] => [
        writtenObject(
          headings.map((heading, at) => [heading, resolver.ofEarlier(expressions[row * headings.length + at], false)]),
          false,
        ),
      ]
    const isPlain = expressions.length % headings.length === 0 && headings.every((heading) => /^[\w$]+$/.test(heading))
    const rows = isPlain ? Array.from({ length: expressions.length / headings.length }, (_, row) => rowAt(row)) : null
    return [{ scope, params: params.slice(0, 1), rows, table: callee.quasi }]
  }
  if (!isCall(callee) || !/^(?:each|for)$/.test(calleeName(callee))) return null
  const [table] = callee.arguments
  const items = itemsOf(table, shared)?.map((item) => resolved(item, shared))
  const isNoArray = (item: Node): boolean =>
    /Literal$|^(?:Object|\w*Function)Expression$/.test(item.type) || primitiveOf(item, shared.file.scopes) !== null
  if (calleeName(callee) === 'for' || items?.every(isNoArray)) return [listOf(scope, params.slice(0, 1), table, shared)]
  // Anything else could turn out to be an array, which the runner would spread.
  const cells = items?.map((item) => itemsOf(item, shared))
  const width = cells?.[0]?.length
  if (!cells?.every((row) => row && (row.length === width || row.length >= params.length)))
    return [{ scope, params, rows: null, table }]
  const isShared = bare(table).type === 'Identifier' || shared.file.declaresTests(scope)
  const rows = cells.map((row) => (resolver: NameResolver) => row!.map((cell) => resolver.ofEarlier(cell, isShared)))
  return [{ scope, params: params.slice(0, width), rows, table }]
}

function listOf(scope: Node, params: Node[], table: Node | undefined, shared: FileResolver): RowSource {
  // The tests of a loop or a suite share its row, and so do the tables that name one list.
  const isShared =
    !shared.file.roles.has(shared.file.scopes.parentOf(scope)!) ||
    shared.file.declaresTests(scope) ||
    table?.type === 'Identifier'
  const rows = itemsOf(table, shared)?.map((item) => (resolver: NameResolver) => [resolver.ofEarlier(item, isShared)])
  return { scope, params, rows: rows ?? null, table }
}

function itemsOf(given: Node | undefined, shared: FileResolver): Node[] | null {
  const list = given && resolved(given, shared)
  if (list?.type !== 'ArrayExpression' || list.elements.some((item) => !item || item.type === 'SpreadElement'))
    return null
  return list.elements as Node[]
}

/** The value behind a constant that nothing else touches. */
function resolved(given: Node, shared: FileResolver): Node {
  const node = bare(given)
  const binding = shared.file.scopes.bindingOf(node)
  const isUntouched =
    binding &&
    !binding.isReassigned &&
    shared.attachedTo(binding).length === 0 &&
    !isGivenState(binding, shared.file.scopes)
  const init = isUntouched ? initOf(binding) : null
  return init && init.type !== 'Identifier' ? init : node
}
