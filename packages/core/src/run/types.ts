import type { Mutation } from './mutation.js'
import type { Script } from './script.js'

/** What a block is, in Istanbul's sense. `Then` and `ImplicitElse` sit at the position of their `if`. */
export const BlockKind = { Statement: 0, Function: 1, Arm: 2, Then: 3, ImplicitElse: 4 } as const
export type BlockKind = (typeof BlockKind)[keyof typeof BlockKind]

export const TEST_STATUSES = ['passed', 'failed', 'skipped'] as const
export type TestStatus = (typeof TEST_STATUSES)[number]

export const SET_ASIDE_REASONS = [
  'failed',
  'skipped',
  'concurrent',
  'no-coverage',
  'unverified',
  'unseen-work',
  'checks-types',
] as const
export type SetAsideReason = (typeof SET_ASIDE_REASONS)[number]

/** Why the source of a run does not trust what it recorded for a test. */
export interface Doubt {
  reason: SetAsideReason
  /** The cause, in a few words for the user. */
  detail: string
}

export const HOLLOW_REASONS = ['no-project-code', 'checks-never-ran', 'failure-swallowed', 'constant-checks'] as const
export type HollowReason = (typeof HOLLOW_REASONS)[number]

/** Whether a test can catch a wrong result. */
export interface Checking {
  /** Null when there is nothing to say against it. */
  finding: HollowReason | 'unchecked' | null
  /** What shows it, in the test's file, where that is not the test as a whole. Its column counts from 1. */
  place?: { line: number; column: number; endLine: number }
  /** The function of its file that it calls in place of the project's, and a source file that exports that name. */
  values?: string[]
}

export interface FileVersion {
  /** Project-relative, with forward slashes. */
  path: string
  /** Hash of the text that the run saw, or null when it saw none. */
  hash: string | null
}

export interface TestFileVersion extends FileVersion {
  /** Its snapshot file, where the project has moved that from the runner's usual place. */
  snapshots?: string
  /** Present when the runner lets it share modules or globals with other test files. */
  isUnisolated?: true
}

export interface SourceFile extends FileVersion {
  /** Every line that a test could cover, ascending. Null when the source of the run does not say. */
  lines: Uint32Array | null
}

/** One entry per block, sorted by file and position. A block's id is its index. */
export interface BlockTable {
  /** Index into `Run.files`. */
  file: Uint32Array
  /** From 1. */
  line: Uint32Array
  /** From 0, in UTF-16 units. */
  column: Uint32Array
  kind: Uint8Array
}

export interface RunTest {
  id: string
  name: string
  /** The titles of its suites, outermost first. Null when the source of the run does not say; see `titlesOf`. */
  suites: string[] | null
  /** The project that its id starts with, where the runner has several. */
  project: string | null
  /** The file that declares the test. */
  file: string | null
  line: number | null
  /** The last line of its declaration, where the source of the run says. */
  endLine?: number
  /** A hash of its declaration's whole text, by which it is known again after its lines have moved. */
  textHash?: string
  /** Tests with equal values are rows of one table. Null makes the test its own declaration. */
  declaration: string | null
  status: TestStatus
  durationMs: number | null
  assertions: number | null
  retried: boolean
  /** A hook of one of its suites failed, or its file left an error unhandled, and Vitest's `status` does not show that. */
  failedOutside?: true
  /** It ran a `throw` under a provider that credits the statements after a call that throws. */
  threw: boolean
  doubt: Doubt | null
  /** The reason in its keep comment. */
  keep: string | null
  /** Equal for tests whose bodies are the same text. */
  bodyHash: string | null
  /** What it sets up, gives and checks. A run in which no test has one cannot tell copies. */
  script: Script | null
  /** Absent where the source of the run cannot tell. */
  checking?: Checking
  /** The issue that its title or a comment on it cites. */
  cites: string | null
  /** Ids of the blocks that the test owns, ascending. */
  blocks: Uint32Array
  /** The hit bucket of each of `blocks`. Null when the source of the run has no counts. */
  buckets: Uint8Array | null
}

/** Code that ran for no single test: a module's top level, `beforeAll`, `afterAll`. */
export interface SharedCoverage {
  /** Indexes into `Run.tests`. The code stops running once all of these are gone; with none, it always runs. */
  tests: Uint32Array
  blocks: Uint32Array
}

export interface Shard {
  /** From 1. */
  index: number
  count: number
}

export interface RunInfo {
  /** What produced the run, such as `vitest`. */
  tool: string
  /** Where its coverage came from, such as `v8`. */
  provider: string | null
  /** The finest unit of coverage that it holds. */
  unit: 'line' | 'block'
  shard: Shard | null
  /** The way to the folder that its paths start from, from the one in which it was captured. Absent if they are one. */
  root?: string
  /** Why some of the suite's tests did not run. Empty for a whole run. */
  partial: string[]
  /** Present when only some of the runner's projects were selected. `partial` then says so too. */
  lacksProjects?: true
  /** The test files that did not load or did not end, if there are any. `partial` then says so too. */
  unfinished?: string[]
  /** The files that the runner runs outside its workers, where no coverage is taken, such as `globalSetup`. */
  outsideFiles?: string[]
  /** Why data is missing for tests that did run. An active gate fails on any of these. */
  problems: string[]
  /** Anything else that the reader of a report should know. */
  notes: string[]
  /**
   * Present when the suite ran once without each test. Each test then holds only its exclusive lines, so no two can
   * be compared, and the tests that can go together were found by running without them.
   */
  leaveOneOut?: { removable: string[] }
}

/** The one record that every source of coverage produces. Build it with `RunBuilder`, which fixes its order. */
export interface Run {
  info: RunInfo
  files: SourceFile[]
  testFiles: TestFileVersion[]
  blocks: BlockTable
  tests: RunTest[]
  shared: SharedCoverage[]
  /** Present in a run that `verify` wrote. */
  mutation?: Mutation
}

/** The id of the only test, where a report does not tell tests apart. */
export const AGGREGATE_TEST = 'all_tests'

/** Covered lines by file. */
export type Lines = Record<string, number[]>

export const BUCKET_COUNT = 7

/** Buckets 0 to 6 stand for 1, 2, 3, 4-7, 8-15, 16-31 and more hits. */
export function bucketOf(hits: number): number {
  return hits < 4 ? hits - 1 : hits < 32 ? 32 - Math.clz32(hits) : 6
}
