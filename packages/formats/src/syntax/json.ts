import { createRequire } from 'node:module'
import { messageOf } from '@test-overlap/core'
import type { OverlapError } from '@test-overlap/core'
import type * as Jsonc from 'jsonc-parser'
import * as v from 'valibot'
import { LIMITS } from '../limits.js'
import { beyondLimit, malformed, placeAt } from './faults.js'

export type JsonObject = Record<string, unknown>

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** An object whose keys are the user's. Its values are checked one by one, as they are read. */
export const AnyObject = v.custom<JsonObject>(isObject, 'an object')

/** Some tools give line 0 to an empty file. */
export const LineOrZero = v.custom<number>(
  (line) => Number.isInteger(line) && (line as number) >= 0 && (line as number) <= LIMITS.lineNumber,
  'a line number',
)

/** `JSON.parse`, with an error that gives the line and column. */
export function parseJson(text: string, path: string, hint?: string): unknown {
  if (nestsTooDeep(text)) throw beyondLimit(path, `${LIMITS.nesting} levels of nesting`)
  try {
    return JSON.parse(text)
  } catch (error) {
    throw syntaxFault(text, path, messageOf(error), hint)
  }
}

function nestsTooDeep(text: string): boolean {
  let depth = 0
  let isInString = false
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') isInString = !isInString
    else if (isInString) at += character === '\\' ? 1 : 0
    else if (character === '}' || character === ']') depth--
    else if ((character === '{' || character === '[') && ++depth > LIMITS.nesting) return true
  }
  return false
}

function syntaxFault(text: string, path: string, message: string, hint?: string): OverlapError {
  // V8 gives a position for some faults only.
  const position = /^(.*?)(?: in JSON)? at position (\d+)/.exec(message)
  const offset = position ? Number(position[2]) : /end of JSON/.test(message) ? text.length : firstFaultIn(text)
  const detail = position?.[1] ?? `Unexpected ${JSON.stringify(text.slice(offset, offset + 12))}`
  const cause =
    offset >= text.trimEnd().length
      ? 'the JSON is cut short'
      : `it is not valid JSON (${detail[0].toLowerCase()}${detail.slice(1)})`
  return malformed(path, placeAt(text, offset), cause, hint)
}

function firstFaultIn(text: string): number {
  const { visit }: typeof Jsonc = createRequire(import.meta.url)('jsonc-parser')
  let first = 0
  const stop = (_code: unknown, offset: number): never => {
    first = offset
    throw new SyntaxError('stop at the first fault')
  }
  try {
    visit(text, { onError: stop }, { disallowComments: true })
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
  }
  return first
}
