import type { Node } from '@babel/types'
import {
  bare,
  calleeName,
  chainOf,
  initOf,
  isCall,
  isFunction,
  isMember,
  nameOfKey,
  stringOf,
  targetsIn,
} from '@test-overlap/syntax'
import type { Binding, Scopes } from '@test-overlap/syntax'

// These go by names, so they only ever add doubt.
const CHANGES_RECEIVER =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|set|add|append|delete|del|clear|reset|on|once|off|remove\w*|(?:add|set)(?:Item|\w*Listener)|mock[A-Z]\w*)$/
const CHANGES_ARGUMENT =
  /^(?:assign|defineProperty|defineProperties|deleteProperty|setPrototypeOf|spyOn|replaceProperty|mocked)$/
const PICKS_ITEM = /^(?:\[]|get|at|find|values)$/

export interface Write {
  /** The start of the chain of names that leads to what is written. */
  root: Node
  /** The variables or properties that change, or that hold what changes. `f()` stands for whatever is passed to `f`. */
  names: string[]
  /** It gives the variable at `root` another value. */
  isRebinding: boolean
  /** It changes what a call gave, which could be any object that the callee keeps. */
  isToResult?: boolean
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
  const around = scopes.functionAround(holder)
  let { root, names, hasCall } = chainOf(holder)
  // A local variable is an alias of whatever it was taken from.
  for (const seen = new Set<Binding>(); ;) {
    const binding = scopes.bindingOf(root)
    if (!around || !binding || binding.isReassigned || scopes.functionAround(binding.id) !== around) break
    if (names.length === 0 && /^(?:Object|Array|New)Expression$/.test(initOf(binding)?.type ?? '')) return []
    const origin = seen.has(binding) ? null : originOf(binding, scopes)
    hasCall ||= origin?.hasCall === true
    if (!origin || (origin.hasCall && !PICKS_ITEM.test(origin.names.at(-1) ?? ''))) break
    seen.add(binding)
    ;[root, names] = [origin.root, [...origin.names, ...names]]
  }
  const own = names.findLast((name) => !PICKS_ITEM.test(name)) ?? (root.type === 'Identifier' ? root.name : null)
  const binding = scopes.bindingOf(root)
  const lender = binding?.kind === 'parameter' ? `${functionNameOf(binding.declaration, scopes)}()` : null
  const written = [key, ...(namesHolder ? [own, lender] : [])]
  return [{ root, names: written.filter((name) => name !== null), isRebinding: false, isToResult: hasCall }]
}

function originOf({ declaration, id, scope }: Binding, scopes: Scopes): ReturnType<typeof chainOf> | null {
  if (declaration.type !== 'VariableDeclarator') return null
  const given = declaration.init ?? (scope.type === 'ForOfStatement' ? scope.right : null)
  if (!given) return null
  const init = bare(given)
  const { root, names, hasCall } = chainOf(
    init.type === 'AssignmentExpression' || init.type === 'LogicalExpression' ? init.left : init,
  )
  const property = scopes.parentOf(id)!
  const key = property.type === 'ObjectProperty' ? nameOfKey(property.key, property.computed) : null
  return { root, names: key === null ? names : [...names, key], hasCall }
}

function functionNameOf(node: Node, scopes: Scopes): string | null {
  const named = isFunction(node) && ('key' in node || ('id' in node && node.id)) ? node : scopes.parentOf(node)!
  const name = 'key' in named ? named.key : 'id' in named ? named.id : null
  return name ? nameOfKey(name, false) : null
}
