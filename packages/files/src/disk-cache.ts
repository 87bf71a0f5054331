import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import { threadId } from 'node:worker_threads'
import { hashOf } from './text.js'

/** A hash of the code that fills the cache, set by the build, so that no release reads another's entries. */
declare const BUILD_ID: string

const MAX_AGE_MS = 14 * 24 * 60 * 60 * 1000

export function cacheKey(...parts: string[]): string {
  return hashOf(BUILD_ID, ...parts)
}

export function readCached<Entry>(folder: string, key: string): Entry | undefined {
  try {
    return deserialize(readFileSync(join(folder, key)))
  } catch {
    return undefined
  }
}

export function writeCached(folder: string, key: string, entry: unknown): void {
  try {
    const draft = join(folder, `${key}.${process.pid}.${threadId}`)
    mkdirSync(folder, { recursive: true })
    writeFileSync(draft, serialize(entry))
    renameSync(draft, join(folder, key))
  } catch {
    // Without the cache, capture is only slower.
  }
}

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
