import type { CallExpression, Node } from '@babel/types'
import { shortHash } from './hash.js'
import { bare, isFunction, nameOfKey } from './nodes.js'
import { outlineOf, primitiveOf } from './outline.js'
import { walk } from './parse.js'
import { initOf, isTypeOnly } from './scopes.js'
import type { Scopes } from './scopes.js'
import type { SuiteTree } from './suite-tree.js'

const MOST_VALUES = 24
const LONGEST_VALUE = 120

/** A string, number or other plain value, a regular expression, or an array or object of those. */
export function isData(given: Node, scopes: Scopes): boolean {
  const node = bare(given)
  if (node.type === 'ArrayExpression') return node.elements.every((item) => item !== null && isData(item, scopes))
  if (node.type !== 'ObjectExpression') return node.type === 'RegExpLiteral' || primitiveOf(node, scopes) !== null
  return node.properties.every(
    (each) =>
      each.type === 'ObjectProperty' && nameOfKey(each.key, each.computed) !== null && isData(each.value, scopes),
  )
}

/** A test's body without its data, and that data. A constant of the file counts as data too. */
export function shapeOf(test: Node, file: SuiteTree): { shape: string; data: string[] } {
  const { scopes } = file
  const isConstant = (node: Node): boolean => {
    const binding = scopes.bindingOf(node)
    const init = binding && !binding.isReassigned ? initOf(binding) : null
    return init !== null && isData(init, scopes)
  }
  const outline = outlineOf<Node>(test, scopes, (node) =>
    node.type === 'JSXText' || isData(node, scopes) || isConstant(node) ? node : undefined,
  )
  const values = outline
    .filter((part) => typeof part !== 'string')
    .map((node) =>
      file
        .textOf(node)
        .replace(/\s*\n\s*/g, ' ')
        .trim(),
    )
  return {
    shape: shortHash(outline.map((part) => (typeof part === 'string' ? part : '?')).join('')),
    data: values
      .slice(0, MOST_VALUES)
      .map((text) => (text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text)),
  }
}

/** Every type that is written in some code. */
export function typesIn(body: Node, file: SuiteTree): string {
  const types: string[] = []
  walk(body, false, (node, _, isInside) => {
    const isType =
      !isFunction(node) && (isTypeOnly(node) || /^TS\w+(?:Type|Keyword|Reference|TypeLiteral)$/.test(node.type))
    if (isType && !isInside) types.push(file.textOf(node).replace(/\s+/g, ' '))
    return isInside || isType
  })
  return types.join(';')
}

/** A test's text, with the declarations around it of the names in its types. The compiler's verdict rests on these. */
export function typeContextOf(test: CallExpression, file: SuiteTree): string {
  const body = test.arguments
    .slice(1)
    .map((each) => file.textOf(each))
    .join()
  const names = new Set(test.arguments.flatMap((each) => typesIn(each, file).match(/[\w$]+/g) ?? []))
  const declared = [...file.scopes.ancestorsOf(test)]
    .flatMap((node) => (node.type === 'Program' || node.type === 'BlockStatement' ? node.body : []))
    .flatMap((node): Node[] => (node.type === 'VariableDeclaration' ? node.declarations : [node]))
    .filter((node) => 'id' in node && node.id?.type === 'Identifier' && names.has(node.id.name))
  return [body, ...declared.map((node) => file.textOf(node))].join().replace(/\s+/g, '')
}
