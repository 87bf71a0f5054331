import type { Config } from '@jest/reporters'
import type { CaptureSettings, FileCapture, RunnerTest } from '@test-overlap/capture'

/** What the reporter adds to a project's config, which Jest carries to its workers. */
export interface WorkerOrders {
  /** To capture. */
  settings?: CaptureSettings
  /** To replay mutants. */
  planFile?: string
  projectName: string
  /** The modules that ours stand in for. */
  runtime: string
  testRunner: string
  isJest29: boolean
}

export type ProjectConfig = Config.ProjectConfig & { testOverlap?: WorkerOrders }

/** What a worker adds to a test file's result, which Jest carries back. */
export interface WorkerRecord {
  tests: RunnerTest[]
  capture: FileCapture | undefined
}

export interface CarriesRecord {
  testOverlap?: WorkerRecord
}
