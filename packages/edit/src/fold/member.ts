import type { CallExpression, Comment, Node } from '@babel/types'
import { bare, chainOf, isData, outlineOf, stringOf, typesIn } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import type { Declared } from './candidates.js'

export type Body = Extract<Node, { type: 'ArrowFunctionExpression' | 'FunctionExpression' }>

/** A plain test that could be a row. */
export interface Member {
  declared: Declared
  statement: Node
  call: CallExpression
  title: string
  body: Body
  /** Equal for tests that differ only in their data. */
  shape: string
  /** That data, in the order of the text. */
  data: Node[]
  /** Its modifiers and further arguments. */
  options: string
  /** From the first comment that stands straight above it to the end of one behind it. */
  span: { start: number; end: number }
  /** All comments within that span. */
  comments: Comment[]
}

/** Null for a test that is a table already, has a computed title, or is no statement of its own. */
export function memberOf(
  call: CallExpression,
  declared: Declared,
  file: SuiteTree,
  comments: readonly Comment[],
): Member | null {
  const statement = file.scopes.parentOf(call)!
  const block = file.scopes.parentOf(statement)
  const { names } = chainOf(call)
  const title = stringOf(call.arguments[0])
  const body = call.arguments.find((each): each is Body => /^(?:Arrow)?FunctionExpression$/.test(each.type))
  const isPlain = statement.type === 'ExpressionStatement' && /^(?:Program|BlockStatement)$/.test(block?.type ?? '')
  if (!isPlain || !body || title === null || declared.names.some((name) => name !== title)) return null
  if (names.includes('each') || names.includes('for')) return null

  const outline = outlineOf<Node>(body, file.scopes, (node) =>
    isText(node) || isData(node, file.scopes) ? node : undefined,
  )
  const isPlainTest = file.runnerName(chainOf(call).root) === 'test'
  const callee = file.textOf(call.callee).replace(/^\w+/, (name) => (isPlainTest ? '' : name))
  const rest = call.arguments.slice(1).map((each) => (each === body ? '' : file.textOf(each)))
  const span = spanOf(statement, file.text, comments)
  return {
    declared,
    statement,
    call,
    title,
    body,
    shape: `${block!.start} ${typesIn(body, file)} ${outline.map((part) => (typeof part === 'string' ? part : '?')).join('')}`,
    data: outline.filter((part) => typeof part !== 'string').map(bare),
    options: [callee, ...rest].join().replace(/\s+/g, ''),
    span,
    comments: comments.filter(({ start, end }) => span.start <= start! && end! <= span.end),
  }
}

function spanOf(statement: Node, text: string, comments: readonly Comment[]): Member['span'] {
  let [start, end] = [statement.start!, statement.end!]
  for (const comment of comments
    .filter((each) => each.end! <= statement.start!)
    .slice(-50)
    .reverse()) {
    const startsLine = text.slice(text.lastIndexOf('\n', comment.start!) + 1, comment.start!).trim() === ''
    // A rule of dashes heads a section, and not just the test below it.
    const isHeading = /[-=─━*#]{3}/.test(comment.value)
    if (!startsLine || isHeading || !/^[ \t]*\r?\n?[ \t]*$/.test(text.slice(comment.end!, start))) break
    start = comment.start!
  }
  const behind = comments.find((each) => each.start! >= end)
  if (behind && /^[ \t]*$/.test(text.slice(end, behind.start!))) end = behind.end!
  return { start, end }
}

/** Text that stands without quotes: among JSX's children, or around the values in a template. */
export function isText(node: Node): node is Extract<Node, { type: 'JSXText' | 'TemplateElement' }> {
  return node.type === 'JSXText' || node.type === 'TemplateElement'
}
