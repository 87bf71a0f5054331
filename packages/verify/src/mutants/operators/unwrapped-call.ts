import type { Operator } from '../operator.js'

const CONVERTERS = new Set(['Array', 'Math', 'JSON'])

/** `escape(text)` becomes `text`, and `[...list]` becomes `list`, as when a value is not escaped, decoded or copied. */
export const unwrappedCall: Operator = {
  name: 'UnwrappedCall',
  replacementsOf({ node, parent }) {
    if (node.type === 'ArrayExpression' && node.elements.length === 1 && node.elements[0]?.type === 'SpreadElement')
      return [node.elements[0].argument]
    if (node.type !== 'CallExpression' || parent.type === 'ExpressionStatement') return []
    const { callee } = node
    const isConversion = callee.type === 'MemberExpression' && CONVERTERS.has(Reflect.get(callee.object, 'name'))
    if (callee.type !== 'Identifier' && !isConversion) return []
    const [first] = node.arguments
    return first && !/Function|Spread|Literal/.test(first.type) ? [first] : []
  },
}
