import { statSync } from 'node:fs'
import type { Lines } from '@test-overlap/core'
import type { Hits } from '@test-overlap/formats'
import type { DriverContext } from '../contract.js'
import { countsOf } from '../counts.js'
import type { Counts } from '../counts.js'
import { isInside } from '../engine/files.js'
import { sourceReader } from '../source/braced-source.js'
import { TestFiles } from './test-files.js'

const FRAMEWORK =
  /\/(?:(?:googletest|googlemock)\/src|include\/(?:gtest|gmock)|_deps)\/|\/g(?:test|mock)(?:-all|_main)\.cc$/
const SYSTEM = /^\/(?:usr|opt|nix|Library|Applications)\/.*\/?include\/|^\/usr\/(?:include|lib)\/|\/include\/c\+\+\//

const slashed = (file: string): string => file.replaceAll('\\', '/')

/** The source files that the binaries were built from, and which of them are measured. */
export class Sources {
  /** Whole paths, but for system headers and GoogleTest. */
  readonly own = new Set<string>()
  readonly read = sourceReader()
  readonly testFiles = new TestFiles(this.read)
  readonly #context: DriverContext
  readonly #coverable = new Map<string, Set<number>>()
  readonly #edited = new Set<string>()

  constructor(context: DriverContext) {
    this.#context = context
  }

  readonly isMeasured = (file: string): boolean => this.#measure(file) !== null

  /** `builtAt` is when the files in `hits`, which have whole paths, were compiled. */
  count(hits: Hits, builtAt: number): { counts: Counts; hasMeasured: boolean } {
    let hasMeasured = false
    const counts = countsOf(hits, (file) => {
      const path = this.#measure(file)
      if (path === null) return null
      hasMeasured = true
      if (!this.#coverable.has(path)) this.#coverable.set(path, new Set())
      for (const line of hits.files.get(file)!.keys()) this.#coverable.get(path)!.add(line)
      if ((statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > builtAt + 2000) this.#edited.add(path)
      return path
    })
    return { counts, hasMeasured }
  }

  coverable(): Lines {
    return Object.fromEntries([...this.#coverable].map(([path, lines]) => [path, [...lines]]))
  }

  addNotes(): void {
    const { root, note } = this.#context
    const [edited] = this.#edited
    if (edited) note(`${edited} is newer than its build, so line numbers may be off. Rebuild to be sure.`)
    const outside = [...this.own].find(
      (file) => /\.c\w*$/.test(file) && !isInside(root, file) && !this.testFiles.has(file) && !this.#measure(file),
    )
    if (outside) note(`${outside} has coverage but is outside the root, so it is not measured. See --root.`)
  }

  #measure(file: string): string | null {
    const isSystem = SYSTEM.test(slashed(file)) && !isInside(this.#context.root, file)
    const isForeign = isSystem || FRAMEWORK.test(slashed(file))
    if (!isForeign || this.testFiles.has(file)) this.own.add(file)
    return this.testFiles.has(file) ? null : this.#context.measured(file, isForeign ? false : undefined)
  }
}
