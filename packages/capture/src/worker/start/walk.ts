import { types } from 'node:util'
import { unhooked } from '../timers.js'
import { isNative, isOfLanguage, isSelfContained } from './built-ins.js'
import type { ClosureReader, FunctionFacts } from './closures.js'
import { contentsOf, depthOf, ENVIRONMENT_PROTOTYPE, internalsOf, kindOf, NO_PLAIN_DATA } from './contents.js'
import type { Kind } from './contents.js'
import { Hash } from './hash.js'
import { Accessor, isGlobal, isProcess } from './members.js'
import type { Members, Reached } from './members.js'
import { isMock, isMocker, isMockMethod, stateOfFakeTimer, stateOfMock } from './mocks.js'
import { isObject, isProxy, Opaque, ownValue, sourceOf } from './reflection.js'

/** What the walks of one file share. */
export interface WalkContext {
  closures: ClosureReader
  members: Members
  /** The functions and objects that the runner gives to tests. */
  runnerApi: WeakSet<object>
  /** The first walk that met each object. */
  metIn: WeakMap<object, Hash>
  identityOf(object: object): number
}

// The budget counts work and not time, so that every machine gives the same answer.
export const BUDGET = 100_000
export const OVER_BUDGET = 'too much state'
// Jest 30 puts it on one of Node's globals when that is first used.
const JEST_MARK = Symbol.for('$$jest-protect-from-deletion')
const BUFFER = Buffer.prototype
const COST = { value: 1, characters: 1 / 64, closure: 50, inspection: 50 }

/** Hashes all that can be reached from some values. It runs none of their code, and throws `Opaque` at a limit. */
export class Walk {
  readonly hash = new Hash()
  readonly lasting = new Set<string>()
  /** Of what outlives a test, by the name of the variable or field that holds it. */
  readonly depths = new Map<string, number>()
  spent = 0
  readonly #context: WalkContext
  /** In the order of first visit, so that aliases count. */
  readonly #numbers = new Map<object | symbol, number>()
  readonly #queue: object[] = []
  readonly #kinds = new Map<object, Kind>()
  /** With how many of the visited keys each has been asked for. */
  readonly #weak = new Map<object, number>()
  readonly #arrows = new Set<Function>()
  readonly #owned = new Set<unknown>()
  readonly #depthsOfValues = new Map<unknown, number>()
  #firstCall: number | undefined

  constructor(context: WalkContext) {
    this.#context = context
  }

  add(given: unknown): void {
    const value = unhooked(given)
    this.#spend(COST.value)
    if (!isObject(value) && typeof value !== 'symbol') {
      const text = Object.is(value, -0) ? '-0' : `${value}`
      this.#spend(text.length * COST.characters)
      this.hash.addText(typeof value)
      return this.hash.addText(text)
    }
    if (!this.#numbers.has(value)) {
      this.#numbers.set(value, this.#numbers.size)
      if (typeof value === 'symbol') this.hash.addText(String(value))
      else this.#queue.push(value)
    }
    this.hash.addInteger(~this.#numbers.get(value)!)
  }

  /** `mayLast` is false in a closure that was made for this test, whose variables go with it. */
  addMention(
    { path, use, depth }: FunctionFacts['mentions'][number],
    { value, holder, path: followed }: Reached,
    mayLast = true,
  ): void {
    const isWhole = followed.length === path.length
    for (const name of followed) this.lasting.add(name)
    // A global that a hook has just replaced, as with a fake timer, is seen and holds nothing that lasts.
    if (depth === 0) this.#noteDepth(path[0], null, true)
    const isGetter = isObject(value) && !isProxy(value) && Reflect.getPrototypeOf(value) === Accessor.prototype
    if (isGetter) return this.#addMethod((value as Accessor).getter, (value as Accessor).holder)
    followed.forEach((name, at) => this.#noteDepth(name, at === followed.length - 1 ? value : null, mayLast))
    if (use === 'typeof' && isWhole) this.add(typeof value)
    else if (use === 'call' && isWhole && holder && typeof value === 'function') this.#addMethod(value, holder)
    else this.add(value)
  }

  /** Visits all that has been added, and all that it leads to. */
  finish(): void {
    while (this.#queue.length > 0) {
      for (const object of this.#queue) this.#visit(object)
      this.#queue.length = 0
      this.#addWeakEntries()
    }
    for (const arrow of this.#arrows) if (!this.#owned.has(arrow)) throw new Opaque('the `this` of an arrow function')
  }

  #isOld(object: object): boolean {
    return (this.#context.metIn.get(object) ?? this.hash) !== this.hash
  }

  #noteDepth(name: string, value: unknown, holderLasts: boolean): void {
    if (isObject(value) ? !this.#isOld(value) : !holderLasts) return
    if (!this.#depthsOfValues.has(value)) {
      const isApi = isObject(value) && (this.#context.runnerApi.has(value) || isMocker(value))
      this.#depthsOfValues.set(value, isApi ? 0 : depthOf(value))
    }
    this.depths.set(name, Math.max(this.#depthsOfValues.get(value)!, this.depths.get(name) ?? 0))
  }

  #spend(cost: number): void {
    if ((this.spent += cost) > BUDGET) throw new Opaque(OVER_BUDGET)
  }

  #addMethod(method: Function, holder: object): void {
    this.add(method)
    if (!isProxy(unhooked(method)) && !/\bthis\b/.test(sourceOf(method))) return
    // A spy on a global passes on its `this`, and Node's functions only check theirs.
    const isOfGlobal =
      (isGlobal(holder) || isProcess(holder) || this.#context.runnerApi.has(holder)) && !isProxy(method)
    if (isOfGlobal && (isMock(method) || stateOfFakeTimer(method) || this.#context.closures.factsOf(method).nodeModule))
      return
    this.add(holder)
  }

  /** An entry whose key is out of reach cannot be read, and may be collected at any time. */
  #addWeakEntries(): void {
    const keys = this.#weak.size > 0 ? ([...this.#numbers.keys()] as object[]) : []
    for (const [collection, asked] of this.#weak) {
      const isMap = types.isWeakMap(collection)
      const { has } = (isMap ? WeakMap : WeakSet).prototype
      this.#spend((keys.length - asked) / 50)
      for (let at = asked; at < keys.length; at++) {
        if (!has.call(collection, keys[at])) continue
        for (const part of [collection, keys[at], isMap && WeakMap.prototype.get.call(collection, keys[at])])
          this.add(part)
      }
      this.#weak.set(collection, keys.length)
    }
  }

  #visit(object: object): void {
    const { closures, runnerApi, metIn } = this.#context
    if (!metIn.has(object)) metIn.set(object, this.hash)
    if (object === ENVIRONMENT_PROTOTYPE) return
    if (isProxy(object)) return this.#addSlots(object)
    if (isGlobal(object) || isProcess(object)) throw new Opaque(isGlobal(object) ? 'the global object' : 'the process')
    if (typeof object === 'function' && this.#isOld(object) && (isMock(object) || stateOfFakeTimer(object)))
      this.depths.set(isMock(object) ? 'a shared mock' : 'the fake clock', NO_PLAIN_DATA)
    if (typeof object === 'function' && isMock(object)) return this.#visitMock(object)
    if (runnerApi.has(object) || isMocker(object)) return this.#visitApi(object)

    const prototype = Reflect.getPrototypeOf(object)
    if (prototype && !this.#kinds.has(prototype)) this.#kinds.set(prototype, kindOf(prototype))
    const kind = prototype ? this.#kinds.get(prototype)! : null
    if (typeof object === 'function') {
      const clock = stateOfFakeTimer(object)
      if (clock) return clock.forEach((part) => this.add(part))
      this.#visitFunction(object)
    } else if (kind?.native && !Object.hasOwn(object, 'constructor')) {
      // The formatters of `Intl` never change.
      if (!String(ownValue(prototype, Symbol.toStringTag)).startsWith('Intl.')) throw new Opaque(kind.native)
      this.add(this.#context.identityOf(object))
    } else if (types.isWeakMap(object) || types.isWeakSet(object)) {
      this.#weak.set(object, 0)
    } else {
      const contents = contentsOf(object, closures.inspector)
      for (const value of [contents.length, ...contents]) this.add(value)
      if (!this.#isOld(object)) for (const value of contents) this.#noteDepth('a shared item', value, false)
    }
    if (kind?.hasPrivateFields) this.#addSlots(object, kind)
    this.add(prototype)
    this.#addProperties(object, kind)
  }

  #visitFunction(fn: Function): void {
    const { closures, members } = this.#context
    const source = sourceOf(fn)
    if (isNative(source)) {
      const isNamed = isNamedNative(source)
      if (isNamed && !isOfLanguage(fn)) throw new Opaque(`the native ${source.slice(9, source.indexOf('('))}`)
      return isNamed ? this.add(source) : this.#addSlots(fn)
    }
    const facts = closures.factsOf(fn)
    this.add(facts.hash)
    if (facts.nodeModule && !isSelfContained(facts.nodeModule, ownValue(fn, 'name')))
      throw new Opaque(`node:${facts.nodeModule.replace(/^internal\//, '').split('/')[0]}`)
    this.#spend(COST.closure)
    if (facts.capturesThis) this.#arrows.add(fn)
    if (!facts.nodeModule && /\bstatic\s+#/.test(source)) this.#addSlots(fn)
    for (const mention of facts.mentions) {
      const reached = members.follow(fn, mention)
      const isAbsent = mention.depth === 0 && reached.value === undefined && !reached.holder
      if (isAbsent) this.hash.addInteger(0)
      else this.addMention(mention, reached, mention.depth === 0 || !!reached.holder || this.#isOld(fn))
    }
  }

  #visitMock(mock: Function): void {
    this.#spend(2 * COST.inspection)
    for (const [name, value] of stateOfMock(mock, this.#context.closures.inspector)) {
      this.add(name)
      // One counter numbers the calls of all mocks. Only their order among themselves can be checked.
      if (name !== 'invocationCallOrder') this.add(value)
      else for (const call of value as number[]) this.add(call - (this.#firstCall ??= call))
    }
    this.#addProperties(mock, null, isMockMethod)
  }

  #visitApi(api: object): void {
    const { identityOf, runnerApi } = this.#context
    this.add(identityOf(api))
    const isConsole = typeof ownValue(api, 'groupCollapsed') === 'function'
    for (const key of Object.getOwnPropertyNames(api)) {
      const member = ownValue(api, key)
      if (typeof member !== 'function' || key === 'Console') continue
      this.add(isMock(member) || (isConsole && !runnerApi.has(member)) ? member : identityOf(member))
    }
  }

  #addSlots(object: object, kind?: Kind): void {
    this.#spend(COST.inspection)
    const { slots } = internalsOf(object, this.#context.closures.inspector)
    const isNameless = typeof object === 'function' && !isProxy(object) && isNative(sourceOf(object))
    // `Function.prototype` and the getter of its `caller` hold nothing, unlike the function that resolves a promise.
    if (isNameless && !slots.has('[[TargetFunction]]') && Reflect.isExtensible(object) && !ownValue(object, 'apply'))
      throw new Opaque('native code')
    for (const [name, value] of slots) {
      if (name === '[[Scopes]]') continue
      if (name === '[[BoundArgs]]') for (const argument of Array.from(value as unknown[])) this.add(argument)
      else this.#addField(object, name.split(' ')[0], value, kind)
    }
  }

  #addProperties(object: object, kind: Kind | null, isSkipped?: (key: PropertyKey) => boolean): void {
    // Listing the keys of a typed array would list its every item.
    if (types.isTypedArray(object)) return
    if (Array.isArray(object) && object.length > BUDGET) this.#spend(object.length)
    const keys = Reflect.ownKeys(object).filter((key) => !isSkipped?.(key) && !isBeyondTests(object, key))
    this.add(Reflect.isExtensible(object) ? keys.length : -1 - keys.length)
    for (const key of keys) {
      const { value, get, set, writable, enumerable, configurable } = Reflect.getOwnPropertyDescriptor(object, key)!
      this.hash.addInteger((writable ? 1 : 0) | (enumerable ? 2 : 0) | (configurable ? 4 : 0) | (get || set ? 8 : 0))
      // Node's `Buffer` has native methods, which work on the object that they are called on.
      const isOfBuffer = object === BUFFER && typeof value === 'function' && isNamedNative(sourceOf(value))
      this.#addField(object, key, isOfBuffer ? sourceOf(value) : (get ?? value), kind, Boolean(get ?? set))
      if (set) this.add(set)
    }
  }

  #addField(object: object, key: string | symbol, value: unknown, kind?: Kind | null, isAccessor = false): void {
    this.add(key)
    this.add(value)
    const isGiven = typeof object === 'function' && (key === 'name' || key === 'length')
    const [isOld, isPrototype] = [this.#isOld(object), !isProxy(object) && Object.hasOwn(object, 'constructor')]
    // An assignment to an instance leaves its prototype's method alone, and a setter has writes of its own.
    const isUnwritten = isGiven || isAccessor || (typeof value === 'function' && isPrototype)
    if (typeof key === 'string' && !isUnwritten && isOld && !/^[\d[]/.test(key)) this.lasting.add(key)
    // The fields of any other old object are counted with the variable that holds it.
    const isRoot = !isOld || typeof object === 'function' || isPrototype
    if (typeof key === 'string' && isRoot && !isGiven && key !== 'prototype' && typeof value !== 'function')
      this.#noteDepth(/^[\d[]/.test(key) ? 'a shared item' : key, value, isOld)
    // An arrow function that an object's own class made has that object as its `this`.
    if (typeof value === 'function' && kind?.source && kind.source.includes(sourceOf(value))) this.#owned.add(value)
  }
}

/** A bound function and a proxy have no name in their source. */
function isNamedNative(source: string): boolean {
  return isNative(source) && !source.startsWith('function ()')
}

function isBeyondTests(object: object, key: PropertyKey): boolean {
  if (key === JEST_MARK) return true
  // Async hooks, which Jest turns on, number every promise.
  if (typeof key === 'symbol') return types.isPromise(object)
  // Reading a stack formats it, with the runner's own function.
  if (key === 'stack') return types.isNativeError(object)
  if (key === 'prepareStackTrace' || key === 'stackTraceLimit') return true
  return key === 'prototype' && types.isGeneratorFunction(object)
}
