import type { Node } from '@babel/types'
import { specifierOf } from '../imports.js'
import type { Imports, Module } from '../imports.js'

const TYPE_ASSERTION =
  /\b(?:expectTypeOf|assertType|expect(?:Not)?(?:Type|Assignable))\s*[<(]|\b(?:[aA]ssert\w*|Expect\w*)<|@ts-expect-error/
/** Ordinary source has `@ts-expect-error` too, so in another file only these count. */
const IMPORTED_TYPE_ASSERTION = /\b(?:expectTypeOf|assertType|expect(?:Not)?(?:Type|Assignable))\s*[<(]/

/** Whether a statement asserts on types, which no run can see, in its text or in a comment just above it. */
export function assertsOnTypes({ tree }: Module, statement: Node): boolean {
  const lineAbove = /[^\n]*\n[ \t]*$/.exec(tree.text.slice(Math.max(0, statement.start! - 200), statement.start!))
  return TYPE_ASSERTION.test(tree.textOf(statement)) || /^\s*\/[/*]\s*@ts-expect-error/.test(lineAbove?.[0] ?? '')
}

/** Whether a test calls a helper that asserts on types, in its own file or in one that it imports. */
export function callsTypeAssertion({ file, tree }: Module, declaration: Node, imports: Imports): boolean {
  return tree.reachedFrom(declaration).some((definition) => {
    if (definition.type !== 'ImportSpecifier')
      return isFunction(definition) && TYPE_ASSERTION.test(tree.textOf(definition))
    const source = imports.follow(file, specifierOf(tree.parentOf(definition)))?.tree
    const helpers = source?.definitionsOf(tree.textOf(definition.imported), source.ast.program) ?? []
    return helpers
      .flatMap((helper) => [helper, ...source!.reachedFrom(helper)])
      .some((helper) => IMPORTED_TYPE_ASSERTION.test(source!.textOf(helper)))
  })
}

function isFunction(node: Node): boolean {
  return (node.type === 'VariableDeclarator' ? (node.init ?? node) : node).type.includes('Function')
}
