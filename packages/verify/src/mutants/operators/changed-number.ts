import type { Operator } from '../operator.js'

/** `50` becomes `51`. */
export const changedNumber: Operator = {
  name: 'ChangedNumber',
  replacementsOf({ node, parent }) {
    if ('key' in parent && parent.key === node) return []
    if (node.type === 'NumericLiteral') return [{ type: 'NumericLiteral', value: node.value + 1 }]
    return node.type === 'BigIntLiteral' ? [{ type: 'BigIntLiteral', value: String(BigInt(node.value) + 1n) }] : []
  },
}
