/** A set in which a value can stand several times. */
export class Tally<Value> {
  readonly #counts = new Map<Value, number>()
  size = 0

  constructor(values: Iterable<Value> = []) {
    for (const value of values) this.add(value)
  }

  add(value: Value): void {
    this.#counts.set(value, this.countOf(value) + 1)
    this.size++
  }

  countOf(value: Value): number {
    return this.#counts.get(value) ?? 0
  }

  /** Removes one, if there is one. */
  take(value: Value): boolean {
    if (this.countOf(value) === 0) return false
    this.#counts.set(value, this.countOf(value) - 1)
    this.size--
    return true
  }

  entries(): [Value, number][] {
    return [...this.#counts]
  }
}
