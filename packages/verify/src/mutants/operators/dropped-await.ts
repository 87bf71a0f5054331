import type { Operator } from '../operator.js'

/** `await save()` becomes `save()`. */
export const droppedAwait: Operator = {
  name: 'DroppedAwait',
  replacementsOf: ({ node }) => (node.type === 'AwaitExpression' ? [node.argument] : []),
}
