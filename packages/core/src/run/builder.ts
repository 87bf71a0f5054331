import { OverlapError } from '../errors.js'
import { compareText, invert, naturalKey, sortedIndexes, sortUnique } from './order.js'
import { BlockKind } from './types.js'
import type {
  BlockTable,
  FileVersion,
  Run,
  RunInfo,
  RunTest,
  SharedCoverage,
  SourceFile,
  TestFileVersion,
} from './types.js'

/** A test as a source gives it. `blocks` are ids from `RunBuilder.block`, in any order. */
export type TestDraft = Partial<Omit<RunTest, 'blocks' | 'buckets'>> & {
  id: string
  blocks: ArrayLike<number>
  buckets?: ArrayLike<number> | null
}

const COLUMNS = 2 ** 24
const KINDS = 8

/** Collects a run in any order, and gives it the one order that makes results repeatable. */
export class RunBuilder {
  readonly #files: SourceFile[] = []
  readonly #fileIds = new Map<string, number>()
  readonly #testFiles = new Map<string, TestFileVersion>()
  readonly #blockIds: Map<number, number>[] = []
  /** By file and line. Whole lines come by the million, and an array finds them several times faster than a map. */
  readonly #lineIds: number[][] = []
  readonly #blocks = { file: [] as number[], line: [] as number[], column: [] as number[], kind: [] as number[] }
  readonly #tests: TestDraft[] = []
  readonly #shared: { tests: ArrayLike<number>; blocks: ArrayLike<number> }[] = []

  /** The id of a source file, for `block`. */
  file(path: string, hash: string | null = null, lines: ArrayLike<number> | null = null): number {
    let id = this.#fileIds.get(path)
    if (id === undefined) {
      id = this.#files.push({ path, hash, lines: null }) - 1
      this.#fileIds.set(path, id)
      this.#blockIds.push(new Map())
      this.#lineIds.push([])
    }
    const file = this.#files[id]
    file.hash = agreedHash(path, file.hash, hash)
    if (lines) file.lines = sortUnique(Uint32Array.from([...(file.lines ?? []), ...Array.from(lines)]))
    return id
  }

  testFile(path: string, hash: string | null, facts: Omit<TestFileVersion, keyof FileVersion> = {}): void {
    const known = this.#testFiles.get(path)
    const { snapshots = known?.snapshots, isUnisolated = known?.isUnisolated } = facts
    this.#testFiles.set(path, {
      path,
      hash: agreedHash(path, known?.hash ?? null, hash),
      ...(snapshots !== undefined && { snapshots }),
      ...(isUnisolated && { isUnisolated }),
    })
  }

  /** The id of the block at a position. A whole line is `block(file, line)`. */
  block(file: number, line: number, column = 0, kind: number = BlockKind.Statement): number {
    if (column === 0 && kind === BlockKind.Statement)
      return (this.#lineIds[file][line] ??= this.#addBlock(file, line, 0, kind))
    const key = (line * COLUMNS + column) * KINDS + kind
    const ids = this.#blockIds[file]
    let id = ids.get(key)
    if (id === undefined) ids.set(key, (id = this.#addBlock(file, line, column, kind)))
    return id
  }

  #addBlock(file: number, line: number, column: number, kind: number): number {
    this.#blocks.line.push(line)
    this.#blocks.column.push(column)
    this.#blocks.kind.push(kind)
    return this.#blocks.file.push(file) - 1
  }

  /** Returns the test's number, for `shared`. */
  test(draft: TestDraft): number {
    return this.#tests.push(draft) - 1
  }

  shared(tests: ArrayLike<number>, blocks: ArrayLike<number>): void {
    if (blocks.length > 0) this.#shared.push({ tests, blocks })
  }

  /** Gives ids to blocks of another run, and copies in only the blocks and files that it is asked for. */
  blocksFrom(run: Run): (blocks: Uint32Array) => Uint32Array {
    const { file, line, column, kind } = run.blocks
    const fileIds: number[] = []
    const fileIdOf = (index: number): number => {
      const { path, hash, lines } = run.files[index]
      return (fileIds[index] ??= this.file(path, hash, lines))
    }
    const ids = new Int32Array(file.length).fill(-1)
    return (blocks) =>
      blocks.map((id) =>
        ids[id] < 0 ? (ids[id] = this.block(fileIdOf(file[id]), line[id], column[id], kind[id])) : ids[id],
      )
  }

  /** Copies in all of another run but its `info`. */
  add(run: Run): void {
    const fileIds = run.files.map(({ path, hash, lines }) => this.file(path, hash, lines))
    for (const { path, hash, ...facts } of run.testFiles) this.testFile(path, hash, facts)
    const { file, line, column, kind } = run.blocks
    const blockIds = file.map((fileId, id) => this.block(fileIds[fileId], line[id], column[id], kind[id]))
    const renumber = (blocks: Uint32Array): Uint32Array => blocks.map((id) => blockIds[id])
    const numbers = run.tests.map((test) => this.test({ ...test, blocks: renumber(test.blocks) }))
    for (const { tests, blocks } of run.shared) {
      this.shared(
        tests.map((index) => numbers[index]),
        renumber(blocks),
      )
    }
  }

  build(info: Partial<RunInfo> & Pick<RunInfo, 'tool' | 'unit'>): Run {
    const fileOrder = sortedIndexes(this.#files.length, (a, b) => compareText(this.#files[a].path, this.#files[b].path))
    const { blocks, blockIds } = this.#sortBlocks(fileOrder)
    const testOrder = orderTests(this.#tests)
    const testIndexes = invert(testOrder)
    const shared = this.#shared.map((scope): SharedCoverage => ({
      tests: renumbered(scope.tests, testIndexes),
      blocks: renumbered(scope.blocks, blockIds),
    }))
    const testFiles = [...this.#testFiles.values()]
    return {
      info: { provider: null, shard: null, partial: [], problems: [], notes: [], ...info },
      files: fileOrder.map((id) => this.#files[id]),
      testFiles: testFiles.sort((a, b) => compareText(a.path, b.path)),
      blocks,
      tests: testOrder.map((number) => completeTest(this.#tests[number], blockIds)),
      shared: shared.sort((a, b) => compareLists(a.tests, b.tests) || compareLists(a.blocks, b.blocks)),
    }
  }

  #sortBlocks(fileOrder: readonly number[]): { blocks: BlockTable; blockIds: Uint32Array } {
    const { file, line, column, kind } = this.#blocks
    const count = file.length
    const blocks = {
      file: new Uint32Array(count),
      line: new Uint32Array(count),
      column: new Uint32Array(count),
      kind: new Uint8Array(count),
    }
    const blockIds = new Uint32Array(count)
    let next = 0
    fileOrder.forEach((fileId, position) => {
      const others = this.#blockIds[fileId]
      const ids = Object.values(this.#lineIds[fileId]).concat([...others.values()])
      if (others.size > 0) ids.sort((a, b) => line[a] - line[b] || column[a] - column[b] || kind[a] - kind[b])
      for (const id of ids) {
        blocks.file[next] = position
        blocks.line[next] = line[id]
        blocks.column[next] = column[id]
        blocks.kind[next] = kind[id]
        blockIds[id] = next++
      }
    })
    return { blocks, blockIds }
  }
}

function agreedHash(path: string, known: string | null, given: string | null): string | null {
  if (known === null || given === null || known === given) return known ?? given
  throw new OverlapError(`The runs saw different versions of ${path}.`, {
    hint: 'Make every part of a run from the same commit, and leave its files alone while it runs.',
  })
}

function orderTests(tests: readonly TestDraft[]): number[] {
  // Rows of a table stay in the order of their declaration, project by project. Other tests have only their names.
  const names = tests.map(({ id, file, line }) =>
    file && line && id.includes(file) ? id.slice(0, id.indexOf(file)) : id,
  )
  const keys = names.map(naturalKey)
  return sortedIndexes(
    tests.length,
    (a, b) =>
      compareText(tests[a].file ?? '', tests[b].file ?? '') ||
      (tests[a].line ?? 0) - (tests[b].line ?? 0) ||
      compareText(keys[a], keys[b]) ||
      compareText(names[a], names[b]) ||
      a - b,
  )
}

function renumbered(values: ArrayLike<number>, ids: Uint32Array): Uint32Array {
  const result = new Uint32Array(values.length)
  for (let index = 0; index < values.length; index++) result[index] = ids[values[index]]
  return sortUnique(result)
}

function compareLists(a: Uint32Array, b: Uint32Array): number {
  const index = a.findIndex((value, at) => value !== b[at])
  return index < 0 || index >= b.length ? a.length - b.length : a[index] - b[index]
}

function completeTest(draft: TestDraft, blockIds: Uint32Array): RunTest {
  const blocks = renumbered(draft.blocks, blockIds)
  let buckets: Uint8Array | null = null
  if (draft.buckets) {
    const bucketById = new Map<number, number>()
    for (let at = 0; at < draft.blocks.length; at++) bucketById.set(blockIds[draft.blocks[at]], draft.buckets[at])
    buckets = Uint8Array.from(blocks, (id) => bucketById.get(id)!)
  }
  return {
    id: draft.id,
    name: draft.name ?? draft.id,
    suites: draft.suites ?? null,
    project: draft.project ?? null,
    file: draft.file ?? null,
    line: draft.line ?? null,
    endLine: draft.endLine,
    textHash: draft.textHash,
    declaration: draft.declaration ?? null,
    status: draft.status ?? 'passed',
    durationMs: draft.durationMs ?? null,
    assertions: draft.assertions ?? null,
    retried: draft.retried ?? false,
    ...(draft.failedOutside && { failedOutside: true }),
    threw: draft.threw ?? false,
    doubt: draft.doubt ?? null,
    keep: draft.keep ?? null,
    bodyHash: draft.bodyHash ?? null,
    script: draft.script ?? null,
    checking: draft.checking,
    cites: draft.cites ?? null,
    blocks,
    buckets,
  }
}
