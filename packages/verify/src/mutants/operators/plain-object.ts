import { EMPTY_OBJECT } from '../operator.js'
import type { Operator } from '../operator.js'

/** `Object.create(null)` becomes `{}`, which matters for keys such as `__proto__` and `constructor`. */
export const plainObject: Operator = {
  name: 'PlainObject',
  replacementsOf({ node }) {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return []
    const [object, method] = [node.callee.object, node.callee.property].map((part) => Reflect.get(part, 'name'))
    return object === 'Object' && method === 'create' && node.arguments[0]?.type === 'NullLiteral' ? [EMPTY_OBJECT] : []
  },
}
