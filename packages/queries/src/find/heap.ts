/** A binary heap. The item that `compare` sorts first is on top. */
export class Heap<Item> {
  readonly #items: Item[]
  readonly #compare: (a: Item, b: Item) => number

  constructor(items: readonly Item[], compare: (a: Item, b: Item) => number) {
    // A sorted list is already a heap.
    this.#items = items.toSorted(compare)
    this.#compare = compare
  }

  get top(): Item | undefined {
    return this.#items[0]
  }

  dropTop(): void {
    const last = this.#items.pop()!
    if (this.#items.length === 0) return
    this.#items[0] = last
    this.sinkTop()
  }

  /** Call it after the top item has changed for the worse. */
  sinkTop(): void {
    const items = this.#items
    const sinking = items[0]
    let at = 0
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && this.#compare(items[child + 1], items[child]) < 0) child++
      if (this.#compare(sinking, items[child]) <= 0) break
      items[at] = items[child]
      at = child
    }
    items[at] = sinking
  }
}
