import type { Statement } from '@babel/types'
import type { Operator } from '../operator.js'

/** A loop stops after its first turn, as when `if` is written for `while`. */
export const loopOnce: Operator = {
  name: 'LoopOnce',
  replacementsOf({ node, parent }) {
    const isLoopBody =
      /^(?:For\w*|While|DoWhile)Statement$/.test(parent.type) && 'body' in parent && parent.body === node
    return isLoopBody
      ? [{ type: 'BlockStatement', directives: [], body: [node as Statement, { type: 'BreakStatement' }] }]
      : []
  },
}
