import * as v from 'valibot'
import { checked, malformed, placeOf } from '../syntax/faults.js'
import { isObject, LineOrZero } from '../syntax/json.js'
import type { JsonObject } from '../syntax/json.js'
import { Hits } from './hits.js'
import type { WholeRun } from './hits.js'

// The implicit `else` has a location with no line.
const Arm = v.object({ start: v.optional(v.object({ line: v.nullish(LineOrZero) })) })
const FileSchema = v.object({
  statementMap: v.record(v.string(), v.object({ start: v.object({ line: LineOrZero }) })),
  s: v.record(v.string(), v.nullable(v.number())),
  branchMap: v.optional(v.record(v.string(), v.object({ type: v.optional(v.string()), locations: v.array(Arm) }))),
  b: v.optional(v.record(v.string(), v.array(v.nullable(v.number())))),
})

/** The arms of an `if` start at a brace, and V8's ranges, of type `branch`, start anywhere. */
const TYPES_WITH_CODE = new Set(['cond-expr', 'binary-expr', 'switch', 'default-arg'])

/** Some tools serialise the object that wraps a file's data. */
const unwrapped = (entry: unknown): unknown => (isObject(entry) && isObject(entry.data) ? entry.data : entry)

export function looksLikeIstanbul(json: JsonObject): boolean {
  return Object.values(json)
    .map(unwrapped)
    .some((entry) => isObject(entry) && isObject(entry.statementMap))
}

/** A line is covered when a statement or a branch arm that starts on it ran. */
export function readIstanbul(json: JsonObject, path: string): WholeRun {
  const hits = new Hits()
  for (const [name, entry] of Object.entries(json)) {
    const { statementMap, s, branchMap = {}, b = {} } = checked(FileSchema, unwrapped(entry), path, [name])
    for (const [key, { start }] of Object.entries(statementMap)) {
      if (s[key] === undefined) throw malformed(path, placeOf([name, 's', key]), 'the statement has no count')
      hits.add(name, start.line, s[key] ?? 0)
    }
    for (const [key, { type = '', locations }] of Object.entries(branchMap)) {
      const line = locations[0]?.start?.line
      if (line)
        b[key]?.forEach((times, arm) =>
          hits.branches.push({ file: name, line, key: `${key},${arm}`, times: times ?? 0 }),
        )
      if (!TYPES_WITH_CODE.has(type)) continue
      locations.forEach(({ start }, arm) => hits.add(name, start?.line ?? 0, b[key]?.[arm] ?? 0))
    }
  }
  return { format: 'istanbul', hits }
}
