export interface Token {
  text: string
  kind: 'comment' | 'string' | 'number' | 'keyword' | 'word' | 'space' | 'mark'
}

export interface CodeLine {
  tokens: Token[]
  /** It starts inside a comment or a string. */
  isContinued: boolean
}

const KEYWORDS = new Set(
  `and as assert async auto await bool break case catch class const continue def default del delete do double elif else
  enum except export extends false False final finally float for from function if implements import in instanceof int
  interface is lambda let long namespace new None not null nullptr of or package pass private protected public raise
  return static struct super switch template this throw throws true True try typeof undefined using var void while with
  yield`.split(/\s+/),
)

const QUOTED = String.raw`"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'`
const SLASHED = String.raw`\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)`
const lexer = (comment: string, string: string): RegExp =>
  new RegExp(String.raw`(${comment})|(${string})|(\d(?:[\w.]|'(?=\d))*)|([\p{L}_$][\p{L}\p{N}_$]*)|(\s+)|[^]`, 'uy')
const GROUPS = ['comment', 'string', 'number', 'word', 'space'] as const

const SCRIPT = lexer(SLASHED, QUOTED)
const HASHED = lexer('#[^\\n]*', `"""[^]*?"""|'''[^]*?'''|${QUOTED}`)
const BRACED = lexer(SLASHED, String.raw`R"\w*\([^]*?\)\w*"|"""[^]*?"""|${QUOTED}`)

const REGEX_LITERAL = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/\w*/y

/** Splits a file far enough to colour it and to match its brackets. It never fails: a wrong guess only looks odd. */
export function tokenize(source: string, path: string): CodeLine[] {
  const isScript = /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(path)
  const pattern = isScript ? SCRIPT : /\.(?:pyi?|rb|sh|pl|r)$/i.test(path) ? HASHED : BRACED
  // Lines must be numbered as the language numbers them.
  const text = source.replace(isScript ? /\r\n?|[\u2028\u2029]/g : /\r\n?/g, '\n').replace(/\n$/, '')
  const lines: CodeLine[] = [{ tokens: [], isContinued: false }]
  let previous: Token | undefined
  for (let at = 0; at < text.length;) {
    const token = (isScript && scriptLiteralAt(text, at, previous)) || tokenAt(text, at, pattern)
    const { kind } = token
    if (!token.text.includes('\n')) lines.at(-1)!.tokens.push(token)
    else addAcrossLines(lines, token)
    if (kind !== 'space' && kind !== 'comment') previous = token
    at += token.text.length
  }
  return lines
}

function addAcrossLines(lines: CodeLine[], { text, kind }: Token): void {
  text.split('\n').forEach((piece, index) => {
    if (index > 0) lines.push({ tokens: [], isContinued: kind !== 'space' })
    if (piece) lines.at(-1)!.tokens.push({ text: piece, kind })
  })
}

function tokenAt(text: string, at: number, pattern: RegExp): Token {
  pattern.lastIndex = at
  const match = pattern.exec(text)!
  const kind = GROUPS.find((_, group) => match[group + 1] !== undefined) ?? 'mark'
  return { text: match[0], kind: kind === 'word' && KEYWORDS.has(match[0]) ? 'keyword' : kind }
}

/** A template or a regular expression, either of which can hold any bracket or quote. */
function scriptLiteralAt(text: string, at: number, previous: Token | undefined): Token | undefined {
  if (text[at] === '`') return { text: text.slice(at, templateEnd(text, at)), kind: 'string' }
  if (text[at] !== '/' || /[/*>]/.test(text[at + 1] ?? '')) return undefined
  if (previous && !/^(?:[(,=:[!&|?{;>]|return|case)$/.test(previous.text)) return undefined
  REGEX_LITERAL.lastIndex = at
  const match = REGEX_LITERAL.exec(text)
  return match ? { text: match[0], kind: 'string' } : undefined
}

function templateEnd(text: string, start: number): number {
  const open = ['`']
  for (let at = start + 1; at < text.length; at++) {
    const [character, isText] = [text[at], open.at(-1) === '`']
    if (character === '\\') at++
    else if (character === (isText ? '`' : '}')) open.pop()
    else if (isText && text.startsWith('${', at)) open.push(text[++at])
    else if (!isText && (character === '`' || character === '{')) open.push(character)
    if (open.length === 0) return at + 1
  }
  return start + 1
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join('')
}
