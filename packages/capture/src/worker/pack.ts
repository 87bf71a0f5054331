import { bucketOf, packAscending, packNumbers } from '@test-overlap/core'
import { BlockFlag } from '../blocks/script-table.js'
import type { TableSource } from '../blocks/script-table.js'
import type { CapturedTest, FileCapture } from '../file-capture.js'
import type { BlockNumbers, Hits } from './hits.js'
import type { TestRecord } from './recorder.js'

export type PackedFile = Omit<FileCapture, 'provider' | 'problems'>

export interface SharedBlocks {
  tests: string[] | null
  /** Ascending. */
  ids: Uint32Array
}

/** Only the measured blocks that ran leave the worker, numbered anew. `owned` is in the order of starting. */
export function pack(owned: Map<TestRecord, Hits>, shared: readonly SharedBlocks[], numbers: BlockNumbers): PackedFile {
  const flags = numbers.column('flags')
  const isMeasured = (id: number): boolean => !(flags[id] & BlockFlag.Hidden)
  const hasRun = new Uint8Array(numbers.size)
  for (const { ids } of [...owned.values(), ...shared]) for (let at = 0; at < ids.length; at++) hasRun[ids[at]] = 1

  const numberOf = new Uint32Array(numbers.size)
  const sources = new Map<TableSource, number>()
  const columns = { source: [] as number[], line: [] as number[], column: [] as number[], kind: [] as number[] }
  for (const [{ sources: tableSources, blocks }, base] of numbers.bases) {
    for (let block = 0; block < blocks.kind.length; block++) {
      if (!hasRun[base + block] || !isMeasured(base + block)) continue
      const source = tableSources[blocks.source[block]]
      if (!sources.has(source)) sources.set(source, sources.size)
      numberOf[base + block] = columns.source.push(sources.get(source)!) - 1
      columns.line.push(blocks.line[block])
      columns.column.push(blocks.column[block])
      columns.kind.push(blocks.kind[block])
    }
  }

  const packTest = ({ doubt }: TestRecord, { ids, counts }: Hits, turn: number): CapturedTest => {
    const blocks: number[] = []
    const buckets: number[] = []
    let threw = false
    for (let at = 0; at < ids.length; at++) {
      if (flags[ids[at]] & BlockFlag.Throws) threw = true
      if (flags[ids[at]] & BlockFlag.Hidden) continue
      blocks.push(numberOf[ids[at]])
      buckets.push(bucketOf(counts[at]))
    }
    return { blocks: packAscending(blocks), buckets: packNumbers(buckets), threw, doubt, turn }
  }
  const packIds = (ids: Uint32Array): string => packAscending(ids.filter(isMeasured).map((id) => numberOf[id]))
  return {
    sources: [...sources.keys()],
    blocks: {
      source: packNumbers(columns.source),
      line: packNumbers(columns.line),
      column: packNumbers(columns.column),
      kind: packNumbers(columns.kind),
    },
    tests: Object.fromEntries([...owned].map(([test, hits], turn) => [test.key, packTest(test, hits, turn)])),
    shared: shared.map(({ tests, ids }) => ({ tests, blocks: packIds(ids) })).filter(({ blocks }) => blocks),
  }
}
