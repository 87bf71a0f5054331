import type { Position } from '@test-overlap/syntax'
import type { Declared } from './candidates.js'
import { FileTables } from './tables.js'
import type { FoldSettings, Table } from './tables.js'

export interface FoldSource {
  path: string
  /** As the run saw it. */
  text: string
  /** The file once some of its tests are deleted, and where those stood. The tables are then planned for that text. */
  deletion?: { text: string; places: readonly Position[] }
}

export interface PlannedFile {
  plan: FileTables
  /** The lines of a declaration in the text that the run saw. */
  linesOf(declared: Declared): [from: number, to: number]
}

/** Matches the run's declarations to a file's tests, and plans its tables. Null if the two cannot be matched. */
export function planTables(
  { path, text, deletion }: FoldSource,
  declared: readonly Declared[],
  settings: FoldSettings,
): PlannedFile | null {
  const before = FileTables.parse(text, path)
  const plan = deletion ? FileTables.parse(deletion.text, path) : before
  if (!before || !plan) return null

  // The run knows the tests by where they stood before the deletion, which keeps the rest in their order.
  const gone = new Set(deletion?.places.map(keyOf))
  const byPlace = new Map(declared.map((each) => [keyOf(each), each]))
  const staying = before.places.flatMap((place, index) =>
    gone.has(keyOf(place)) ? [] : { index, declared: byPlace.get(keyOf(place)) },
  )
  if (staying.length !== plan.places.length) return null
  plan.plan((at) => staying[at].declared, settings)
  const indexes = new Map(staying.map((each) => [each.declared, each.index]))
  return { plan, linesOf: (each) => before.linesOf(indexes.get(each)!) }
}

/** The tests that a table takes in, and how many of them are variants. */
export function testsOfTable({ rows }: Table): { ids: string[]; variants: number } {
  return { ids: rows.flatMap(({ ids }) => ids), variants: rows.reduce((sum, row) => sum + row.variants, 0) }
}

function keyOf({ line, column }: Position): string {
  return `${line}:${column}`
}
