import type { Comment, Node } from '@babel/types'
import { isDirective, isHeading, isWideDirective } from '../comments.js'
import type { Range } from '../comments.js'
import type { TestTree } from '../test-tree.js'

const SWITCH = /^[\s*]*(?:(?:es|ox)lint-(dis|en)able(?!-)|[\w ]+[- ]ignore[- ](?:(start)|stop|end))/

/**
 * Widens the range of a statement that goes to the comments that serve only it, and would otherwise seem to be about
 * its neighbour. `next` is the first statement after it that stays.
 */
export function withOwnComments(tree: TestTree, statement: Node, range: Range, next: Node | undefined): Range {
  const { comments, text, ast } = tree
  const end = comments.behind(range.end)?.end ?? range.end
  const [following] = comments.within({ start: end, end: next?.start ?? tree.parentOf(statement)!.end! })
  const isClosed = following && isSwitchedOn(following) && text.slice(end, following.start).trim() === ''
  const opensFile = statement === ast.program.body[0]
  const endsSection = !next || comments.within({ start: end, end: next.start! }).some(isHeading)
  // With no gap after the statement, a comment may be about the whole paragraph.
  const endsParagraph = endsSection || /\n[ \t]*\r?\n|\/[/*]/.test(text.slice(end, next.start!))
  const above = comments.above(range.start, (comment) => {
    if (isWideDirective(comment)) return !!isClosed && isSwitchedOff(comment)
    return isDirective(comment) || (!opensFile && (isHeading(comment) ? endsSection : endsParagraph))
  })
  return { start: above[0]?.start ?? range.start, end: above.some(isSwitchedOff) ? following.end! : end }
}

/** Whether a comment in some code switches a tool on or off for what follows that code. */
export function switchesToolBeyond(tree: TestTree, { start, end }: Node): boolean {
  const inside = tree.comments.within({ start: start!, end: end! })
  return inside.filter(isSwitchedOff).length !== inside.filter(isSwitchedOn).length
}

function isSwitchedOff({ value }: Comment): boolean {
  const [, lint, start] = SWITCH.exec(value) ?? []
  return lint === 'dis' || start !== undefined
}

function isSwitchedOn(comment: Comment): boolean {
  return SWITCH.test(comment.value) && !isSwitchedOff(comment)
}
