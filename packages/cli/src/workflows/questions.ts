import { createInterface } from 'node:readline'
import { OverlapError } from '@test-overlap/core'
import { printable } from '@test-overlap/report'

/** What each key does, in the order in which they are offered. */
export type Keys<Key extends string> = Partial<Record<Key, string>>

export function requireTerminal(): void {
  if (process.stdin.isTTY && process.stdout.isTTY && process.stderr.isTTY) return
  throw new OverlapError('--interactive needs a terminal.', {
    hint: 'Without one, name the tests to edit as FILE:LINE, and add --write.',
  })
}

/** Asks at the terminal, which does the echo and the editing of a line. Close it before a runner starts. */
export class Questions {
  readonly #reader = createInterface({ input: process.stdin, terminal: false })
  /** It holds the answers that are typed ahead. */
  readonly #lines = this.#reader[Symbol.asyncIterator]()

  /** Anything but one of the keys gets the help. */
  async key<Key extends string>(question: string, keys: Keys<Key>): Promise<Key> {
    const offered = Object.keys(keys) as Key[]
    for (;;) {
      const answer = (await this.line(`${question} [${offered.join(',')},?]? `)).toLowerCase()
      const key = offered.find((each) => each === answer)
      if (key) return key
      process.stderr.write(`${offered.map((each) => `${each} - ${printable(keys[each]!)}\n`).join('')}? - print help\n`)
    }
  }

  /** With no control character or line break in it. */
  async line(prompt: string): Promise<string> {
    process.stderr.write(printable(prompt))
    const { done, value } = await this.#lines.next()
    if (!done) return value.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ').trim()
    process.stderr.write('\n')
    throw new OverlapError('The input ended, so nothing was edited.', {
      hint: 'To stop and apply what you have chosen, answer q.',
    })
  }

  close(): void {
    this.#reader.close()
  }
}
