import { formatDuration, printable } from '@test-overlap/report'

export interface ProgressStream {
  write(text: string): unknown
  isTTY?: boolean
  columns?: number
}

const LOG_EVERY_MS = 10_000
const SHOWN_LINES = 30

/** One line that is redrawn in a terminal. In a log, it is a line now and then. */
export class Progress {
  readonly #stream: ProgressStream
  #loggedAt = -Infinity
  #isDrawn = false

  constructor(stream: ProgressStream) {
    this.#stream = stream
  }

  status(text: string): void {
    this.clear()
    if (this.#stream.isTTY) this.#stream.write(printable(text).slice(0, (this.#stream.columns || 80) - 1))
    else this.#stream.write(`${printable(text)}\n`)
    this.#isDrawn = this.#stream.isTTY === true
    this.#loggedAt = performance.now()
  }

  /** Returns what to call with the number done. The pace is taken from the first result on, to leave start-up out. */
  counter(noun: string, total: number, doneBefore: number): (done: number) => void {
    let first: { at: number; done: number } | undefined
    let shown = doneBefore
    this.status(`Running ${noun}: ${doneBefore}/${total}`)
    return (done) => {
      if (done <= shown) return
      const now = performance.now()
      first ??= { at: now, done }
      if (!this.#stream.isTTY && now - this.#loggedAt < LOG_EVERY_MS) return
      shown = done
      const leftMs = ((now - first.at) / (done - first.done)) * (total - done)
      this.status(`Running ${noun}: ${done}/${total}${leftMs > 0 ? `, about ${formatDuration(leftMs)} left` : ''}`)
    }
  }

  /** A line that stays. */
  say(text: string): void {
    this.clear()
    this.#stream.write(`${printable(text)}\n`)
  }

  /** The end of what another program printed. */
  quote(output: string): void {
    const lines = output.split(/\r?\n/).filter((line) => line.trim() !== '')
    for (const line of lines.slice(-SHOWN_LINES)) this.say(`  | ${line.replaceAll('\t', '  ').slice(0, 400)}`)
  }

  clear(): void {
    if (this.#isDrawn) this.#stream.write('\r\u001B[K')
    this.#isDrawn = false
  }
}
