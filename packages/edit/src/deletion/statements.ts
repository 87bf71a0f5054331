import type { Node } from '@babel/types'
import type { TestTree } from '../test-tree.js'
import type { Span } from './text-edit.js'

/** Without a semicolon before it, such a statement would carry on the one above. */
const CONTINUES = /[([`+\-/<]/
const DIRECTIVE_ABOVE =
  /(?<=^|\n)[ \t]*\/\/\s*(?:\w+-disable-next-line|(?:prettier|biome)-ignore\b|@ts-(?:ignore|expect-error))[^\n]*\n[ \t]*$/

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
    const comments = tree.ast.comments ?? []
    let end = text.slice(0, statement.end! - 1).trimEnd().length
    for (const comment of comments.toReversed())
      if (comment.end === end) end = text.slice(0, comment.start).trimEnd().length
    return end
  }

  return statements.flatMap((statement): Span[] => {
    const first = statement.start! - Number(isGuard(statement.start! - 1))
    // It would otherwise apply to the next statement.
    const directive = DIRECTIVE_ABOVE.exec(text.slice(Math.max(0, first - 400), first))?.[0].trimStart() ?? ''
    const span = { start: first - directive.length, end: endOf(statement) }

    const { body } = tree.parentOf(statement) as { body: Node[] }
    const index = body.indexOf(statement)
    const [previous, next] = [body.slice(0, index).findLast((each) => !gone.has(each)), body[index + 1]]
    if (!previous || !next || gone.has(next) || !CONTINUES.test(text[next.start!]) || isGuard(next.start! - 1))
      return [span]
    const isEnded = text[endOf(previous) - 1] === ';'
    return isEnded ? [span] : [span, { start: next.start, end: next.start, isPart: true, replacement: ';' }]
  })
}
