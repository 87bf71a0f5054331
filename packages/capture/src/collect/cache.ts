import { readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'

const MAX_AGE_MS = 14 * 24 * 60 * 60 * 1000

/** Each edit of a file leaves an entry behind. One that is still in use is only made again. */
export function sweepCache(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const path = join(folder, name)
      if (Date.now() - statSync(path).mtimeMs > MAX_AGE_MS) rmSync(path, { force: true })
    }
  } catch {
    // There is no cache yet, or another run is sweeping it.
  }
}
