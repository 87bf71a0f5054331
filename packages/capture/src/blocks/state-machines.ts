import type { Node } from '@babel/types'
import type { Block } from './find-blocks.js'

/**
 * The state machine whose own code a generated block is, if any. For ES5, Babel, TypeScript and SWC turn the body of an
 * async function or generator into a function of one state object, which switches on the numbered step in it.
 */
export function stateMachineAround({ within }: Block): Block | undefined {
  if (typeof within !== 'object' || within.node.type !== 'BlockStatement') return undefined
  const { node, parent } = within
  const state = parent.type === 'FunctionExpression' && parent.params.length === 1 ? parent.params[0] : undefined
  return state?.type === 'Identifier' && node.body.some((each) => switchesOn(state.name, each)) ? within : undefined
}

function switchesOn(state: string, node: Node): boolean {
  if (node.type === 'WhileStatement' || node.type === 'ForStatement') return switchesOn(state, node.body)
  if (node.type === 'BlockStatement') return node.body.some((each) => switchesOn(state, each))
  if (node.type !== 'SwitchStatement' || node.cases[0]?.test?.type !== 'NumericLiteral') return false
  const step = node.discriminant.type === 'AssignmentExpression' ? node.discriminant.right : node.discriminant
  return (
    step.type === 'MemberExpression' &&
    step.object.type === 'Identifier' &&
    step.object.name === state &&
    step.property.type === 'Identifier' &&
    ['label', 'next', 'n'].includes(step.property.name)
  )
}
