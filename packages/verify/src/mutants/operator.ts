import type { Node } from '@babel/types'

/** A node and the way up from it: the part of Babel's path that operators read. */
export interface Place {
  node: Node
  parent: Node
  parentPath: Place | null
}

/** One kind of fault. Stryker's instrumenter compiles it in beside its own. */
export interface Operator {
  name: string
  /** What could stand in the node's place. The nodes inside a replacement may be the original's own. */
  replacementsOf(place: Place): Node[]
}

export const UNDEFINED: Node = {
  type: 'UnaryExpression',
  operator: 'void',
  prefix: true,
  argument: { type: 'NumericLiteral', value: 0 },
}

export const EMPTY_OBJECT = { type: 'ObjectExpression', properties: [] } satisfies Node

/** Each mutant of a part is a copy of the whole, so a large table would grow with the square of its size. */
export function isSmallEnough(whole: Node, parts: readonly unknown[]): boolean {
  return (whole.end! - whole.start!) * parts.length <= 50_000
}
