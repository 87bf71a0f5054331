import { count, RunBuilder } from '@test-overlap/core'
import type { Run, RunInfo, TestDraft } from '@test-overlap/core'
import { LIMITS } from '../limits.js'
import { beyondLimit } from '../syntax/faults.js'
import type { Hits } from './hits.js'
import { sourcePath } from './source-path.js'
import type { TestFiles } from './test-files.js'

/** Builds a line-level run from another tool's data, with tidy paths and within the limits. */
export class LineRun {
  readonly #builder = new RunBuilder()
  readonly #fileIds = new Map<string, number>()
  readonly #coverable = new Map<string, Set<number>>()
  readonly #path: string
  readonly #root: string
  #lines = 0

  constructor(path: string, root = process.cwd()) {
    this.#path = path
    this.#root = root
  }

  /** A file's path as the run will have it. */
  pathOf(name: string): string {
    return sourcePath(name, this.#root)
  }

  file(path: string): number {
    let id = this.#fileIds.get(path)
    if (id === undefined) this.#fileIds.set(path, (id = this.#builder.file(this.pathOf(path))))
    return id
  }

  line(file: number, line: number): number {
    const id = this.#builder.block(file, line)
    if (id >= LIMITS.distinctLines) throw beyondLimit(this.#path, count(LIMITS.distinctLines, 'distinct line'))
    return id
  }

  /** Records lines that a test could cover, whether or not one did. */
  coverable(path: string, lines: Iterable<number>): void {
    if (!this.#coverable.has(path)) this.#coverable.set(path, new Set())
    const known = this.#coverable.get(path)!
    for (const line of lines) if (line > 0) known.add(line)
  }

  linesOf(hits: Hits, testFiles?: TestFiles): Uint32Array {
    const ids: number[] = []
    for (const [path, lines] of hits.files) {
      if (testFiles?.has(this.pathOf(path))) continue
      const file = this.file(path)
      this.coverable(path, lines.keys())
      for (const [line, times] of lines) if (times > 0) ids.push(this.line(file, line))
    }
    return Uint32Array.from(ids)
  }

  test(draft: TestDraft): void {
    if (this.#builder.test(draft) >= LIMITS.tests) throw beyondLimit(this.#path, count(LIMITS.tests, 'test'))
    checkLineTotal(this.#path, (this.#lines += draft.blocks.length))
  }

  /** Lines that ran outside any test. */
  shared(lines: ArrayLike<number>): void {
    this.#builder.shared([], lines)
  }

  build(tool: string, notes: string[] = [], partial: RunInfo['partial'] = []): Run {
    for (const [path, lines] of this.#coverable) this.#builder.file(this.pathOf(path), null, [...lines])
    return this.#builder.build({ tool, unit: 'line', notes, partial })
  }
}

export function checkLineTotal(path: string, total: number): void {
  const most = LIMITS.linesOverAllTests
  if (total > most) throw beyondLimit(path, `${count(most, 'covered line')}, added up over its tests`)
}
