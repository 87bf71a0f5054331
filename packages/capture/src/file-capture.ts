import type { ObservedTest } from '@test-overlap/behaviour'
import type { Doubt } from '@test-overlap/core'
import type { TableSource } from './blocks/script-table.js'
import type { ProviderName } from './settings.js'

/** What a worker sends back for one test file. Lists of numbers are packed, and blocks are numbered within it. */
export interface FileCapture {
  provider: ProviderName
  sources: TableSource[]
  blocks: { source: string; line: string; column: string; kind: string }
  /** By the key that the runner's adapter gave each test. */
  tests: Record<string, CapturedTest>
  /** `tests` is null for code that runs as long as the file has any test. */
  shared: { tests: string[] | null; blocks: string }[]
  problems: string[]
  /** `path:line:column` of the checks in test code that never ran. Only V8 can tell that with no change to the code. */
  idleChecks?: string[]
  /** The project has added equality testers, or replaced one of the runner's own matchers. */
  changesMatchers?: true
  /** Only from a provider whose snapshots take time. */
  cost?: SnapshotCost
}

export interface SnapshotCost {
  snapshotMs: number
  /** All of the worker's time since its last test file ended, or since it started. */
  workerMs: number
}

export interface CapturedTest extends ObservedTest {
  blocks: string
  buckets: string
  threw: boolean
  doubt: Doubt | null
}

export const NO_COVERAGE: Omit<FileCapture, 'provider' | 'problems'> = {
  sources: [],
  blocks: { source: '', line: '', column: '', kind: '' },
  tests: {},
  shared: [],
}

/** The record of a file in which nothing could be captured, for these causes. */
export function failedCapture(provider: ProviderName, problems: string[]): FileCapture {
  return { ...NO_COVERAGE, provider, problems }
}
