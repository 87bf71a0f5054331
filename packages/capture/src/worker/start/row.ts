import type { ObservedTest, SeenValue } from '@test-overlap/behaviour'
import type { Scope } from './inspector.js'
import { isMadeBy, isObject } from './reflection.js'

const MOST = { depth: 8, members: 100, values: 1000, characters: 2000 }

/** `scopes` are those of the test's function. */
export function rowOf(args: unknown[], names: string[], scopes: Scope[]): ObservedTest['row'] {
  const valueOf = (name: string): SeenValue => {
    // A compiler renames a variable that shadows another, and the name then finds the wrong one.
    const isRenamed = (key: string): boolean => !names.includes(key) && key.replace(/^_|\d+$/g, '') === name
    for (const scope of scopes.slice(0, -1)) {
      if (Object.keys(scope).some(isRenamed)) break
      if (Object.hasOwn(scope, name)) return plainDataOf(scope[name])
    }
    return null
  }
  return { args: args.map(plainDataOf), names: Object.fromEntries(names.map((name) => [name, valueOf(name)])) }
}

export function plainDataOf(root: unknown): SeenValue {
  let left = MOST.values
  const see = (value: unknown, depth: number): SeenValue => {
    left--
    if (value === undefined) return {}
    if (value === null || typeof value === 'boolean') return { value }
    if (typeof value === 'string') return value.length <= MOST.characters ? { value } : null
    if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0) ? { value } : null
    if (!isObject(value) || depth === MOST.depth || left < 0) return null

    const isList = isMadeBy(value, 'Array') && Array.isArray(value)
    if (isList ? value.length > MOST.members : !isMadeBy(value, 'Object')) return null
    const keys = Reflect.ownKeys(value).filter((key) => !isList || key !== 'length')
    if (keys.length > MOST.members) return null
    if (isList && (keys.length !== value.length || keys.some((key, at) => key !== String(at)))) return null
    const fields: [string, SeenValue][] = []
    for (const key of keys) {
      const property = Reflect.getOwnPropertyDescriptor(value, key)!
      if (typeof key === 'symbol' || !property.enumerable) return null
      fields.push([key, 'value' in property ? see(property.value, depth + 1) : null])
    }
    return isList ? { items: fields.map(([, item]) => item) } : { fields }
  }
  return see(root, 0)
}
