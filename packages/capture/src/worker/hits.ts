import { NONE } from '../blocks/script-table.js'
import type { ScriptTable } from '../blocks/script-table.js'
import type { Snapshot } from '../providers/provider.js'
import { lowerBound } from '../syntax/positions.js'

/** The blocks that ran in one snapshot. An implicit `else` can be negative, when a snapshot splits its `if`. */
export interface Hits {
  ids: Uint32Array
  counts: Float64Array
}

/** Numbers the blocks of all the scripts that one test file runs. */
export class BlockNumbers {
  readonly #tables: ScriptTable[] = []
  readonly #bases: number[] = []
  readonly #baseOf = new Map<ScriptTable, number>()
  #next = 0

  hitsOf({ scripts }: Snapshot): Hits {
    const ids: number[] = []
    const counts: number[] = []
    for (const { table, counts: probes } of scripts) {
      const base = this.#register(table)
      const { plus, minus } = table.blocks
      for (let block = 0; block < plus.length; block++) {
        const count = probes[plus[block]] - (minus[block] === NONE ? 0 : probes[minus[block]])
        if (count === 0) continue
        ids.push(base + block)
        counts.push(count)
      }
    }
    return { ids: Uint32Array.from(ids), counts: Float64Array.from(counts) }
  }

  locate(id: number): { table: ScriptTable; block: number } {
    const index = lowerBound(this.#bases, id + 1) - 1
    return { table: this.#tables[index], block: id - this.#bases[index] }
  }

  flagsOf(id: number): number {
    const { table, block } = this.locate(id)
    return table.blocks.flags[block]
  }

  #register(table: ScriptTable): number {
    if (!this.#baseOf.has(table)) {
      this.#baseOf.set(table, this.#next)
      this.#tables.push(table)
      this.#bases.push(this.#next)
      this.#next += table.blocks.plus.length
    }
    return this.#baseOf.get(table)!
  }
}

/** The count of each block that ran. */
export function sumHits(all: readonly Hits[]): Map<number, number> {
  const total = new Map<number, number>()
  for (const { ids, counts } of all) {
    for (let index = 0; index < ids.length; index++) total.set(ids[index], (total.get(ids[index]) ?? 0) + counts[index])
  }
  for (const [id, count] of total) if (count <= 0) total.delete(id)
  return total
}
