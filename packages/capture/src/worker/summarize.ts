import { lowerBound } from '@test-overlap/syntax'
import { BlockFlag, NONE } from '../blocks/script-table.js'
import type { ScriptTable } from '../blocks/script-table.js'
import { sumHits } from './hits.js'
import type { BlockNumbers, Hits } from './hits.js'
import { pack } from './pack.js'
import type { PackedFile, SharedBlocks } from './pack.js'
import { doubt, INTRUDED, OUTLIVED } from './recorder.js'
import type { Load, Recorder, TestRecord } from './recorder.js'

/** The top-level blocks that ran when each module was last evaluated in this thread. */
const topLevelOf = new WeakMap<ScriptTable, Uint32Array>()

/** Settles what each test owns, and packs the result. */
export function summarize(recorder: Recorder): PackedFile {
  const { numbers } = recorder
  const flags = numbers.column('flags')
  const shared = recorder.scopes.map(({ tests, hits }): SharedBlocks => ({ tests, ids: sumHits(hits).ids }))
  const owned = new Map<TestRecord, Hits>()
  const loaded = new Map<TestRecord, Uint32Array>()
  for (const test of recorder.tests.values()) {
    const { own, loadedOnce } = splitOffLoads(test, recorder, flags)
    owned.set(test, own)
    if (loadedOnce.length > 0) loaded.set(test, loadedOnce)
  }
  for (const [test, ids] of loaded) shared.push({ tests: loadersLike(test, owned, numbers), ids })
  shared.push({ tests: null, ids: loadedByEarlierFiles(recorder, shared[0].ids, flags) })
  doubtResumedWork(owned, numbers)
  doubtOpaqueCode(owned, numbers, flags)
  return { ...pack(owned, shared, numbers), idleChecks: idleChecksIn(recorder) }
}

function idleChecksIn({ numbers, evaluated, tests, scopes }: Recorder): string[] {
  const hasRun = new Uint8Array(numbers.size)
  for (const { hits } of [...tests.values(), ...[...tests.values()].flatMap(({ loads }) => loads), ...scopes])
    for (const { ids } of hits) for (let at = 0; at < ids.length; at++) hasRun[ids[at]] = 1
  const idle: string[] = []
  for (const table of evaluated) {
    const { flags, source, line, column } = table.blocks
    const base = numbers.bases.get(table)
    for (let block = 0; block < flags.length; block++) {
      if (flags[block] & BlockFlag.Check && (base === undefined || !hasRun[base + block]))
        idle.push(`${table.sources[source[block]].path}:${line[block]}:${column[block]}`)
    }
  }
  return idle
}

/** A module that loads once is shared, whichever test comes first. One that loads several times is the test's. */
function splitOffLoads(
  test: TestRecord,
  { evaluations, numbers }: Recorder,
  flags: Int32Array,
): { own: Hits; loadedOnce: Uint32Array } {
  const repeatedIn = ({ modules }: Load): Load['modules'] => modules.filter(({ file }) => evaluations.get(file)! > 1)
  const ownLoads = test.loads.filter((load) => repeatedIn(load).length > 0)
  const ownTables = [...new Set(ownLoads.flatMap(repeatedIn).map(({ table }) => table))]
  const isOwn = (id: number): boolean =>
    !(flags[id] & BlockFlag.TopLevel) || ownTables.some((table) => numbers.touches(Uint32Array.of(id), table))

  const ran = sumHits([...test.hits, ...ownLoads.flatMap(({ hits }) => hits)])
  const own = sumHits([ran], isOwn)
  const sharedLoads = test.loads.filter((load) => !ownLoads.includes(load)).flatMap(({ hits }) => hits)
  if (own.ids.length < ran.ids.length) sharedLoads.push(sumHits([ran], (id) => !isOwn(id)))
  return { own, loadedOnce: sumHits(sharedLoads).ids }
}

/** The test that loaded some modules, and those that would load them in its place, since they use them all. */
function loadersLike(loader: TestRecord, owned: Map<TestRecord, Hits>, numbers: BlockNumbers): string[] {
  const entries = loader.loads.map(({ modules }) => modules[0].table)
  const usesAll = ({ ids }: Hits): boolean =>
    entries.length > 0 && entries.every((table) => numbers.touches(ids, table))
  return [...owned].filter(([test, hits]) => test === loader || usesAll(hits)).map(([{ key }]) => key)
}

/** Without isolation a module loads for the first test file alone, yet any file that uses it would have loaded it. */
function loadedByEarlierFiles(
  { numbers, evaluated }: Recorder,
  fileScope: Uint32Array,
  flags: Int32Array,
): Uint32Array {
  const inherited: number[] = []
  const topLevel = fileScope.filter((id) => flags[id] & BlockFlag.TopLevel)
  for (const [table, base] of numbers.bases) {
    if (evaluated.has(table)) {
      const blocks = topLevel.subarray(
        lowerBound(topLevel, base),
        lowerBound(topLevel, base + table.blocks.plus.length),
      )
      topLevelOf.set(
        table,
        blocks.map((id) => id - base),
      )
    } else {
      for (const block of topLevelOf.get(table) ?? []) inherited.push(base + block)
    }
  }
  return Uint32Array.from(inherited)
}

/** A test that runs the middle of an async function that an earlier test entered is running that test's work. */
function doubtResumedWork(owned: Map<TestRecord, Hits>, numbers: BlockNumbers): void {
  const distances = numbers.column('fromPausingFunction')
  const lastEnteredBy = new Map<number, TestRecord>()
  for (const [test, { ids }] of owned) {
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at]
      if (distances[id] === NONE) continue
      const entry = id - distances[id]
      if (ids[lowerBound(ids, entry)] === entry) {
        lastEnteredBy.set(entry, test)
      } else if (lastEnteredBy.has(entry)) {
        doubt(lastEnteredBy.get(entry)!, OUTLIVED)
        doubt(test, INTRUDED)
      }
    }
  }
}

function doubtOpaqueCode(owned: Map<TestRecord, Hits>, numbers: BlockNumbers, flags: Int32Array): void {
  for (const [test, { ids }] of owned) {
    const opaque = ids.find((id) => (flags[id] & BlockFlag.Opaque) !== 0)
    if (opaque === undefined) continue
    const [{ sources, blocks }, base] = [...numbers.bases].find(([table]) =>
      numbers.touches(Uint32Array.of(opaque), table),
    )!
    const { path } = sources[blocks.source[opaque - base]]
    const detail = `${path} has async or generator code that was compiled to ES5; compile it for Node in tests`
    doubt(test, { reason: 'unseen-work', detail })
  }
}
