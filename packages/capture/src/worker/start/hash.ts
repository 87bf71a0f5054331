// Tests spy on `crypto` and on `Math`.
const { imul } = Math

/** A running hash of 64 bits. */
export class Hash {
  #low = 0x811c9dc5
  #high = 0x9e3779b9

  addInteger(integer: number): void {
    const low = imul(this.#low ^ integer, 0x85ebca6b)
    const high = imul(this.#high + integer, 0xc2b2ae35)
    this.#low = (low ^ (low >>> 15)) + high
    this.#high = (high ^ (high >>> 13)) + imul(this.#low, 0x27d4eb2f)
  }

  addText(text: string): void {
    this.addInteger(text.length)
    for (let at = 0; at < text.length; at++) this.addInteger(text.charCodeAt(at))
  }

  get digest(): string {
    return `${(this.#low >>> 0).toString(36)}-${(this.#high >>> 0).toString(36)}`
  }
}

export function hashOfText(text: string): string {
  const hash = new Hash()
  hash.addText(text)
  return hash.digest
}
