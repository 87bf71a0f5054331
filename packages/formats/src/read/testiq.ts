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

  const readLines = (name: string): boolean => {
    const file = run.file(name)
    const start = scanner.length
    if (!scanner.lineList()) return false
    const { numbers, length } = scanner
    for (let at = start; at < length; at++) numbers[at] = run.line(file, numbers[at])
    return true
  }
  const readTest = (id: string): boolean => {
    const start = scanner.at
    scanner.length = 0
    if (!scanner.object(readLines)) return false
    if (ids.has(id)) throw repeatedTest(path, placeAt(text, start), id)
    ids.add(id)
    if (ids.size % 256 === 0) onProgress?.('reading tests', start / text.length)
    run.test({ id, blocks: scanner.numbers.slice(0, scanner.length) })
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

const OPEN_OBJECT = 0x7b
const CLOSE_OBJECT = 0x7d
const OPEN_LIST = 0x5b
const CLOSE_LIST = 0x5d
const COMMA = 0x2c
const COLON = 0x3a
const QUOTE = 0x22
const BACKSLASH = 0x5c
const ZERO = 0x30
const NINE = 0x39
const SPACE = 0x20

const isSpace = (code: number): boolean => code <= SPACE && (code === SPACE || code === 10 || code === 13 || code === 9)

class Scanner {
  at = 0
  /** `lineList` adds to these. */
  numbers = new Uint32Array(1024)
  length = 0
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

  /** Nearly all of a file passes through this loop, so it keeps to local variables. */
  lineList(): boolean {
    if (!this.take(OPEN_LIST)) return false
    if (this.take(CLOSE_LIST)) return true
    const text = this.#text
    let { at, numbers, length } = this
    let code: number
    do {
      code = text.charCodeAt(at++)
      while (isSpace(code)) code = text.charCodeAt(at++)
      if (!(code > ZERO && code <= NINE)) return false
      let line = 0
      for (; code >= ZERO && code <= NINE; code = text.charCodeAt(at++)) line = 10 * line + code - ZERO
      if (line > LIMITS.lineNumber) return false
      if (length === numbers.length) numbers = this.numbers = doubled(numbers)
      numbers[length++] = line
      while (isSpace(code)) code = text.charCodeAt(at++)
    } while (code === COMMA)
    this.at = at
    this.length = length
    return code === CLOSE_LIST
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
    while (isSpace(code)) code = this.#text.charCodeAt(++this.at)
    return code
  }
}
