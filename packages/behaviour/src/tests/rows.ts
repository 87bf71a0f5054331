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
import { writtenObject } from './resolver.js'
import type { FileResolver, NameResolver } from './resolver.js'
import { Unreadable } from './values.js'
import type { Value } from './values.js'

/** A table or loop that declares a test several times. */
export interface RowSource {
  /** The patterns that a row fills. */
  params: Node[]
  rows: ((resolver: NameResolver) => Value[])[]
}

/** The tables and loops around a test and its own, outermost first. It throws where their rows are not written out. */
export function rowSourcesOf(test: CallExpression, shared: FileResolver): RowSource[] {
  const { file } = shared
  const rowSources: RowSource[] = []
  let inner: Node = test
  for (const node of [test, ...file.scopes.ancestorsOf(test)]) {
    if (node.type === 'CallExpression' && file.roles.has(node)) {
      const table = tableOf(node, shared)
      if (table) rowSources.unshift(table)
    } else if (node.type === 'ForOfStatement' && node.left.type === 'VariableDeclaration') {
      rowSources.unshift(listOf([node.left.declarations[0].id], node.right, shared))
    } else if (isFunction(inner) && isForEach(node) && isMember(node.callee)) {
      rowSources.unshift(listOf(inner.params.slice(0, 1), node.callee.object, shared))
    } else if (
      /^(?:For|While|DoWhile|Try|Switch)\w*Statement$/.test(node.type) ||
      (inner !== node && isFunction(inner))
    ) {
      throw new Unreadable()
    }
    inner = node
  }
  return rowSources
}

function tableOf(call: CallExpression, shared: FileResolver): RowSource | null {
  const callee = bare(call.callee)
  const params = callbackOf(call)?.params ?? []
  if (
    callee.type === 'TaggedTemplateExpression' &&
    isMember(callee.tag) &&
    /^(?:each|for)$/.test(propertyOf(callee.tag) ?? '')
  ) {
    const { quasis, expressions } = callee.quasi
    const headings = quasis[0].value.raw.split('|').map((heading) => heading.trim())
    if (expressions.length % headings.length > 0 || !headings.every((heading) => /^[\w$]+$/.test(heading)))
      throw new Unreadable()
    const rows = Array.from({ length: expressions.length / headings.length }, (_, row) => (resolver: NameResolver) => [
      writtenObject(
        headings.map((heading, at) => [heading, resolver.ofShared(expressions[row * headings.length + at])]),
        false,
      ),
    ])
    return { params: params.slice(0, 1), rows }
  }
  if (!isCall(callee) || !/^(?:each|for)$/.test(calleeName(callee))) return null
  if (calleeName(callee) === 'for') return listOf(params.slice(0, 1), callee.arguments[0], shared)
  const items = itemsOf(callee.arguments[0], shared).map((item) => resolved(item, shared))
  if (!items.some(({ type }) => type === 'ArrayExpression')) {
    const isNoArray = (item: Node): boolean =>
      /Literal$|^(?:Object|\w*Function)Expression$/.test(item.type) || primitiveOf(item, shared.file.scopes) !== null
    // Anything else could turn out to be an array, which the runner would spread.
    if (!items.every(isNoArray)) throw new Unreadable()
    return listOf(params.slice(0, 1), callee.arguments[0], shared)
  }
  const cells = items.map((item) => itemsOf(item, shared))
  const width = Math.min(...cells.map(({ length }) => length))
  if (params.length > width && cells.some(({ length }) => length !== width)) throw new Unreadable()
  return {
    params: params.slice(0, width),
    rows: cells.map((row) => (resolver) => row.map((cell) => resolver.ofShared(cell))),
  }
}

function listOf(params: Node[], list: Node | undefined, shared: FileResolver): RowSource {
  return { params, rows: itemsOf(list, shared).map((item) => (resolver) => [resolver.ofShared(item)]) }
}

function itemsOf(given: Node | undefined, shared: FileResolver): Node[] {
  const list = given && resolved(given, shared)
  if (list?.type !== 'ArrayExpression' || list.elements.some((item) => !item || item.type === 'SpreadElement'))
    throw new Unreadable()
  return list.elements as Node[]
}

/** The value behind a constant that nothing else touches. */
function resolved(given: Node, shared: FileResolver): Node {
  const node = bare(given)
  const binding = shared.file.scopes.bindingOf(node)
  const init = binding && !binding.isReassigned && shared.attachedTo(binding).length === 0 ? initOf(binding) : null
  return init && init.type !== 'Identifier' ? init : node
}
