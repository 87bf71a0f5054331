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

export function styleOf(text: string, { statement, body, call }: Member): Style {
  const indent = indentAt(text, statement.start!)
  const inner = /\n([ \t]*)\S/.exec(text.slice(body.start!, body.end!))?.[1] ?? ''
  const ownQuote = text[call.arguments[0].start!]
  return {
    eol: text.includes('\r\n') ? '\r\n' : '\n',
    indent,
    step: inner.length > indent.length ? inner.slice(indent.length) : (/\n(\t| +)[^ *]/.exec(text)?.[1] ?? '  '),
    quote: /\b(?:from |require\(|describe\()(['"])/.exec(text)?.[1] ?? (ownQuote === '"' ? '"' : "'"),
    width: Math.min(
      WIDEST,
      text.split('\n').reduce((most, line) => Math.max(most, line.length), NARROWEST),
    ),
  }
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))![0]
}

export function quoted(value: string, preferred: string): string {
  const other = preferred === '"' ? "'" : '"'
  const quote = value.includes(preferred) && !value.includes(other) ? other : preferred
  const escaped = JSON.stringify(value)
    .slice(1, -1)
    .replace(/\\(.)/g, (escape, character) => (character === '"' ? '"' : escape))
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote
}

/** The text between a template's values, less the spaces and marks that every row has at either end of it. */
export function piecesOf(cells: readonly Node[]): { head: string; middles: string[]; tail: string } {
  const texts = cells.map((cell) => (cell.type === 'TemplateElement' ? (cell.value.cooked ?? '') : ''))
  const head = /^[ /:=;,.?&-]*/.exec(texts[0])![0]
  const start = texts.every((text) => text.startsWith(head)) ? head : ''
  const tail = /[ /:=;,.?&-]*$/.exec(texts[0].slice(start.length))![0]
  const end = texts.every((text) => text.slice(start.length).endsWith(tail)) ? tail : ''
  return { head: start, middles: texts.map((text) => text.slice(start.length, text.length - end.length)), tail: end }
}

export function lineCount(text: string): number {
  return text.split('\n').length
}

/** Applies edits that do not overlap, apart from one that lies wholly inside an earlier one. */
export function splice(text: string, edits: readonly Splice[]): string {
  let result = ''
  let at = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.end < at) continue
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
  return result + text.slice(at)
}
