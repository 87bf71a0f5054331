import { primitiveText, shortHash } from '@test-overlap/syntax'

/** What an expression stands for. Equal texts mean equal values, in tests that have taken the same steps. */
export type Value = Primitive | OpaqueValue | WrittenObject

export interface Primitive {
  kind: 'primitive'
  value: unknown
}

/** A value that is known only by how it came about. */
export interface OpaqueValue {
  kind: 'term'
  text: string
  /** The names that lead to it from a global or a package, such as `Object` and `keys`. */
  path?: string[]
  /** The last of the names by which it was reached. */
  name?: string
  /** It comes from the project's own code. */
  isOwn?: boolean
  /** It is a variable or a module, so its value depends on when it is read. */
  isLive?: boolean
}

/** An object, array or function that is written out. It has an identity, which two equal literals do not share. */
export interface WrittenObject {
  kind: 'made'
  /** Asked for late, since a function can name what is declared after it. */
  parts(): (string | Value)[]
  /** Its own properties, where they are all written out. */
  fields?: Map<string, Value>
  isArray?: boolean
  isFunction?: boolean
  name?: string
}

/** The test holds something that cannot be read with certainty. */
export class Unreadable extends Error {}

export const primitive = (value: unknown): Primitive => ({ kind: 'primitive', value })
export const term = (...parts: string[]): OpaqueValue => ({ kind: 'term', text: shortHash(...parts) })

/** Puts one test's values into text. An object gets its number when other code can first get hold of it. */
export class ValueLabels {
  readonly #names = new Map<WrittenObject, string>()
  readonly #counts = new Map<string, number>()
  #depth = 0

  /** The text of a value that is handed to other code. */
  give(value: Value): string {
    if (value.kind !== 'made') return this.show(value)
    let name = this.#names.get(value)
    if (name !== undefined) return name
    // This stands for it wherever it refers to itself.
    this.#names.set(value, `^${this.#depth++}`)
    const content = shortHash(
      value
        .parts()
        .map((part) => (typeof part === 'string' ? part : this.give(part)))
        .join(''),
    )
    this.#depth--
    name = this.numbered(content)
    this.#names.set(value, name)
    return name
  }

  /** The text of a value that is only looked at. */
  show(value: Value): string {
    if (value.kind === 'primitive') return primitiveText(value.value)
    if (value.kind === 'term') return `@${value.text}`
    if (this.isGiven(value) || value.isFunction) return this.give(value)
    return `{${shortHash(
      value
        .parts()
        .map((part) => (typeof part === 'string' ? part : this.show(part)))
        .join(''),
    )}}`
  }

  /** Once an object is given away, what it holds is no longer known. */
  isGiven(value: WrittenObject): boolean {
    return this.#names.has(value)
  }

  /** Tells apart the things that have the same text. */
  numbered(text: string): string {
    const count = this.#counts.get(text) ?? 0
    this.#counts.set(text, count + 1)
    return `#${text}.${count}`
  }
}
