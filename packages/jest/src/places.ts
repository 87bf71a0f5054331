import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import type * as TraceMapping from '@jridgewell/trace-mapping'
import type { Position } from '@test-overlap/syntax'

/** Finds where in a test file an error was made, as Jest makes one for each declaration. */
export class PlaceFinder {
  readonly #names: string[]
  readonly #sandbox: { Error?: object }
  readonly #toSource: (place: Position) => Position

  /** `map` is the text of the test file's source map. */
  constructor(testFile: string, sandbox: object, map: string | null) {
    const url = pathToFileURL(testFile)
    this.#names = [testFile, testFile.replaceAll('\\', '/'), url.href, url.pathname]
    this.#sandbox = sandbox
    this.#toSource = map === null ? (place) => place : mapperOf(map)
  }

  /** The frames that are in the test file, innermost first. */
  placesOf(error: Error): Position[] {
    return this.#stackOf(error)
      .split('\n')
      .flatMap((frame) => {
        const [, head, line, column] = /^\s+at (.*):(\d+):(\d+)\)?$/.exec(frame) ?? []
        return this.#isTestFile(head) ? [{ line: Number(line), column: Number(column) - 1 }] : []
      })
  }

  #isTestFile(name: string | null | undefined): boolean {
    return this.#names.some((each) => name?.endsWith(each))
  }

  /**
   * A stack is put into words when it is first read. Jest's own way maps every frame with a slow library, so ours
   * stands in for that moment. A stack that Jest has read already is mapped too.
   */
  #stackOf(error: Error): string {
    const owner = this.#sandbox.Error ?? {}
    const original: unknown = Reflect.get(owner, 'prepareStackTrace')
    Reflect.set(owner, 'prepareStackTrace', (_: Error, sites: NodeJS.CallSite[]) =>
      sites
        .filter((site) => this.#isTestFile(site.getFileName()))
        .map((site) => this.#toSource({ line: site.getLineNumber()!, column: site.getColumnNumber()! - 1 }))
        .map(({ line, column }) => `\n    at ${this.#names[0]}:${line}:${column + 1}`)
        .join(''),
    )
    try {
      return error.stack ?? ''
    } finally {
      Reflect.set(owner, 'prepareStackTrace', original)
    }
  }
}

function mapperOf(text: string): (place: Position) => Position {
  const library: typeof TraceMapping = createRequire(import.meta.url)('@jridgewell/trace-mapping')
  const map = new library.FlattenMap(text)
  return (place) => {
    const { line, column } = library.originalPositionFor(map, place)
    return line === null ? place : { line, column }
  }
}
