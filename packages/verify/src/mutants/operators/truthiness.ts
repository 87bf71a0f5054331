import type { Node } from '@babel/types'
import type { Operator } from '../operator.js'

const isAbsence = (node: Node): boolean =>
  node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'undefined')

/** `size === undefined` becomes `!size`, which matters for `0`, `''` and `false`. */
export const truthiness: Operator = {
  name: 'Truthiness',
  replacementsOf({ node }) {
    if (node.type !== 'BinaryExpression' || !/^[!=]==?$/.test(node.operator) || !isAbsence(node.right)) return []
    const isFalsy = { type: 'UnaryExpression', operator: '!', prefix: true, argument: node.left } as Node
    return [node.operator.startsWith('=') ? isFalsy : ({ ...isFalsy, argument: isFalsy } as Node)]
  },
}
