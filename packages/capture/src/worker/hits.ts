import { lowerBound } from '@test-overlap/syntax'
import { NONE } from '../blocks/script-table.js'
import type { ScriptTable } from '../blocks/script-table.js'
import type { Snapshot } from '../providers/provider.js'

/** Blocks that ran, by ascending id. An implicit `else` can count below zero when a snapshot splits its `if`. */
export interface Hits {
  ids: Uint32Array
  counts: Float64Array
}

/** Numbers the blocks of all the scripts that one test file runs: each table's from its own base. */
export class BlockNumbers {
  readonly bases = new Map<ScriptTable, number>()
  size = 0

  hitsOf({ scripts }: Snapshot): Hits {
    let capacity = 0
    for (const { table } of scripts) {
      if (!this.bases.has(table)) {
        this.bases.set(table, this.size)
        this.size += table.blocks.plus.length
      }
      capacity += table.blocks.plus.length
    }
    const hits = { ids: new Uint32Array(capacity), counts: new Float64Array(capacity) }
    let length = 0
    for (const { table, counts } of scripts.toSorted((a, b) => this.bases.get(a.table)! - this.bases.get(b.table)!)) {
      const base = this.bases.get(table)!
      const { plus, minus } = table.blocks
      for (let block = 0; block < plus.length; block++) {
        const count = counts[plus[block]] - (minus[block] === NONE ? 0 : counts[minus[block]])
        if (count === 0) continue
        hits.ids[length] = base + block
        hits.counts[length++] = count
      }
    }
    return { ids: hits.ids.slice(0, length), counts: hits.counts.slice(0, length) }
  }

  /** One column of every table, end to end, so that an id indexes it. */
  column(name: keyof ScriptTable['blocks']): Int32Array {
    const values = new Int32Array(this.size)
    for (const [table, base] of this.bases) values.set(table.blocks[name], base)
    return values
  }

  /** Whether any of the ascending `ids` is a block of `table`. */
  touches(ids: Uint32Array, table: ScriptTable): boolean {
    const base = this.bases.get(table)
    return base !== undefined && ids[lowerBound(ids, base)] < base + table.blocks.plus.length
  }
}

/** The total of several snapshots, less the blocks that `isWanted` refuses. */
export function sumHits(all: readonly Hits[], isWanted?: (id: number) => boolean): Hits {
  const { ids, counts } = all.length === 1 ? all[0] : mergeHits(all)
  const total = { ids: new Uint32Array(ids.length), counts: new Float64Array(ids.length) }
  let length = 0
  for (let index = 0; index < ids.length; index++) {
    if (counts[index] <= 0 || isWanted?.(ids[index]) === false) continue
    total.ids[length] = ids[index]
    total.counts[length++] = counts[index]
  }
  return { ids: total.ids.subarray(0, length), counts: total.counts.subarray(0, length) }
}

function mergeHits(all: readonly Hits[]): Hits {
  const totals = new Map<number, number>()
  for (const { ids, counts } of all) ids.forEach((id, index) => totals.set(id, (totals.get(id) ?? 0) + counts[index]))
  const ids = Uint32Array.from(totals.keys()).sort()
  return { ids, counts: Float64Array.from(ids, (id) => totals.get(id)!) }
}
