import type { Node } from '@babel/types'
import { assertsOnTypes, declarationsOf, isFunction, nameOfKey, usesTypeTester } from '@test-overlap/syntax'
import { specifierOf } from '../imports.js'
import type { Imports, Module } from '../imports.js'

/** Whether a test calls a helper that asserts on types, in its own file or in one that it imports. */
export function callsTypeAssertion({ file, tree }: Module, declaration: Node, imports: Imports): boolean {
  return tree.definitions.reachedFrom(declaration).some((definition) => {
    if (definition.type !== 'ImportSpecifier') {
      const value = definition.type === 'VariableDeclarator' ? definition.init : definition
      return !!value && isFunction(value) && assertsOnTypes(definition, tree.ast.comments ?? [])
    }
    const source = imports.follow(file, specifierOf(tree.parentOf(definition)))?.tree.definitions
    const helper = source?.atTopLevel(nameOfKey(definition.imported, false)!)
    if (!source || !helper) return false
    return declarationsOf(helper).some((each) => [each, ...source.reachedFrom(each)].some(usesTypeTester))
  })
}
