import fs, * as namedExports from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import path from 'node:path'

type Slot = [owner: object, key: string, descriptor: PropertyDescriptor]

/**
 * Notes the file functions as they are now, and returns a way to run a step with them. Tests spy on these and replace
 * them, and Node's own `require` goes through them too, so a reference of our own would not be enough. The step must
 * not be async: whatever a test had put in place is back before its code runs again.
 */
export function keepRealDisk(): <Result>(step: () => Result) => Result {
  // The binding is the layer under `fs`, which is the one that mock-fs replaces.
  const real = [fs, fs.realpathSync, path, bindingOf('fs')].flatMap(functionsOf)
  return (step) => {
    const replaced = real.flatMap(([owner, key, descriptor]): Slot[] => {
      const current = Object.getOwnPropertyDescriptor(owner, key)
      const isReplaced = current && current.value !== descriptor.value
      return isReplaced && Reflect.defineProperty(owner, key, descriptor) ? [[owner, key, current]] : []
    })
    // A test can put its mock among the named exports too, and those are what our own modules import.
    const isExported = replaced.some(([, key, { value }]) => value && Reflect.get(namedExports, key) === value)
    if (isExported) syncBuiltinESMExports()
    try {
      return step()
    } finally {
      for (const slot of replaced) Reflect.defineProperty(...slot)
      if (isExported) syncBuiltinESMExports()
    }
  }
}

function functionsOf(owner: object): Slot[] {
  return Object.entries(Object.getOwnPropertyDescriptors(owner))
    .filter(([, { value }]) => typeof value === 'function')
    .map(([key, descriptor]) => [owner, key, descriptor])
}

/** One of Node's native modules. It is empty where Node refuses it. */
export function bindingOf(name: 'fs' | 'natives'): object {
  const { noDeprecation } = process
  try {
    // Under `--pending-deprecation` this would warn.
    Reflect.set(process, 'noDeprecation', true)
    return Reflect.get(process, 'binding')(name)
  } catch {
    return {}
  } finally {
    if (noDeprecation === undefined) Reflect.deleteProperty(process, 'noDeprecation')
    else Reflect.set(process, 'noDeprecation', noDeprecation)
  }
}
