import { shortHash } from '@test-overlap/syntax'
import { comparesLikeToBe } from './assertions.js'
import { primitive } from './values.js'
import type { OpaqueValue, Value, ValueLabels } from './values.js'

/** How deep into an expected object, and how far along it, the claims about its fields go. */
const FIELD_DEPTH = 2
const MOST_FIELDS = 12

const DEEP_MATCHER = /^(?:toEqual|toStrictEqual|deepStrictEqual|chaiDeepEqual)$/
/** Where another test fixes the very value, these hold of that value too, or else this test could not have passed. */
const WEAK_MATCHER = /^(?:toContain|toMatch|toHaveLength|toBe(?:Greater|Less)Than\w*|toBeCloseTo|toBeTypeOf)$/

/** The claims of one test, as its steps and checks come. Each claim includes all the steps before it. */
export class Claims {
  readonly needs = new Set<string>()
  /** The same, but that each weak check asks only for its value to be fixed. */
  readonly weakerNeeds = new Set<string>()
  readonly gives = new Set<string>()
  /** Every step so far. */
  state = ''
  /** Every step and check so far, in order. */
  whole = ''
  /** How many statements since the last step hold calls that were taken to change nothing. */
  looseStatements = 0
  #isStatementLoose = false
  readonly #labels: ValueLabels
  readonly #isLoose: boolean

  constructor(labels: ValueLabels, isLoose: boolean) {
    this.#labels = labels
    this.#isLoose = isLoose
  }

  /** A step, which could change what later steps find. */
  act(...parts: string[]): OpaqueValue {
    this.state = this.need('act', ...parts)
    this.looseStatements = 0
    return { kind: 'opaque', text: this.state, isResult: true }
  }

  /** A step whose value is used. Read loosely, it changes nothing but the objects that it is given. */
  compute(...parts: string[]): OpaqueValue {
    if (!this.#isLoose) return this.act(...parts)
    if (!this.#isStatementLoose) this.looseStatements++
    this.#isStatementLoose = true
    return { kind: 'opaque', text: this.need('act', ...parts), isResult: true }
  }

  startStatement(): void {
    this.#isStatementLoose = false
  }

  /** A value that is worked out from others as they now are. */
  derive(...parts: string[]): OpaqueValue {
    return { kind: 'opaque', text: shortHash(this.state, ...parts) }
  }

  /** A property that is no getter. */
  read(object: Value, key: string): OpaqueValue {
    const from = object.kind === 'opaque' ? object : null
    const path = from?.path && [...from.path, key]
    return { ...this.derive('read', this.#labels.give(object), key), path, isResult: from?.isResult }
  }

  /** A value that nothing goes on to use. Reading it could have thrown, and no later claim says so. */
  discard(value: Value): void {
    if (value.kind === 'opaque' && !this.needs.has(value.text)) this.need('value', value.text)
  }

  need(...parts: string[]): string {
    const claim = shortHash(this.state, ...parts)
    return this.#add(claim, claim)
  }

  /** With `impliesMore` off, a check stands only for itself. */
  check(subject: Value, matcher: string, args: readonly Value[], isNegated: boolean, impliesMore: boolean): void {
    const [expected] = args
    if (!impliesMore) return void this.need(this.#claimOf(subject, matcher, args, isNegated))
    if (matcher === 'toHaveBeenCalledTimes' && expected?.kind === 'primitive' && expected.value === 0)
      return this.check(subject, 'toHaveBeenCalled', [], !isNegated, true)
    const name = args.length === 1 && comparesLikeToBe(matcher, expected) ? 'toBe' : matcher
    const fields = name === 'toMatchObject' && !isNegated ? this.#fieldsOf(expected) : []
    const isFlat = fields.length > 0 && fields.length <= MOST_FIELDS && fields.every(([, value]) => isDefined(value))
    const claims =
      isFlat && !(expected.kind === 'written' && expected.isArray)
        ? fields.map(([key, value]) => this.#claimOf(subject, 'has field', [primitive(key), value]))
        : [this.#claimOf(subject, name, args, isNegated)]
    const isWeak =
      (WEAK_MATCHER.test(name) || (name === 'toBe' && isNegated)) && args.every(({ kind }) => kind !== 'opaque')
    for (const claim of claims) {
      // Loosely read, nothing else shows that a test does the same thing twice on purpose.
      const own = this.#isLoose ? this.#labels.numbered(claim) : claim
      this.#add(own, isWeak ? this.#claimOf(subject, 'is fixed', []) : own)
    }
    if (!isNegated) this.#imply(subject, name, args, FIELD_DEPTH)
  }

  #add(claim: string, weaker: string): string {
    this.needs.add(claim)
    this.weakerNeeds.add(weaker)
    this.whole = shortHash(this.whole, claim)
    return claim
  }

  #claimOf(subject: Value, matcher: string, args: readonly Value[], isNegated = false): string {
    const values = [subject, ...args].map((value) => this.#labels.show(value))
    return shortHash(this.state, 'check', isNegated ? 'not' : '', matcher, ...values)
  }

  #fieldsOf(value: Value | undefined): [string, Value][] {
    return value?.kind === 'written' && value.fields && this.#labels.isAsWritten(value) ? [...value.fields] : []
  }

  /** Adds what follows from a check that passed. `test/copies/matchers.test.ts` holds this to the real matchers. */
  #imply(subject: Value, matcher: string, args: readonly Value[], depth: number): void {
    const give = (name: string, values: readonly Value[] = [], isNegated = false, of = subject): unknown =>
      this.gives.add(this.#claimOf(of, name, values, isNegated))
    const giveTruthy = (): void => {
      give('toBeTruthy')
      for (const value of [undefined, null]) give('toBe', [primitive(value)], true)
    }
    const [expected] = args
    if (matcher === 'toBe' && expected?.kind === 'primitive') {
      const { value } = expected
      if (this.#isLoose) give('is fixed')
      give('toBeTruthy', [], !value)
      if (!Number.isNaN(value)) for (const name of ['chaiEqual', 'looselyEqual']) give(name, args)
      for (const other of [undefined, null]) if (value !== other) give('toBe', [primitive(other)], true)
      if (typeof value === 'number' && value > 0) give('toBeGreaterThan', [primitive(0)])
    } else if (matcher === 'toStrictEqual') {
      give('toEqual', args)
    } else if (matcher === 'toBeTruthy') {
      giveTruthy()
    } else if (matcher === 'toThrow') {
      give('toThrow')
    } else if (
      /^toHaveBeen\w*Called\w*With$/.test(matcher) ||
      (matcher === 'toHaveBeenCalledTimes' && isDefined(expected))
    ) {
      give('toHaveBeenCalled')
      if (matcher === 'toHaveBeenLastCalledWith') give('toHaveBeenCalledWith', args)
    }
    const isDeep = DEEP_MATCHER.test(matcher)
    if ((!isDeep && matcher !== 'toMatchObject') || expected?.kind !== 'written') return
    if (!expected.fields || !this.#labels.isAsWritten(expected)) return
    if (isDeep) giveTruthy()
    if (depth === 0 || subject.kind !== 'opaque') return
    const length = primitive(expected.fields.size)
    if (expected.isArray) give('toHaveLength', [length])
    const fields = this.#fieldsOf(expected).slice(0, MOST_FIELDS)
    for (const [key, value] of expected.isArray ? [['length', length] as const, ...fields] : fields) {
      // To `toEqual`, an inherited property is as good as none.
      if (value.kind !== 'written' && !isDefined(value)) continue
      const field = this.read(subject, key)
      if (value.kind === 'written') {
        // As a part of a subset, `{}` matches even what is no object.
        if (value.fields && (isDeep || value.isArray || value.fields.size > 0)) give(matcher, [value], false, field)
        this.#imply(field, matcher, [value], depth - 1)
        continue
      }
      give('toBe', [value], false, field)
      if (expected.isArray) continue
      give('has field', [primitive(key), value])
      if (/^\w+$/.test(key)) for (const rest of [[], [value]]) give('toHaveProperty', [primitive(key), ...rest])
    }
  }
}

function isDefined(value: Value | undefined): boolean {
  return value?.kind === 'primitive' && value.value !== undefined
}
