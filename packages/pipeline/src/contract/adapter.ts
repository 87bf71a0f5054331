import type { RunnerName } from '@test-overlap/core'
import type { TestSelector } from './selection.js'

/** All that the rest of the project knows about a test runner. Loading one must not load the runner. */
export interface RunnerAdapter {
  /** Its npm package and its command, and the `tool` of its runs. */
  name: RunnerName
  /** Its name in a sentence. */
  label: string
  /** The oldest supported release of each supported major version, ascending. */
  versions: readonly Version[]
  /** Whether a project configures this runner, going by the names in its folder and by its `package.json`. */
  isConfigured(files: readonly string[], manifest: object): boolean
  /**
   * Built files, each of which runs the project's own copy of the runner. They take a `LaunchRequest` and then the
   * runner's own arguments. `launch` captures the tests, and `replay` works through a plan of `verify`.
   */
  programs: { launch: string; replay: string }
  selector: TestSelector
  /** Its arguments without those that select some of its projects. */
  forAllProjects(args: readonly string[]): string[]
  /** Where a test file's snapshots are stored by default. Both paths are from the project's root. */
  snapshotPathOf(testFile: string): string
  /** The name of a test's stored snapshots, less their hint and number. `titles` are its suites', then its own. */
  snapshotNameOf(titles: readonly string[]): string
}

export type Version = `${number}.${number}`
