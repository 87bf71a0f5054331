import { createRequire } from 'node:module'
import type * as BabelParser from '@babel/parser'
import type { File, Node } from '@babel/types'

export type Dialect = BabelParser.ParserPlugin[]

const DECORATORS: Dialect = ['decorators-legacy', 'decoratorAutoAccessors']
const TYPESCRIPT: Dialect = ['typescript', ...DECORATORS]
const TSX: Dialect = [...TYPESCRIPT, 'jsx']
const JSX: Dialect = ['jsx', 'flow', ...DECORATORS]
const PLAIN: Dialect = []

/** Parses a file as the user wrote it. Null for another language, such as a Vue component. */
export function parseSource(text: string, file: string): File | null {
  if (/\.[cm]?ts$/.test(file)) return parseAs(text, [TYPESCRIPT, ['typescript', 'decorators']])
  if (file.endsWith('.tsx')) return parseAs(text, [TSX])
  return /\.[cm]?jsx?$/.test(file) ? parseAs(text, [PLAIN, JSX, TSX]) : null
}

/** Parses the JavaScript that a runner made of a file. */
export function parseGenerated(code: string): File | null {
  return parseAs(code, [PLAIN])
}

function parseAs(text: string, dialects: readonly Dialect[]): File | null {
  // Loaded on first use, since a worker whose tables are all cached never parses.
  const { parse } = createRequire(import.meta.url)('@babel/parser') as typeof BabelParser
  for (const plugins of dialects) {
    try {
      return parse(text, {
        plugins,
        sourceType: 'unambiguous',
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        attachComment: false,
        errorRecovery: true,
      })
    } catch {
      // The next dialect may fit.
    }
  }
  return null
}

/** Pushes them last first, so that a stack gives them in their order. */
function pushChildren(node: Node, stack: Node[]): void {
  const values = Object.values(node)
  for (let field = values.length - 1; field >= 0; field--) {
    const value = values[field]
    if (typeof value !== 'object' || value === null || value === node.loc) continue
    if (!Array.isArray(value)) {
      if (typeof value.type === 'string') stack.push(value)
    } else {
      for (let at = value.length - 1; at >= 0; at--) if (typeof value[at]?.type === 'string') stack.push(value[at])
    }
  }
}

/** Visits every node, parents first. It keeps its own stack, as generated code can nest very deeply. */
export function walk<State>(
  root: Node,
  initial: State,
  visit: (node: Node, parent: Node, state: State) => State,
): void {
  const [nodes, parents, states] = [[root], [root], [initial]]
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const inner = visit(node, parents.pop()!, states.pop() as State)
    pushChildren(node, nodes)
    while (parents.length < nodes.length) {
      parents.push(node)
      states.push(inner)
    }
  }
}
