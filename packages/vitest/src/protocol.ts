import type { FileCapture, PageLog } from '@test-overlap/capture'

/** What a worker leaves in a test file's `meta`. Vitest carries it to reporters, and through blob reports. */
export interface WorkerRecord {
  capture: FileCapture | undefined
  /** Why capture could not start or go on, in place of `capture`. */
  failure?: string
  /** From a browser, in place of `capture`. */
  pageLog?: PageLog
  /** By task id. */
  assertions: Record<string, number>
  failedChecks?: Record<string, number>
}

export interface FileMeta {
  testOverlap?: WorkerRecord
}
