import type { Node } from '@babel/types'
import { bare, isFunction, nameOfKey, parseSource, walk } from '@test-overlap/syntax'

/** The parameters' names of the function, method or class that a test calls by this name. */
export type ParameterLookup = (callee: string) => (string | null)[] | undefined

/** For each name in a file, the parameters of every function that goes by it. */
export function parametersIn(text: string, path: string): Map<string, (string | null)[][]> {
  const found = new Map<string, (string | null)[][]>()
  const note = (name: string | null | undefined, value: Node | null | undefined): void => {
    const node = value && bare(value)
    if (name && node && isFunction(node))
      found.set(name, [...(found.get(name) ?? []), node.params.map(nameOfParameter)])
  }
  const program = parseSource(text, path)?.program
  if (!program) return found
  walk(program, null, (node) => {
    if (node.type === 'FunctionDeclaration') note(node.id?.name, node)
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') note(node.id.name, node.init)
    if (node.type === 'ClassMethod' || node.type === 'ObjectMethod') note(nameOfKey(node.key, node.computed), node)
    if (node.type === 'ClassProperty' || node.type === 'ObjectProperty')
      note(nameOfKey(node.key, node.computed), node.value)
    if (node.type === 'ClassDeclaration')
      note(
        node.id?.name,
        node.body.body.find((each) => each.type === 'ClassMethod' && each.kind === 'constructor'),
      )
    return null
  })
  return found
}

function nameOfParameter(node: Node): string | null {
  if (node.type === 'TSParameterProperty') return nameOfParameter(node.parameter)
  return node.type === 'AssignmentPattern' ? nameOfParameter(node.left) : node.type === 'Identifier' ? node.name : null
}
