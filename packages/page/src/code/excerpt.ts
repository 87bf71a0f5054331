import type { PageFile } from '@test-overlap/report/portable'
import type { Test } from '../model/tests.js'
import { extentAt } from './extent.js'
import { tokenize } from './tokens.js'
import type { CodeLine, Token } from './tokens.js'

export interface NumberedLine {
  number: number
  tokens: Token[]
}

const tokenized = new WeakMap<PageFile, CodeLine[]>()

/** Undefined when the report does not hold the file's text. */
export function linesOf(file: PageFile): CodeLine[] | undefined {
  if (!('text' in file.content)) return undefined
  if (!tokenized.has(file)) tokenized.set(file, tokenize(file.content.text, file.path))
  return tokenized.get(file)
}

/** A test's declaration, without the indentation of the suites around it. */
export function excerptOf({ file, line }: Test, tests: readonly Test[]): NumberedLine[] | undefined {
  const lines = file && linesOf(file)
  if (!lines || !line || line > lines.length) return undefined
  const starts = new Set(tests.flatMap((test) => (test.file === file && test.line ? test.line : [])))
  const [first, last] = extentAt(lines, line, starts)
  const [lead] = lines[first - 1].tokens
  const indent = lead?.kind === 'space' ? lead.text : ''
  const dedent = (tokens: Token[]): Token[] =>
    tokens[0]?.text.startsWith(indent)
      ? tokens.with(0, { ...tokens[0], text: tokens[0].text.slice(indent.length) })
      : tokens
  return lines
    .slice(first - 1, last)
    .map(({ tokens }, index) => ({ number: first + index, tokens: dedent(tokens).flatMap(wordsOf) }))
}

/** So that two titles that differ by a word are marked at that word. */
function wordsOf({ text, kind }: Token): Token[] {
  const pieces = kind === 'string' || kind === 'comment' ? (text.match(/[\p{L}\p{M}\p{N}]+|\s+|[^]/gu) ?? []) : [text]
  return pieces.map((piece) => ({ text: piece, kind }))
}
