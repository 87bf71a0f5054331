import { bucketOf, packAscending, packNumbers } from '@test-overlap/core'
import { BlockFlag, NONE } from '../blocks/script-table.js'
import type { TableSource } from '../blocks/script-table.js'
import type { CapturedTest, FileCapture } from '../file-capture.js'
import { sumHits } from './hits.js'
import type { BlockNumbers } from './hits.js'
import { doubt, INTRUDED, OUTLIVED } from './recorder.js'
import type { Recorder, TestRecord } from './recorder.js'

type Counts = Map<number, number>

interface SharedBlocks {
  tests: string[] | null
  ids: number[]
}

/** Settles what each test owns, and packs the result. */
export function summarize(recorder: Recorder): Omit<FileCapture, 'provider' | 'problems'> {
  const { numbers } = recorder
  const shared = recorder.scopes.map(({ tests, hits }): SharedBlocks => ({ tests, ids: [...sumHits(hits).keys()] }))
  const owned = new Map<TestRecord, Counts>()
  const loaded = new Map<TestRecord, number[]>()
  for (const test of recorder.tests.values()) {
    const { counts, loadedOnce } = splitOffLoads(test, recorder)
    owned.set(test, counts)
    if (loadedOnce.length > 0) loaded.set(test, loadedOnce)
  }
  for (const [test, ids] of loaded) shared.push({ tests: loadersLike(test, owned, numbers), ids })
  doubtResumedWork(owned, numbers)
  return pack(owned, shared, numbers)
}

/** A module that loads once is shared, whichever test comes first. One that loads several times is the test's. */
function splitOffLoads(test: TestRecord, { evaluations, numbers }: Recorder): { counts: Counts; loadedOnce: number[] } {
  const repeated = (load: TestRecord['loads'][number]): typeof load.modules =>
    load.modules.filter(({ file }) => evaluations.get(file)! > 1)
  const ownLoads = test.loads.filter((load) => repeated(load).length > 0)
  const ownTables = new Set(ownLoads.flatMap(repeated).map(({ table }) => table))
  const counts = sumHits([...test.hits, ...ownLoads.flatMap(({ hits }) => hits)])
  const loadedOnce = [
    ...sumHits(test.loads.filter((load) => !ownLoads.includes(load)).flatMap(({ hits }) => hits)).keys(),
  ]
  for (const id of counts.keys()) {
    const { table, block } = numbers.locate(id)
    if (!(table.blocks.flags[block] & BlockFlag.TopLevel) || ownTables.has(table)) continue
    counts.delete(id)
    loadedOnce.push(id)
  }
  return { counts, loadedOnce }
}

/** The test that loaded some modules, and those that would load them in its place, since they use them all. */
function loadersLike(loader: TestRecord, owned: Map<TestRecord, Counts>, numbers: BlockNumbers): string[] {
  const entries = loader.loads.map(({ modules }) => modules[0].table)
  const usesAll = (counts: Counts): boolean => {
    const tables = new Set([...counts.keys()].map((id) => numbers.locate(id).table))
    return entries.length > 0 && entries.every((table) => tables.has(table))
  }
  return [...owned].filter(([test, counts]) => test === loader || usesAll(counts)).map(([{ key }]) => key)
}

/** A test that runs the middle of an async function that an earlier test entered is running that test's work. */
function doubtResumedWork(owned: Map<TestRecord, Counts>, numbers: BlockNumbers): void {
  const lastEnteredBy = new Map<number, TestRecord>()
  for (const [test, counts] of owned) {
    for (const id of counts.keys()) {
      const { table, block } = numbers.locate(id)
      const pausing = table.blocks.pausingFunction[block]
      if (pausing === NONE) continue
      const entry = id - block + pausing
      if (counts.has(entry)) {
        lastEnteredBy.set(entry, test)
      } else if (lastEnteredBy.has(entry)) {
        doubt(lastEnteredBy.get(entry)!, OUTLIVED)
        doubt(test, INTRUDED)
      }
    }
  }
}

function pack(
  owned: Map<TestRecord, Counts>,
  shared: SharedBlocks[],
  numbers: BlockNumbers,
): ReturnType<typeof summarize> {
  const used = new Set<number>()
  for (const ids of [...[...owned.values()].map((counts) => counts.keys()), ...shared.map((scope) => scope.ids)]) {
    for (const id of ids) used.add(id)
  }
  const listed = Array.from(Uint32Array.from(used).sort()).filter((id) => !(numbers.flagsOf(id) & BlockFlag.Hidden))
  const numberOf = new Map(listed.map((id, index) => [id, index]))
  const renumber = (ids: Iterable<number>): Uint32Array => {
    const renumbered: number[] = []
    for (const id of ids) if (numberOf.has(id)) renumbered.push(numberOf.get(id)!)
    return Uint32Array.from(renumbered).sort()
  }
  const throws = [...used].filter((id) => numbers.flagsOf(id) & BlockFlag.Throws)

  const packTest = (test: TestRecord, counts: Counts): CapturedTest => {
    const blocks = renumber(counts.keys())
    return {
      blocks: packAscending(blocks),
      buckets: packNumbers(blocks.map((index) => bucketOf(counts.get(listed[index])!))),
      threw: throws.some((id) => counts.has(id)),
      doubt: test.doubt,
    }
  }

  const sources = new Map<TableSource, number>()
  const places = listed.map((id) => numbers.locate(id))
  const column = (name: 'line' | 'column' | 'kind'): string =>
    packNumbers(places.map(({ table, block }) => table.blocks[name][block]))
  const sourceNumbers = places.map(({ table, block }) => {
    const source = table.sources[table.blocks.source[block]]
    if (!sources.has(source)) sources.set(source, sources.size)
    return sources.get(source)!
  })
  return {
    sources: [...sources.keys()],
    blocks: {
      source: packNumbers(sourceNumbers),
      line: column('line'),
      column: column('column'),
      kind: column('kind'),
    },
    tests: Object.fromEntries([...owned].map(([test, counts]) => [test.key, packTest(test, counts)])),
    shared: shared
      .map(({ tests, ids }) => ({ tests, blocks: packAscending(renumber(ids)) }))
      .filter(({ blocks }) => blocks !== ''),
  }
}
