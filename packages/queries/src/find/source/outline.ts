import { firstIndex } from '@test-overlap/core'
import type { LineSpan } from '../places.js'

/** Offsets in a text. `end` is just past the last character. */
export interface TextSpan {
  start: number
  end: number
}

/** A function or method that is declared outside any other. */
export interface Declared {
  name: string
  /** Equal in two versions of a file for what callers see as the same function. */
  identity: string
  /** It belongs to no class, so it overrides nothing. */
  isFree: boolean
}

/**
 * A `statement` runs inside a function, and a `body` is a list of statements that run in turn. What has no coverage of
 * its own, such as a `case` label or a type, is no part: it belongs to the part around it.
 */
export type PartKind = { kind: 'statement' | 'body' } | ({ kind: 'function' } & Declared)
export type Part = TextSpan & PartKind

/** A part that has its lines to itself. */
export type Region = LineSpan & PartKind & { parent: Region | null; children: Region[] }

/** One version of a file, read far enough to tell which coverage stands for each line. */
export class Outline {
  /** Each line without its comments. */
  readonly code: readonly string[]
  /** The outermost regions. Null when the structure is unknown. */
  readonly regions: readonly Region[] | null

  constructor(code: readonly string[], regions: readonly Region[] | null) {
    this.code = code
    this.regions = regions
  }

  hasCode(line: number): boolean {
    return /\S/.test(this.code[line - 1] ?? '')
  }

  codeLinesIn({ first, last }: LineSpan): number[] {
    const lines: number[] = []
    for (let line = first; line <= last; line++) if (this.hasCode(line)) lines.push(line)
    return lines
  }

  /** The innermost region with a line. Null for top-level code. */
  regionAt(line: number): Region | null {
    let found: Region | null = null
    for (let regions = this.regions ?? []; ; regions = found.children) {
      const region = regions[firstIndex(regions.length, (at) => regions[at].last >= line)]
      if (!region || region.first > line) return found
      found = region
    }
  }

  /** The first line of the nearest statement or function that starts above a line and goes on over it. Else 0. */
  headerOf(line: number): number {
    let region = this.regionAt(line)
    while (region && (region.kind === 'body' || region.first === line)) region = region.parent
    return region?.first ?? 0
  }

  get functions(): (Region & Declared)[] {
    return (this.regions ?? []).filter((region): region is Region & Declared => region.kind === 'function')
  }
}

/** Comments that tell a runner or a compiler what to do. */
const DIRECTIVE = /@(?:vitest|jest)-environment|@jsx|^#!|^#.*coding[:=]/

/** A text with its comments blanked and each literal made `(___)`. Every offset stays the same. */
export class MaskedText {
  readonly text: string
  readonly code: string
  readonly #lines: string[]

  constructor(text: string, comments: readonly TextSpan[], literals: readonly TextSpan[]) {
    const spans = [...comments.map((span) => ({ ...span, isComment: true })), ...literals].sort(
      (a, b) => a.start - b.start,
    )
    let [code, shown, at] = ['', '', 0]
    for (const span of spans) {
      const [before, content] = [text.slice(at, span.start), text.slice(span.start, span.end)]
      const isComment = 'isComment' in span
      const mask = isComment
        ? content.replace(/[^\n]/g, ' ')
        : content.replace(/[^\n]/g, '_').replace(/^_([^]*)_$/, '($1)')
      code += before + mask
      // An empty line in a string is code.
      shown += before + (isComment && !DIRECTIVE.test(content) ? mask : mask.replace(/^/gm, '_'))
      at = span.end
    }
    this.text = text
    this.code = code + text.slice(at)
    this.#lines = (shown + text.slice(at)).split('\n')
  }

  /** `pattern` matches every comment and literal, and has the comments in a group of that name. */
  static scan(text: string, pattern: RegExp): MaskedText {
    const [comments, literals]: TextSpan[][] = [[], []]
    for (const { 0: found, index, groups } of text.matchAll(pattern)) {
      const list = groups!.comment ? comments : literals
      list.push({ start: index, end: index + found.length })
    }
    return new MaskedText(text, comments, literals)
  }

  /** `parts` are nested or apart, in any order. */
  outline(parts: readonly Part[]): Outline {
    const { code } = this
    const lineEnds = [...Array.from(code.matchAll(/\n/g), ({ index }) => index), code.length]
    const lineOf = (offset: number): number => firstIndex(lineEnds.length, (at) => lineEnds[at] >= offset) + 1
    const outerFirst = parts.toSorted(
      (a, b) => a.start - b.start || b.end - a.end || Number(b.kind === 'body') - Number(a.kind === 'body'),
    )
    const regions: Region[] = []
    let parent: Region | null = null
    for (const { start, end, ...kind } of outerFirst) {
      const [first, last] = [lineOf(start), lineOf(end - 1)]
      const [before, after] = [code.slice((lineEnds[first - 2] ?? -1) + 1, start), code.slice(end, lineEnds[last - 1])]
      if (/\S/.test(before) || /[^\s,;]/.test(after)) continue
      while (parent && parent.last < first) parent = parent.parent
      const region: Region = { ...kind, first, last, parent, children: [] }
      ;(parent?.children ?? regions).push(region)
      parent = region
    }
    return new Outline(this.#lines, regions)
  }
}

/**
 * Reads lines with no regard to structure. A hole in the list is a line that is not known. Only a comment that starts
 * its line is seen, since a string or a regular expression could hide any other.
 */
export function outlineOfLines(lines: readonly (string | undefined)[], comments: '//' | '#' | null): Outline {
  let isInComment = false
  const code = Array.from(lines, (line) => {
    if (line === undefined) isInComment = false
    if (line === undefined || comments === null || DIRECTIVE.test(line)) return line ?? ''
    const start = line.trimStart()
    if (!isInComment && start.startsWith(comments)) return ''
    if (comments === '#' || !(isInComment || start.startsWith('/*'))) return line
    const end = start.indexOf('*/', isInComment ? 0 : 2)
    isInComment = end < 0
    return isInComment ? '' : start.slice(end + 2)
  })
  return new Outline(code, null)
}
