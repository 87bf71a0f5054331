import { isRunnerName, toolsOf } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import { blocksOn, WHOLE_FILE, within } from '../places.js'
import type { LineSpan } from '../places.js'
import type { FileCoverage } from './trace.js'
import type { AffectedReason } from './types.js'

export type Cause = Omit<AffectedReason, 'tests'>

/** A test is listed under the first of these that applies to it. */
const PRECEDENCE: AffectedReason['kind'][] = [
  'runs-change',
  'test-file',
  'whole-file',
  'shared-code',
  'stale',
  'unknown-file',
  'unsure',
  'same-file',
]

const precedes = (a: Cause, b: Cause | undefined): boolean =>
  b === undefined || PRECEDENCE.indexOf(a.kind) < PRECEDENCE.indexOf(b.kind)

/** Gathers causes, and then gives each test the first that applies, in one pass over the coverage. */
export class Selection {
  /** Test files whose tests may have other names after the change. */
  readonly wholeFiles = new Map<string, Cause>()
  /** Causes that take every test. */
  readonly sweeping: Cause[] = []
  readonly #run: Run
  readonly #causeOfBlock: (Cause | undefined)[]
  readonly #isRun: Uint8Array
  readonly #isShared: Uint8Array
  /** The runners with adapters load modules anew for each test file. Elsewhere only the first test to need one is on record. */
  readonly #knowsLoaders: boolean

  constructor(run: Run) {
    this.#run = run
    const { length } = run.blocks.file
    this.#causeOfBlock = Array.from({ length })
    this.#isShared = new Uint8Array(length)
    for (const { blocks } of run.shared) for (const block of blocks) this.#isShared[block] = 1
    this.#isRun = this.#isShared.slice()
    for (const { blocks } of run.tests) for (const block of blocks) this.#isRun[block] = 1
    this.#knowsLoaders = toolsOf(run.info.tool).every(isRunnerName)
  }

  coverageOf(file: number): FileCoverage {
    const { lines } = this.#run.files[file]
    const isRun = (span: LineSpan): boolean => this.#isRun.subarray(...blocksOn(this.#run, file, span)).includes(1)
    return {
      isRun,
      isExecutable: (span) => isRun(span) || (lines && within(lines, [span.first, span.last + 1]).length > 0),
    }
  }

  /** Takes the tests that run these lines, and those that rely on shared code that does. */
  addLines(file: number, span: LineSpan, cause: Cause): void {
    const [from, to] = blocksOn(this.#run, file, span)
    for (let block = from; block < to; block++) {
      if (precedes(cause, this.#causeOfBlock[block])) this.#causeOfBlock[block] = cause
    }
  }

  /** Takes the tests that load a file. Only a statement at its top level, `witness`, puts that on record. */
  addLoaders(file: number, witness: (line: number) => boolean, what: string): void {
    const run = this.#run
    const { path } = run.files[file]
    const [from, to] = blocksOn(run, file, WHOLE_FILE)
    const isOnRecord = this.#isShared.subarray(from, to).some((flag, at) => flag && witness(run.blocks.line[from + at]))
    const cause = { kind: 'shared-code', file: path } as const
    if (this.#knowsLoaders && isOnRecord)
      this.addLines(file, WHOLE_FILE, {
        ...cause,
        detail: `${path} ${what}, and their test files load it`,
        detailForOne: `${path} ${what}, and its test file loads it`,
      })
    else this.sweeping.push({ ...cause, detail: `${path} ${what}, and the run does not show which tests load it` })
  }

  addTestFile(path: string, cause: Cause): void {
    if (precedes(cause, this.wholeFiles.get(path))) this.wholeFiles.set(path, cause)
  }

  /** The cause for each of the run's tests. Call it once, when everything has been added. */
  settle(): (Cause | undefined)[] {
    this.#spreadSharedCode()
    const [sweeping] = this.sweeping
    return this.#run.tests.map((test: RunTest) => {
      let best = this.#causeAmong(test.blocks)
      for (const cause of [this.wholeFiles.get(test.file ?? ''), sweeping])
        if (cause && precedes(cause, best)) best = cause
      return best
    })
  }

  /** What shared code leaves behind can reach any test of its file, even one that runs no line of it. */
  #spreadSharedCode(): void {
    const spread = new Map<Cause, Cause>()
    for (const { blocks, tests } of this.#run.shared) {
      const found = this.#causeAmong(blocks)
      if (!found) continue
      if (!spread.has(found)) {
        const detail = `changed code in ${found.file} runs outside any test, at load or in shared set-up`
        spread.set(found, found.kind === 'runs-change' ? { kind: 'shared-code', file: found.file, detail } : found)
      }
      const cause = spread.get(found)!
      if (this.#knowsLoaders) for (const index of tests) this.addTestFile(this.#run.tests[index].file!, cause)
      else if (!this.sweeping.includes(cause)) this.sweeping.push(cause)
    }
  }

  #causeAmong(blocks: Uint32Array): Cause | undefined {
    let best: Cause | undefined
    for (const block of blocks) {
      const cause = this.#causeOfBlock[block]
      if (cause && cause !== best && precedes(cause, best)) best = cause
    }
    return best
  }
}

export function byPrecedence(a: Cause, b: Cause): number {
  return PRECEDENCE.indexOf(a.kind) - PRECEDENCE.indexOf(b.kind)
}
