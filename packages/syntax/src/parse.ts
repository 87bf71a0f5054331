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

function childrenOf(node: Node): Node[] {
  const children: Node[] = []
  for (const key in node) {
    const value = node[key as keyof Node] as unknown
    if (typeof value !== 'object' || value === null || key === 'loc' || key === 'extra') continue
    for (const child of Array.isArray(value) ? value : [value]) {
      if (typeof child?.type === 'string') children.push(child)
    }
  }
  return children
}

/** Visits every node, parents first. It keeps its own stack, as generated code can nest very deeply. */
export function walk<State>(
  root: Node,
  initial: State,
  visit: (node: Node, parent: Node, state: State) => State,
): void {
  const pending: [Node, Node, State][] = [[root, root, initial]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, parent, state] = next
    const inner = visit(node, parent, state)
    const children = childrenOf(node)
    for (let index = children.length - 1; index >= 0; index--) pending.push([children[index], node, inner])
  }
}
