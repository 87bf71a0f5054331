import { readFileSync } from 'node:fs'
import { observeTimers, projectPath, realPath } from '@test-overlap/capture/worker'
import { Journal } from '../journal.js'
import { SWITCHBOARD_GLOBAL } from '../plan.js'
import type { Plan } from '../plan.js'
import { FileReplay } from './file-replay.js'
import { Switchboard } from './switchboard.js'

export type { Attempts, FileReplay, Verdict } from './file-replay.js'

let current: FileReplay | null = null

/** A plan, as a runner's adapter uses it. */
export class ReplayPlan {
  readonly #plan: Plan

  constructor(planFile: string) {
    this.#plan = JSON.parse(readFileSync(planFile, 'utf8'))
  }

  /** The text to compile in place of a source file's, or undefined if it has no mutants. */
  mutatedSource(file: string): string | undefined {
    const path = projectPath(this.#plan.root, realPath(file))
    return Object.hasOwn(this.#plan.sources, path) ? readFileSync(this.#plan.sources[path], 'utf8') : undefined
  }

  /** Lets mutated code run in `global` with no mutant on, as it must outside the files that are replayed. */
  serveUnmutated(global: object): void {
    Object.defineProperty(global, SWITCHBOARD_GLOBAL, { value: new Switchboard(), configurable: true, writable: true })
  }

  /** Null for a file with nothing to verify in this project. */
  startFile(file: string, project: string, global: object): FileReplay | null {
    const { root, files, reloads } = this.#plan
    const path = projectPath(root, realPath(file))
    const plan = files[`[${project}] ${path}`] ?? files[path]
    current = plan ? new FileReplay(plan, reloads, global) : null
    observeTimers(global, (callback) => current?.adoptTimer(callback) ?? callback)
    return current
  }

  /** Runs the test files again and again, as long as any has work left and is getting through it. */
  async untilDone(runFiles: (paths: string[]) => Promise<unknown>): Promise<void> {
    const journals = Object.values(this.#plan.files).map((plan) => new Journal(plan))
    const idleRounds = new Map<Journal, number>()
    for (;;) {
      const pending = journals.filter((each) => each.hasWorkLeft(this.#plan.reloads) && (idleRounds.get(each) ?? 0) < 2)
      if (pending.length === 0) return
      await runFiles([...new Set(pending.map(({ plan }) => plan.path))])
      for (const journal of pending) {
        const before = journal.advances
        journal.refresh()
        idleRounds.set(journal, journal.advances > before ? 0 : (idleRounds.get(journal) ?? 0) + 1)
      }
    }
  }
}
