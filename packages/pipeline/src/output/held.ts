import type { OutputStream } from './present.js'

/** Keeps a report back until the runner has printed its own summary, or else until the process exits. */
export class HeldOutput implements OutputStream {
  readonly isTTY: boolean | undefined
  readonly columns: number | undefined
  readonly #stream: OutputStream
  #held: string[] | null = []

  constructor(stream: OutputStream) {
    this.#stream = stream
    this.isTTY = stream.isTTY
    this.columns = stream.columns
    process.once('exit', this.release)
  }

  write(text: string): unknown {
    return this.#held ? this.#held.push(text) : this.#stream.write(text)
  }

  readonly release = (): void => {
    process.off('exit', this.release)
    if (this.#held?.length) this.#stream.write(this.#held.join(''))
    this.#held = null
  }
}
