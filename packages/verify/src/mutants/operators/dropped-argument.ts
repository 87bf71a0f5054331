import type { Operator } from '../operator.js'

/** The last of several arguments is not passed on. */
export const droppedArgument: Operator = {
  name: 'DroppedArgument',
  replacementsOf({ node }) {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return []
    return node.arguments.length > 1 ? [{ ...node, arguments: node.arguments.slice(0, -1) }] : []
  },
}
