import { firstIndex } from '@test-overlap/core'

/** Lines count from 1, and columns from 0 in UTF-16 units. */
export interface Position {
  line: number
  column: number
}

/** The index of the first of the ascending values that is at least `target`. */
export function lowerBound(values: ArrayLike<number>, target: number): number {
  return firstIndex(values.length, (index) => values[index] >= target)
}

/** Converts between offsets and positions in one text. */
export class LineTable {
  readonly #starts = [0]

  constructor(text: string, lineEnd = /\r\n?|[\n\u2028\u2029]/g) {
    for (const match of text.matchAll(lineEnd)) this.#starts.push(match.index + match[0].length)
  }

  get lineCount(): number {
    return this.#starts.length
  }

  offsetOf(line: number, column: number): number {
    return (this.#starts[line - 1] ?? Infinity) + column
  }

  positionOf(offset: number): Position {
    const line = lowerBound(this.#starts, offset + 1)
    return { line, column: offset - this.#starts[line - 1] }
  }
}
