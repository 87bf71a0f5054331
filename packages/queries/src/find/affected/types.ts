import type { Lines } from '@test-overlap/core'
import type { LineSpan } from '../places.js'
import type { Outline } from '../source/outline.js'

export type Side = 'old' | 'new'

/** Lines that replace others. An empty span has `last` just before `first`. */
export type Edit = Record<Side, LineSpan>

export interface FileChange {
  /** As the run would name the file. Null on a side where it does not exist. */
  path: Record<Side, string | null>
  /** In the order of their lines. Null when the lines are not known, as in a binary file. */
  edits: Edit[] | null
  outline: Record<Side, Outline>
  /** The version that the run saw: `either` when there is no telling, and `neither` when it saw another. */
  saw: Side | 'either' | 'neither'
}

export interface Change {
  files: FileChange[]
  /** Files outside the change that are no longer as the run saw them. */
  stale?: readonly string[]
  /** Whether the tests that ran a stale file count even where no source has changed. */
  takesStale?: boolean
  /** The files that run outside the workers, where coverage does not see it. */
  runOutside?: ReadonlySet<string>
  /** The run's files that name this one. A module that is mocked is named, and never loaded. */
  namersOf?(path: string): readonly string[]
  /** Whether a test file may read the sources as text. Without this, every test in doubt is affected. */
  readsFiles?(testFile: string): boolean
  /** Whether the user says that no test depends on a file that the run does not know. */
  isIgnored?(path: string): boolean
  /** The test files that refer to this one, and so may import it or inherit from it. */
  usersOf?(testFile: string): readonly string[]
}

export interface AffectedReason {
  kind: 'runs-change' | 'test-file' | 'shared-code' | 'whole-file' | 'stale' | 'unknown-file' | 'unsure' | 'same-file'
  /** The changed file that is the cause, where there is one. */
  file: string | null
  /** The cause in words. */
  detail: string
  /** The same for a single test, where that reads differently. */
  detailForOne?: string
  /** The tests that no earlier reason took. */
  tests: string[]
}

export interface Affected {
  tests: string[]
  /** Those of `tests` that failed in the run. */
  failing: string[]
  /** How many files changed. */
  files: number
  /** How many lines changed, without blanks and comments. A line that replaces another counts once. */
  lines: number
  /** The added or changed lines that no test runs, numbered as they are after the change. */
  uncovered: Lines
  reasons: AffectedReason[]
  /** Test files to run whole, since they may hold tests that the run did not see. */
  testFiles: string[]
  /** Changed files that the run does not know, which make every test affected. */
  unknown: string[]
  /** Changed files that the run does not know, and that were taken to affect no test. */
  ignored: string[]
  /** Files that the run saw in some other version. */
  stale: string[]
  /** Whether the whole suite has to run, any tests that are not in the run included. */
  everything: boolean
  warnings: string[]
}
