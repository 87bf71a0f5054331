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
  #popularity: Int32Array | undefined

  constructor(data: PageData, tests: readonly Test[]) {
    this.#data = data
    this.#tests = tests
    this.file = unpackAscending(data.blocks.file)
    this.line = unpackNumbers(data.blocks.line)
    this.kind = unpackNumbers(data.blocks.kind)
    this.#starts = new Uint32Array(data.sources.length + 1)
    for (let block = 0; block < this.file.length; block++) this.#starts[this.file[block] + 1]++
    for (let file = 1; file < this.#starts.length; file++) this.#starts[file] += this.#starts[file - 1]
  }

  spansOf(test: Test): Spans {
    if (!this.#spans.has(test)) this.#spans.set(test, unpackSpans(test.blocks))
    return this.#spans.get(test)!
  }

  /** Entering a function says nothing about the line of its signature. */
  coversLine(block: number): boolean {
    return this.kind[block] !== BlockKind.Function
  }

  /** How many tests ran each line of a file that any ran. It goes by spans, as every test may run every line. */
  testCountsByLine(source: number): Map<number, number> {
    const [start, end] = this.#rangeOf(source)
    // For each block, the indexes into `lines` of the first line from it on, and of the last line up to it.
    const lines: number[] = []
    const [firstFrom, lastUpTo] = [new Int32Array(end - start), new Int32Array(end - start)]
    for (let block = start; block < end; block++) {
      if (this.coversLine(block) && lines.at(-1) !== this.line[block]) lines.push(this.line[block])
      lastUpTo[block - start] = lines.length - 1
    }
    for (let block = end - 1, first = lines.length; block >= start; block--) {
      if (this.coversLine(block)) first = lastUpTo[block - start]
      firstFrom[block - start] = first
    }

    const changes = new Int32Array(lines.length + 1)
    for (const test of this.#tests) {
      const spans = this.spansOf(test)
      let counted = -1
      for (let at = 0; at < spans.length && spans[at] < end; at += 2) {
        if (spans[at + 1] <= start) continue
        const from = Math.max(spans[at], start)
        let upTo = Math.min(spans[at + 1], end) - 1
        while (upTo >= from && !this.coversLine(upTo)) upTo--
        const [first, last] = [Math.max(firstFrom[from - start], counted + 1), lastUpTo[upTo - start]]
        if (upTo < from || first > last) continue
        changes[first]++
        changes[(counted = last) + 1]--
      }
    }
    let count = 0
    const counts = lines.map((line, index): [number, number] => [line, (count += changes[index])])
    return new Map(counts.filter(([, tests]) => tests > 0))
  }

  testsOnLine(source: number, line: number): Test[] {
    const [start, end] = this.#rangeOf(source)
    const lines = this.line.subarray(start, end)
    const [first, last] = [start + lines.indexOf(line), start + lines.lastIndexOf(line)]
    if (first < start) return []
    return this.#tests.filter((test) =>
      membersOf(this.spansOf(test), first, last + 1).some((block) => this.coversLine(block)),
    )
  }

  /** The test that ran each of these lines, of those that have exclusive lines. */
  ownersOf(source: number, lines: ReadonlySet<number>): Map<number, Test> {
    const owners = new Map<number, Test>()
    for (const test of lines.size > 0 ? this.#tests : []) {
      if (test.exclusiveLines === 0) continue
      for (const line of this.#linesIn(this.spansOf(test), source)) if (lines.has(line)) owners.set(line, test)
    }
    return owners
  }

  sharedLines(source: number): Set<number> {
    return new Set(this.#linesIn(unpackSpans(this.#data.shared), source))
  }

  /** How many of a file's lines some test ran. */
  countLinesRun(source: number): number {
    const [start, end] = this.#rangeOf(source)
    let [count, counted] = [0, 0]
    for (let block = start; block < end; block++) {
      if (this.line[block] === counted || !this.coversLine(block) || this.popularityOf(block) === 0) continue
      counted = this.line[block]
      count++
    }
    return count
  }

  /** How many tests ran anything in each file, by the file's index. */
  testCountsByFile(): Uint32Array {
    const counts = new Uint32Array(this.#data.sources.length)
    for (const test of this.#tests) this.#eachFile(test, (file) => counts[file]++)
    return counts
  }

  /** How many tests ran a block. */
  popularityOf(block: number): number {
    if (!this.#popularity) {
      const counts = new Int32Array(this.file.length + 1)
      for (const test of this.#tests) {
        const spans = this.spansOf(test)
        for (let at = 0; at < spans.length; at++) counts[spans[at]] += at % 2 ? -1 : 1
      }
      for (let each = 1; each < counts.length; each++) counts[each] += counts[each - 1]
      this.#popularity = counts
    }
    return this.#popularity[block]
  }

  /** The file in which a test ran the most. */
  mainFileOf(test: Test): PageSource | undefined {
    let [main, most] = [-1, 0]
    this.#eachFile(test, (file, blocks) => {
      if (blocks > most) [main, most] = [file, blocks]
    })
    return this.#data.sources[main]
  }

  /** Visits each file in which a test ran anything, with how many blocks. */
  #eachFile(test: Test, visit: (file: number, blocks: number) => void): void {
    const spans = this.spansOf(test)
    let [file, blocks] = [-1, 0]
    for (let at = 0; at < spans.length; at += 2) {
      for (let start = spans[at]; start < spans[at + 1];) {
        if (this.file[start] !== file) {
          if (blocks > 0) visit(file, blocks)
          file = this.file[start]
          blocks = 0
        }
        const end = Math.min(spans[at + 1], this.#starts[file + 1])
        blocks += end - start
        start = end
      }
    }
    if (blocks > 0) visit(file, blocks)
  }

  /** The ids of a file's blocks, from the first up to the next file's first. */
  #rangeOf(source: number): [start: number, end: number] {
    return [this.#starts[source], this.#starts[source + 1]]
  }

  #linesIn(spans: Spans, source: number): number[] {
    const lines: number[] = []
    for (const block of membersOf(spans, ...this.#rangeOf(source))) {
      if (this.coversLine(block) && lines.at(-1) !== this.line[block]) lines.push(this.line[block])
    }
    return lines
  }
}
