import { Session } from 'node:inspector'
import type { Runtime } from 'node:inspector'

/** A copy of the variables that closures keep of one scope. The last scope of a function is its global object. */
export type Scope = Record<string, unknown>

export interface Internals {
  /** By names such as `[[Scopes]]`, `[[Target]]` and `#count`. */
  slots: Map<string, unknown>
  location?: Location
}

export interface Location {
  scriptId: string
  lineNumber: number
  columnNumber: number
}

type Properties = Runtime.GetPropertiesReturnType & { privateProperties?: Runtime.InternalPropertyDescriptor[] }

const { post, connect, disconnect } = Session.prototype
const HOLDER = '__testOverlapHolder__'
const WANTED = /^#|^\[\[(?:Scopes|Target|Handler|Bound|Promise|PrimitiveValue)/

/** Reads what the language hides: closures, private fields and the insides of proxies and promises. */
export class Inspector {
  readonly #session = new Session()
  /** Values pass through it, between this code and the protocol. */
  readonly #holder: { value?: unknown } = Object.create(null)
  readonly #holderId: string

  constructor() {
    connect.call(this.#session)
    Reflect.set(globalThis, HOLDER, this.#holder)
    try {
      this.#holderId = this.#post<Runtime.EvaluateReturnType>('evaluate', { expression: HOLDER }).result.objectId!
    } finally {
      Reflect.deleteProperty(globalThis, HOLDER)
    }
  }

  internalsOf(object: object): Internals {
    this.#holder.value = object
    const { objectId } = this.#onHolder('function(){return this.value}', [])
    const { internalProperties = [], privateProperties = [] } = this.#post<Properties>('getProperties', {
      objectId,
      ownProperties: true,
      nonIndexedPropertiesOnly: true,
    })
    const wanted = [...internalProperties, ...privateProperties].filter(({ name, value }) => value && WANTED.test(name))
    const handles = wanted.map(({ value }) => {
      const { objectId, unserializableValue, value: plain } = value!
      return objectId ? { objectId } : unserializableValue ? { unserializableValue } : { value: plain }
    })
    if (handles.length > 0) this.#onHolder('function(...values){this.value=values}', handles)
    const values = this.#holder.value as unknown[]
    this.#holder.value = undefined
    const slots = new Map<string, unknown>()
    // A class and its parent may each have a private field of one name.
    wanted.forEach(({ name }, at) => slots.set(slots.has(name) ? `${name} ${at}` : name, values[at]))
    return { slots, location: internalProperties.find(({ name }) => name === '[[FunctionLocation]]')?.value?.value }
  }

  /** Innermost first. */
  scopesOf(fn: Function): Scope[] {
    return scopesIn(this.internalsOf(fn))
  }

  /** Lets go of every object that was read. */
  close(): void {
    disconnect.call(this.#session)
  }

  #onHolder(functionDeclaration: string, values: Runtime.CallArgument[]): Runtime.RemoteObject {
    const parameters = { objectId: this.#holderId, functionDeclaration, arguments: values }
    return this.#post<Runtime.CallFunctionOnReturnType>('callFunctionOn', parameters).result
  }

  /** In the same thread the inspector answers before `post` returns. */
  #post<Result>(method: string, parameters: object): Result {
    let outcome: [error: unknown, result?: unknown] = [new Error(`Runtime.${method} gave no answer`)]
    Reflect.apply(post, this.#session, [
      `Runtime.${method}`,
      parameters,
      (...given: typeof outcome) => (outcome = given),
    ])
    if (outcome[0]) throw outcome[0]
    return outcome[1] as Result
  }
}

export function scopesIn({ slots }: Internals): Scope[] {
  return Array.from((slots.get('[[Scopes]]') ?? []) as ArrayLike<{ object: Scope }>, ({ object }) => object)
}

/** The innermost variable of this name. Globals are not looked at. */
export function variableIn(scopes: Scope[], name: string): unknown {
  return scopes.slice(0, -1).find((scope) => Object.hasOwn(scope, name))?.[name]
}
