import type { File, Node } from '@babel/types'

/** A node and the way up from it: the part of Babel's path that operators read. */
export interface Place {
  node: Node
  parent: Node
  parentPath: Place | null
  scope: { getBinding(name: string): { kind: string; path: Place } | undefined }
  isReferencedIdentifier(): boolean
}

/** One kind of fault. Stryker's instrumenter compiles it in beside its own. */
export interface Operator {
  name: string
  /** Sees the file before any mutant is in it, and may rewrite it to code that means the same. */
  prepare?(file: File): void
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

export function isInFunction(place: Place | null): boolean {
  return place !== null && (/Function|Method/.test(place.node.type) || isInFunction(place.parentPath))
}
