import { existsSync } from 'node:fs'
import { LEVELS } from '@test-overlap/core'
import type { HistoryEntry } from '@test-overlap/core'
import { writeAtomically } from '@test-overlap/files'
import * as v from 'valibot'
import { readText } from './files.js'
import { checkStamp } from './stored.js'
import { checked, malformed } from './syntax/faults.js'

// Each line is a whole record, so that two branches' lines can simply both be kept in a merge.
const STAMP = { format: 'test-overlap-history', version: 1 }

const EntrySchema = v.object({
  version: v.literal(STAMP.version),
  date: v.pipe(v.string(), v.isoTimestamp('a date and time')),
  level: v.picklist(LEVELS),
  threshold: v.number(),
  countTableRows: v.boolean(),
  score: v.number(),
  grade: v.string(),
  tests: v.number(),
  duplicates: v.number(),
  subsets: v.number(),
  similarPairs: v.number(),
  removable: v.number(),
})

/** Oldest first. */
export function readHistory(path: string): HistoryEntry[] {
  const entries = readText(path, { strict: true })
    .split(/\r\n|[\r\n]/)
    .flatMap((line, index) => (line.trim() === '' ? [] : [parseEntry(line, path, index + 1)]))
  return entries.sort((a, b) => Date.parse(a.date) - Date.parse(b.date))
}

function parseEntry(line: string, path: string, number: number): HistoryEntry {
  let json: unknown
  try {
    json = JSON.parse(line)
  } catch {
    throw malformed(path, `line ${number}`, 'it is not a JSON record', 'Repair or delete that line.')
  }
  checkStamp(json, path, STAMP, 'Name another file with --history-file.')
  const { version: _version, ...entry } = v.parse(EntrySchema, checked(EntrySchema, json, `${path}, line ${number},`))
  return entry
}

/** Refuses to add to a file that it cannot read as a history. */
export function appendHistory(path: string, entry: HistoryEntry): void {
  const earlier = existsSync(path) && readHistory(path).length > 0 ? `${readText(path).trimEnd()}\n` : ''
  writeAtomically(path, `${earlier}${JSON.stringify({ ...STAMP, ...entry })}\n`)
}
