import { posix } from 'node:path'
import type { Checkout } from './checkout.js'

const STRING = /(['"`])([\w@~#<.][^'"`\s]*)\1/g
const SCRIPT = /\.[cm]?[jt]sx?$/
const ENDINGS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'jsx', 'tsx'].flatMap((end) => [`.${end}`, `/index.${end}`])

const stemOf = (path: string): string => path.replace(SCRIPT, '').replace(/\/index$/, '')

/**
 * Which files a file names, for the code that coverage does not see being loaded. Any string may be such a name, and an
 * alias is matched by the end of the path, so it errs towards more.
 */
export class Mentions {
  readonly #checkout: Checkout
  readonly #stems = new Map<string, { exact: Set<string>; ends: string[] }>()

  constructor(checkout: Checkout) {
    this.#checkout = checkout
  }

  names(file: string, other: string): boolean {
    const { exact, ends } = this.#stemsIn(file)
    const stem = stemOf(other)
    return exact.has(stem) || ends.some((end) => `/${stem}`.endsWith(end))
  }

  /** These files, and all that they name in turn. `others` may be named although they are gone, or through an alias. */
  reachedFrom(files: readonly string[], others: readonly string[]): Set<string> {
    const reached = new Set(files)
    for (const file of reached) {
      if (!SCRIPT.test(file)) continue
      const tried = [...this.#stemsIn(file).exact].flatMap((stem) => ENDINGS.map((ending) => stem + ending))
      for (const path of tried) if (this.#checkout.read(path) !== null) reached.add(path)
      for (const path of others) if (this.names(file, path)) reached.add(path)
    }
    return reached
  }

  #stemsIn(file: string): { exact: Set<string>; ends: string[] } {
    if (!this.#stems.has(file)) {
      const strings = [...(this.#checkout.read(file) ?? '').matchAll(STRING)].map((match) => match[2])
      const relative = strings.filter((text) => text.startsWith('.'))
      const aliased = strings.filter((text) => !text.startsWith('.') && /^[~#]|\//.test(text))
      this.#stems.set(file, {
        // A path that is given to another process starts at the root.
        exact: new Set(
          relative.flatMap((text) => [posix.dirname(file), '.'].map((from) => stemOf(posix.join(from, text)))),
        ),
        ends: aliased.map((text) => `/${stemOf(text.replace(/^[@~#<][^/]*\/|^[~#]/, ''))}`),
      })
    }
    return this.#stems.get(file)!
  }
}
