import type { BracedSource, Span } from './braced-source.js'
import { isName, pastClose, tokensOf } from './tokens.js'

export interface Annotation {
  name: string
  /** What is between its brackets. */
  args: string[]
}

/** Something that a C++ or Java file declares outside any function. */
export interface Declaration extends Span {
  /** A `prototype` may as well be a C++ variable with arguments. An `alias` is an import, a `using` or a directive. */
  kind: 'namespace' | 'type' | 'function' | 'prototype' | 'variable' | 'alias' | 'block'
  names: string[]
  annotations: Annotation[]
  /** Its tokens up to its body, without annotations. */
  head: string[]
  body: Span | null
  parent: Declaration | null
  members: Declaration[]
}

const DIRECTIVE = /#(?:.*\\\n)*.*/y
const TYPE_KEYWORDS = new Set(['class', 'struct', 'union', 'interface', 'enum', 'record'])
const ALIAS_KEYWORDS = new Set(['using', 'typedef', 'import', 'package', 'friend', 'static_assert'])
const known = new WeakMap<BracedSource, Declaration[]>()

/** Every declaration of a file, members included, in the order of the text. */
export function declarationsOf(source: BracedSource): Declaration[] {
  const withMembers = (each: Declaration): Declaration[] => [each, ...each.members.flatMap(withMembers)]
  if (!known.has(source))
    known.set(source, within(source, { start: 0, end: source.code.length }, null).flatMap(withMembers))
  return known.get(source)!
}

/** The innermost declaration at an offset. */
export function declarationAt(source: BracedSource, offset: number): Declaration | undefined {
  return declarationsOf(source).findLast(({ start, end }) => start <= offset && offset < end)
}

function within(source: BracedSource, scope: Span, parent: Declaration | null): Declaration[] {
  const found: Declaration[] = []
  const next = /[^\s;]/g
  for (next.lastIndex = scope.start; ; next.lastIndex = found.at(-1)!.end) {
    const start = next.exec(source.code)?.index ?? Infinity
    if (start >= scope.end) return found
    found.push(source.code[start] === '#' ? directiveAt(source, start, parent) : statementAt(source, start, parent))
  }
}

function directiveAt(source: BracedSource, start: number, parent: Declaration | null): Declaration {
  DIRECTIVE.lastIndex = start
  const span = { start, end: start + DIRECTIVE.exec(source.code)![0].length }
  const head = tokensOf(source, span)
  const names = head[1] === 'define' ? [head[2]] : []
  return { ...span, kind: 'alias', names, annotations: [], head, body: null, parent, members: [] }
}

function statementAt(source: BracedSource, start: number, parent: Declaration | null): Declaration {
  const { end, body } = source.declarationFrom(start)
  const { head, annotations } = withoutAnnotations(tokensOf(source, { start, end: body?.start ?? end - 1 }))
  const declaration: Declaration = { start, end, body, head, annotations, parent, members: [], ...classify(head, body) }
  if (declaration.kind === 'type' || declaration.kind === 'namespace') {
    declaration.members = within(source, { start: body!.start + 1, end: body!.end - 1 }, declaration)
  }
  return declaration
}

export function withoutAnnotations(tokens: readonly string[]): { head: string[]; annotations: Annotation[] } {
  const [head, annotations] = [[] as string[], [] as Annotation[]]
  for (let at = 0; at < tokens.length;) {
    if (tokens[at] !== '@' || tokens[at + 1] === 'interface') {
      head.push(tokens[at++])
      continue
    }
    do at += 2
    while (tokens[at] === '.')
    const past = tokens[at] === '(' ? pastClose(tokens, at) : at
    annotations.push({ name: tokens[at - 1], args: tokens.slice(at + 1, Math.max(at, past - 1)) })
    at = past
  }
  return { head, annotations }
}

function classify(head: readonly string[], body: Span | null): Pick<Declaration, 'kind' | 'names'> {
  const words = withoutTypeArguments(head)
  const assigns = words.includes('operator') ? -1 : words.indexOf('=')
  const left = assigns < 0 ? words : words.slice(0, assigns)
  const call = left.indexOf('(')
  const keyword = left.findLastIndex((word, at) => TYPE_KEYWORDS.has(word) && isName(left[at + 1]))
  if (body && (left.includes('namespace') || (left[0] === 'extern' && left.length === 2))) {
    return { kind: 'namespace', names: [] }
  }
  if (left.some((word) => ALIAS_KEYWORDS.has(word))) return { kind: 'alias', names: left.filter(isName).slice(-1) }
  if (body && keyword >= 0 && assigns < 0 && (call < 0 || left[keyword] === 'record')) {
    return { kind: 'type', names: [left[keyword + 1]] }
  }
  if (call >= 0) {
    // `Cart::total` is found by either name, since a hook or a constructor is never called by its own.
    const names = [
      left[call - 1],
      left[call - 2] === '::' ? left[call - 3] : undefined,
      left[call + 1] === '*' ? left[call + 2] : undefined,
    ]
    return { kind: body ? 'function' : 'prototype', names: names.filter(isName) }
  }
  const isArrayType = (at: number): boolean => /^(?:\[\])+[\w$]/.test(words.slice(at + 1, at + 8).join(''))
  const names = words.filter(
    (word, at) => isName(word) && [undefined, '=', ',', '['].includes(words[at + 1]) && !isArrayType(at),
  )
  // Such as `template <class T> class Queue;`, which only announces a type.
  if (!body && keyword >= 0 && keyword === left.length - 2) return { kind: 'alias', names: [] }
  return names.length === 0 || left.join() === 'static' ? { kind: 'block', names: [] } : { kind: 'variable', names }
}

/** In `Map<K, V> cache`, neither the comma nor `K` says anything about what is declared. */
function withoutTypeArguments(head: readonly string[]): string[] {
  const words: string[] = []
  for (let at = 0; at < head.length;) {
    if (head[at] === '<' && isName(head[at - 1]) && head[at - 1] !== 'operator') at = pastClose(head, at)
    else words.push(head[at++])
  }
  return words
}
