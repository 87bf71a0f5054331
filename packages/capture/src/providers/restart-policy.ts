import { getHeapStatistics } from 'node:v8'

/** A restart walks the heap and throws away all optimised code, which costs about this many snapshots. */
const RESTART_COST = 60
/** Growth that is no reason to restart, where the heap has room. */
const SPARE_BYTES = 256 * 2 ** 20

/**
 * While the profiler is on, the code of finished test files stays in the heap and slows every snapshot. This tells
 * when that has cost as much time as a restart would, or takes too much memory.
 */
export class RestartPolicy {
  /** From the first test file after a start. */
  #first: { snapshotMs: number; heapLimit: number } | null = null
  #wastedMs = 0
  #snapshots = 0
  /** The fastest is the one that noise touched least. */
  #fastestMs = Infinity

  noteSnapshot(ms: number): void {
    this.#snapshots++
    this.#fastestMs = Math.min(this.#fastestMs, ms)
  }

  /** Ask once after each test file. */
  isDue(): boolean {
    const { used_heap_size: used, total_available_size: available } = getHeapStatistics()
    const first = (this.#first ??= {
      snapshotMs: this.#fastestMs,
      heapLimit: used + Math.min(Math.max(used, SPARE_BYTES), available / 4),
    })
    this.#wastedMs += this.#snapshots * Math.max(0, this.#fastestMs - first.snapshotMs)
    this.#snapshots = 0
    this.#fastestMs = Infinity
    if (used <= first.heapLimit && this.#wastedMs <= RESTART_COST * first.snapshotMs) return false
    this.#first = null
    this.#wastedMs = 0
    return true
  }
}
