/** Puts ` #2` behind a name that has been used. */
export class UniqueIds {
  readonly #uses = new Map<string, number>()

  claim(wanted: string): string {
    let id = wanted
    while (this.#uses.has(id)) {
      this.#uses.set(wanted, this.#uses.get(wanted)! + 1)
      id = `${wanted} #${this.#uses.get(wanted)}`
    }
    this.#uses.set(id, 1)
    return id
  }
}
