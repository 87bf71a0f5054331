import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import type { FileVersion, Run } from '@test-overlap/core'
import { foldersFrom, hashOfSource, projectPath, readSource, realPath } from '@test-overlap/files'
import { staleWarning } from './find/warnings.js'

export interface CheckoutOptions {
  /** The folder that the run's paths start from. Default: the nearest, from the working folder up, that has its files. */
  root?: string
}

/** The project's files as they are now, beside a run that saw them earlier. */
export class Checkout {
  readonly root: string
  /** The run's source files and test files, by path. */
  readonly known: ReadonlyMap<string, FileVersion>
  readonly #texts = new Map<string, string | null>()

  constructor(run: Run, { root }: CheckoutOptions = {}) {
    if (root !== undefined && !(existsSync(root) && statSync(root).isDirectory())) {
      throw new OverlapError(`The root ${root} is not a folder.`, { hint: 'Name the folder in which the tests ran.' })
    }
    this.known = new Map([...run.testFiles, ...run.files].map((file) => [file.path, file]))
    const sample = [...run.testFiles.slice(0, 20), ...run.files.slice(0, 20)]
    const held = (folder: string): number => sample.filter(({ path }) => existsSync(resolve(folder, path))).length
    const withRunRoot = (folder: string): string[] => [resolve(folder, run.info.root ?? '.'), folder].filter(existsSync)
    const folders = root === undefined ? foldersFrom(realPath('.')).flatMap(withRunRoot) : [realPath(resolve(root))]
    this.root = folders.reduce((best, folder) => (held(folder) > held(best) ? folder : best))
  }

  /** A path as the run would name it. */
  pathOf(file: string): string {
    return projectPath(this.root, resolve(this.root, file))
  }

  /** With Unix line ends. Null for a file that is not there. */
  read(path: string): string | null {
    if (!this.#texts.has(path))
      this.#texts.set(path, readSource(resolve(this.root, path))?.replaceAll('\r\n', '\n') ?? null)
    return this.#texts.get(path)!
  }

  /** The files that are not as the run saw them. Where none of them is here, the run is just away from its sources. */
  staleFiles(): string[] {
    const hashed = [...this.known.values()].filter(({ hash }) => hash !== null)
    if (hashed.every(({ path }) => this.read(path) === null)) return []
    const isStale = ({ path, hash }: FileVersion): boolean =>
      this.read(path) === null || hashOfSource(this.read(path)!) !== hash
    return hashed.filter(isStale).map(({ path }) => path)
  }

  /** An answer with a warning added, if the run is stale. */
  flagStale<Answer extends { warnings: string[] }>(answer: Answer): Answer {
    const stale = this.staleFiles()
    return stale.length === 0 ? answer : { ...answer, warnings: [staleWarning(stale), ...answer.warnings] }
  }
}
