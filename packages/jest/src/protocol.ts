import type { Config } from '@jest/reporters'
import type { CaptureSettings, FileCapture, RunnerTest } from '@test-overlap/capture'

export interface CaptureOrders {
  settings: CaptureSettings
}

export interface ReplayOrders {
  planFile: string
  projectName: string
}

interface StandInOrders {
  /** The modules that ours stand in for. */
  runtime: string
  testRunner: string
  /** Whether the project's own config names `runtime`. */
  namesRuntime: boolean
  isJest29: boolean
}

export type ProjectConfig = Config.ProjectConfig

/** A project's config with what the reporter adds, which Jest carries to its workers. */
export type ConfigWith<Orders = unknown> = ProjectConfig & { testOverlap: Orders & StandInOrders }

/** What a worker adds to a test file's result, which Jest carries back. */
export interface WorkerRecord {
  tests: RunnerTest[]
  capture: FileCapture | undefined
  snapshots: string | undefined
}

export interface CarriesRecord {
  /** `failure` says why capture could not start. */
  testOverlap?: WorkerRecord | { failure: string }
}
