import { createRequire } from 'node:module'
import { installedVersion } from '@test-overlap/pipeline/contract'

/** The version of the Jest that runs in this process, which need not be the one that the project's root would load. */
export function runningVersion(): string | null {
  const loaded = Object.keys(createRequire(import.meta.url).cache)
  const core = loaded.find((file) => /[\\/]@jest[\\/]core[\\/]build[\\/]/.test(file))
  return core === undefined ? null : installedVersion('@jest/core', core)
}
