import type { Operator } from '../operator.js'

/** `escape(text)` becomes `text`, as when a value is not escaped, decoded or copied. */
export const unwrappedCall: Operator = {
  name: 'UnwrappedCall',
  replacementsOf({ node, parent }) {
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || parent.type === 'ExpressionStatement')
      return []
    const [first] = node.arguments
    return first && !/Function|Spread|Literal/.test(first.type) ? [first] : []
  },
}
