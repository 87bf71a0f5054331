import type { Comment, Function as FunctionNode, Node } from '@babel/types'

const FUNCTION = /^(?:FunctionDeclaration|(?:Arrow)?FunctionExpression|(?:Object|Class|ClassPrivate)Method)$/
const WRAPPER =
  /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|(?:TypeCast|Parenthesized)Expression)$/

export type Call = Extract<Node, { type: 'CallExpression' | 'OptionalCallExpression' }>
export type Member = Extract<Node, { type: 'MemberExpression' | 'OptionalMemberExpression' }>

export function isFunction(node: Node): node is FunctionNode {
  return FUNCTION.test(node.type)
}

export function isCall(node: Node): node is Call {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression'
}

export function isMember(node: Node): node is Member {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'
}

/** Whether it only gives a type to the expression inside it. */
export function isTypeWrapper(node: Node): node is Node & { expression: Node } {
  return WRAPPER.test(node.type)
}

export function isWithin(inner: Node | Comment, outer: Node): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!
}

/** An expression without the type assertions around it. */
export function bare(node: Node): Node {
  return isTypeWrapper(node) ? bare(node.expression) : node
}

/** The text of a string, or of a template with nothing filled in. */
export function stringOf(given: Node): string | null {
  const node = bare(given)
  if (node.type === 'StringLiteral') return node.value
  return node.type === 'TemplateLiteral' && node.expressions.length === 0 ? (node.quasis[0].value.cooked ?? null) : null
}

/** The name of a property, where it is written out. */
export function nameOfKey(key: Node, isComputed: boolean | null | undefined): string | null {
  if (key.type === 'PrivateName') return `#${key.id.name}`
  if (key.type === 'Identifier') return isComputed ? null : key.name
  return key.type === 'NumericLiteral' ? String(key.value) : stringOf(key)
}

export function propertyOf(member: Member): string | null {
  return nameOfKey(member.property, member.computed)
}

/** `a.b(1).c` as its root `a` and the names `b` and `c`. Calls, tags and `await` along the way are passed through. */
export function chainOf(given: Node): { root: Node; names: string[]; hasCall: boolean } {
  const names: string[] = []
  let hasCall = false
  for (let node = bare(given); ; node = bare(node)) {
    if (isMember(node)) {
      names.unshift(propertyOf(node) ?? '[]')
      node = node.object
    } else if (isCall(node) || node.type === 'TaggedTemplateExpression') {
      hasCall = true
      node = isCall(node) ? node.callee : node.tag
    } else if (node.type === 'AwaitExpression') {
      node = node.argument
    } else {
      return { root: node, names, hasCall }
    }
  }
}

/** The name at the start of `a.b().c`, or of the target of an assignment or an operator. */
export function rootNameOf(node: Node | null | undefined): string | undefined {
  if (!node) return undefined
  const { root } = chainOf(node)
  if (root.type === 'Identifier') return root.name
  if (root.type === 'NewExpression') return rootNameOf(root.callee)
  if (root.type === 'AssignmentExpression') return rootNameOf(root.left)
  return 'argument' in root ? rootNameOf(root.argument) : undefined
}

/** The last name in a callee: `f` in `f()` and in `a.b.f()`. */
export function calleeName(call: Call): string {
  const callee = bare(call.callee)
  return callee.type === 'Identifier' ? callee.name : isMember(callee) ? (propertyOf(callee) ?? '') : ''
}

/** The variables and properties that a pattern gives values to. */
export function targetsIn(pattern: Node | null | undefined): Node[] {
  switch (pattern?.type) {
    case undefined:
      return []
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) => targetsIn(each.type === 'ObjectProperty' ? each.value : each))
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsIn)
    case 'AssignmentPattern':
      return targetsIn(pattern.left)
    case 'RestElement':
      return targetsIn(pattern.argument)
    case 'TSParameterProperty':
      return targetsIn(pattern.parameter)
    default:
      return [pattern!]
  }
}
