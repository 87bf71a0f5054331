import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { compareText, notRunSince, RunBuilder, unpackAscending, unpackNumbers } from '@test-overlap/core'
import type { Run, RunInfo } from '@test-overlap/core'
import type { FileCapture } from '../file-capture.js'
import { UniqueIds } from '../unique-ids.js'
import type { FileResult } from './file-result.js'

export interface RunFacts extends Pick<
  RunInfo,
  'tool' | 'provider' | 'shard' | 'partial' | 'problems' | 'outsideFiles'
> {
  /** Whether only some of the runner's projects were selected. */
  lacksProjects: boolean
  /** Whether ids start with the project's name. */
  hasSeveralProjects: boolean
}

/** Holds the latest result of each test file. In watch mode it lives on from run to run. */
export class Collector {
  /** Oldest first. */
  readonly #results = new Map<string, FileResult>()
  readonly #outdated = new Map<string, string>()

  add(result: FileResult): void {
    const key = JSON.stringify([result.path, result.project])
    this.#results.delete(key)
    this.#outdated.delete(key)
    this.#results.set(key, result)
  }

  /** Such an error may come long after the test that caused it, so it counts against every test of its file. */
  noteUnhandledError(testFile: string): void {
    for (const { path, tests } of this.#results.values())
      if (path === testFile) for (const test of tests) test.failedOutside = true
  }

  get size(): number {
    return this.#results.size
  }

  clear(): void {
    this.#results.clear()
    this.#outdated.clear()
  }

  forgetDeletedFiles(root: string): void {
    for (const [key, { path }] of this.#results) if (!existsSync(join(root, path))) this.#results.delete(key)
  }

  /** Positions in two versions of a file cannot be compared, so results from before a change are dropped. */
  forgetOutdated(): void {
    const latest = new Map<string, string | null>()
    for (const [key, result] of [...this.#results].reverse()) {
      const files = [result, ...(result.capture?.sources ?? [])]
      const changed = files.find(({ path, hash }) => latest.has(path) && latest.get(path) !== hash)
      if (changed) {
        this.#results.delete(key)
        this.#outdated.set(key, notRunSince(result.path, changed.path))
      } else {
        for (const { path, hash } of files) latest.set(path, hash)
      }
    }
  }

  toRun({ hasSeveralProjects, lacksProjects, ...info }: RunFacts): Run {
    const results = [...this.#results].sort(([a], [b]) => compareText(a, b)).map(([, result]) => result)
    const builder = new RunBuilder()
    const ids = new UniqueIds()
    for (const result of results) {
      addResult(builder, result, (hasSeveralProjects && result.projectName) || null, ids)
    }
    const gather = (...lists: string[][]): string[] => [...new Set(lists.flat())].sort(compareText)
    const unfinished = gather(results.flatMap(({ path, isUnfinished }) => (isUnfinished ? path : [])))
    return builder.build({
      ...info,
      provider: results.find(({ capture }) => capture)?.capture?.provider ?? info.provider,
      unit: 'block',
      ...(lacksProjects && { lacksProjects }),
      ...(unfinished.length > 0 && { unfinished }),
      partial: gather(
        info.partial,
        lacksProjects ? ['only some projects were selected'] : [],
        [...this.#outdated.values()],
        ...results.map(({ partial }) => partial),
      ),
      problems: gather(info.problems, ...results.map(({ problems }) => problems)),
      notes: gather(...results.map(({ notes }) => notes)),
    })
  }
}

function addResult(
  builder: RunBuilder,
  { path, hash, snapshots, isUnisolated, tests, capture }: FileResult,
  project: string | null,
  ids: UniqueIds,
): void {
  builder.testFile(path, hash, { snapshots, isUnisolated })
  const blockIds = capture ? addBlocks(builder, capture) : new Uint32Array()
  const blocksIn = (packed = ''): Uint32Array => unpackAscending(packed).map((index) => blockIds[index])
  const numbers = new Map<string, number>()
  for (const { key, ...test } of tests) {
    const captured = test.status === 'skipped' ? undefined : capture?.tests[key]
    const coverage = { blocks: blocksIn(captured?.blocks), buckets: unpackNumbers(captured?.buckets ?? '') }
    const id = ids.claim(`${project ? `[${project}] ` : ''}${[path, ...test.suites, test.name].join(' > ')}`)
    numbers.set(key, builder.test({ ...test, id, project, ...coverage }))
  }
  for (const scope of capture?.shared ?? []) {
    const members = scope.tests?.flatMap((key) => numbers.get(key) ?? []) ?? [...numbers.values()]
    builder.shared(members, blocksIn(scope.blocks))
  }
}

function addBlocks(builder: RunBuilder, { sources, blocks }: FileCapture): Uint32Array {
  const files = sources.map(({ path, hash, lines }) => builder.file(path, hash, unpackAscending(lines)))
  const [lines, columns, kinds] = [blocks.line, blocks.column, blocks.kind].map(unpackNumbers)
  return unpackNumbers(blocks.source).map((source, at) =>
    builder.block(files[source], lines[at], columns[at], kinds[at]),
  )
}
