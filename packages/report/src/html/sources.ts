import { readFileSync, realpathSync, statSync } from 'node:fs'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import type { FileVersion } from '@test-overlap/core'
import { hashOfSource, realPath } from '@test-overlap/files'
import type { PageText } from '../portable/page-data.js'

const MOST_BYTES_IN_FILE = 2 * 2 ** 20
const MOST_BYTES_IN_ALL = 64 * 2 ** 20

/** Reads the files that a run names. A run can come from anywhere, so its paths are not trusted. */
export class ProjectSources {
  readonly #root: string
  #bytesLeft = MOST_BYTES_IN_ALL

  constructor(root: string) {
    this.#root = realPath(root)
  }

  /** `lastLine` is the last line that the run speaks of. */
  read({ path, hash }: FileVersion, lastLine: number): PageText {
    const named = resolve(this.#root, path)
    // Before any look at the disk, since on Windows a path can name another machine.
    if (this.#stepsTo(named) === null) return { absence: 'outside' }
    try {
      const file = realpathSync.native(named)
      const steps = this.#stepsTo(file)
      if (steps === null) return { absence: 'outside' }
      // With no hash, nothing shows that the run ever saw the file, and such files as `.env` hold secrets.
      if (hash === null && steps.some((step) => step.startsWith('.'))) return { absence: 'hidden' }
      return this.#load(file, hash, lastLine)
    } catch {
      return { absence: 'missing' }
    }
  }

  #load(file: string, hash: string | null, lastLine: number): PageText {
    const stats = statSync(file)
    if (!stats.isFile()) return { absence: 'not-text' }
    if (stats.size > Math.min(MOST_BYTES_IN_FILE, this.#bytesLeft)) return { absence: 'too-large' }
    const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
    const isChanged = hash === null ? text.trimEnd().split(/\r\n?|\n/).length < lastLine : hashOfSource(text) !== hash
    if (isChanged) return { absence: 'changed' }
    if (text.slice(0, 16).includes('\0') || (hash === null && text.includes('\0'))) return { absence: 'not-text' }
    this.#bytesLeft -= stats.size
    return { text, isChecked: hash !== null }
  }

  /** The names on the way from the root to a file, or null for a file outside it. */
  #stepsTo(file: string): string[] | null {
    const way = relative(this.#root, file)
    const steps = way.split(sep)
    return isAbsolute(way) || steps[0] === '..' ? null : steps
  }
}
