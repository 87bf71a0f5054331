import type { Node } from '@babel/types'
import { assertsOnTypes, declarationsOf, isFunction, nameOfKey, usesTypeTester } from '@test-overlap/syntax'
import { specifierOf } from '../imports.js'
import type { Imports, Module } from '../imports.js'

const verdicts = new WeakMap<Node, boolean>()

/** Whether a test calls a helper that asserts on types, in its own file or in one that it imports. */
export function callsTypeAssertion(module: Module, declaration: Node, imports: Imports): boolean {
  return module.tree.definitions.reachedFrom(declaration).some((definition) => {
    if (!verdicts.has(definition)) verdicts.set(definition, isTypeAssertion(module, definition, imports))
    return verdicts.get(definition)
  })
}

function isTypeAssertion({ file, tree }: Module, definition: Node, imports: Imports): boolean {
  if (definition.type !== 'ImportSpecifier') {
    const value = definition.type === 'VariableDeclarator' ? definition.init : definition
    return !!value && isFunction(value) && assertsOnTypes(definition, tree.ast.comments ?? [])
  }
  const source = imports.follow(file, specifierOf(tree.parentOf(definition)))?.tree.definitions
  const helper = source?.atTopLevel(nameOfKey(definition.imported, false)!)
  if (!source || !helper) return false
  return declarationsOf(helper).some((each) => [each, ...source.reachedFrom(each)].some(usesTypeTester))
}
