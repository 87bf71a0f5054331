import { printable } from './terminal.js'

export interface StatusStream {
  write(text: string): unknown
  isTTY?: boolean
  columns?: number
}

const REDRAW_MS = 100
const LOG_MS = 10_000

/** Says how far long work is. A terminal has one line that is redrawn, and a log gets a line now and then. */
export class StatusLine {
  readonly #stream: StatusStream
  #nextAt: number
  #isDrawn = false

  /** `update` says nothing for the first `quietMs`, so that short work stays silent. */
  constructor(stream: StatusStream, quietMs = 0) {
    this.#stream = stream
    this.#nextAt = performance.now() + quietMs
  }

  show(text: string): void {
    const { isTTY = false, columns } = this.#stream
    // A line that wraps could not be redrawn.
    this.#stream.write(isTTY ? `\r${printable(text).slice(0, (columns || 80) - 1)}\x1b[K` : `${printable(text)}\n`)
    this.#isDrawn = isTTY
    this.#nextAt = performance.now() + (isTTY ? REDRAW_MS : LOG_MS)
  }

  /** Like `show`, unless the last line is too recent. Says whether it showed this one. */
  update(text: string): boolean {
    const isDue = performance.now() >= this.#nextAt
    if (isDue) this.show(text)
    return isDue
  }

  /** A line that stays. */
  say(text: string): void {
    this.clear()
    this.#stream.write(`${printable(text)}\n`)
  }

  clear(): void {
    if (this.#isDrawn) this.#stream.write('\r\x1b[K')
    this.#isDrawn = false
  }
}
