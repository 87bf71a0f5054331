import type { FileCapture, PageLog } from '@test-overlap/capture'
import type { Position } from '@test-overlap/syntax'

/** What a worker leaves in a test file's `meta`. Vitest carries it to reporters, and through blob reports. */
export interface WorkerRecord {
  capture: FileCapture | undefined
  /** Why capture could not start or go on, in place of `capture`. */
  failure?: string
  /** From outside Node, in place of `capture`. */
  pageLog?: PageLog
  /** By task id. */
  assertions: Record<string, number>
  failedChecks?: Record<string, number>
  /** Where Vitest has none of its own. */
  places?: Record<string, Position>
}

export interface FileMeta {
  testOverlap?: WorkerRecord
}
