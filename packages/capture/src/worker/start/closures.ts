import { isNative, nodeModuleOf } from './built-ins.js'
import { internalsOf, isSafeToInspect } from './contents.js'
import { hashOfText } from './hash.js'
import { scopesIn } from './inspector.js'
import type { Inspector, Scope } from './inspector.js'
import { mentionsIn } from './mentions.js'
import type { Mention } from './mentions.js'
import { Opaque, ownValue, sourceOf } from './reflection.js'

/** What cannot change about a function that has source. */
export interface FunctionFacts {
  source: string
  hash: string
  nodeModule: string | null
  scriptId: string
  global: object
  /** `depth` counts scopes from the global one, which is 0. */
  mentions: (Mention & { depth: number })[]
  /** It is an arrow function that uses the `this` around it, which no scope shows. */
  capturesThis: boolean
  /** By depth: a function that is known to share that scope. */
  sharers: (Function | undefined)[]
}

const MOST_TRIES = 4
// Counters of coverage, ours and Istanbul's.
const COUNTER = /^(?:__testOverlap|cov_\w{6,})$/
// In development, compiled JSX passes `this` with each element, for warnings alone.
const JSX_SELF = /(?<=\bcolumnNumber: \d+\s*\}),\s*this\s*\)/g

/**
 * Reads the variables of closures, for one test file. Asking the inspector is most of a walk's cost. So a function that
 * is itself a variable of its scope stands for that scope, which is then read once in a walk for all that share it.
 */
export class ClosureReader {
  readonly #facts = new WeakMap<Function, FunctionFacts>()
  readonly #mentions = new Map<string, Mention[] | null>()
  readonly #scopes = new Map<Function, Scope[]>()
  inspector!: Inspector

  /** Variables may change from now on. */
  forgetValues(): void {
    this.#scopes.clear()
  }

  factsOf(fn: Function): FunctionFacts {
    if (this.#facts.has(fn)) return this.#facts.get(fn)!
    const source = sourceOf(fn)
    const internals = internalsOf(fn, this.inspector)
    const scopes = scopesIn(internals).reverse()
    const { location } = internals
    if (isNative(source) || !location || scopes.length === 0) throw new Opaque('native code')
    const nodeModule = nodeModuleOf(source, location)
    if (!nodeModule && !this.#mentions.has(source))
      this.#mentions.set(source, distinct(mentionsIn(source.replace(JSX_SELF, ')'))))
    const listed = nodeModule ? [] : this.#mentions.get(source)
    if (!listed) throw new Opaque('code that cannot be read')

    const mentions = listed.map((mention) => {
      const depth = scopes.findLastIndex((scope, at) => at === 0 || Object.hasOwn(scope, mention.path[0]))
      return { ...mention, depth }
    })
    const facts: FunctionFacts = {
      source,
      hash: hashOfText(source),
      nodeModule,
      global: scopes[0],
      mentions: mentions.filter(({ path, use, depth }) => depth > 0 || use !== 'write' || path.length > 1),
      // Jest's `mockResolvedValue` needs only the sandbox's `Promise`.
      capturesThis:
        !/^class\b/.test(source) &&
        listed.some(({ path }) => (path[0] === 'this' || path[0] === 'super') && path[1] !== '_environmentGlobal'),
      sharers: [],
      scriptId: location.scriptId,
    }
    this.#scopes.set(fn, scopes)
    this.#facts.set(fn, facts)
    for (const depth of new Set(mentions.map((mention) => mention.depth)))
      if (depth > 0) facts.sharers[depth] = this.#sharerOf(scopes[depth], depth, location.scriptId)
    return facts
  }

  scopeOf(fn: Function, depth: number): Scope {
    const owner = this.#scopes.has(fn) ? fn : (this.factsOf(fn).sharers[depth] ?? fn)
    if (!this.#scopes.has(owner)) this.#scopes.set(owner, this.inspector.scopesOf(owner).reverse())
    return this.#scopes.get(owner)![depth]
  }

  /** A function that was made in this scope, and is one of its variables. */
  #sharerOf(scope: Scope, depth: number, scriptId: string): Function | undefined {
    let tries = MOST_TRIES
    for (const name in scope) {
      const fn = ownValue(scope, name)
      if (typeof fn !== 'function' || ownValue(fn, 'name') !== name || isNative(sourceOf(fn))) continue
      if (!isSafeToInspect(fn)) continue
      if (this.factsOf(fn).scriptId === scriptId && isSameScope(scope, this.scopeOf(fn, depth))) return fn
      if (--tries === 0) break
    }
    return undefined
  }
}

function isSameScope(a: Scope, b: Scope = {}): boolean {
  const names = Object.keys(a)
  return names.length === Object.keys(b).length && names.every((name) => Object.is(a[name], b[name]))
}

function distinct(mentions: Mention[] | null): Mention[] | null {
  const wanted = mentions?.filter(({ path }) => !COUNTER.test(path[0]))
  return wanted ? [...new Map(wanted.map((mention) => [`${mention.use} ${mention.path}`, mention])).values()] : null
}
