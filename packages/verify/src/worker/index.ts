import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { stripVTControlCharacters } from 'node:util'
import { observeTimers } from '@test-overlap/capture/worker'
import { projectPath, realPath } from '@test-overlap/files'
import { Journal } from '../journal.js'
import { RESTART_CODE, SWITCHBOARD_GLOBAL } from '../plan.js'
import type { Plan, SourcePlan } from '../plan.js'
import { FileReplay } from './file-replay.js'
import { Switchboard } from './switchboard.js'

export type { FileReplay } from './file-replay.js'
export type { Attempts, Verdict } from './runs.js'

let current: FileReplay | null = null

/** A plan, as a runner's adapter uses it. */
export class ReplayPlan {
  readonly #plan: Plan

  constructor(planFile: string) {
    this.#plan = JSON.parse(readFileSync(planFile, 'utf8'))
  }

  /** The text to compile in place of a source file's, or undefined if it has no mutants or cannot take them. */
  mutatedSource(file: string): string | undefined {
    const path = this.#pathOf(file)
    const source = Object.hasOwn(this.#plan.sources, path) ? this.#plan.sources[path] : undefined
    return source && !existsSync(source.refusal) ? readFileSync(source.mutated, 'utf8') : undefined
  }

  /** Call when a mutated source does not compile. From then on it runs as it is. */
  refuseSource(file: string, error: unknown): void {
    const path = this.#pathOf(file)
    writeFileSync(this.#plan.sources[path].refusal, this.#log(`${path} cannot take its mutants`, error))
  }

  /** Call when the test file that was last started does not load. A source that was loading then takes the blame. */
  noteLoadFailure(error: unknown): void {
    if (!current || current.loadsMutated) return
    const prefix = current.runs.board.loading.at(-1)
    const [path] = Object.entries(this.#plan.sources).find(([, source]) => source.prefix === prefix) ?? []
    if (path !== undefined) return this.refuseSource(`${this.#plan.root}/${path}`, error)
    current.journal.add('broken', this.#log(`${this.#pathOf(current.journal.plan.path)} does not load`, error))
  }

  /** Lets mutated code run in `global` with no mutant on, as it must outside the files that are replayed. */
  serveUnmutated(global: object): void {
    Object.defineProperty(global, SWITCHBOARD_GLOBAL, { value: new Switchboard(), configurable: true, writable: true })
  }

  /** Null for a file with nothing to verify in this project. */
  startFile(file: string, project: string, global: object): FileReplay | null {
    const { files } = this.#plan
    const path = this.#pathOf(file)
    const plan = files[`[${project}] ${path}`] ?? files[path]
    current = plan ? new FileReplay(plan, this.#plan, global) : null
    observeTimers(global, (callback) => current?.runs.adoptTimer(callback) ?? callback)
    return current
  }

  /** Runs the test files again and again, as long as any has work left and is getting through it. */
  async untilDone(runFiles: (paths: string[]) => Promise<unknown>): Promise<void> {
    const { files, sources, reloads, keepsOrder } = this.#plan
    const journals = Object.values(files).map((plan) => new Journal(plan))
    const isRefused = ({ refusal }: SourcePlan): boolean => existsSync(refusal)
    const usable = Object.values(sources).filter((source) => !isRefused(source))
    const idleRounds = new Map<Journal, number>()
    for (;;) {
      const pending = journals.filter((each) => (idleRounds.get(each) ?? 0) < 2 && each.hasWorkLeft(reloads))
      if (pending.length === 0) return
      const round = keepsOrder ? pending.slice(0, 2 * availableParallelism()) : pending
      await runFiles([...new Set(round.map(({ plan }) => plan.path))])
      if (usable.some(isRefused)) process.exit(RESTART_CODE)
      for (const journal of round) {
        const before = journal.advances
        journal.refresh()
        idleRounds.set(journal, journal.advances > before ? 0 : (idleRounds.get(journal) ?? 0) + 1)
      }
    }
  }

  #pathOf(file: string): string {
    return projectPath(this.#plan.root, realPath(file))
  }

  /** Returns the first line of the error. */
  #log(what: string, error: unknown): string {
    const { message = String(error), stack = message } = Object(error) as Partial<Error>
    appendFileSync(this.#plan.log, stripVTControlCharacters(`${what}: ${stack}\n\n`))
    return stripVTControlCharacters(message).trim().split('\n')[0]
  }
}
