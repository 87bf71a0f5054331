import { BlockKind, unpackAscending, unpackNumbers } from '@test-overlap/core'
import { membersOf, unpackSpans } from '@test-overlap/report/portable'
import type { PageData, PageSource, Spans } from '@test-overlap/report/portable'
import type { Test } from './tests.js'

/** Answers which tests ran what. A test's blocks are unpacked only when they are first asked for. */
export class Coverage {
  readonly file: Uint32Array
  readonly line: Uint32Array
  readonly kind: Uint32Array
  readonly #data: PageData
  readonly #tests: readonly Test[]
  /** The first block of each file, and then the number of blocks. */
  readonly #starts: Uint32Array
  readonly #spans = new Map<Test, Spans>()
  readonly #mainFiles = new Map<Test, PageSource | undefined>()
  #popularity: Int32Array | undefined

  constructor(data: PageData, tests: readonly Test[]) {
    this.#data = data
    this.#tests = tests
    this.file = unpackAscending(data.blocks.file)
    this.line = unpackNumbers(data.blocks.line)
    this.kind = unpackNumbers(data.blocks.kind)
    this.#starts = new Uint32Array(data.sources.length + 1)
    for (const file of this.file) this.#starts[file + 1]++
    for (let file = 1; file < this.#starts.length; file++) this.#starts[file] += this.#starts[file - 1]
  }

  spansOf(test: Test): Spans {
    if (!this.#spans.has(test)) this.#spans.set(test, unpackSpans(test.blocks))
    return this.#spans.get(test)!
  }

  /** The ids of a file's blocks, from the first up to the next file's first. */
  rangeOf(source: number): [start: number, end: number] {
    return [this.#starts[source], this.#starts[source + 1]]
  }

  /** Entering a function says nothing about the line of its signature. */
  coversLine(block: number): boolean {
    return this.kind[block] !== BlockKind.Function
  }

  /** The tests that ran each line of a file. */
  testsByLine(source: number): Map<number, Test[]> {
    const byLine = new Map<number, Test[]>()
    for (const test of this.#tests) {
      for (const line of this.#linesIn(this.spansOf(test), source)) {
        if (!byLine.has(line)) byLine.set(line, [])
        byLine.get(line)!.push(test)
      }
    }
    return byLine
  }

  sharedLines(source: number): Set<number> {
    return new Set(this.#linesIn(unpackSpans(this.#data.shared), source))
  }

  /** How many tests ran a block. */
  popularityOf(block: number): number {
    if (!this.#popularity) {
      const counts = new Int32Array(this.file.length + 1)
      for (const test of this.#tests) this.spansOf(test).forEach((bound, at) => (counts[bound] += at % 2 ? -1 : 1))
      for (let each = 1; each < counts.length; each++) counts[each] += counts[each - 1]
      this.#popularity = counts
    }
    return this.#popularity[block]
  }

  /** How many blocks a test ran in each file, by the file's index. */
  sizesByFile(test: Test): Map<number, number> {
    const sizes = new Map<number, number>()
    const spans = this.spansOf(test)
    for (let at = 0; at < spans.length; at += 2) {
      for (let start = spans[at]; start < spans[at + 1];) {
        const file = this.file[start]
        const end = Math.min(spans[at + 1], this.#starts[file + 1])
        sizes.set(file, (sizes.get(file) ?? 0) + end - start)
        start = end
      }
    }
    return sizes
  }

  /** The file in which a test ran the most. */
  mainFileOf(test: Test): PageSource | undefined {
    if (!this.#mainFiles.has(test)) {
      const [largest] = [...this.sizesByFile(test)].sort((a, b) => b[1] - a[1])
      this.#mainFiles.set(test, largest && this.#data.sources[largest[0]])
    }
    return this.#mainFiles.get(test)
  }

  #linesIn(spans: Spans, source: number): number[] {
    const lines: number[] = []
    for (const block of membersOf(spans, ...this.rangeOf(source))) {
      if (this.coversLine(block) && lines.at(-1) !== this.line[block]) lines.push(this.line[block])
    }
    return lines
  }
}
