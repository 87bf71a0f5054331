import type { ObservedTest, Watch } from '@test-overlap/behaviour'
import { isNative } from './built-ins.js'
import { Fingerprints } from './fingerprint.js'
import type { Start, TestBody } from './fingerprint.js'
import { Inspector, variableIn } from './inspector.js'
import { areBuiltInsPristine, isObject, ownValue, sourceOf } from './reflection.js'
import { rowOf } from './row.js'

// Taken before any test can fake it.
const now = performance.now.bind(performance)

export interface Closures {
  sourceOf(fn: Function): string
  /** Gives the variables that a function has closed over, by name. */
  variablesOf(fn: Function): (name: string) => unknown
}

export interface StartingTest {
  key: string
  title: string
  isConcurrent: boolean
  /** Takes off the runner's wrappers. Null if they are not the known ones. */
  findBody(closures: Closures): (TestBody & { opaque?: string }) | null
}

/** Observes the watched tests of one file, each as its body is about to start. */
export class Watcher {
  readonly seen: Record<string, ObservedTest> = Object.create(null)
  readonly #watches: (Watch & { pattern: RegExp })[]
  readonly #runnerApi = new WeakSet<object>()
  readonly #fingerprints = new Fingerprints(this.#runnerApi)
  readonly #isRacing: () => boolean

  /** It is made before any set-up file can replace a method of the `console` in `global`. */
  constructor(watches: Watch[], global: object, isRacing: () => boolean) {
    this.#watches = watches.map((watch) => ({ ...watch, pattern: new RegExp(watch.title) }))
    this.#isRacing = isRacing
    const console: object = Reflect.get(global, 'console')
    const methods = Object.keys(console).map((key) => ownValue(console, key))
    // The runners bind them all, so any other is what an earlier file left.
    this.noteRunnerApi([console, ...methods.filter((each) => typeof each === 'function' && isNative(sourceOf(each)))])
  }

  /** A walk does not look into these. */
  noteRunnerApi(values: unknown[]): void {
    for (const value of values) if (isObject(value)) this.#runnerApi.add(value)
  }

  /**
   * Call it before the test's hooks, which may spy on anything. It returns the step to take after them, which gives
   * the milliseconds that it took and never throws. Null for a test that is not watched.
   */
  prepare(test: StartingTest): (() => number) | null {
    const watches = this.#watches.filter(({ pattern }) => pattern.test(test.title))
    if (watches.length === 0) return null
    const names = watches.some(({ row }) => row) ? watches.flatMap(({ row }) => row ?? []) : null
    const wantsStart = watches.some(({ start }) => start)
    return () => {
      const began = now()
      const obstacle = this.#obstacleTo(test)
      const seen: ObservedTest = wantsStart ? { start: unseen(obstacle ?? "the test's function") } : {}
      const isWalked = wantsStart && !obstacle
      if ((names || isWalked) && areBuiltInsPristine()) this.#observe(test, names, isWalked, seen)
      this.seen[test.key] = seen
      return now() - began
    }
  }

  #obstacleTo({ key, isConcurrent }: StartingTest): string | null {
    if (isConcurrent) return 'another test that runs at the same time'
    if (this.seen[key]) return 'an earlier run of the same test'
    if (this.#isRacing()) return 'a timer that a pause could upset'
    return areBuiltInsPristine() ? null : 'a replaced built-in'
  }

  #observe(test: StartingTest, names: string[] | null, isWalked: boolean, seen: ObservedTest): void {
    let opened: Inspector | undefined
    try {
      const inspector = (opened = new Inspector())
      const body = test.findBody({ sourceOf, variablesOf: (fn) => variableIn.bind(null, inspector.scopesOf(fn)) })
      if (body && names) seen.row = rowOf(body.args, names, inspector.scopesOf(body.fn))
      if (body && isWalked)
        seen.start = body.opaque ? unseen(body.opaque) : this.#fingerprints.take(body, test.title, inspector)
    } catch {
      // What was not seen stays a doubt.
    } finally {
      opened?.close()
    }
  }
}

function unseen(opaque: string): Start {
  return { prints: [], opaque, lasting: [] }
}
