import * as v from 'valibot'
import { checked } from '../syntax/faults.js'
import { isObject, LineOrZero } from '../syntax/json.js'
import type { JsonObject } from '../syntax/json.js'
import { Hits } from './hits.js'
import type { WholeRun } from './hits.js'

const LineSchema = v.object({
  line_number: LineOrZero,
  count: v.number(),
  branches: v.optional(v.array(v.object({ count: v.number() }))),
  'gcovr/noncode': v.optional(v.boolean()),
  'gcovr/excluded': v.optional(v.boolean()),
})
const ReportSchema = v.object({ files: v.array(v.object({ file: v.string(), lines: v.array(LineSchema) })) })

/** gcov's own JSON, on which gcovr's is modelled, reads the same. */
export function looksLikeGcovr(json: JsonObject): boolean {
  const isEntry = (file: unknown): boolean => isObject(file) && 'file' in file && 'lines' in file
  return Array.isArray(json.files) && ('gcovr/format_version' in json || json.files.some(isEntry))
}

export function readGcovr(json: JsonObject, path: string): WholeRun {
  const hits = new Hits()
  for (const { file, lines } of checked(ReportSchema, json, path).files) {
    for (const line of lines) {
      if (line['gcovr/noncode'] || line['gcovr/excluded']) continue
      hits.add(file, line.line_number, line.count)
      line.branches?.forEach(({ count: times }, index) => {
        hits.branches.push({ file, line: line.line_number, key: String(index), times })
      })
    }
  }
  return { format: 'gcovr', hits }
}
