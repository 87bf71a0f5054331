import type { Node } from '@babel/types'
import { bare, isMember, nameOfKey, propertyOf, stringOf } from './nodes.js'
import { isTypeOnly } from './scopes.js'
import type { Scopes } from './scopes.js'

/** Code as text in which layout, quotes, types and the names of its own variables no longer show. */
export type Outline<Hole> = (string | Hole)[]

const IGNORED =
  /^(?:type|start|end|loc|range|extra|\w*[cC]omments|shorthand|directives|closingElement|selfClosing|definite|accessibility|readonly|override|implements|(?:super)?[tT]ype(?:Parameters|Arguments|Annotation)|returnType|predicate|variance|method)$/

export function primitiveText(value: unknown): string {
  return typeof value === 'string'
    ? JSON.stringify(value)
    : typeof value === 'bigint'
      ? `${value}n`
      : Object.is(value, -0)
        ? '-0'
        : String(value)
}

/** The value of a literal that is no object, in a box, so that `undefined` can be told from no value. */
export function primitiveOf(given: Node, scopes: Scopes): { value: unknown } | null {
  const node = bare(given)
  switch (node.type) {
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return { value: node.value }
    case 'NullLiteral':
      return { value: null }
    case 'BigIntLiteral':
      return { value: BigInt(node.value) }
    case 'Identifier': {
      const values: Record<string, unknown> = { undefined, NaN, Infinity }
      return Object.hasOwn(values, node.name) && scopes.globals.has(node) ? { value: values[node.name] } : null
    }
    case 'UnaryExpression': {
      const value = node.operator === '-' ? primitiveOf(node.argument, scopes)?.value : null
      return typeof value === 'number' || typeof value === 'bigint' ? { value: -value } : null
    }
    default: {
      const value = stringOf(node)
      return value === null ? null : { value }
    }
  }
}

/** JSX drops the white space around line breaks, but not a no-break space. */
export function jsxText(text: string): string {
  return text.replace(/^[ \t]*\r?\n[ \t\r\n]*|[ \t\r\n]*\n[ \t]*$/g, '').replace(/[ \t]*\r?\n[ \t\r\n]*/g, ' ')
}

/** `replace` may give text or a hole for any node. It sees every name that is declared outside `root`. */
export function outlineOf<Hole extends object>(
  root: Node,
  scopes: Scopes,
  replace: (node: Node) => string | Hole | undefined,
): Outline<Hole> {
  const parts: Outline<Hole> = ['']
  const locals = new Map<object, number>()
  const put = (part: string | Hole): void => {
    if (typeof part === 'string') parts[parts.length - 1] += part
    else parts.push(part, '')
  }

  const putName = (node: Node & { name: string }): void => {
    const binding = scopes.bindingOf(node)
    const isLocal =
      binding &&
      root.start! <= binding.scope.start! &&
      binding.scope.end! <= root.end! &&
      binding.scope.type !== 'Program'
    if (!isLocal) return put(replace(node) ?? `<${node.name}>`)
    if (!locals.has(binding)) locals.set(binding, locals.size)
    // A class's name shows in errors, and to decorators.
    put(`$${locals.get(binding)}${binding.kind === 'class' ? binding.name : ''}`)
  }

  const putNode = (given: Node): void => {
    const node = bare(given)
    if (isTypeOnly(node) || node.type === 'EmptyStatement') return
    if (node.type === 'JSXExpressionContainer') return putNode(node.expression)
    if (node.type === 'JSXEmptyExpression' || (node.type === 'JSXText' && jsxText(node.value) === '')) return
    const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier'
    const primitive = node.type === 'JSXText' ? { value: jsxText(node.value) } : primitiveOf(node, scopes)
    if (isName && !primitive) putName(node)
    else put(replace(node) ?? (primitive ? primitiveText(primitive.value) : (putFields(node), '')))
    put(',')
  }

  const putFields = (node: Node): void => {
    put(`${node.type}(`)
    const key = isMember(node)
      ? propertyOf(node)
      : 'key' in node
        ? nameOfKey(node.key, 'computed' in node && node.computed)
        : null
    for (const [field, value] of Object.entries(node)) {
      // An arrow function has a flag of this name for the form of its body, which does not matter.
      if (field === 'expression' && value === true) continue
      if (IGNORED.test(field) || value === null || value === undefined || value === false) continue
      if (field === 'kind' && node.type === 'VariableDeclaration' && !/using/.test(node.kind)) continue
      if (key !== null && field === 'computed') continue
      put(`${field}:`)
      if (key !== null && (field === 'key' || field === 'property')) put(JSON.stringify(key))
      else putValue(node.type === 'ArrowFunctionExpression' && field === 'body' ? returnedBy(node.body) : value)
    }
    put(')')
  }

  const putValue = (value: unknown): void => {
    if (Array.isArray(value)) value.forEach(putValue)
    else if (typeof (value as Node | null)?.type === 'string') putNode(value as Node)
    else put(`${JSON.stringify(value)},`)
  }

  putNode(root)
  parts[parts.length - 1] = (parts.at(-1) as string).replace(/,$/, '')
  return parts
}

function returnedBy(body: Node): Node {
  const only = body.type === 'BlockStatement' && body.body.length === 1 ? body.body[0] : null
  return only?.type === 'ReturnStatement' && only.argument ? only.argument : body
}
