import { primitiveText, shortHash } from '@test-overlap/syntax'
import type { SeenValue } from '../run/file-run.js'

/** What an expression stands for. Equal texts mean equal values, in tests that have taken the same steps. */
export type Value = Primitive | OpaqueValue | WrittenObject

export interface Primitive {
  kind: 'primitive'
  value: unknown
}

/** A value that is known only by how it came about. */
export interface OpaqueValue {
  kind: 'opaque'
  text: string
  /** The names that lead to it from a global or a package, such as `expect` and `any`. */
  path?: string[]
  /** It is a variable or a module, so its value depends on when it is read. */
  isLive?: boolean
  /** A step of this test gave it, or gave what it was read from. */
  isResult?: boolean
  /** What it holds unless something has changed it. */
  writtenAs?: WrittenObject
}

/** An object, array or function that is written out. It has an identity, which two equal literals do not share. */
export interface WrittenObject {
  kind: 'written'
  /** Asked for late, since a function can name what is declared after it. */
  parts(): (string | Value)[]
  /** Its own properties, where they are all written out. */
  fields?: Map<string, Value>
  isArray?: boolean
  /** Present for a function, and empty for one that has no name. */
  functionName?: string
  /** It outlives the test, so another may have changed what it holds. */
  isShared?: boolean
}

export const primitive = (value: unknown): Primitive => ({ kind: 'primitive', value })
export const opaque = (...parts: string[]): OpaqueValue => ({ kind: 'opaque', text: shortHash(...parts) })

export function writtenObject(entries: Iterable<[string, Value]>, isArray: boolean): WrittenObject {
  const fields = new Map(entries)
  return { kind: 'written', parts: () => partsOfFields([...fields], isArray), fields, isArray }
}

function partsOfFields(entries: readonly [string, Value][], isArray = false): (string | Value)[] {
  return [isArray ? '[' : '{', ...entries.flatMap(([key, value]) => [`,${JSON.stringify(key)}:`, value])]
}

/** `label` stands for whatever in it is not plain. */
export function fromSeen(seen: SeenValue | undefined, label: string): Value {
  if (!seen) return opaque(label)
  if ('items' in seen)
    return writtenObject(
      seen.items.map((item, at) => [`${at}`, fromSeen(item, `${label} ${at}`)]),
      true,
    )
  if ('fields' in seen)
    return writtenObject(
      seen.fields.map(([key, item]) => [key, fromSeen(item, `${label} ${key}`)]),
      false,
    )
  return primitive(seen.value)
}

/** Puts one test's values into text. An object gets its number when other code can first get hold of it. */
export class ValueLabels {
  readonly #names = new Map<WrittenObject, string>()
  readonly #counts = new Map<string, number>()
  readonly #versions = new Map<string, string>()
  #depth = 0

  /** The text of a value that is handed to other code. */
  give(value: Value): string {
    const name = this.#nameOf(value)
    return name + (this.#versions.get(name) ?? '')
  }

  /** The text of a value that is only looked at, in which the order of an object's keys does not show. */
  show(value: Value): string {
    if (value.kind !== 'written' || !this.isAsWritten(value) || value.functionName !== undefined)
      return this.give(value)
    const sorted = value.fields && !value.isArray && [...value.fields].sort(([a], [b]) => (a < b ? -1 : 1))
    const parts = sorted ? partsOfFields(sorted) : value.parts()
    return `{${shortHash(parts.map((part) => (typeof part === 'string' ? part : this.show(part))).join(''))}}`
  }

  /** Once other code can get hold of an object, what it holds is no longer known. */
  isAsWritten(value: WrittenObject): boolean {
    return !value.isShared && !this.#names.has(value)
  }

  /** From now on, the value is what this call has made of it. */
  touch(value: Value, call: string): void {
    this.#versions.set(this.#nameOf(value), call)
  }

  /** Tells apart the things that have the same text. */
  numbered(text: string): string {
    const count = this.#counts.get(text) ?? 0
    this.#counts.set(text, count + 1)
    return count === 0 ? text : `${text}.${count}`
  }

  #nameOf(value: Value): string {
    if (value.kind !== 'written') return value.kind === 'primitive' ? primitiveText(value.value) : `@${value.text}`
    if (this.#names.has(value)) return this.#names.get(value)!
    // This stands for it wherever it refers to itself.
    this.#names.set(value, `^${this.#depth++}`)
    const parts = value.parts().map((part) => (typeof part === 'string' ? part : this.give(part)))
    this.#depth--
    const name = this.numbered(`#${shortHash(parts.join(''))}`)
    this.#names.set(value, name)
    return name
  }
}
