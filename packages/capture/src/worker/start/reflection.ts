import { types } from 'node:util'

export const { isProxy } = types
const { toString } = Function.prototype
const { getOwnPropertyDescriptor, ownKeys } = Reflect

/** Thrown where a walk cannot see everything. It is no `Error`, since making one may call the project's code. */
export class Opaque {
  readonly what: string

  constructor(what: string) {
    this.what = what
  }
}

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null)
}

export function sourceOf(fn: Function): string {
  return toString.call(fn)
}

/** The value of an own data property. No getter or trap runs. */
export function ownValue(object: unknown, key: PropertyKey): unknown {
  return isObject(object) && !isProxy(object) ? getOwnPropertyDescriptor(object, key)?.value : undefined
}

/** An object and its prototypes, up to and with the first proxy. */
export function chainOf(object: object): object[] {
  const chain: object[] = []
  for (let each: object | null = object; each; each = isProxy(each) ? null : Reflect.getPrototypeOf(each))
    chain.push(each)
  return chain
}

/** Whether an object's prototype is that of `Object` or `Array`, in any realm. */
export function isMadeBy(object: object, name: 'Object' | 'Array'): boolean {
  const prototype = isProxy(object) ? null : Reflect.getPrototypeOf(object)
  const maker = ownValue(prototype, 'constructor')
  if (typeof maker !== 'function' || ownValue(maker, 'prototype') !== prototype) return false
  return sourceOf(maker) === `function ${name}() { [native code] }`
}

const USED = [Object, Reflect, Function, Array, String, RegExp, Map, Set, WeakMap, WeakSet]
const GLOBAL = globalThis
const PRISTINE = [
  ...USED.flatMap((owner) => [owner, ownValue(owner, 'prototype') ?? {}]).flatMap((owner) =>
    ownKeys(owner).map((key) => ({ owner, key })),
  ),
  ...USED.map((each) => ({ owner: GLOBAL, key: (ownValue(each, 'name') ?? 'Reflect') as string })),
]
  .map(({ owner, key }) => ({ owner, key, value: ownValue(owner, key) }))
  .filter(({ value }) => isObject(value))

/** Tests may share a realm with this code, and a spy on a built-in would count our calls. This check makes none. */
export function areBuiltInsPristine(): boolean {
  for (let at = 0; at < PRISTINE.length; at++) {
    const { owner, key, value } = PRISTINE[at]
    if (getOwnPropertyDescriptor(owner, key)?.value !== value) return false
  }
  return true
}
