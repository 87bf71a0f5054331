import { OverlapError } from '@test-overlap/core'
import * as v from 'valibot'

const HINT = 'Write the file again with the tool that made it, and check that it was copied whole.'

/** `place` is a line, or the way to a value. */
export function malformed(path: string, place: string, cause: string, hint = HINT): OverlapError {
  return new OverlapError(`Cannot read ${path} at ${place}: ${cause}.`, { hint })
}

export function beyondLimit(path: string, what: string): OverlapError {
  return new OverlapError(`Cannot read ${path}: it is beyond the limit of ${what}.`, {
    hint: 'Check that it is the right file, or analyse the suite in parts.',
  })
}

export function placeAt(text: string, offset: number): string {
  let line = 1
  let lineStart = 0
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++
    lineStart = at + 1
  }
  return `line ${line}, column ${offset - lineStart + 1}`
}

/** `['files', 'a.py', 0]` is `files["a.py"][0]`. */
export function placeOf(keys: readonly unknown[]): string {
  const steps = keys.map((key) => (/^[a-z_]\w*$/i.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`))
  return steps.join('').replace(/^\./, '') || 'the top level'
}

export function excerpt(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing'
  return text.length > 60 ? `${text.slice(0, 60)}…` : text
}

/** Returns the value itself rather than the validator's copy, which leaves out keys such as `constructor`. */
export function checked<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  path: string,
  keys: readonly unknown[] = [],
): v.InferInput<Schema> {
  // A schema's own message says what it expects. This one is for the schemas that have none.
  const message = ({ expected }: v.BaseIssue<unknown>): string => expected ?? 'another value'
  const [issue] = v.safeParse(schema, value, { abortEarly: true, message }).issues ?? []
  if (!issue) return value
  const place = placeOf([...keys, ...(issue.path ?? []).map(({ key }) => key)])
  if (issue.input === undefined) throw malformed(path, place, 'it is missing')
  throw malformed(path, place, `expected ${issue.message}, but found ${excerpt(issue.input)}`)
}
