import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { OverlapError, RunBuilder, updateRun } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import type { Options, Setup } from '@test-overlap/pipeline'
import { adapterOf, captureWithRunner } from '../runners/index.js'

export interface Rerun {
  setup: Setup
  /** The command's own flags, and what follows `--`. */
  flags: Options
  args: readonly string[]
}

export interface Recaptured {
  run: Run
  testsPassed: boolean
}

/** Runs some test files of a run again, in all projects. It changes no snapshot, and not the last run. */
export class Recapture {
  readonly #run: Run
  readonly #root: string
  readonly #rerun: Rerun
  #files: string[]

  constructor({ run, root }: { run: Run; root: string }, files: Iterable<string>, rerun: Rerun) {
    this.#run = run
    this.#root = root
    this.#rerun = rerun
    const wanted = new Set(files)
    const unisolated = run.testFiles.filter(({ isUnisolated }) => isUnisolated).map(({ path }) => path)
    this.#files = [...new Set([...wanted, ...(unisolated.some((path) => wanted.has(path)) ? unisolated : [])])]
  }

  /** Those that were asked for, and any that share a worker's state with them. */
  get files(): readonly string[] {
    return this.#files
  }

  /** The whole run, with the files as they are now. */
  async capture(): Promise<Recaptured> {
    let part = await this.#capturePart()
    const all = this.#run.testFiles
    // An older run does not say that its files were not isolated.
    const isNews =
      part.run.testFiles.some(({ isUnisolated }) => isUnisolated) && !all.some(({ isUnisolated }) => isUnisolated)
    if (isNews && this.#files.length < all.length) {
      this.#files = all.map(({ path }) => path)
      part = await this.#capturePart()
    }
    if (part.run.info.lacksProjects) {
      throw new OverlapError('The runner still left out some projects, which may share test files with the others.', {
        hint: "Take the choice of projects out of the runner's config.",
      })
    }
    return { run: updateRun(this.#run, part.run, this.#files), testsPassed: part.testsPassed }
  }

  async #capturePart(): Promise<Recaptured> {
    const { setup, flags, args } = this.#rerun
    const { tool, unit, provider } = this.#run.info
    const files = this.#files.map((path) => join(this.#root, path)).filter(existsSync)
    // Given no file, a runner would run them all.
    if (files.length === 0) return { run: new RunBuilder().build({ tool, unit, provider }), testsPassed: true }
    const runFolder = mkdtempSync(join(tmpdir(), 'test-overlap-'))
    try {
      return await captureWithRunner(
        setup,
        adapterOf(tool)!.forAllProjects(args),
        { ...flags, provider: provider as Options['provider'] },
        { keepsSnapshots: true, isStdoutTaken: true, aside: { files, runFolder } },
      )
    } finally {
      rmSync(runFolder, { recursive: true, force: true })
    }
  }
}
