import { BlockKind } from './types.js'
import type { Lines, Run, RunTest } from './types.js'

const NO_LINE = -1

/** Gives every covered line of a run an id, in file and line order. */
export class LineIndex {
  readonly size: number
  readonly #run: Run
  readonly #lineOfBlock: Int32Array
  readonly #firstBlock: number[] = []

  constructor(run: Run) {
    this.#run = run
    const { file, line, kind } = run.blocks
    this.#lineOfBlock = new Int32Array(file.length).fill(NO_LINE)
    let previous = -1
    for (let block = 0; block < file.length; block++) {
      // Entering a function says nothing about the line of its signature.
      if (kind[block] === BlockKind.Function) continue
      if (previous < 0 || file[previous] !== file[block] || line[previous] !== line[block]) this.#firstBlock.push(block)
      this.#lineOfBlock[block] = this.#firstBlock.length - 1
      previous = block
    }
    this.size = this.#firstBlock.length
  }

  /** Ascending line ids for ascending block ids. */
  idsOf(blocks: Uint32Array): Uint32Array {
    if (this.size === this.#lineOfBlock.length) return blocks
    const ids = new Uint32Array(blocks.length)
    let length = 0
    for (const block of blocks) {
      const id = this.#lineOfBlock[block]
      if (id !== NO_LINE && (length === 0 || ids[length - 1] !== id)) ids[length++] = id
    }
    return ids.slice(0, length)
  }

  placeOf(id: number): { file: string; line: number } {
    const { files, blocks } = this.#run
    const block = this.#firstBlock[id]
    return { file: files[blocks.file[block]].path, line: blocks.line[block] }
  }

  toLines(ids: Iterable<number>): Lines {
    const { files, blocks } = this.#run
    const byFile: [string, number[]][] = []
    let file = -1
    let lines: number[] = []
    for (const id of ids) {
      const block = this.#firstBlock[id]
      if (blocks.file[block] !== file) byFile.push([files[(file = blocks.file[block])].path, (lines = [])])
      lines.push(blocks.line[block])
    }
    return Object.fromEntries(byFile)
  }
}

const indexes = new WeakMap<Run, LineIndex>()

export function lineIndexOf(run: Run): LineIndex {
  if (!indexes.has(run)) indexes.set(run, new LineIndex(run))
  return indexes.get(run)!
}

/** The lines that a test owns, by file. */
export function linesOf(run: Run, test: RunTest): Lines {
  const index = lineIndexOf(run)
  return index.toLines(index.idsOf(test.blocks))
}
