import type { Comment, Node } from '@babel/types'
import { isWithin } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import { isDirective } from '../comments.js'
import type { Column } from './columns.js'
import type { Member } from './member.js'
import type { FoldReason } from './reasons.js'

/**
 * For each test, the comments that go with its row. Those in the body stay there if every test has the same. Otherwise
 * they can move only where they are about the case, since a word on one step would make no sense between rows.
 */
export function rowCommentsOf(
  members: readonly Member[],
  columns: readonly Column[],
  file: SuiteTree,
): Comment[][] | FoldReason {
  const cells = members.map((_, row) => columns.flatMap(({ places }) => places[row]))
  const loose = members.map(({ comments }, row) =>
    comments.filter((each) => !columns.some(({ places }) => isWithin(each, places[row][0]))),
  )
  const inner = loose.map((comments, row) => comments.filter((each) => isWithin(each, members[row].body)))
  const texts = inner.map((comments) => comments.map(({ value }) => value.trim()).join('\n'))
  const isShared = texts.every((text) => text === texts[0])
  const moving = isShared ? loose.map((comments, row) => comments.filter((each) => !inner[row].includes(each))) : loose
  if (moving.flat().some(isDirective)) return 'directive'
  if (isShared) return moving
  const written = texts.filter(Boolean)
  const areOwn = new Set(written).size === written.length
  return areOwn && inner.every((comments, row) => isAboutCase(comments, members[row], cells[row], file))
    ? moving
    : 'comments'
}

/** One remark, which opens the test or stands at its data. A single word, such as "Act", only labels a step. */
function isAboutCase(comments: readonly Comment[], { body }: Member, cells: readonly Node[], file: SuiteTree): boolean {
  if (comments.length === 0) return true
  const [first, last] = [comments[0], comments.at(-1)!]
  const isOneRemark = comments.slice(1).every((each, at) => file.text.slice(comments[at].end, each.start).trim() === '')
  if (!isOneRemark || !/\s/.test(first.value.trim())) return false
  const statements = body.body.type === 'BlockStatement' ? body.body.body : [body.body]
  const subject = statements.find(({ end, loc }) => end! > last.end! || loc!.end.line === first.loc!.start.line)
  const opensTest = last.end! <= (statements[0]?.start ?? 0)
  return opensTest || (subject !== undefined && cells.some((cell) => isWithin(cell, subject)))
}

/** Whether a comment that stays in the body is about this statement, and so would be left with nothing to describe. */
export function isRemarkedOn({ loc }: Node, { comments }: Member, moving: readonly Comment[]): boolean {
  return comments.some((each) => {
    const { line } = each.loc!.end
    return loc!.start.line - 1 <= line && line <= loc!.end.line && !moving.includes(each)
  })
}
