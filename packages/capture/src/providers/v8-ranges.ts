import type { Profiler } from 'node:inspector'
import { BlockKind } from '@test-overlap/core'
import { lowerBound } from '@test-overlap/syntax'
import { NONE } from '../blocks/script-table.js'
import type { ScriptTable } from '../blocks/script-table.js'

/** Reads V8's nested ranges for one compiled script as counts of its probes. */
export class RangeReader {
  readonly table: ScriptTable
  readonly counts: Uint32Array
  /** Where the table's offsets start in the compiled text. */
  readonly #shift: number
  readonly #length: number
  /** The innermost function around each probe, as its key and its size. */
  readonly #owner: Float64Array
  readonly #ownerSize: Uint32Array
  readonly #known = new Set<number>()

  constructor(table: ScriptTable, shift: number, length: number) {
    this.table = table
    this.#shift = shift
    this.#length = length
    this.counts = new Uint32Array(table.probes.length)
    this.#owner = new Float64Array(table.probes.length)
    this.#ownerSize = new Uint32Array(table.probes.length).fill(length + 1)
  }

  /** Adds to `counts`. Returns false if a function with branches ran that V8 counted only as a whole. */
  read(functions: readonly Profiler.FunctionCoverage[]): boolean {
    for (const { ranges } of functions) this.#learn(ranges[0])
    let isExact = true
    for (const { ranges, isBlockCoverage } of functions) {
      if (!ranges.some(({ count }) => count > 0)) continue
      this.#count(ranges)
      if (!isBlockCoverage && this.#hasBranch(this.#keyOf(ranges[0]))) isExact = false
    }
    return isExact
  }

  #keyOf({ startOffset, endOffset }: Profiler.CoverageRange): number {
    return startOffset * (this.#length + 1) + endOffset
  }

  #learn(range: Profiler.CoverageRange): void {
    const key = this.#keyOf(range)
    if (this.#known.has(key)) return
    this.#known.add(key)
    const size = range.endOffset - range.startOffset
    // A probe at a function's very start is the statement that creates it, which belongs to the code around it.
    const first = this.#firstProbeFrom(size === this.#length ? 0 : range.startOffset + 1)
    for (let probe = first, end = this.#firstProbeFrom(range.endOffset); probe < end; probe++) {
      // An outer function never speaks for an inner one, which V8 does not list until its own parent has run.
      const inner = this.table.probeFunctions[probe]
      if (size >= this.#ownerSize[probe] || (inner !== NONE && range.startOffset < inner + this.#shift)) continue
      this.#ownerSize[probe] = size
      this.#owner[probe] = key
    }
  }

  /** Ranges come outermost first, in order of their starts. */
  #count(ranges: readonly Profiler.CoverageRange[]): void {
    const key = this.#keyOf(ranges[0])
    const open = [ranges[0]]
    let next = 1
    const end = this.#firstProbeFrom(ranges[0].endOffset)
    for (let probe = this.#firstProbeFrom(ranges[0].startOffset); probe < end; probe++) {
      if (this.#owner[probe] !== key) continue
      const offset = this.table.probes[probe] + this.#shift
      while (next < ranges.length && ranges[next].startOffset <= offset) open.push(ranges[next++])
      while (open[open.length - 1].endOffset <= offset) open.pop()
      this.counts[probe] += open[open.length - 1].count
    }
  }

  #hasBranch(key: number): boolean {
    const { kind, plus } = this.table.blocks
    const isArm = (block: number): boolean => kind[block] === BlockKind.Arm || kind[block] === BlockKind.Then
    return plus.some((probe, block) => this.#owner[probe] === key && isArm(block))
  }

  #firstProbeFrom(offset: number): number {
    return lowerBound(this.table.probes, offset - this.#shift)
  }
}
