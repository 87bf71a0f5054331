/** One mutant, several at once, or none. */
export type Active = string | readonly string[] | null

/** What mutated code calls: to ask whether a mutant is on, and to say which it reaches. */
export class Switchboard {
  /** How often a mutant that is on has run. */
  hits = 0
  /** How many switches the code has passed. Every loop has one, so this bounds them all. */
  steps = 0
  /** The prefixes of the modules that are running their top level, outermost first. One that threw stays here. */
  readonly loading: string[] = []
  /** The mutants reached outside any replay, or while a module loads. */
  readonly ambient = new Set<string>()
  /** Those of them that are not just the work of a test that runs unreplayed. */
  readonly inSetUp = new Set<string>()
  isInTest = false
  #active: string | null = null
  #group: Set<string> | null = null
  #stepLimit = Infinity
  #reached: Set<string> | null = this.ambient

  get hasRunAway(): boolean {
    return this.steps > this.#stepLimit
  }

  /** `reached` is filled with the mutants that the code passes; null saves the time. */
  set(active: Active, stepLimit: number, reached: Set<string> | null): void {
    this.#active = typeof active === 'string' ? active : null
    this.#group = Array.isArray(active) ? new Set(active) : null
    this.#stepLimit = stepLimit
    this.#reached = reached
    this.hits = this.steps = this.loading.length = 0
  }

  isOn(mutant: string): boolean {
    if (++this.steps > this.#stepLimit) throw new Error('test-overlap stopped a mutant that would not end')
    if (mutant !== this.#active && (this.#group === null || !this.#group.has(mutant))) return false
    this.hits++
    return true
  }

  reach(mutants: readonly string[]): void {
    if (this.#reached === null) return
    const reached = this.loading.length > 0 ? this.ambient : this.#reached
    for (const mutant of mutants) reached.add(mutant)
    if (this.loading.length > 0 || (reached === this.ambient && !this.isInTest))
      for (const mutant of mutants) this.inSetUp.add(mutant)
  }

  startLoad(prefix: string): void {
    this.loading.push(prefix)
  }

  endLoad(): void {
    this.loading.pop()
  }
}
