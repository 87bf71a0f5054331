import type { Operator } from '../operator.js'

const TWINS: Record<string, string> = { '??': '||', '||': '??', '??=': '||=', '||=': '??=' }

/** `??` and `||` change places, which matters for `0`, `''` and `false`. */
export const nullish: Operator = {
  name: 'Nullish',
  replacementsOf({ node }) {
    if (node.type !== 'LogicalExpression' && node.type !== 'AssignmentExpression') return []
    return node.operator in TWINS ? [{ ...node, operator: TWINS[node.operator] } as typeof node] : []
  },
}
