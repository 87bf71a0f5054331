import { messageOf } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import type { FileEdit } from '../file-edit.js'
import { asIfSteady, failingEitherWay } from './excuses.js'
import type { Fault } from './faults.js'
import { EditJournal } from './journal.js'
import type { Restoration } from './journal.js'

/**
 * Judges a run of the suite with the edits of the test files in `edited` in place, and no others. `withoutEdits` is a
 * rerun in the same environment, which is made only once the code that ran has been found to differ.
 */
export type Check = (after: Run, edited: ReadonlySet<string>, withoutEdits?: Run) => Fault[]

interface Outcome {
  run: Run
  testsPassed: boolean
}

export interface Application {
  /** The absolute folder that the edits' paths start from. */
  root: string
  /** Where the journal and the copies of the original files go. */
  journalDir: string
  /** The run that the edits were planned from. */
  before: Run
  /** For each test that is deleted as a repeat, the one that stays in its place. */
  originals: ReadonlyMap<RunTest, RunTest>
  /** Gives the run of the suite as it now is, with this many test files edited. */
  rerun(editedFiles: number): Promise<Outcome>
  check: Check
  /** Restores every file at once. */
  signal: AbortSignal
}

export interface Applied {
  /** The test files whose edits are in place. */
  edited: Set<string>
  /** The others, with the reason. */
  undone: Map<string, string>
  /** The run that passed the check with just those edits. Null when there are none. */
  run: Run | null
  /** The ids of the tests that fail in that run, and that failed with no edit too. */
  excused: string[]
  /** The files that someone saved while an edit that had to be undone was in place. */
  conflicts: Restoration[]
}

/** Enough to find one or two bad files among hundreds by halving. */
const MOST_RERUNS = 20
const RUNNER_FAILED: Fault = { file: null, why: 'the runner reported a failure' }

/** Applies edits, and keeps those with which the suite passes the check. Each test file stands or falls by itself. */
export async function applyEdits(edits: readonly FileEdit[], application: Application): Promise<Applied> {
  const trials = new Trials(edits, application)
  const undoAll = (): void => void trials.putInPlace([])
  application.signal.addEventListener('abort', undoAll)
  try {
    await trials.settle(trials.files)
  } catch (error) {
    trials.giveUp(messageOf(error).replace(/\.$/, ''))
  } finally {
    application.signal.removeEventListener('abort', undoAll)
  }
  return trials.finish()
}

/** Reruns the suite with one set of edits after another. */
class Trials {
  readonly #application: Application
  readonly #journal: EditJournal
  readonly #byFile = new Map<string, FileEdit[]>()
  readonly #result: Applied = { edited: new Set(), undone: new Map(), run: null, excused: [], conflicts: [] }
  #reruns = 0
  /** The outcome with no edit in place, once that has been tried. */
  #withoutEdits: Outcome | undefined

  constructor(edits: readonly FileEdit[], application: Application) {
    this.#application = application
    this.#journal = new EditJournal(application.journalDir, application.root, edits)
    for (const edit of edits) {
      const file = edit.owner ?? edit.path
      this.#byFile.set(file, [...(this.#byFile.get(file) ?? []), edit])
    }
  }

  get files(): string[] {
    return [...this.#byFile.keys()]
  }

  /** Decides on each of these files, on top of those that have been accepted. */
  async settle(candidates: readonly string[]): Promise<void> {
    const { edited, undone } = this.#result
    const open = (): string[] => candidates.filter((file) => !undone.has(file))
    if (open().length === 0) return
    if (this.#reruns >= MOST_RERUNS) return this.#reject(open(), `${MOST_RERUNS} reruns did not settle it`)
    const inPlace = this.putInPlace([...edited, ...open()])
    if (open().length === 0) return
    const outcome = await this.#rerun(inPlace)
    const { faults: found, excused } = await this.#judge(outcome, inPlace)

    const blamed = found.filter(({ file }) => open().includes(file!))
    for (const { file, why } of blamed) this.#reject([file!], why)
    if (blamed.length > 0) return this.settle(open())

    const faults = await this.#causedByEdits(found)
    if (faults.length === 0) {
      for (const file of open()) edited.add(file)
      Object.assign(this.#result, { run: outcome.run, excused })
    } else if (open().length === 1) {
      this.#reject(open(), faults[0].why)
    } else {
      const files = open()
      await this.settle(files.slice(0, files.length >> 1))
      await this.settle(files.slice(files.length >> 1))
    }
  }

  /** Leaves the edits of these files in place, and no others. Returns those that could be written. */
  putInPlace(files: readonly string[]): Set<string> {
    const inPlace = new Set(files)
    for (const [file, edits] of this.#byFile) {
      const obstacle = inPlace.has(file) ? this.#write(edits) : null
      if (obstacle !== null) {
        inPlace.delete(file)
        this.#result.edited.delete(file)
        this.#reject([file], obstacle)
      }
      for (const edit of inPlace.has(file) ? [] : edits) {
        const restoration = this.#journal.restore(edit)
        if (restoration && restoration.outcome !== 'restored') this.#result.conflicts.push(restoration)
      }
    }
    return inPlace
  }

  giveUp(why: string): void {
    this.#result.edited.clear()
    this.#result.excused = []
    this.#reject(this.files, why)
  }

  finish(): Applied {
    this.putInPlace([...this.#result.edited])
    this.#journal.close()
    return { ...this.#result, run: this.#result.edited.size > 0 ? this.#result.run : null }
  }

  #write(edits: readonly FileEdit[]): string | null {
    try {
      const changed = edits.find((edit) => !this.#journal.apply(edit))
      return changed ? `${changed.path} was changed in the meantime` : null
    } catch (error) {
      return messageOf(error).replace(/\.$/, '')
    }
  }

  #reject(files: readonly string[], why: string): void {
    for (const file of files) if (!this.#result.undone.has(file)) this.#result.undone.set(file, why)
  }

  /** A test that fails with no edit too says nothing about the edits, and must not hide what else is wrong. */
  async #judge(
    { run, testsPassed }: Outcome,
    edited: ReadonlySet<string>,
  ): Promise<{ faults: Fault[]; excused: string[] }> {
    const { before, originals, check } = this.#application
    let faults = check(run, edited)
    let excused: string[] = []
    let judged = run
    const failed = faults.flatMap((fault) => fault.failed ?? [])
    if (failed.length > 0) {
      const deleted = [...originals].filter(([{ file }]) => edited.has(file!))
      excused = failingEitherWay(failed, (await this.#control()).run, deleted)
      if (excused.length > 0) {
        judged = asIfSteady(before, run, excused)
        faults = check(judged, edited)
      }
    }
    if (faults.some(({ isInCoverage }) => isInCoverage)) faults = check(judged, edited, (await this.#control()).run)
    return { faults: faults.length > 0 || testsPassed ? faults : [RUNNER_FAILED], excused }
  }

  /** The runner can fail for a reason of its own, such as an unhandled error. Any other fault has to be the edits'. */
  async #causedByEdits(faults: Fault[]): Promise<Fault[]> {
    if (faults.length === 0) return faults
    const [standing] = (await this.#judge(await this.#control(), new Set())).faults
    if (standing && standing !== RUNNER_FAILED) throw new Error(`${standing.why}, even with no edit`)
    return faults.filter((fault) => fault !== standing)
  }

  async #control(): Promise<Outcome> {
    return (this.#withoutEdits ??= await this.#rerun(this.putInPlace([])))
  }

  #rerun(edited: ReadonlySet<string>): Promise<Outcome> {
    const { rerun, signal } = this.#application
    this.#reruns++
    return rerun(edited.size).finally(() => signal.throwIfAborted())
  }
}
