import { BRACED_COMMENT_OR_LITERAL } from '@test-overlap/core'
import type { BracedSource, Span } from './braced-source.js'

const WORD = /[\p{L}\p{N}_$]+/u
const OPERATOR = /::|->\*?|\+\+|--|&&|\|\||<=>|(?:<<|>>>?|[-+*/%&|^!=<>])=|\S/u
const TOKEN = new RegExp(`${BRACED_COMMENT_OR_LITERAL.source}|${WORD.source}|${OPERATOR.source}`, 'gu')

/** The words, literals and operators of a span of C++ or Java, without its comments and layout. */
export function tokensOf({ text }: BracedSource, { start, end }: Span): string[] {
  return Array.from(text.slice(start, end).matchAll(TOKEN)).flatMap(({ 0: token, groups }) =>
    groups!.comment ? [] : token,
  )
}

export const isName = (token: string | undefined): token is string => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(token ?? '')

/** The index just past the bracket that closes the one at `open`. */
export function pastClose(tokens: readonly string[], open: number): number {
  const close = { '(': ')', '<': '>' }[tokens[open]]
  for (let [at, depth] = [open, 0]; at < tokens.length; at++) {
    if (tokens[at] === tokens[open]) depth++
    else if (tokens[at] === close && --depth === 0) return at + 1
  }
  return tokens.length
}
