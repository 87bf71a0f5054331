import type { Operator } from '../operator.js'

/** One side of `&&`, `||` or `??` is left out, as a forgotten case or fallback is. */
export const droppedOperand: Operator = {
  name: 'DroppedOperand',
  replacementsOf: ({ node }) => (node.type === 'LogicalExpression' ? [node.left, node.right] : []),
}
