import type { Node } from '@babel/types'
import { chainOf, isFunction, isTypeOnly, MOCKER_NAMES, walk } from '@test-overlap/syntax'
import type { Scopes } from '@test-overlap/syntax'

/** What the language and the platform make without touching anything else. */
const PLAIN_MAKER =
  /^(?:new (?:(?:Weak)?(?:Map|Set)|Date|RegExp|\w*Error|\w*Array|URL|URLSearchParams|Headers|Text(?:En|De)coder)|Symbol|BigInt|Buffer\.from|JSON\.(?:parse|stringify)|Date\.(?:now|UTC))$/
const ACTS =
  /^(?:(?:Assignment|Update|Await|Yield|TaggedTemplate|Import)Expression|Decorator|StaticBlock|SpreadElement)$/

/** Whether a declaration does nothing but make its value, so that it can go without a trace. */
export function isInert(declaration: Node, scopes: Scopes): boolean {
  let acts = false
  walk(declaration, false, (node, _, runsLater) => {
    if (runsLater || isFunction(node) || isTypeOnly(node)) return true
    const isCopy = node.type === 'SpreadElement' && scopes.parentOf(node)!.type === 'ObjectExpression'
    if (/^(?:(?:Optional)?Call|New)Expression$/.test(node.type)) acts ||= !isPlainMaker(node, scopes)
    else acts ||= (ACTS.test(node.type) && !isCopy) || (node.type === 'UnaryExpression' && node.operator === 'delete')
    return false
  })
  return !acts
}

function isPlainMaker(call: Node, scopes: Scopes): boolean {
  const { root, names } = chainOf((call as Node & { callee: Node }).callee)
  if (root.type !== 'Identifier') return /^(?:String|Template)Literal$/.test(root.type) && names.join() === 'repeat'
  if (MOCKER_NAMES.includes(root.name)) return names[0] === 'fn'
  const name = [root.name, ...names].join('.')
  return scopes.globals.has(root) && PLAIN_MAKER.test(call.type === 'NewExpression' ? `new ${name}` : name)
}
