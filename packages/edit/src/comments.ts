import type { Comment } from '@babel/types'
import { firstIndex } from '@test-overlap/core'

export interface Range {
  start: number
  end: number
}

const DIRECTIVE =
  /^[\s*/]*(?:(?:es|ox)lint|globals? |@(?:ts-|jsx|flow|(?:vitest|jest)-)|[\w-]+-ignore\b|(?:istanbul|c8|v8) ignore|Stryker|\$Flow|<reference|#(?:end)?region)/
const FOR_ONE_STATEMENT =
  /^[\s*]*(?:\w+-disable-(?:next-)?line|[\w-]+-ignore(?![\w-])|@ts-(?:ignore|expect-error)|\w+ ignore next|\$Flow)/

/** Whether a comment instructs a tool. */
export function isDirective({ value }: Comment): boolean {
  return DIRECTIVE.test(value)
}

/** Whether it instructs a tool about more than the statement that it stands at. */
export function isWideDirective(comment: Comment): boolean {
  return isDirective(comment) && !FOR_ONE_STATEMENT.test(comment.value)
}

/** A rule of dashes heads a section, and not just the statement below it. */
export function isHeading({ value }: Comment): boolean {
  return /[-=─━*#]{3}/.test(value)
}

/** The comments of one file, by where they stand. */
export class Comments {
  readonly #text: string
  readonly #all: readonly Comment[]

  constructor(text: string, all: readonly Comment[]) {
    this.#text = text
    this.#all = all
  }

  within({ start, end }: Range): Comment[] {
    return this.#all.slice(this.#countBefore(start), this.#countBefore(end))
  }

  /** The unbroken run of lines straight above an offset, as far up as each comment is wanted. The nearest is last. */
  above(offset: number, isWanted: (comment: Comment) => boolean): Comment[] {
    const last = this.#countBefore(offset)
    let first = last
    for (let next = offset; first > 0; next = this.#all[--first].start!) {
      const comment = this.#all[first - 1]
      const touches = /^[ \t]*\r?\n?[ \t]*$/.test(this.#text.slice(comment.end, next))
      if (!touches || !this.#startsLine(comment) || !isWanted(comment)) break
    }
    return this.#all.slice(first, last)
  }

  /** The one that follows an offset on its line. */
  behind(offset: number): Comment | undefined {
    const next = this.#all.at(this.#countBefore(offset))
    return next && /^[ \t]*$/.test(this.#text.slice(offset, next.start)) ? next : undefined
  }

  #startsLine({ start, loc }: Comment): boolean {
    return this.#text.slice(start! - loc!.start.column, start).trim() === ''
  }

  #countBefore(offset: number): number {
    return firstIndex(this.#all.length, (index) => this.#all[index].start! >= offset)
  }
}
