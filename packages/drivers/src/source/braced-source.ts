import { BRACED_COMMENT_OR_LITERAL } from '@test-overlap/core'
import { hashOf, readSource } from '@test-overlap/files'

export interface Span {
  start: number
  /** Just past its last character. */
  end: number
}

const KEEP_MARKER = /test-overlap\s+keep\b[\s:-]*(.*?)\s*(?:\*\/)?\s*$/m

/** A C++ or Java file, read just far enough to find bodies and keep comments. */
export class BracedSource {
  readonly text: string
  /** The text with comments and literals blanked, so that every offset is the same. */
  readonly code: string
  /** Every pair of braces, by its start. */
  readonly blocks: Span[] = []
  /** From each keep comment to the end of the declaration that it is above or beside, and where it stands. */
  readonly markers: (Span & { at: number; reason: string })[] = []
  readonly #lineStarts = [0]

  static read(file: string): BracedSource {
    const text = readSource(file) ?? ''
    // UTF-16, which some Windows editors save. Dropping the zero bytes leaves the ASCII that matters here.
    return new BracedSource(text.replaceAll('\0', ''))
  }

  constructor(text: string) {
    this.text = text.replace(/\r\n?/g, '\n')
    const comments: { at: number; reason: string }[] = []
    this.code = this.text.replace(BRACED_COMMENT_OR_LITERAL, (found: string, _comment, _mark, at: number) => {
      const marker = found.startsWith('/') && KEEP_MARKER.exec(found)
      if (marker) comments.push({ at, reason: marker[1] || 'no reason given' })
      return found.replace(/[^\n]/g, ' ')
    })
    const open: Span[] = []
    for (const { 0: character, index } of this.code.matchAll(/[{}\n]/g)) {
      if (character === '\n') this.#lineStarts.push(index + 1)
      else if (character === '{') open.push(this.blocks[this.blocks.push({ start: index, end: this.code.length }) - 1])
      else if (open.length > 0) open.pop()!.end = index + 1
    }
    for (const { at, reason } of comments) {
      const lineStart = this.offsetOf(this.lineOf(at))
      const isTrailing = this.code.slice(lineStart, at).trim() !== ''
      const start = isTrailing ? lineStart : at
      this.markers.push({ at, reason, start, end: this.declarationFrom(start).end })
    }
  }

  offsetOf(line: number): number {
    return this.#lineStarts[line - 1] ?? this.code.length
  }

  lineOf(offset: number): number {
    return this.#lineStarts.findLastIndex((start) => start <= offset) + 1
  }

  /** What starts at an offset, up to the end of its body or its semicolon. Braces in arguments are not a body. */
  declarationFrom(start: number): Span & { body: Span | null } {
    let depth = 0
    for (let at = start; at < this.code.length; at++) {
      const character = this.code[at]
      if (character === '(') depth++
      else if (character === ')') depth--
      else if (depth <= 0 && (character === ';' || character === '}')) return { start, end: at + 1, body: null }
      else if (depth <= 0 && character === '{') {
        const body = this.blocks.find((block) => block.start === at)!
        return { start, end: body.end, body }
      }
    }
    return { start, end: this.code.length, body: null }
  }

  /** Where a global pattern matches in a span, leaving out the blocks within it. */
  matchesIn(scope: Span, pattern: RegExp): number[] {
    const isOwn = (at: number): boolean =>
      !this.blocks.some(({ start, end }) => scope.start < start && start < at && at < end)
    const matches = this.code.slice(scope.start, scope.end).matchAll(pattern)
    return Array.from(matches, ({ index }) => scope.start + index).filter(isOwn)
  }

  /** What the text says about the test that is declared at an offset. */
  factsAt(offset: number, assertion: RegExp): { keep: string | null; bodyHash: string | null; assertions: number } {
    const { end, body } = this.declarationFrom(offset)
    const marker = this.markers.findLast(
      (each) => (each.start <= offset && offset < each.end) || (offset <= each.at && each.at < end),
    )
    return {
      keep: marker?.reason ?? null,
      bodyHash: body && hashOf(this.text.slice(body.start, body.end).replace(/^\s+|\s+$/gm, '')),
      assertions: this.code.slice(offset, end).match(assertion)?.length ?? 0,
    }
  }
}

/** Reads each file once. */
export function sourceReader(): (file: string) => BracedSource {
  const sources = new Map<string, BracedSource>()
  return (file) => {
    if (!sources.has(file)) sources.set(file, BracedSource.read(file))
    return sources.get(file)!
  }
}
