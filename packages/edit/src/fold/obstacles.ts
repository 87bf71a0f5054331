import type { Node } from '@babel/types'
import { calleeName, isCall, isFunction, walk } from '@test-overlap/syntax'
import type { Member } from './member.js'
import type { FoldReason } from './reasons.js'

/** Vitest 3 takes `$5` for a placeholder, even in a value that fills another. */
const GARBLED = /\$\d+(?![$\w.])/

/** What keeps a test out of any table, whatever the other rows are. */
export function obstacleOf({ declared, body, title }: Member): FoldReason | null {
  if (declared.isKept) return 'kept'
  if (body.generator) return 'generator'
  if (GARBLED.test(title)) return 'title'
  const [parameter, ...more] = body.params
  const takesDone =
    parameter?.type === 'Identifier' && /^(?:done|cb|callback)$/.test(parameter.name) && more.length === 0
  let obstacle: FoldReason | null = parameter && !takesDone ? 'context' : null
  walk(body, true, (node, _, isOwn) => {
    if (isCall(node) && calleeName(node).endsWith('InlineSnapshot')) obstacle = 'inline-snapshot'
    if (isOwn && (node.type === 'ThisExpression' || (node.type === 'Identifier' && node.name === 'arguments')))
      obstacle ??= 'context'
    return isOwn && (node === body || !bindsThis(node))
  })
  return obstacle
}

function bindsThis(node: Node): boolean {
  return node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression')
}
