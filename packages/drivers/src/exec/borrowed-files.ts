import { existsSync, renameSync, rmSync } from 'node:fs'
import { OverlapError } from '@test-overlap/core'
import { isInside } from '../engine/files.js'
import { isFile } from '../engine/programs.js'

/** Coverage files outside the tests' own folders. One that was there before would pass for a test's, and is the user's. */
export class BorrowedFiles {
  /** Where each file's original is kept, if it had one. */
  readonly #originals = new Map<string, string | null>()

  /** Makes way for a command to write the file. */
  clear(file: string, workDir: string): void {
    if (existsSync(file) && !isFile(file)) {
      throw new OverlapError(`${file} is a folder.`, { hint: 'Name the coverage file itself with --coverage.' })
    }
    if (!this.#originals.has(file)) {
      const aside = `${file}.test-overlap-saved`
      if (existsSync(file) && !existsSync(aside) && !isInside(workDir, file)) renameSync(file, aside)
      this.#originals.set(file, existsSync(aside) ? aside : null)
    }
    rmSync(file, { force: true })
  }

  restore(): void {
    for (const [file, aside] of this.#originals) {
      if (aside) renameSync(aside, file)
      else rmSync(file, { force: true })
    }
  }
}
