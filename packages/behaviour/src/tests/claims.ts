import { shortHash } from '@test-overlap/syntax'
import { comparesLikeToBe } from './assertions.js'
import { primitive } from './values.js'
import type { ValueLabels, OpaqueValue, Value } from './values.js'

/** How deep into an expected object the claims about its fields go. */
const FIELD_DEPTH = 2

/** The claims of one test, as its steps and checks come. Each claim includes all the steps before it. */
export class Claims {
  readonly needs = new Set<string>()
  readonly gives = new Set<string>()
  /** Every step so far. */
  state = ''
  /** Every step and check so far, in order. */
  whole = ''
  readonly #labels: ValueLabels

  constructor(labels: ValueLabels) {
    this.#labels = labels
  }

  /** A step that could change what later steps find. */
  act(...parts: string[]): OpaqueValue {
    this.state = this.need('act', ...parts)
    return { kind: 'term', text: this.state }
  }

  /** A call that changes nothing, but may throw. */
  observe(...parts: string[]): OpaqueValue {
    return { kind: 'term', text: this.need('observe', ...parts) }
  }

  /** A value that is worked out from others as they now are. */
  derive(...parts: string[]): OpaqueValue {
    return { kind: 'term', text: shortHash(this.state, ...parts) }
  }

  read(object: Value, key: string): Value {
    const isWrittenOut = object.kind === 'made' && !this.#labels.isGiven(object)
    if (isWrittenOut && object.fields?.has(key)) return object.fields.get(key)!
    const from = object.kind === 'term' ? object : null
    return {
      ...this.derive('read', this.#labels.give(object), key),
      name: key,
      path: from?.path && [...from.path, key],
      isOwn: from?.isOwn,
    }
  }

  /** A value that nothing goes on to use. Reading it could have thrown, and no later claim says so. */
  discard(value: Value): void {
    if (value.kind === 'term' && !this.needs.has(value.text)) this.need('value', value.text)
  }

  need(...parts: string[]): string {
    const claim = shortHash(this.state, ...parts)
    this.needs.add(claim)
    this.whole = shortHash(this.whole, claim)
    return claim
  }

  check(subject: Value, matcher: string, args: readonly Value[], isNegated: boolean): void {
    const [expected] = args
    if (matcher === 'toHaveLength') return this.check(this.read(subject, 'length'), 'toBe', args, isNegated)
    if (matcher === 'toHaveBeenCalledTimes' && expected?.kind === 'primitive' && expected.value === 0) {
      return this.check(subject, 'toHaveBeenCalled', [], !isNegated)
    }
    const name = args.length === 1 && comparesLikeToBe(matcher, expected) ? 'toBe' : matcher
    this.need(...this.#wording(subject, name, args, isNegated))
    if (!isNegated) this.#imply(subject, name, args, FIELD_DEPTH)
  }

  #wording(subject: Value, matcher: string, args: readonly Value[], isNegated = false): string[] {
    return ['check', isNegated ? 'not' : '', matcher, ...[subject, ...args].map((value) => this.#labels.show(value))]
  }

  /** Adds what follows from a check that passed. */
  #imply(subject: Value, matcher: string, args: readonly Value[], depth: number): void {
    const give = (name: string, values: readonly Value[] = [], isNegated = false, of = subject): unknown =>
      this.gives.add(shortHash(this.state, ...this.#wording(of, name, values, isNegated)))
    const giveTruthy = (): void => {
      give('toBeTruthy')
      for (const value of [undefined, null]) give('toBe', [primitive(value)], true)
    }
    const [expected] = args
    if (matcher === 'toBe' && expected?.kind === 'primitive') {
      const { value } = expected
      give('toBeTruthy', [], !value)
      give('chaiEqual', args)
      give('looselyEqual', args)
      for (const other of [undefined, null]) if (value !== other) give('toBe', [primitive(other)], true)
      if (typeof value === 'number' && value > 0) give('toBeGreaterThan', [primitive(0)])
    } else if (matcher === 'toBe' || matcher === 'toStrictEqual') {
      give('toStrictEqual', args)
      give('toEqual', args)
    } else if (/^(?:toBeTruthy|toBeInTheDocument)$/.test(matcher)) {
      giveTruthy()
    } else if (matcher.startsWith('toThrow')) {
      give('toThrow')
    } else if (
      /^toHaveBeen\w*Called\w*With$/.test(matcher) ||
      (matcher === 'toHaveBeenCalledTimes' && expected?.kind === 'primitive')
    ) {
      give('toHaveBeenCalled')
      if (matcher === 'toHaveBeenLastCalledWith') give('toHaveBeenCalledWith', args)
    }
    const isDeep = /^(?:toEqual|toStrictEqual|deepStrictEqual|chaiDeepEqual)$/.test(matcher)
    if (!isDeep || expected?.kind !== 'made' || !expected.fields || this.#labels.isGiven(expected)) return
    giveTruthy()
    if (depth === 0 || subject.kind !== 'term') return
    const length: [string, Value][] = expected.isArray ? [['length', primitive(expected.fields.size)]] : []
    for (const [key, value] of [...length, ...expected.fields].slice(0, 12)) {
      // To `toEqual`, an inherited property is as good as none.
      if (value.kind === 'term' || (value.kind === 'primitive' && value.value === undefined)) continue
      const field = this.read(subject, key)
      const name = value.kind === 'primitive' ? 'toBe' : matcher
      give(name, [value], false, field)
      if (value.kind === 'made') this.#imply(field, name, [value], depth - 1)
    }
  }
}
