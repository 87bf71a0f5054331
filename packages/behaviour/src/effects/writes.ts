import type { Node } from '@babel/types'
import { bare, calleeName, chainOf, isCall, isMember, targetsIn } from '@test-overlap/syntax'
import { CHANGES_ARGUMENT } from '../vocabulary.js'

/** A place where code changes a variable or an object. */
export interface Write {
  /** The variable, property or receiver that is written. */
  target: Node
  /** Where the path to the target starts: an identifier, `this`, or any other expression. */
  root: Node
  /** The method that is called, where it is no assignment. */
  method: string | null
  /** `replace` does not depend on what was there, and `fill` acts only the first time. */
  manner: 'replace' | 'fill' | 'build'
}

/** The writes that a node makes itself. `changes` says which methods count. */
export function writesOf(node: Node, changes: (method: string) => boolean): Write[] {
  const write = (target: Node, manner: Write['manner'], method: string | null = null): Write => ({
    target: bare(target),
    root: chainOf(target).root,
    method,
    manner,
  })
  if (node.type === 'AssignmentExpression') {
    const manner = node.operator === '=' ? 'replace' : /^(?:\?\?|\|\|)=$/.test(node.operator) ? 'fill' : 'build'
    return targetsIn(node.left).map((target) => write(target, manner))
  }
  if (node.type === 'UpdateExpression') return [write(node.argument, 'build')]
  if (node.type === 'UnaryExpression') return node.operator === 'delete' ? [write(node.argument, 'replace')] : []
  const callee = isCall(node) ? bare(node.callee) : node
  if (!isCall(node) || !isMember(callee)) return []
  const method = calleeName(node)
  const receiver = bare(callee.object)
  if (receiver.type === 'Identifier' && /^(?:Object|Reflect)$/.test(receiver.name)) {
    return CHANGES_ARGUMENT.test(method) && node.arguments[0] ? [write(node.arguments[0], 'build', method)] : []
  }
  return changes(method) ? [write(receiver, method === 'clear' ? 'replace' : 'build', method)] : []
}
