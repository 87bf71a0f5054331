import { firstIndex } from '@test-overlap/core'

/** Ascending sets, indexed by their elements to find one that contains another. */
export class Containers {
  readonly #sets: readonly Uint32Array[]
  /** The sets that hold an element are `#holders` from its start up to the next element's. */
  readonly #starts: Uint32Array
  readonly #holders: Uint32Array

  constructor(sets: readonly Uint32Array[], size: number) {
    this.#sets = sets
    const starts = (this.#starts = new Uint32Array(size + 1))
    for (const set of sets) for (const id of set) starts[id + 1]++
    for (let id = 0; id < size; id++) starts[id + 1] += starts[id]
    const next = starts.slice()
    this.#holders = new Uint32Array(starts[size])
    sets.forEach((set, index) => {
      for (const id of set) this.#holders[next[id]++] = index
    })
  }

  /** Whether any of the sets holds an element. */
  has(id: number): boolean {
    return this.#rarity(id) > 0
  }

  /** The index of the first set that holds all of `ids`, which is not empty. -1 when there is none. */
  find(ids: Int32Array): number {
    // The rarest elements leave the fewest candidates, and rule a candidate out soonest.
    const rarestFirst = ids.toSorted((a, b) => this.#rarity(a) - this.#rarity(b))
    const [rarest] = rarestFirst
    const holders = this.#holders.subarray(this.#starts[rarest], this.#starts[rarest + 1])
    const containsAll = (set: Uint32Array): boolean =>
      set.length >= ids.length && rarestFirst.every((id) => set[firstIndex(set.length, (at) => set[at] >= id)] === id)
    return holders.find((index) => containsAll(this.#sets[index])) ?? -1
  }

  #rarity(id: number): number {
    return this.#starts[id + 1] - this.#starts[id]
  }
}
