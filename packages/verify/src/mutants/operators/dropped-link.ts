import type { Operator } from '../operator.js'

/** These give back the kind of thing that they are called on, so one alone can go unnoticed too. */
const KEEPS_KIND =
  /^(?:replace(?:All)?|concat|normalize|pad(?:Start|End)|trim(?:Start|End)|map|flat|to(?:Sorted|Reversed|LowerCase|UpperCase)|clone|catch|finally)$/

/** One call of a chain is left out: `query.where(a).limit(n)` becomes `query.where(a)`. */
export const droppedLink: Operator = {
  name: 'DroppedLink',
  replacementsOf({ node, parent }) {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return []
    const { object, property } = node.callee
    const isInChain = object.type === 'CallExpression' || (parent.type === 'MemberExpression' && parent.object === node)
    const keepsKind = property.type === 'Identifier' && KEEPS_KIND.test(property.name)
    return object.type !== 'Super' && (isInChain || keepsKind) ? [object] : []
  },
}
