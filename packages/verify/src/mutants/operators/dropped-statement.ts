import { isInFunction, UNDEFINED } from '../operator.js'
import type { Operator } from '../operator.js'

const HAS_EFFECT = /^(?:(?:Optional)?Call|Assignment|Await|Update|Unary)Expression$/

/** `door.bolt()` or `total = 0` is left out, and so is the body of an arrow function that has no block. */
export const droppedStatement: Operator = {
  name: 'DroppedStatement',
  replacementsOf({ node, parent, parentPath }) {
    // Stryker replaces the function itself, which outside any other function can be done only as its module loads.
    if (parent.type === 'ArrowFunctionExpression' && parent.body === node && node.type !== 'BlockStatement')
      return isInFunction(parentPath!.parentPath) ? [] : [UNDEFINED]
    if (parent.type !== 'ExpressionStatement' || !HAS_EFFECT.test(node.type)) return []
    if (node.type === 'CallExpression' && node.callee.type === 'Super') return []
    // Stryker empties a block, which for one statement is the same fault.
    const block = parentPath!.parent
    return block.type === 'BlockStatement' && block.body.length === 1 ? [] : [UNDEFINED]
  },
}
