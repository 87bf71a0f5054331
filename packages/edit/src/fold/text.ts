import type { Node } from '@babel/types'
import type { Member } from './member.js'

/** Without `text` it removes a statement or comment, with its line if it has that to itself. */
export interface Splice {
  start: number
  end: number
  text?: string
}

/** How a file is written. */
export interface Style {
  eol: string
  /** That of the test. */
  indent: string
  step: string
  quote: string
  width: number
}

const NARROWEST = 80
const WIDEST = 120

/** Gives the style at any test of a file. `width` is that of its formatter, if it has one. */
export function stylesIn(text: string, width: number | undefined): (test: Member) => Style {
  const eol = text.includes('\r\n') ? '\r\n' : '\n'
  const usualStep = /\n(\t| +)[^ *]/.exec(text)?.[1] ?? '  '
  const usualQuote = /\b(?:from |require\(|describe\()(['"])/.exec(text)?.[1]
  const longest = text.split('\n').reduce((most, line) => Math.max(most, line.length), NARROWEST)
  return ({ statement, body, call }) => {
    const indent = indentAt(text, statement.start!)
    const inner = /\n([ \t]*)\S/.exec(text.slice(body.start!, body.end!))?.[1] ?? ''
    return {
      eol,
      indent,
      step: inner.length > indent.length ? inner.slice(indent.length) : usualStep,
      quote: usualQuote ?? (text[call.arguments[0].start!] === '"' ? '"' : "'"),
      width: width ?? Math.min(WIDEST, longest),
    }
  }
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))![0]
}

/** A string with this value. A character that its `source` spelled as an escape or an entity is written as an escape. */
export function quoted(value: string, preferred: string, source: string): string {
  const spelling = JSON.stringify(value)
    .slice(1, -1)
    .replace(/[^ -~]/gu, (character) => (source.includes(character) ? character : escapeOf(character)))
  return inQuotes(spelling, preferred)
}

function escapeOf(character: string): string {
  const code = character.codePointAt(0)!.toString(16)
  return code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`
}

/** A string from the inside of another, or of a template. Only the escapes of quotes change. */
export function inQuotes(spelling: string, preferred: string): string {
  const other = preferred === '"' ? "'" : '"'
  const quote = spelling.includes(preferred) && !spelling.includes(other) ? other : preferred
  const respelled = spelling.replace(/\\[^]|['"]/g, (part) => {
    const character = part.at(-1)!
    return character === quote ? `\\${quote}` : '\'"`$'.includes(character) ? character : part
  })
  return quote + respelled + quote
}

/** The text between a template's values as it is spelled, less the spaces and marks that every row has at either end. */
export function piecesOf(cells: readonly Node[]): { head: string; middles: string[]; tail: string } {
  const texts = cells.map((cell) => (cell.type === 'TemplateElement' ? cell.value.raw : ''))
  const head = /^[ /:=;,.?&-]*/.exec(texts[0])![0]
  const start = texts.every((text) => text.startsWith(head)) ? head : ''
  const tail = /[ /:=;,.?&-]*$/.exec(texts[0].slice(start.length))![0]
  const isShared = (text: string): boolean => text.slice(start.length).endsWith(tail) && !text.endsWith(`\\${tail}`)
  const end = texts.every(isShared) ? tail : ''
  return { head: start, middles: texts.map((text) => text.slice(start.length, text.length - end.length)), tail: end }
}

/** A tab is taken for the narrowest that formatters give it. */
export function fits(line: string, { width }: Style): boolean {
  return line.replaceAll('\t', '  ').trimEnd().length <= width
}

export function lineCount(text: string): number {
  return text.split('\n').length
}

/** Applies edits that do not overlap, apart from one that lies wholly inside an earlier one. */
export function splice(text: string, edits: readonly Splice[]): string {
  const settled: string[] = []
  let result = ''
  let at = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.end < at) continue
    // Only the end is ever looked at again, and reading it would otherwise copy the whole text for each edit.
    settled.push(result.slice(0, -400))
    result = result.slice(-400)
    result += text.slice(at, Math.max(at, edit.start)) + (edit.text ?? '')
    at = edit.end
    if (edit.text !== undefined) continue
    const rest = /^[ \t]*(\r?\n|$)/.exec(text.slice(at, at + 200))
    const startsLine = /(?:^|\n)[ \t]*$/.test(result.slice(-200))
    if (!rest) {
      at += /^[ \t]*/.exec(text.slice(at, at + 200))![0].length
      continue
    }
    result = result.slice(0, result.length - /[ \t]*$/.exec(result.slice(-200))![0].length)
    if (!startsLine) continue
    at += rest[0].length
    // The gap on one side of it goes too, or two would meet.
    const gapAfter = /^[ \t]*\r?\n/.exec(text.slice(at, at + 200))?.[0]
    const gapBefore = /\n([ \t]*\r?\n)$/.exec(result.slice(-200))?.[1]
    if (gapAfter && (gapBefore || /\{[ \t]*\r?\n$/.test(result.slice(-200)))) at += gapAfter.length
    else if (gapBefore && /^\s*(?:\}|$)/.test(text.slice(at, at + 200))) result = result.slice(0, -gapBefore.length)
  }
  return settled.join('') + result + text.slice(at)
}
