import type { Node } from '@babel/types'
import { BlockKind } from '@test-overlap/core'
import type { Block } from './find-blocks.js'
import { COUNTERS_LOCAL } from './instrument.js'
import type { Instrumented } from './script-table.js'

type Insertion = [offset: number, text: string]

/**
 * Adds Istanbul's counters by inserting text. Istanbul's own instrumenter prints the whole file anew; inserting keeps
 * every line number, so stack traces stay right and the runner's own V8 coverage can be moved back exactly.
 */
export function insertCounters(
  code: string,
  blocks: readonly Block[],
  probeOf: ReadonlyMap<Block, number>,
): Instrumented {
  const insertions = counterInsertions(blocks, probeOf)
  return {
    head: insertions
      .map(([offset, text], index) => code.slice(insertions[index - 1]?.[0] ?? 0, offset) + text)
      .join(''),
    offsets: Int32Array.from(insertions, ([offset]) => offset),
    lengths: Int32Array.from(insertions, ([, text]) => text.length),
  }
}

function counterInsertions(blocks: readonly Block[], probeOf: ReadonlyMap<Block, number>): Insertion[] {
  const wanted = new Set(probeOf.keys())
  const wrappedAt = new Set([...wanted].map(({ start }) => start))
  for (const block of blocks) {
    // An added `else` needs braces around the `then` arm, or an inner `if` would take it.
    if (block.instead && wanted.has(block)) wanted.add(block.instead.consequent)
    // A statement that came to start with a parenthesis would run on from a line with no semicolon.
    if (block.node.type === 'ExpressionStatement' && wrappedAt.has(block.start)) wanted.add(block)
  }

  const openers: Insertion[] = []
  const closers: Insertion[] = []
  for (const block of blocks) {
    if (!wanted.has(block)) continue
    const counter = probeOf.has(block) ? `${COUNTERS_LOCAL}()[${probeOf.get(block)}]++` : ''
    const { opener, closer } = surround(block, counter)
    if (opener) openers.push(opener)
    if (closer) closers.push(closer)
  }
  // The sort is stable: at one offset inner blocks close first, and then outer blocks open first.
  return [...closers.reverse(), ...openers].sort((a, b) => a[0] - b[0])
}

function surround(
  { kind, node, parent, start, end }: Block,
  counter: string,
): { opener?: Insertion; closer?: Insertion } {
  const between = (before: string, after: string): { opener: Insertion; closer: Insertion } => ({
    opener: [start, before],
    closer: [end, after],
  })
  if (kind === BlockKind.ImplicitElse) return { closer: [end, `else{${counter}}`] }
  if (node.type === 'SwitchCase') return { opener: [node.consequent[0]?.start ?? end, `${counter};`] }
  if (kind === BlockKind.Function && node.type === 'BlockStatement') {
    return { opener: [node.directives.at(-1)?.end ?? start + 1, `;${counter};`] }
  }
  if (/(?:Statement|Declaration)$/.test(node.type)) {
    const isInList = /^(?:BlockStatement|Program|StaticBlock|SwitchCase)$/.test(parent.type)
    return isInList ? { opener: [start, `;${counter};`] } : between(`{${counter};`, '}')
  }
  // `const f = () => {}` takes its name from the variable. A property of that name gives it the same one.
  const name = isAnonymous(node) ? inferredName(parent) : undefined
  if (name === undefined) return between(`(${counter},`, ')')
  return between(`(${counter},{[${JSON.stringify(name)}]:`, `}[${JSON.stringify(name)}])`)
}

function isAnonymous(node: Node): boolean {
  if (node.type === 'FunctionExpression' || node.type === 'ClassExpression') return !node.id
  return node.type === 'ArrowFunctionExpression'
}

function inferredName(parent: Node): string | undefined {
  if (parent.type === 'ClassPrivateProperty') return `#${parent.key.id.name}`
  const target =
    (parent.type === 'VariableDeclarator' && parent.id) ||
    (parent.type === 'AssignmentPattern' && parent.left) ||
    (parent.type === 'ClassProperty' && !parent.computed && parent.key)
  if (!target) return undefined
  return target.type === 'Identifier' ? target.name : target.type === 'StringLiteral' ? target.value : undefined
}
