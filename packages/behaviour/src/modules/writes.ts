import type { Node } from '@babel/types'
import { bare, calleeName, chainOf, initOf, isCall, isMember, stringOf, targetsIn } from '@test-overlap/syntax'
import type { Scopes } from '@test-overlap/syntax'

// These go by names, so they only ever add doubt.
const CHANGES_RECEIVER =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|set|add|append|delete|del|clear|reset|on|once|off|remove\w*|(?:add|set)(?:Item|\w*Listener)|mock[A-Z]\w*)$/
const CHANGES_ARGUMENT =
  /^(?:assign|defineProperty|defineProperties|deleteProperty|setPrototypeOf|spyOn|replaceProperty|mocked)$/

export interface Write {
  /** The start of the chain of names that leads to what is written. */
  root: Node
  /** The variables or properties that change, or that hold what changes. */
  names: string[]
  /** It gives the variable at `root` another value. */
  isRebinding: boolean
}

/** What one node writes to, other than the object that its function has just made. */
export function writesOf(node: Node, scopes: Scopes): Write[] {
  if (isCall(node) && isMember(bare(node.callee))) {
    const name = calleeName(node)
    const holder = CHANGES_ARGUMENT.test(name)
      ? node.arguments[0]
      : CHANGES_RECEIVER.test(name) && (bare(node.callee) as { object: Node }).object
    const key = CHANGES_ARGUMENT.test(name) && node.arguments[1] ? stringOf(node.arguments[1]) : null
    return holder ? writeWithin(holder, key, true, scopes) : []
  }
  const isDelete = node.type === 'UnaryExpression' && node.operator === 'delete'
  const targets =
    node.type === 'AssignmentExpression'
      ? targetsIn(node.left)
      : node.type === 'UpdateExpression' || isDelete
        ? [node.argument]
        : []
  return targets.map(bare).flatMap((target): Write[] => {
    if (target.type === 'Identifier') return [{ root: target, names: [target.name], isRebinding: true }]
    if (!isMember(target)) return []
    const around = scopes.functionAround(node)
    const isBuilding =
      target.object.type === 'ThisExpression' && around?.type === 'ClassMethod' && around.kind === 'constructor'
    const key = chainOf(target).names.at(-1)!
    return isBuilding ? [] : writeWithin(target.object, key === '[]' ? null : key, isDelete || key === '[]', scopes)
  })
}

function writeWithin(holder: Node, key: string | null, namesHolder: boolean, scopes: Scopes): Write[] {
  let { root, names } = chainOf(holder)
  const binding = scopes.bindingOf(root)
  const isLocal = binding && scopes.functionAround(binding.id) === scopes.functionAround(holder)
  const init = isLocal && scopes.functionAround(holder) && !binding.isReassigned ? initOf(binding) : null
  if (init && names.length === 0 && /^(?:Object|Array|New)Expression$/.test(init.type)) return []
  if (init) {
    // An alias of something else.
    const aliased = chainOf(
      init.type === 'AssignmentExpression' || init.type === 'LogicalExpression' ? init.left : init,
    )
    if (!aliased.hasCall) [root, names] = [aliased.root, [...aliased.names, ...names]]
  }
  const own = names.findLast((name) => name !== '[]') ?? (root.type === 'Identifier' ? root.name : null)
  return [{ root, names: [key, namesHolder ? own : null].filter((name) => name !== null), isRebinding: false }]
}
