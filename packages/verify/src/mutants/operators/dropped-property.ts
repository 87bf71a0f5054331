import { EMPTY_OBJECT, isSmallEnough, UNDEFINED } from '../operator.js'
import type { Operator } from '../operator.js'

/** One property or spread of an object is left out, or one spread of an array or a call. */
export const droppedProperty: Operator = {
  name: 'DroppedProperty',
  replacementsOf({ node, parent, parentPath }) {
    if (parent.type === 'SpreadElement') {
      return [parentPath!.parent.type === 'ObjectExpression' ? EMPTY_OBJECT : { type: 'ArrayExpression', elements: [] }]
    }
    // Stryker empties an object, which for one property is the same fault.
    if (node.type === 'ObjectProperty' && parent.type === 'ObjectExpression' && parent.properties.length > 1) {
      return isSmallEnough(parent, parent.properties) ? [{ type: 'SpreadElement', argument: EMPTY_OBJECT }] : []
    }
    // In a large object the key stays, and only its value goes.
    const object = parent.type === 'ObjectProperty' && parent.value === node ? parentPath!.parent : null
    return object?.type === 'ObjectExpression' && !isSmallEnough(object, object.properties) ? [UNDEFINED] : []
  },
}
