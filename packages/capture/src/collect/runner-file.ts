import type { Doubt, TestStatus } from '@test-overlap/core'
import type { FileCapture } from '../file-capture.js'
import type { Places } from './source-facts.js'

/** A test as its runner reports it. */
export interface RunnerTest extends Places {
  key: string
  status: TestStatus
  durationMs: number | null
  assertions: number | null
  /** With those that failed, where `assertions` leaves them out. */
  checksMade?: number
  /** How many checks failed in it although it went on, where the runner shows that. */
  failedChecks?: number
  /** The runners' counts of checks are wrong for such a test. */
  isConcurrent?: boolean
  retried: boolean
  /** A hook of one of its suites failed, which `status` does not show. */
  failedOutside?: true
  /** Declared with `test.fails` or `test.failing`. */
  expectsFailure: boolean
}

/** One test file's run, as a runner's adapter hands it over. */
export interface RunnerFile {
  path: string
  /** Equal only for files that ran under the same project of the runner. */
  project: string
  /** What ids call the project. Two projects can have the same name, or none. */
  projectName: string
  /** Its snapshot file, where the project has moved that from the runner's usual place. */
  snapshots?: string
  /** The runner lets it share modules or globals with other test files. */
  isUnisolated?: boolean
  /** Whatever else in the config makes its environment differ from that of other files of the project. */
  environment?: string
  /** The absolute paths of the files that the runner loads before it. */
  setupFiles: string[]
  /** In the order of declaration. */
  tests: RunnerTest[]
  /** What the worker recorded, or why nothing could be; undefined when its record was lost. */
  capture: FileCapture | Doubt | undefined
  /** The file could not be loaded, so its tests are unknown. */
  failedToLoad: boolean
}
