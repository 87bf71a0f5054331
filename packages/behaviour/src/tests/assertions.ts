import type { Node } from '@babel/types'
import { bare, chainOf, isCall, isMember, propertyOf } from '@test-overlap/syntax'
import type { Value } from './values.js'

/** An assertion of any library, in the words of `expect`. Those with no equal there keep a name of their own. */
export interface Assertion {
  subject: Node
  matcher: string
  args: Node[]
  isNegated: boolean
  settles: 'resolves' | 'rejects' | null
  /** The expected value, where the matcher's name holds it. */
  expected?: { value: unknown }
}

const WITH_VALUE: Record<string, unknown> = { null: null, undefined: undefined, nan: NaN, true: true, false: false }
const CHAI_FILLER = /^(?:to|be|been|is|that|which|and|has|have|with|at|of|same|but|does|still|also)$/

const ALIASES: Record<string, string> = {
  toThrowError: 'toThrow',
  toBeCalled: 'toHaveBeenCalled',
  toBeCalledWith: 'toHaveBeenCalledWith',
  toBeCalledTimes: 'toHaveBeenCalledTimes',
  lastCalledWith: 'toHaveBeenLastCalledWith',
  nthCalledWith: 'toHaveBeenNthCalledWith',
}

/** By name: the matcher and how many values it takes. A further argument is a message. */
const NODE_ASSERT: Record<string, [string, number]> = {
  ok: ['toBeTruthy', 1],
  strictEqual: ['toBe', 2],
  deepStrictEqual: ['deepStrictEqual', 2],
  equal: ['looselyEqual', 2],
  deepEqual: ['looselyDeepEqual', 2],
  match: ['assertMatch', 2],
}
const CHAI_ASSERT: Record<string, [string, number]> = {
  ok: ['toBeTruthy', 1],
  isOk: ['toBeTruthy', 1],
  strictEqual: ['chaiEqual', 2],
  deepEqual: ['chaiDeepEqual', 2],
  deepStrictEqual: ['chaiDeepEqual', 2],
  equal: ['looselyEqual', 2],
  include: ['chai include', 2],
  match: ['chai match', 2],
  lengthOf: ['chai lengthOf', 2],
}

/** `pathOf` says where a name comes from, without running anything. */
export function assertionIn(node: Node, pathOf: (name: Node) => string[] | undefined): Assertion | null {
  const { root, names } = chainOf(node)
  const path = root.type === 'Identifier' ? pathOf(root) : undefined
  if (!path) return null
  const [library, ...rest] = [...path, ...names]
  if (library === 'expect' || (library === 'chai' && rest[0] === 'expect')) return expectation(bare(node))
  if (!isCall(node) || chainOf(node.callee).hasCall) return null
  if (library === 'chai' && rest[0] === 'assert') return asserted(rest.slice(1), node.arguments, CHAI_ASSERT)
  if (library !== 'assert' && library !== 'assert/strict') return null
  const isStrict = library === 'assert/strict' || rest[0] === 'strict'
  const method = rest.filter((name) => name !== 'strict')
  const strictly = method.map((name) =>
    name.replace(/^equal$/, 'strictEqual').replace(/^(not|deep|notDeep)Equal$/, '$1StrictEqual'),
  )
  return asserted(isStrict ? strictly : method, node.arguments, NODE_ASSERT)
}

function asserted(names: string[], args: Node[], table: Record<string, [string, number]>): Assertion | null {
  if (names.length > 1 || args.length === 0) return null
  const name = names[0] ?? 'ok'
  const base = { subject: args[0], args: [], isNegated: false, settles: null }
  const value = /^is(\w+)$/.exec(name)?.[1].toLowerCase() ?? ''
  if (table === CHAI_ASSERT && Object.hasOwn(WITH_VALUE, value))
    return { ...base, matcher: 'toBe', expected: { value: WITH_VALUE[value] } }
  const positive = name.replace(/^not([A-Z])/, (_, first: string) => first.toLowerCase())
  if (!Object.hasOwn(table, positive)) return null
  const [matcher, count] = table[positive]
  if (args.length < count || args.slice(count).some((each) => !/^(?:String|Template)Literal$/.test(each.type)))
    return null
  return { ...base, matcher, args: args.slice(1, count), isNegated: positive !== name }
}

function expectation(node: Node): Assertion | null {
  const args = isCall(node) ? node.arguments : null
  const words: string[] = []
  let inner = isCall(node) ? bare(node.callee) : node
  for (; isMember(inner); inner = bare(inner.object)) words.unshift(propertyOf(inner) ?? '?')
  if (!isCall(inner) || inner.arguments.length === 0 || words.length === 0) return null
  const opening = chainOf(inner.callee)
  if (opening.hasCall || opening.names.some((name) => name !== 'soft' && name !== 'expect')) return null
  if (inner.arguments.slice(1).some((each) => !/^(?:String|Template)Literal$/.test(each.type))) return null

  const settles = words.find((word) => word === 'resolves' || word === 'rejects') ?? null
  const base = { subject: inner.arguments[0], args: args ?? [], isNegated: words.includes('not'), settles }
  const name = words.filter((word) => word !== settles && word !== 'not' && !CHAI_FILLER.test(word)).join(' ')
  const isChai = !/^(?:to[A-Z]\w*|\w+CalledWith)$/.test(name)
  // A matcher of Jest's kind that is named but not called checks nothing.
  if (!isChai && !args) return null
  const value = (isChai ? name : (/^toBe(Null|Undefined|NaN)$/.exec(name)?.[1] ?? '')).toLowerCase()
  if (Object.hasOwn(WITH_VALUE, value)) return { ...base, matcher: 'toBe', expected: { value: WITH_VALUE[value] } }
  if (name === 'toBeDefined')
    return { ...base, matcher: 'toBe', expected: { value: undefined }, isNegated: !base.isNegated }
  if (name === 'toBeFalsy') return { ...base, matcher: 'toBeTruthy', isNegated: !base.isNegated }
  if (name === 'toHaveBeenCalledOnce') return { ...base, matcher: 'toHaveBeenCalledTimes', expected: { value: 1 } }
  if (!isChai) return { ...base, matcher: Object.hasOwn(ALIASES, name) ? ALIASES[name] : name }
  if (/eventually|throw|Throw|satisf|change|crease|reject|fulfill/.test(name)) return null
  if (name === 'ok') return { ...base, matcher: 'toBeTruthy' }
  if (/^(?:equals?|eq)$/.test(name)) return { ...base, matcher: 'chaiEqual' }
  if (/^(?:deep (?:equals?|eq)|eqls?)$/.test(name)) return { ...base, matcher: 'chaiDeepEqual' }
  return { ...base, matcher: `chai ${name.replace(/^(?:contains?|includes)$/, 'include')}` }
}

const LOOKING_MATCHER =
  /^(?:toBe(?:Truthy|InstanceOf|TypeOf|CloseTo|(?:Greater|Less)Than(?:OrEqual)?)?|to(?:Strict)?Equal|toMatch(?:Object)?|toContain(?:Equal)?|toHave(?:Length|Property|Been\w*Called\w*|\w*Returned\w*)|toThrow(?:ErrorMatchingInlineSnapshot)?|(?:chai|loosely)(?:Deep)?Equal|deepStrictEqual|assertMatch|chai (?:include|match|lengthOf))$/

/** Whether a matcher is the runner's or a known library's, and does no more than look at its values. */
export function onlyLooks(matcher: string): boolean {
  return LOOKING_MATCHER.test(matcher)
}

/** Whether a matcher compares a value that is no object just as `toBe` does. */
export function comparesLikeToBe(matcher: string, expected: Value | undefined): boolean {
  if (expected?.kind !== 'primitive') return false
  // Strict equality takes the two zeros for one, and never equals NaN.
  if (matcher === 'chaiEqual') return expected.value !== 0 && !Number.isNaN(expected.value)
  return /^(?:toBe|toEqual|toStrictEqual|deepStrictEqual|chaiDeepEqual)$/.test(matcher)
}
