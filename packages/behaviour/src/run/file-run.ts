import type { TestStatus } from '@test-overlap/core'
import type { Tidying } from './carry-over.js'

/** One test file's run, as far as copies depend on it. */
export interface FileRun {
  path: string
  project: string
  snapshots?: string
  environment?: string
  tidying?: Tidying
  tests: { key: string; titles: string[]; status: TestStatus }[]
}

/** The blocks that its tests ran. Lists of numbers are packed. */
export interface FileCoverage {
  sources: { path: string; hash: string }[]
  blocks: { source: string; line: string }
  tests: Record<string, { blocks: string }>
}

export interface Folders {
  root: string
  cacheDir: string
}
