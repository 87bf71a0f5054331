import type { Comment, Node } from '@babel/types'
import { firstIndex } from '@test-overlap/core'
import { isMember, propertyOf } from './nodes.js'
import { walk } from './parse.js'

/** The functions of Vitest, expect-type and tsd. */
const TYPE_TESTER = /^(?:expectTypeOf|assertType|expect(?:Not)?(?:Type|Assignable))$/
/** What projects call their own, which are told from checks at run time by having type parameters. */
const OWN_ASSERTION = /^(?:[aA]ssert\w*|Expect(?:[A-Z]\w*)?)$/
/** The compiler reads a directive only at the start of a comment's last line. */
const EXPECTS_ERROR = /(?:^|\n)[ \t/*]*@ts-expect-error.*$/

/** A call, type or declaration: the fields that may hold its type parameters, and those that may hold its name. */
type Generic = Partial<
  Record<'typeParameters' | 'typeArguments' | 'callee' | 'typeName' | 'expression' | 'id' | 'key', Node | null>
>

/** Whether a piece of code asserts on types, which no run can see. `comments` are all those of its file. */
export function assertsOnTypes(node: Node, comments: readonly Comment[]): boolean {
  const inside = comments.slice(commentsBefore(node.start!, comments), commentsBefore(node.end!, comments))
  return inside.some(expectsError) || holds(node, (each, parent) => isTypeTester(each, parent) || isOwnAssertion(each))
}

/** The narrow test, for code that may be ordinary source: that has `@ts-expect-error` and generic asserts too. */
export function usesTypeTester(node: Node): boolean {
  return holds(node, isTypeTester)
}

/** Whether `@ts-expect-error` stands on the line above a piece of code. */
export function followsExpectedError(node: Node, comments: readonly Comment[]): boolean {
  const above: Comment | undefined = comments[commentsBefore(node.start!, comments) - 1]
  return above?.loc!.end.line === node.loc!.start.line - 1 && expectsError(above)
}

function commentsBefore(offset: number, comments: readonly Comment[]): number {
  return firstIndex(comments.length, (index) => comments[index].start! >= offset)
}

function expectsError({ value }: Comment): boolean {
  return EXPECTS_ERROR.test(value)
}

function holds(root: Node, isWanted: (node: Node, parent: Node) => boolean): boolean {
  let isFound = false
  walk(root, null, (node, parent) => {
    isFound ||= isWanted(node, parent)
    return null
  })
  return isFound
}

/** To import one, or take it out of an object, asserts nothing yet. */
function isTypeTester(node: Node, parent: Node): boolean {
  return node.type === 'Identifier' && TYPE_TESTER.test(node.name) && !/^(?:Import|ObjectProperty)/.test(parent.type)
}

function isOwnAssertion(node: Node): boolean {
  const parts = node as Generic
  if (!parts.typeParameters && !parts.typeArguments) return false
  const named = parts.callee ?? parts.typeName ?? parts.id ?? parts.key ?? parts.expression
  return typeof named === 'object' && named !== null && OWN_ASSERTION.test(lastNameOf(named) ?? '')
}

function lastNameOf(node: Node): string | null {
  if (node.type === 'TSQualifiedName') return node.right.name
  if (isMember(node)) return propertyOf(node)
  return node.type === 'Identifier' ? node.name : null
}
