import type { CallExpression, Node } from '@babel/types'
import { bare, calleeName, isCall } from './nodes.js'

/** The source of a pattern that the title of each test or suite of a declaration matches. */
export function titlePatternOf(call: CallExpression): string {
  const escaped = writtenPartsOf(call).map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
  return `^${escaped.join('[^]*')}$`
}

/** Whether any of a declaration's title is written out. */
export function hasWrittenTitle(call: CallExpression): boolean {
  return writtenPartsOf(call).some((part) => part.trim() !== '')
}

/** As in ``test.each`a | b`(title, body)``. */
export function hasTemplateTable({ callee }: CallExpression): boolean {
  return bare(callee).type === 'TaggedTemplateExpression'
}

/** The text around whatever is filled in as the file runs. */
function writtenPartsOf(call: CallExpression): string[] {
  const title: Node | undefined = call.arguments[0] && bare(call.arguments[0])
  const pieces =
    title?.type === 'StringLiteral'
      ? [title.value]
      : title?.type === 'TemplateLiteral'
        ? title.quasis.map(({ value }) => value.cooked ?? '')
        : ['', '']
  const callee = bare(call.callee)
  const isTable = hasTemplateTable(call) || (isCall(callee) && /^(?:each|for)$/.test(calleeName(callee)))
  return isTable ? pieces.flatMap((piece) => piece.split(/%.|\$\S+/)) : pieces
}
