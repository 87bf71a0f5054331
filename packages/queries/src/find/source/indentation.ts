import { MaskedText } from './outline.js'
import type { Outline, Part, TextSpan } from './outline.js'

const COMMENT_OR_LITERAL =
  /(?<comment>#.*)|"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/g
const NEXT_CLAUSE = /^(?:elif|else|except|finally)\b/
const FUNCTION = /^(?:async\s+)?def\s+([^\s([]+)/
/** Declarations, the labels of `match`, docstrings and bare annotations. */
const HAS_NO_COVERAGE = /^(?:@|(?:def|async\s+def|class|case|global|nonlocal)\s|\w{0,2}\([\s_]*\)$|\w+\s*:[^=]+$)/

/** A logical line, with the lines that are indented under it. */
interface Clause extends TextSpan {
  head: string
  indent: number
  children: Clause[]
}

/** Outlines Python. Where brackets do not pair up, every line counts as top-level code. */
export function outlineIndentation(text: string): Outline {
  const masked = MaskedText.scan(text, COMMENT_OR_LITERAL)
  const parts: Part[] = []

  const readBody = (clauses: readonly Clause[]): void => {
    if (clauses.length === 0) return
    parts.push({ kind: 'body', start: clauses[0].start, end: clauses.at(-1)!.end })
    let statement: Part | undefined
    for (const { start, end, head, children } of clauses) {
      if (statement && NEXT_CLAUSE.test(head)) statement.end = end
      else if (!HAS_NO_COVERAGE.test(head) || /^try\b/.test(head))
        parts.push((statement = { kind: 'statement', start, end }))
      if (!/^class\s/.test(head)) readBody(children)
    }
  }
  const readDeclarations = (clauses: readonly Clause[], owner: string): void => {
    for (const { start, end, head, children } of clauses) {
      const name = FUNCTION.exec(head)?.[1]
      if (name === undefined) {
        readDeclarations(children, owner + head)
        continue
      }
      // Python itself calls a module's `__getattr__`.
      const isFree = owner === '' && !name.startsWith('__')
      parts.push({ kind: 'function', start, end, name, identity: `${owner} ${name}`, isFree })
      readBody(children)
    }
  }
  readDeclarations(clausesOf(masked.code), '')
  return masked.outline(parts)
}

function clausesOf(code: string): Clause[] {
  const outermost: Clause[] = []
  const open: Clause[] = []
  let [depth, lineStart] = [0, 0]
  for (const { 0: token, index } of `${code}\n`.matchAll(/\\\n|[\n()[\]{}]/g)) {
    if ('([{'.includes(token)) depth++
    else if (')]}'.includes(token)) depth--
    if (token !== '\n' || depth !== 0) continue
    const line = code.slice(lineStart, index)
    const [head, indent] = [line.trim(), line.search(/\S/)]
    const start = lineStart + indent
    lineStart = index + 1
    if (head === '') continue
    while (open.length > 0 && open.at(-1)!.indent >= indent) open.pop()
    const clause: Clause = { start, end: 0, head, indent, children: [] }
    ;(open.at(-1)?.children ?? outermost).push(clause)
    open.push(clause)
    for (const each of open) each.end = start + head.length
  }
  return depth === 0 ? outermost : []
}
