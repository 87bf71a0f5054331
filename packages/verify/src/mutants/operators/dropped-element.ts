import { isSmallEnough } from '../operator.js'
import type { Operator } from '../operator.js'

/** One entry of a list is left out. */
export const droppedElement: Operator = {
  name: 'DroppedElement',
  replacementsOf({ node }) {
    if (node.type !== 'ArrayExpression' || node.elements.length < 2 || !isSmallEnough(node, node.elements)) return []
    return node.elements.flatMap((element, index) =>
      element?.type === 'SpreadElement' ? [] : { ...node, elements: node.elements.toSpliced(index, 1) },
    )
  },
}
