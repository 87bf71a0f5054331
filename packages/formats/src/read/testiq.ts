import type { OnProgress, OverlapError, Run } from '@test-overlap/core'
import * as v from 'valibot'
import { LIMITS } from '../limits.js'
import { checked, excerpt, malformed, placeAt, placeOf } from '../syntax/faults.js'
import { AnyObject, isObject } from '../syntax/json.js'
import type { JsonObject } from '../syntax/json.js'
import { LineRun } from './line-run.js'

/** One test of the right shape is enough, so that a fault in another is reported at its place. */
export function looksLikeTestIq(json: JsonObject): boolean {
  const tests = Object.values(json)
  const isFlatList = (lines: unknown): boolean => Array.isArray(lines) && !lines.some(isObject)
  const hasLines = (files: unknown): boolean => isObject(files) && Object.values(files).some(isFlatList)
  return tests.some(hasLines) || (tests.length > 0 && tests.every(isObject))
}

/** Reads `{ test: { file: [lines] } }`. */
export function readTestIq(json: JsonObject, path: string, tool = 'testiq'): Run {
  const run = new LineRun(path)
  for (const [id, files] of Object.entries(json)) {
    const blocks: number[] = []
    for (const [name, lines] of Object.entries(checked(AnyObject, files, path, [id]))) {
      const file = run.file(name)
      checked(LineList, lines, path, [id, name]).forEach((line, index) => {
        if (!Number.isInteger(line) || line < 1 || line > LIMITS.lineNumber) {
          const cause = `expected a line number from 1 to ${LIMITS.lineNumber}, but found ${excerpt(line)}`
          throw malformed(path, placeOf([id, name, index]), cause)
        }
        blocks.push(run.line(file, line))
      })
    }
    run.test({ id, blocks: Uint32Array.from(blocks) })
  }
  return run.build(tool)
}

const LineList = v.custom<number[]>(Array.isArray, 'a list of line numbers')

/**
 * Reads a well-formed TestIQ file straight from its text, in less time and memory than `JSON.parse` takes, and sees
 * the repeated keys that it would drop. Returns null at the first thing that it does not expect.
 */
export function scanTestIq(text: string, path: string, onProgress?: OnProgress): Run | null {
  const scanner = new Scanner(text)
  const run = new LineRun(path)
  const ids = new Set<string>()
  let blocks = new Uint32Array(1024)
  let length = 0

  const readLines = (name: string): boolean => {
    const file = run.file(name)
    if (!scanner.take(OPEN_LIST)) return false
    if (scanner.take(CLOSE_LIST)) return true
    do {
      const line = scanner.lineNumber()
      if (line === 0) return false
      if (length === blocks.length) blocks = doubled(blocks)
      blocks[length++] = run.line(file, line)
    } while (scanner.take(COMMA))
    return scanner.take(CLOSE_LIST)
  }
  const readTest = (id: string): boolean => {
    const start = scanner.at
    length = 0
    if (!scanner.object(readLines)) return false
    if (ids.has(id)) throw repeatedTest(path, placeAt(text, start), id)
    ids.add(id)
    onProgress?.('reading tests', start / text.length)
    run.test({ id, blocks: blocks.slice(0, length) })
    return true
  }
  return scanner.object(readTest) && scanner.isAtEnd() && ids.size > 0 ? run.build('testiq') : null
}

function repeatedTest(path: string, place: string, id: string): OverlapError {
  const hint = 'Give each test a name of its own: this could be one test written twice, or two tests.'
  return malformed(path, place, `the test ${excerpt(id)} is repeated`, hint)
}

function doubled(values: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(2 * values.length)
  larger.set(values)
  return larger
}

const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST, COMMA, COLON, QUOTE, BACKSLASH, ZERO, SPACE] = [
  ...'{}[],:"\\0 ',
].map((character) => character.charCodeAt(0))

class Scanner {
  at = 0
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  take(code: number): boolean {
    if (this.#peek() !== code) return false
    this.at++
    return true
  }

  isAtEnd(): boolean {
    return this.#text.slice(this.at).trim() === ''
  }

  /** `readValue` is called at the value of each key. */
  object(readValue: (key: string) => boolean): boolean {
    if (!this.take(OPEN_OBJECT)) return false
    if (this.take(CLOSE_OBJECT)) return true
    do {
      const key = this.#string()
      if (key === null || !this.take(COLON) || !readValue(key)) return false
    } while (this.take(COMMA))
    return this.take(CLOSE_OBJECT)
  }

  /** 0 when there is none. */
  lineNumber(): number {
    const text = this.#text
    let digit = this.#peek() - ZERO
    if (digit === 0) return 0
    let { at } = this
    let line = 0
    for (; digit >= 0 && digit <= 9; digit = text.charCodeAt(++at) - ZERO) line = 10 * line + digit
    this.at = at
    return line <= LIMITS.lineNumber ? line : 0
  }

  #string(): string | null {
    if (!this.take(QUOTE)) return null
    const text = this.#text
    const start = this.at
    let end = start
    let hasEscapes = false
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(++end)) {
      if (!(code >= SPACE)) return null
      if (code !== BACKSLASH) continue
      hasEscapes = true
      end++
    }
    this.at = end + 1
    try {
      return hasEscapes ? JSON.parse(text.slice(start - 1, end + 1)) : text.slice(start, end)
    } catch {
      return null
    }
  }

  #peek(): number {
    let code = this.#text.charCodeAt(this.at)
    while (code <= 32 && (code === 32 || code === 10 || code === 13 || code === 9)) {
      code = this.#text.charCodeAt(++this.at)
    }
    return code
  }
}
