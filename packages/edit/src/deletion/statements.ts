import type { Node } from '@babel/types'
import type { TestTree } from '../test-tree.js'
import { withOwnComments } from './comments.js'
import type { Span } from './text-edit.js'

/** Without a semicolon before it, such a statement would carry on the one above. */
const CONTINUES = /[([`+\-/<]/

/**
 * The spans to cut so that these statements go and their neighbours still mean the same. In code without semicolons,
 * the one in `;[1, 2].forEach(…)` ends the statement above for the parser, but goes and stays with its own line.
 */
export function statementSpans(tree: TestTree, statements: readonly Node[]): Span[] {
  const { text } = tree
  const gone = new Set(statements)
  const isGuard = (at: number): boolean => text[at] === ';' && /\n[ \t]*$/.test(text.slice(Math.max(0, at - 200), at))
  const endOf = (statement: Node): number => {
    if (!isGuard(statement.end! - 1)) return statement.end!
    const trimmed = (offset: number): number => text.slice(0, offset).trimEnd().length
    let end = trimmed(statement.end! - 1)
    for (const comment of tree.comments.within({ start: statement.start!, end }).reverse())
      if (comment.end === end) end = trimmed(comment.start!)
    return end
  }

  const blocks = new Set(statements.map((statement) => tree.parentOf(statement) as { body: Node[] }))
  return [...blocks].flatMap(({ body }) => {
    const staying = body.filter((statement) => !gone.has(statement))
    let passed = 0
    return body.flatMap((statement, index): Span[] => {
      if (!gone.has(statement)) {
        passed++
        return []
      }
      const [previous, next] = [staying[passed - 1], staying[passed]]
      const range = { start: statement.start! - Number(isGuard(statement.start! - 1)), end: endOf(statement) }
      const span = withOwnComments(tree, statement, range, next)
      const joins = previous && next && next === body[index + 1] && CONTINUES.test(text[next.start!])
      if (!joins || isGuard(next.start! - 1) || text[endOf(previous) - 1] === ';') return [span]
      return [span, { start: next.start, end: next.start, isPart: true, replacement: ';' }]
    })
  })
}
