import type { CallExpression, Comment, Node } from '@babel/types'
import { bare, chainOf, isData, outlineOf, primitiveOf, stringOf, typesIn, walk } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import { isHeading } from '../comments.js'
import type { Comments, Range } from '../comments.js'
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
  /** The names that it declares. A table has one set of them, and code can read a function's. */
  locals: string
  /** Its modifiers and further arguments. */
  options: string
  /** From the first comment that stands straight above it to the end of one behind it. */
  span: Range
  /** All comments within that span. */
  comments: Comment[]
}

/** Null for a test that is a table already, has a computed title, or is no statement of its own. */
export function memberOf(call: CallExpression, declared: Declared, file: SuiteTree, comments: Comments): Member | null {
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
  const end = ownEndOf(statement, call, file)
  const span = {
    start: (comments.above(statement.start!, (each) => !isHeading(each))[0] ?? statement).start!,
    end: comments.behind(end)?.end ?? end,
  }
  return {
    declared,
    statement,
    call,
    title,
    body,
    shape: `${block!.start} ${typesIn(body, file)} ${outline.map((part) => (typeof part === 'string' ? part : '?')).join('')}`,
    data: outline.filter((part) => typeof part !== 'string').map(bare),
    locals: localsOf(body, file),
    options: [callee, ...rest].join().replace(/\s+/g, ''),
    span,
    comments: comments.within(span),
  }
}

/** The semicolon in `;[1, 2].forEach(…)` ends the statement above for the parser, but must stay with its own line. */
export function ownEndOf(statement: Node, lastPart: Node, { text }: SuiteTree): number {
  return text.slice(lastPart.end!, statement.end!).includes('\n') ? lastPart.end! : statement.end!
}

function localsOf(body: Body, { scopes }: SuiteTree): string {
  const names: string[] = []
  walk(body, null, (node) => {
    const binding = scopes.bindingOf(node)
    if (binding?.id === node) names.push(binding.name)
    return null
  })
  return names.join()
}

/** Text that stands without quotes: among JSX's children, or around the values in a template. */
export function isText(node: Node): node is Extract<Node, { type: 'JSXText' | 'TemplateElement' }> {
  return node.type === 'JSXText' || node.type === 'TemplateElement'
}

/** Whether nothing can change a value, so that it may be made once for all the tries of a test. */
export function isImmutable(cell: Node, file: SuiteTree): boolean {
  if (cell.type === 'RegExpLiteral') return !/[gy]/.test(cell.flags)
  return isText(cell) || primitiveOf(cell, file.scopes) !== null
}
