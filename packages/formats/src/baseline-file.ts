import { LEVELS, TEXT_KINDS } from '@test-overlap/core'
import type { Baseline } from '@test-overlap/core'
import * as v from 'valibot'
import { checkStamp } from './stored.js'
import { checked } from './syntax/faults.js'
import { parseJson } from './syntax/json.js'

const STAMP = { format: 'test-overlap-baseline', version: 1 }
const HINT = 'Restore it from version control, or save a new one with --save-baseline.'

const Names = v.array(v.string())
const Groups = v.array(v.pipe(Names, v.minLength(2, 'two tests or more')))
const BaselineSchema = v.object({
  version: v.literal(STAMP.version),
  level: v.picklist(LEVELS),
  threshold: v.number(),
  countTableRows: v.boolean(),
  ...Object.fromEntries(TEXT_KINDS.map(({ key, relation }) => [key, v.optional(relation ? Groups : v.array(Names))])),
  duplicates: Groups,
  subsets: Names,
  similar: v.nullable(v.array(v.pipe(Names, v.length(2, 'two tests')))),
})

/** True for a damaged baseline too, which may be replaced or deleted. */
export function isBaselineFile(text: string): boolean {
  return new RegExp(`"format"\\s*:\\s*"${STAMP.format}"`).test(text)
}

export function parseBaseline(text: string, path: string): Baseline {
  const json = parseJson(text, path, HINT)
  checkStamp(json, path, STAMP, 'Save a baseline with --save-baseline.')
  const { version: _version, ...baseline } = v.parse(BaselineSchema, checked(BaselineSchema, json, path))
  return baseline
}

/** One test, or one similar pair, on each line, so that a diff shows what changed. */
export function serializeBaseline({ similar, ...rest }: Baseline): string {
  const pairs = similar?.map((pair) => `\n    [${pair.map((name) => JSON.stringify(name)).join(', ')}]`)
  const list = pairs === undefined ? 'null' : pairs.length === 0 ? '[]' : `[${pairs.join(',')}\n  ]`
  return `${JSON.stringify({ ...STAMP, ...rest }, null, 2).slice(0, -2)},\n  "similar": ${list}\n}\n`
}
