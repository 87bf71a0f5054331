import { isAbsolute } from 'node:path'
import { realPath } from '@test-overlap/files'
import { listIn } from '../engine/to-run.js'
import type { BracedSource } from '../source/braced-source.js'
import type { Listed } from './binary.js'

const slashed = (file: string): string => file.replaceAll('\\', '/')

/**
 * The files that declare tests. GoogleTest names each as the compiler was given it, from a folder that is not known, so
 * `fee.cc` may be `test/fee.cc` or `src/fee.cc`. It is the one that has the test at that line.
 */
export class TestFiles {
  readonly #byEnding = new Map<string, Listed[]>()
  readonly #verdicts = new Map<string, boolean>()
  readonly #read: (file: string) => BracedSource

  constructor(read: (file: string) => BracedSource) {
    this.#read = read
  }

  add(test: Listed): void {
    if (test.file) listIn(this.#byEnding, endingOf(test.file)).push(test)
  }

  /** `path` is a whole path. */
  has(path: string): boolean {
    if (!this.#verdicts.has(path)) {
      const mayBe = ([ending]: [string, unknown]): boolean => slashed(path).endsWith(ending)
      const tests = [...this.#byEnding].filter(mayBe).flatMap(([, listed]) => listed)
      this.#verdicts.set(
        path,
        tests.some((test) => this.#fit(path, test) > 0),
      )
    }
    return this.#verdicts.get(path)!
  }

  /** Of these whole paths, the one that declares a test. Among equals, it is the nearest to the binary. */
  locate(test: Listed, paths: Iterable<string>, binary: string): string | undefined {
    const ending = endingOf(test.file!)
    const nearness = (path: string): number => [...path, ''].findIndex((character, at) => character !== binary[at])
    return [...paths]
      .filter((path) => slashed(path).endsWith(ending))
      .map((path) => ({ path, fit: this.#fit(path, test) }))
      .filter(({ fit }) => fit > 0)
      .sort((a, b) => b.fit - a.fit || nearness(b.path) - nearness(a.path))[0]?.path
  }

  /** 2 where the file surely declares the test, 1 where it may, and 0 where it does not. */
  #fit(path: string, { name, file, line }: Listed): number {
    if (isAbsolute(file!)) return realPath(file!) === realPath(path) ? 2 : 0
    const source = this.#read(path)
    if (source.text === '' || !line) return 1
    const start = macroStart(source, line)
    const head = source.code.slice(start, source.offsetOf(line + 3)).split('{')[0]
    const words = new Set(head.match(/\w+/g))
    const [suite, own] = name.split('.')
    if (words.has(own.split('/')[0]) && suite.split('/').some((part) => words.has(part))) return 2
    // A macro of the project can make the name, and the file may have been edited since the build.
    return /\b\w*TEST\w*\s*\(|\btesting\s*::/.test(source.code) || /^\s*[A-Z][A-Z\d_]+\s*\(/.test(head) ? 1 : 0
  }
}

/** The compiler may give the last line of a macro call that takes several. */
export function macroStart(source: BracedSource, line: number): number {
  const [earliest, start] = [source.offsetOf(Math.max(1, line - 3)), source.offsetOf(line)]
  const unclosed = /\w+\s*\([^(){};]*$/.exec(source.code.slice(earliest, start))
  return unclosed ? earliest + unclosed.index : start
}

/** What a whole path must end with to be this file. */
function endingOf(file: string): string {
  const path = slashed(file).replace(/^.*\.\.\//, '')
  return `/${path}`.replace(/\/(?:\.?\/)+/g, '/').replace(/^\/[a-z]:/i, '')
}
