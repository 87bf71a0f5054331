import { BRACED_COMMENT_OR_LITERAL } from '@test-overlap/core'
import { MaskedText } from './outline.js'
import type { Outline, Part, TextSpan } from './outline.js'

const PREPROCESSOR_LINE = /^[ \t]*#(?:.*\\\n)*.*/gm
/** What may follow a closing brace within one statement. */
const GOES_ON = /^\s*(?:(?:else|catch|finally)\b|[;,.({])/
const LABEL = /(?:case\b(?:[^:;{}]|::)*|\w+\s*):(?!:)/y
const CONTROL = /^\s*(?:$|(?:if|else|for|while|do|try|catch|finally|switch|synchronized|case|default)\b)/
const HAS_NO_COVERAGE = /^(?:(?:case|default|static|constexpr|using|typedef|class|struct|enum)\b|\w+\s*:(?!:))/
const TYPE_OR_SCOPE = /\b(?:class|struct|union|interface|enum|record|namespace)\b|^extern\s*\(_*\)\s*$/

interface Statement extends TextSpan {
  /** Its outermost pairs of braces, each with the text that leads up to it. */
  blocks: (TextSpan & { head: string })[]
}

/** Outlines C, C++ or Java. Where brackets do not pair up, every line counts as top-level code. */
export function outlineBraces(text: string): Outline {
  const masked = MaskedText.scan(text, BRACED_COMMENT_OR_LITERAL)
  const code = masked.code.replace(PREPROCESSOR_LINE, (line) => line.replace(/[^\n]/g, ' '))
  const closers = pairBrackets(code)
  if (!closers) return masked.outline([])
  const parts: Part[] = []

  const readBody = (inside: TextSpan): void => {
    const statements = statementsIn(code, inside, closers)
    if (statements.length > 0) parts.push({ kind: 'body', start: statements[0].start, end: statements.at(-1)!.end })
    for (const { start, end, blocks } of statements) {
      if (!HAS_NO_COVERAGE.test(code.slice(start, end))) parts.push({ kind: 'statement', start, end })
      for (const block of blocks) if (CONTROL.test(block.head)) readBody(block)
    }
  }
  const readDeclarations = (inside: TextSpan, owner: string): void => {
    for (const { start, end, blocks } of statementsIn(code, inside, closers)) {
      const body = blocks.at(-1)
      if (!body) continue
      const head = blocks[0].head.replace(/template\s*<[^{]*?>\s|@\w+(?:\s*\([^]*?\))?/g, ' ')
      const [beforeArguments] = head.split('(')
      const identity = `${owner}${text.slice(start, body.start).replace(/\s+/g, ' ')}`
      if (TYPE_OR_SCOPE.test(head.startsWith('extern') ? head : beforeArguments)) {
        readDeclarations(body, identity)
        continue
      }
      const name = /(\w+)\s*$/.exec(beforeArguments)?.[1]
      // What the compiler works out leaves no coverage.
      if (!name || !head.includes('(') || /=|\bconst(?:expr|eval)\b/.test(beforeArguments)) continue
      parts.push({ kind: 'function', start, end, name, identity, isFree: false })
      readBody(body)
    }
  }
  readDeclarations({ start: 0, end: code.length }, '')
  return masked.outline(parts)
}

/** The offset of the closing bracket for each opening one. */
function pairBrackets(code: string): Map<number, number> | null {
  const closers = new Map<number, number>()
  const open: number[] = []
  for (const { 0: bracket, index } of code.matchAll(/[(){}]/g)) {
    if (bracket === '(' || bracket === '{') open.push(index)
    else if (code[open.at(-1) ?? -1] === (bracket === ')' ? '(' : '{')) closers.set(open.pop()!, index)
    else return null
  }
  return open.length === 0 ? closers : null
}

function statementsIn(code: string, inside: TextSpan, closers: Map<number, number>): Statement[] {
  const statements: Statement[] = []
  let current: Statement | null = null
  for (let at = inside.start; at < inside.end; at++) {
    const character = code[at]
    if (/\s/.test(character)) continue
    LABEL.lastIndex = at
    if (current === null && LABEL.test(code)) {
      statements.push({ start: at, end: LABEL.lastIndex, blocks: [] })
      at = LABEL.lastIndex - 1
      continue
    }
    current ??= { start: at, end: at, blocks: [] }
    if (character === '{') {
      const head = code.slice((current.blocks.at(-1)?.end ?? current.start - 1) + 1, at)
      current.blocks.push({ start: at + 1, end: closers.get(at)!, head })
    }
    at = closers.get(at) ?? at
    if (character !== '{' && character !== ';') continue
    const next = code.slice(at + 1, Math.min(at + 400, inside.end))
    const endsLoop = /^do\b/.test(code.slice(current.start, current.start + 3)) && /^\s*while\b/.test(next)
    if (endsLoop || (character === '{' ? GOES_ON.test(next) : /^\s*else\b/.test(next))) continue
    statements.push({ ...current, end: at + 1 })
    current = null
  }
  return statements
}
