import type { CallExpression, Node } from '@babel/types'
import { LineTable, parseSource, walk } from '@test-overlap/syntax'
import type { Position } from '@test-overlap/syntax'
import { orphansOf } from './orphans.js'
import { cut } from './text-edit.js'

export interface TestFileEdit {
  /** Null when nothing is left that tests anything. */
  text: string | null
  /** The declarations that had to stay, with the reason. */
  refused: Map<Position, string>
}

const SUITE = /^(?:describe|suite|context)\b/
const HOOK_OR_MOCK = /^(?:(?:before|after|around)(?:Each|All)\b|(?:vi|jest|expect)\.)/
const LOOP_METHOD = /\.(?:forEach|map)$/

/** Takes whole declarations out of a test file, and then whatever is there only for them. */
export function removeDeclarations(
  text: string,
  path: string,
  doomed: readonly Position[],
  staying: readonly Position[],
): TestFileEdit {
  const ast = parseSource(text, path)
  const refused = new Map<Position, string>()
  if (!ast || (ast as { errors?: unknown[] }).errors?.length)
    return { text, refused: new Map(doomed.map((place) => [place, 'its file could not be parsed'])) }

  const lines = new LineTable(text)
  const parents = new Map<Node, Node>()
  const calls = new Map<number, CallExpression>()
  walk(ast.program, null, (node, parent) => {
    if (node !== parent) parents.set(node, parent)
    if (node.type === 'CallExpression' && !calls.has(node.start!)) calls.set(node.start!, node)
    return null
  })
  const calleeOf = ({ callee }: CallExpression): string => text.slice(callee.start!, callee.end!)
  const stayingAt = staying.map(({ line, column }) => lines.offsetOf(line, column))
  const holdsStaying = ({ start, end }: Node): boolean => stayingAt.some((offset) => start! <= offset && offset < end!)
  const removed = new Set<Node>()

  const isSupport = (statement: Node): boolean =>
    removed.has(statement) ||
    /^(?:Import|Variable|Function|Class|TS\w+)Declaration$|^EmptyStatement$/.test(statement.type) ||
    (statement.type === 'ExpressionStatement' &&
      statement.expression.type === 'CallExpression' &&
      HOOK_OR_MOCK.test(calleeOf(statement.expression)))

  /** The loop, suite call or `if` whose whole body `node` is. */
  const containerOf = (node: Node): Node | undefined => {
    const parent = parents.get(node)
    if (!parent) return undefined
    if (/^For\w*Statement$/.test(parent.type) || (parent.type === 'IfStatement' && !parent.alternate)) return parent
    const call = parent.type.endsWith('FunctionExpression') ? parents.get(parent) : undefined
    return call?.type === 'CallExpression' && (SUITE.test(calleeOf(call)) || LOOP_METHOD.test(calleeOf(call)))
      ? call
      : undefined
  }

  /** The statement in a list that goes when `node` does. */
  const statementOf = (node: Node | undefined): Node | undefined => {
    const parent = node && parents.get(node)
    if (!parent || holdsStaying(node)) return undefined
    if (parent.type === 'BlockStatement' || parent.type === 'Program') return node
    return statementOf(parent.type === 'ExpressionStatement' ? parent : containerOf(node))
  }

  /** Removing the one call inside a helper would leave its callers, and their suites, behind. */
  const isInHelper = (node: Node): boolean => {
    for (let outer = parents.get(node); outer; outer = parents.get(outer)) {
      if (/Function|Method/.test(outer.type) && 'body' in outer && !containerOf(outer.body as Node)) return true
    }
    return false
  }

  const remove = (statement: Node): void => {
    removed.add(statement)
    const block = parents.get(statement)!
    if (block.type !== 'BlockStatement' || !block.body.every(isSupport)) return
    const emptied = statementOf(containerOf(block))
    if (emptied) remove(emptied)
  }

  for (const place of doomed) {
    const call = calls.get(lines.offsetOf(place.line, place.column))
    const statement = statementOf(call)
    if (call && isInHelper(call)) refused.set(place, 'a helper function declares it')
    else if (statement) remove(statement)
    else refused.set(place, 'it is not a statement of its own')
  }
  if (removed.size === 0) return { text, refused }
  if (staying.length === 0 && refused.size === 0 && ast.program.body.every(isSupport)) return { text: null, refused }
  return { text: cut(text, [...removed, ...orphansOf(ast, removed, text)]), refused }
}
