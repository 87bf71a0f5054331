import { types } from 'node:util'
import { isNative } from './built-ins.js'
import type { Inspector, Internals } from './inspector.js'
import { chainOf, isMadeBy, isObject, isProxy, Opaque, ownValue, sourceOf } from './reflection.js'

const { getTime } = Date.prototype
const patternOf = Reflect.getOwnPropertyDescriptor(RegExp.prototype, 'source')!.get!
const FLAGS = ['hasIndices', 'global', 'ignoreCase', 'multiline', 'dotAll', 'unicode', 'unicodeSets', 'sticky']
const flagGetters = FLAGS.flatMap((flag) => Reflect.getOwnPropertyDescriptor(RegExp.prototype, flag)?.get ?? [])
/** With either flag, a pattern keeps its place from one match to the next. */
const placeGetters = flagGetters.filter(({ name }) => name === 'get global' || name === 'get sticky')
const VIEW_PARTS = ['buffer', 'byteOffset', 'byteLength']
const [typedGetters, dataGetters] = [Reflect.getPrototypeOf(Uint8Array.prototype)!, DataView.prototype].map((owner) =>
  VIEW_PARTS.map((part) => Reflect.getOwnPropertyDescriptor(owner, part)!.get!),
)
const lengthOf = typedGetters[2]
const [Bytes, isBuffer] = [Uint8Array, Buffer.isBuffer]
/** It is native, but each variable is a property. */
export const ENVIRONMENT_PROTOTYPE = Reflect.getPrototypeOf(process.env)
/** The depth of an object that may have ways of its own to change. */
export const NO_PLAIN_DATA = 99
const MOST_LEVELS = 4
const MOST_BYTES = 1 << 20

// The native classes whose instances hold nothing but what is read here.
const READABLE =
  /^function (?:Object|\w*(?:Array|Function|Error)|(?:Weak)?(?:Map|Set)|Date|RegExp|Promise|ArrayBuffer|DataView|String|Number|Boolean|Symbol|BigInt)\(/

/** What an object holds outside its properties. Weak collections are left to the walk. */
export function contentsOf(object: object, inspector: Inspector): unknown[] {
  if (Array.isArray(object)) return []
  if (types.isMap(object) || types.isSet(object)) return entriesOf(object)
  if (types.isDate(object)) return [getTime.call(object)]
  if (types.isRegExp(object)) return [patternOf, ...flagGetters].map((getter) => getter.call(object))
  if (types.isArrayBuffer(object)) return [textOf(new Bytes(object))]
  if (types.isArrayBufferView(object)) {
    const getters = types.isDataView(object) ? dataGetters : typedGetters
    const [buffer, offset, length] = getters.map((getter) => getter.call(object))
    // Small buffers are cut from one pool, whose other bytes are not theirs.
    const isPooled = isBuffer(object) && !types.isSharedArrayBuffer(buffer)
    return isPooled ? [textOf(new Bytes(buffer, offset, length))] : [buffer, offset, length]
  }
  if (types.isExternal(object)) throw new Opaque('a native handle')
  if (!types.isPromise(object) && !types.isBoxedPrimitive(object)) return []
  const { slots } = internalsOf(object, inspector)
  if (slots.get('[[PromiseState]]') === 'pending') throw new Opaque('a pending promise')
  return [...slots.values()]
}

/** How many levels of plain data could be changed. A function has none, since a walk goes into it. */
export function depthOf(value: unknown, levels = MOST_LEVELS): number {
  if (typeof value !== 'object' || value === null) return 0
  if (isProxy(value) || levels === 0) return NO_PLAIN_DATA
  if (types.isRegExp(value)) return Number(placeGetters.some((getter) => getter.call(value)))
  const prototype = Reflect.getPrototypeOf(value)
  if (String(ownValue(prototype, Symbol.toStringTag)).startsWith('Intl.')) return 0
  const isRecord = prototype === null || isMadeBy(value, 'Array') || isMadeBy(value, 'Object')
  if (!isRecord && !types.isMap(value) && !types.isSet(value)) return NO_PLAIN_DATA
  let deepest = 0
  for (const item of isRecord ? Reflect.ownKeys(value).map((key) => ownValue(value, key)) : entriesOf(value)) {
    deepest = Math.max(deepest, depthOf(item, levels - 1))
    if (deepest === NO_PLAIN_DATA) return deepest
  }
  return deepest === 0 && isRecord && Object.isFrozen(value) ? 0 : deepest + 1
}

function entriesOf(collection: object): unknown[] {
  return types.isMap(collection)
    ? [...Map.prototype.entries.call(collection)].flat()
    : [...Set.prototype.values.call(collection)]
}

function textOf(bytes: Uint8Array): string {
  const length = lengthOf.call(bytes)
  if (length > MOST_BYTES) throw new Opaque('too much state')
  let text = ''
  for (let at = 0; at < length; at++) text += String.fromCharCode(bytes[at])
  return text
}

/** What the prototypes of an object say about it. */
export interface Kind {
  /** The source of its classes. */
  source: string
  hasPrivateFields: boolean
  /** The name of a native class, whose instances hold what cannot be read. */
  native?: string
}

export function kindOf(prototype: object): Kind {
  const kind: Kind = { source: '', hasPrivateFields: false }
  for (const each of chainOf(prototype)) {
    if (each === ENVIRONMENT_PROTOTYPE) break
    const [maker, next] = [ownValue(each, 'constructor'), ownValue(each, 'next')]
    const source = typeof maker === 'function' ? sourceOf(maker) : ''
    if (typeof next === 'function' && isNative(sourceOf(next))) kind.native = 'an iterator'
    if (!isNative(source)) kind.source += source
    // A proxy of a class, or a mock in its place, hides its source.
    else if (isProxy(maker)) kind.hasPrivateFields = true
    else if (!READABLE.test(source)) kind.native ??= `a native ${ownValue(maker, 'name')}`
  }
  kind.hasPrivateFields ||= /\.#[\p{ID_Start}$_]/u.test(kind.source)
  return kind
}

export function internalsOf(object: object, inspector: Inspector): Internals {
  if (!isSafeToInspect(object)) throw new Opaque('hidden state beside an error or a proxy')
  return inspector.internalsOf(object)
}

/** The inspector describes an object and each of its values, and for some that means reading a property. */
export function isSafeToInspect(object: object): boolean {
  if (isProxy(object)) return true
  return isSafeToDescribe(object) && Reflect.ownKeys(object).every((key) => isSafeToDescribe(ownValue(object, key)))
}

function isSafeToDescribe(value: unknown): boolean {
  if (!isObject(value) || isProxy(value)) return true
  const hasNoTrap = (each: object): boolean => !isProxy(each) && !Reflect.getOwnPropertyDescriptor(each, 'splice')?.get
  return !types.isNativeError(value) && chainOf(value).every(hasNoTrap)
}
