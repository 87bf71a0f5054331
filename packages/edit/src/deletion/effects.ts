import type { Node } from '@babel/types'
import { rootNameOf } from '@test-overlap/syntax'
import { specifierOf } from '../imports.js'
import type { Imports, Module } from '../imports.js'

/** A package is not read, so its name has to tell. */
const PACKAGE_WITH_EFFECT = /register|polyfill|shim|setup|extend|matchers|jest-dom|reflect-metadata|\/(?:auto|config)$/

/** Whether loading a module does something that the file's other imports would not do without it. */
export function loadsAnEffect(file: string, specifier: string, others: readonly string[], imports: Imports): boolean {
  if (others.includes(specifier)) return false
  const module = imports.follow(file, specifier)
  if (!module) return PACKAGE_WITH_EFFECT.test(specifier)
  const loadedAnyway = imports.closureOf(others.map((other) => imports.follow(file, other)))
  return [...imports.closureOf([module])].some((each) => !loadedAnyway.has(each) && hasEffect(each))
}

/** Whether its top level reaches beyond the module's own names. */
function hasEffect({ tree }: Module): boolean {
  const { program } = tree.ast
  const originOf = (expression: Node | null | undefined): 'own' | 'project' | 'package' | 'global' => {
    const name = rootNameOf(expression) ?? 'module'
    const definition = tree.definitions.atTopLevel(name)?.declaration
    if (!definition) return name === 'module' || name === 'exports' ? 'own' : 'global'
    const specifier = specifierOf(tree.parentOf(definition))
    return specifier === undefined ? 'own' : specifier.startsWith('.') ? 'project' : 'package'
  }
  const reachesOut = (outer: Node | null | undefined): boolean => {
    if (!outer) return false
    const statement = outer.type === 'ExportNamedDeclaration' ? (outer.declaration ?? outer) : outer
    if (statement.type === 'ImportDeclaration') return statement.specifiers.length === 0
    if (statement.type === 'ExpressionStatement') {
      const { expression } = statement
      const callsFunction = expression.type === 'CallExpression' && expression.callee.type !== 'MemberExpression'
      return callsFunction || originOf(expression) !== 'own'
    }
    // As in `export const plugin = registry.add(…)`.
    if (statement.type === 'VariableDeclaration')
      return statement.declarations.some(({ init }) => init?.type === 'CallExpression' && originOf(init) === 'project')
    if (statement.type === 'BlockStatement') return statement.body.some(reachesOut)
    if (statement.type === 'IfStatement')
      return (
        !tree.textOf(statement.test).includes('import.meta.') &&
        [statement.consequent, statement.alternate].some(reachesOut)
      )
    return /^(?:For\w*|While|Try)Statement$/.test(statement.type)
  }
  return program.body.some(reachesOut)
}
