import { types } from 'node:util'
import { isNative } from './built-ins.js'
import type { ClosureReader, FunctionFacts } from './closures.js'
import { chainOf, isMadeBy, isObject, isProxy, Opaque, ownValue, sourceOf } from './reflection.js'

/** Where a mention leads. */
export interface Reached {
  value: unknown
  /** The part of the mention that was followed. */
  path: string[]
  /** The object whose member it is. */
  holder?: object
}

const LOADER = /^(?:import|eval|require|__vite_ssr_dynamic_import__)$/
const LOADING_METHOD = /^(?:(?:import|require)(?:Actual|Mock)|(?:create|gen)MockFromModule|isolateModules\w*)$/
/** What a compiler calls an imported module. */
const GENERATED = /^__vi\w+__$|^_[a-zA-Z]|_\d+$/
const EXPORT_GETTER =
  /^(?:get|function(?: get)?)? ?\(\)\s*(?:=>)?\s*(?:\{\s*(?:try\s*\{\s*)?return )?([\w$.]+)(?:\[([\w$]+)\])?;?\s*(?:\}\s*catch\s*\{\})?\s*\}?$/
const MOST_FORWARDS = 20

/** Follows a mention through globals and modules to the one member that it names, so that walks stay small. */
export class Members {
  readonly #closures: ClosureReader
  /** Getters that pass on another module's export, with that module and the key. */
  readonly #forwards = new WeakMap<Function, [module: unknown, key: string]>()

  constructor(closures: ClosureReader) {
    this.#closures = closures
  }

  follow(fn: Function, { path, depth, use }: FunctionFacts['mentions'][number]): Reached {
    if (LOADER.test(path[0]) && use !== 'typeof')
      throw new Opaque(path[0] === 'eval' ? 'eval' : 'a module that is loaded later')
    if (path.some((name) => LOADING_METHOD.test(name))) throw new Opaque('a module that is loaded later')
    let holder: object | undefined
    let value = this.#variable(fn, path[0], depth, 0)
    let length = 1
    for (; length < path.length && isObject(value) && !isProxy(value); length++) {
      const isModule = length === 1 && GENERATED.test(path[0]) && isMadeBy(value, 'Object')
      const isEnvironment = holder && isProcess(holder) && path[length - 1] === 'env'
      if (!isModule && !isEnvironment && !isNamespace(value) && !isGlobal(value) && !isProcess(value)) break
      // An inherited method, such as `hasOwnProperty`, works on the whole.
      if (!Object.hasOwn(value, path[length]) && Object.hasOwn(Object.prototype, path[length])) break
      holder = value
      value = this.memberOf(holder, path[length])
    }
    return { value, path: path.slice(0, length), holder }
  }

  /** A getter that cannot be seen through is given in place of its value, to be walked as a closure. */
  memberOf(holder: object, key: string, forwards = 0): unknown {
    const owner = Object.hasOwn(holder, key)
      ? holder
      : chainOf(holder).find((each) => isProxy(each) || Object.hasOwn(each, key))
    // jsdom's window finds elements by name through a proxy, which every keyword would meet.
    if (owner && isProxy(owner)) return isGlobal(holder) ? undefined : owner
    const property = owner && Reflect.getOwnPropertyDescriptor(owner, key)
    const getter = property?.get
    if (!getter) return property?.value
    const source = sourceOf(getter)
    if (isNative(source) || forwards === MOST_FORWARDS) return new Accessor(getter, holder)
    // A runner's sandbox takes each of Node's globals from ours when it is first used.
    if (isGlobal(holder) && source.includes('globalThis[nodeGlobalsKey]'))
      return this.memberOf(globalThis, key, forwards + 1)

    const facts = this.#closures.factsOf(getter)
    // Node loads its classes on first use. Its other getters may warn or open a file.
    if (facts.nodeModule && /^(?:[A-Z]|(?:process|crypto|atob|btoa|structuredClone)$)/.test(key))
      return Reflect.apply(getter, holder, [])
    const [, chain, index] = EXPORT_GETTER.exec(source) ?? []
    if (!chain || facts.nodeModule || /^this\b/.test(chain)) return new Accessor(getter, holder)

    const [name, ...members] = chain.split('.')
    const variable = (wanted: string): unknown => {
      const depth = facts.mentions.find(({ path }) => path[0] === wanted)?.depth ?? 0
      return this.#variable(getter, wanted, depth, forwards + 1)
    }
    if (!index && members.length === 0) return variable(name)
    const isFixed = index && members.length === 0 && isNamespace(holder)
    const [module, member] = this.#forwards.get(getter) ?? [variable(name), index ? variable(index) : members[0]]
    const isPlain = members.length + (index ? 1 : 0) === 1 && typeof member === 'string'
    if (!isPlain || !isObject(module) || isProxy(module) || !Object.hasOwn(module, member))
      return new Accessor(getter, holder)
    if (isFixed && member === key) this.#forwards.set(getter, [module, member])
    return this.memberOf(module, member, forwards + 1)
  }

  #variable(fn: Function, name: string, depth: number, forwards: number): unknown {
    if (depth > 0) return this.#closures.scopeOf(fn, depth)[name]
    return this.memberOf(this.#closures.factsOf(fn).global, name, forwards)
  }
}

/** Stands for whatever a getter would give. */
export class Accessor {
  readonly getter: Function
  readonly holder: object

  constructor(getter: Function, holder: object) {
    this.getter = getter
    this.holder = holder
  }
}

/** The name that the user wrote, where a compiler has put a module in front of it. */
export function nameOf({ path, value }: Reached): string {
  if (path.length === 1 || !GENERATED.test(path[0])) return path[0]
  if (path[1] !== 'default') return path[1]
  const name = typeof value === 'function' && ownValue(value, 'name')
  return (
    (typeof name === 'string' && name) || (path[0].startsWith('__vi') ? 'default' : path[0].replace(/^_|_\d+$/g, ''))
  )
}

/** In a vm context, scopes end in the object behind `globalThis`. */
export function isGlobal(object: object): boolean {
  return isObject(ownValue(object, 'globalThis'))
}

export function isProcess(object: object): boolean {
  return ownValue(object, Symbol.toStringTag) === 'process'
}

function isNamespace(object: object): boolean {
  return (
    types.isModuleNamespaceObject(object) ||
    ownValue(object, Symbol.toStringTag) === 'Module' ||
    ownValue(object, '__esModule') === true ||
    (typeof ownValue(object, 'groupCollapsed') === 'function' && typeof ownValue(object, 'log') === 'function')
  )
}
