import type { ObservedTest, Watch } from '@test-overlap/behaviour'
import { Inspector, variableIn } from './inspector.js'
import { areBuiltInsPristine, sourceOf } from './reflection.js'
import { rowOf } from './row.js'

// Taken before any test can fake it.
const now = performance.now.bind(performance)

/** The function that the user wrote, and what its table will pass to it. */
export interface TestBody {
  fn: Function
  args: unknown[]
}

export interface Closures {
  sourceOf(fn: Function): string
  /** Gives the variables that a function has closed over, by name. */
  variablesOf(fn: Function): (name: string) => unknown
}

export interface StartingTest {
  key: string
  isConcurrent: boolean
  /** Takes off the runner's wrappers. Null if they are not the known ones. */
  findBody(closures: Closures): TestBody | null
}

/** Observes the watched tests of one file, each as its body is about to start. */
export class Watcher {
  readonly seen: Record<string, ObservedTest> = Object.create(null)
  readonly #watches: (Watch & { pattern: RegExp })[]

  constructor(watches: Watch[]) {
    this.#watches = watches.map((watch) => ({ ...watch, pattern: new RegExp(watch.title) }))
  }

  /**
   * Call it before the test's hooks, which may spy on anything. It returns the step to take after them, which gives
   * the milliseconds that it took and never throws. Null for a test that is not watched.
   */
  prepare(title: string, test: StartingTest): (() => number) | null {
    const watches = this.#watches.filter(({ pattern }) => pattern.test(title))
    if (watches.length === 0) return null
    const names = watches.some(({ row }) => row) ? watches.flatMap(({ row }) => row ?? []) : null
    return () => {
      const start = now()
      this.seen[test.key] = areBuiltInsPristine() ? this.#observe(test, names) : {}
      return now() - start
    }
  }

  #observe(test: StartingTest, names: string[] | null): ObservedTest {
    let inspector: Inspector | undefined
    try {
      const opened = (inspector = new Inspector())
      const body = test.findBody({ sourceOf, variablesOf: (fn) => variableIn.bind(null, opened.scopesOf(fn)) })
      return body && names ? { row: rowOf(body.args, names, opened.scopesOf(body.fn)) } : {}
    } catch {
      return {}
    } finally {
      inspector?.close()
    }
  }
}
