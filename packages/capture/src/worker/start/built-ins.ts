import { runInNewContext } from 'node:vm'
import { bindingOf } from '../real-disk.js'
import type { Location } from './inspector.js'
import { isObject, sourceOf } from './reflection.js'

// These keep nothing for a test but what is in the objects that they are given.
const SELF_CONTAINED = new RegExp(
  '^(?:internal/)?(?:abort_controller|assert|blob|buffer|crypto|deps/undici|encoding|errors|event_target|events|file|' +
    'path|per_context|process/task_queues|querystring|streams?|string_decoder|structured_clone|timers|url|util|' +
    'validators|webstreams|worker/js_transferable)(?:/|$)',
)
const NETWORK = new Set(['fetch', 'WebSocket', 'EventSource'])
const clone = structuredClone

let languageFunctions: Set<string> | undefined
let nodeModules: { name: string; text: string; lineStarts: number[] }[] | undefined
const moduleOfScript = new Map<string, string | null>()

export function isNative(source: string): boolean {
  return source.length < 100 && source.endsWith('() { [native code] }')
}

/** Whether a native function is one of the language's, in any realm, and not one of Node, an addon or WebAssembly. */
export function isOfLanguage(fn: Function): boolean {
  if (!languageFunctions) {
    const realm = runInNewContext(`delete this.WebAssembly; delete this.console; delete this.eval
      ;[this, function* () {}, async function* () {}, async () => {}, [].keys(), new Map().keys(), new Set().keys()]`)
    const found = new Set<object>([realm])
    for (const object of found) {
      const properties = Reflect.ownKeys(object).map((key) => Reflect.getOwnPropertyDescriptor(object, key)!)
      const members = properties.flatMap(({ value, get, set }) => [value, get, set])
      for (const member of [Reflect.getPrototypeOf(object), ...members]) if (isObject(member)) found.add(member)
    }
    languageFunctions = new Set([...found].filter((each) => typeof each === 'function').map(signatureOf))
  }
  return fn === clone || languageFunctions.has(signatureOf(fn))
}

function signatureOf(fn: Function): string {
  return `${sourceOf(fn)}${Object.hasOwn(fn, 'prototype')}`
}

/** The module of Node that a function was written in. Only the debugger, slow to start, would name its script. */
export function nodeModuleOf(source: string, { scriptId, lineNumber, columnNumber }: Location): string | null {
  if (!moduleOfScript.has(scriptId)) {
    nodeModules ??= Object.entries(bindingOf('natives')).flatMap(([name, text]) =>
      typeof text === 'string' ? { name, text, lineStarts: [0] } : [],
    )
    if (nodeModules.length === 0) throw new Error('Node does not show its sources')
    const found = nodeModules.find(({ text, lineStarts }) => {
      while (lineStarts.length <= lineNumber) {
        const end = text.indexOf('\n', lineStarts.at(-1))
        if (end < 0) return false
        lineStarts.push(end + 1)
      }
      const at = lineStarts[lineNumber] + columnNumber
      const isOnLine = !text.slice(lineStarts[lineNumber], at).includes('\n')
      return isOnLine && text.slice(Math.max(0, at - source.length), at + source.length).includes(source)
    })
    moduleOfScript.set(scriptId, found?.name ?? null)
  }
  return moduleOfScript.get(scriptId)!
}

export function isSelfContained(nodeModule: string, functionName: unknown): boolean {
  return SELF_CONTAINED.test(nodeModule) && !NETWORK.has(functionName as string)
}
