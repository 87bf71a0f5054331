import type { Operator } from '../operator.js'

/** Nobody passes one of these in the place of its neighbour. */
const UNMISTAKABLE = /Function|^(?:ObjectExpression|SpreadElement|RegExpLiteral)$/

/** `move(from, to)` becomes `move(to, from)`. */
export const swappedArguments: Operator = {
  name: 'SwappedArguments',
  replacementsOf({ node }) {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return []
    return node.arguments.slice(1).flatMap((second, index) => {
      const first = node.arguments[index]
      if (UNMISTAKABLE.test(first.type) || UNMISTAKABLE.test(second.type)) return []
      return { ...node, arguments: node.arguments.toSpliced(index, 2, second, first) }
    })
  },
}
