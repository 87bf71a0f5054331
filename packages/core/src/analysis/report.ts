import type { Finding, Place } from '../findings/finding.js'
import type { LimitedKey, TextKey } from '../findings/kinds.js'
import type { CopyDoubt, UnsureReason } from '../run/script.js'
import type { HollowReason, Lines, RunInfo, SetAsideReason, TestStatus } from '../run/types.js'

export const LEVELS = ['line', 'block', 'count', 'mutant'] as const
export type Level = (typeof LEVELS)[number]

/** Copies and their like are counted as null where the run cannot tell, as for imported and older runs. */
export interface Summary extends Record<TextKey, number | null> {
  /** Every test of the run, those set aside or kept included. */
  tests: number
  setAside: number
  kept: number
  /** Declarations in which every row has a twin listed ahead of it. */
  duplicates: number
  /** Tests that are a strict subset of another. */
  subsets: number
  subsetPairs: number
  similarPairs: number
  /** Tests that are similar to a smaller one, or to an earlier one of their size. */
  similarTests: number
  /** Tests in `removable`. */
  removable: number
}

/** The tests that findings from coverage, percentages and the score are about. */
export function comparedTests({ tests, setAside, kept }: Summary): number {
  return tests - setAside - kept
}

export interface ReportedTest extends Place {
  id: string
  name: string
  status: TestStatus
  durationMs: number | null
  assertions: number | null
  retried: boolean
  /** How many tests its declaration has: more than 1 for a row of a table. */
  rows: number
  /** How many lines, blocks or other elements its set holds at the report's level. */
  size: number
  setAside: SetAsideReason | null
  setAsideDetail: string | null
  /** Why the test is kept. */
  kept: string | null
  /** Lines that no other passing test and no shared code covers. */
  exclusive: Lines
}

/** A test that another test repeats: that one does and checks all that it does. */
export interface CopyFinding {
  test: string
  /** The test to keep, which is no copy itself. */
  of: string
}

/** A test that repeats another, but for one thing that may differ. */
export interface LikelyCopyFinding extends CopyFinding {
  doubt: CopyDoubt
}

/** A test that cannot catch a wrong result. */
export interface HollowFinding {
  test: string
  reason: HollowReason
}

/** What keeps a duplicate from being a copy. */
export type Difference =
  /** Pairs of values as written, the variant's first. */
  | { kind: 'data'; values: [string, string][] }
  | { kind: 'unsure'; reason: UnsureReason }
  /** `names` is the same text with names that mean other things, and `state` is what earlier tests may have changed. */
  | { kind: 'checks' | 'steps' | 'set-up' | 'names' | 'state' | 'unknown' }

/** A duplicate that is neither a copy nor a likely one. */
export interface VariantFinding {
  test: string
  /** The test with an equal set that is most like it. */
  of: string
  difference: Difference
}

/** A test file that ran a second time, from the output of a build. */
export interface RepeatedFile {
  file: string
  /** Its source. */
  of: string
  /** The name of the build's folder, such as `dist`. */
  folder: string
  tests: number
}

/** Tests of one shape that `dedupe --fold` can join into a table. */
export interface Fold {
  file: string
  /** Where the table would stand. */
  line: number
  tests: string[]
  /** How many of them are variants. */
  variants: number
  linesSaved: number
  /** The text of the tests, and of the table before the project's formatter and type checker have seen it. */
  before: string
  after: string
}

export interface DuplicateGroup {
  /** The first is the one to keep. */
  tests: string[]
  /** Those of `tests` whose declarations count towards `Summary.duplicates`. */
  counted: string[]
  /** Sets of `tests` whose bodies are also the same text, under the same set-up. */
  sameText: string[][]
}

export interface SubsetFinding {
  test: string
  /** Its smallest superset. */
  of: string
  /** The smaller size over the larger. */
  ratio: number
}

export interface SimilarPair {
  tests: [string, string]
  /** Jaccard index. */
  similarity: number
}

export interface GateFailure {
  /** The option that set the limit, such as `maxSubsets` or `baseline`, or `incomplete` when data is missing. */
  rule: string
  message: string
  actual: number | null
  limit: number | null
  /** The tests to look at. */
  tests: string[]
}

export interface GateResult {
  /** False when nothing turned the gate on, and for a single shard. */
  active: boolean
  passed: boolean
  failures: GateFailure[]
}

export interface NewDuplicate {
  test: string
  /** A test with an equal set. */
  of: string
}

/** The findings that a baseline does not hold. Similar pairs are compared only under `maxSimilar`. */
export interface BaselineComparison {
  /** The path of its file. */
  name: string
  /** What the limits apply to. */
  new: Pick<Summary, LimitedKey>
  /** Analysis of the run that the baseline holds. */
  known: number
  /** Entries of the baseline that no longer apply. Null when the run is partial or a test failed. */
  fixed: number | null
  /** The new findings of every kind that a limit counts. The lists after it say the same of four kinds. */
  findings: Finding[]
  copies: CopyFinding[]
  duplicates: NewDuplicate[]
  subsets: SubsetFinding[]
  similar: SimilarPair[]
}

/** Two tests with equal blocks, and the mutant that tells them apart. */
export interface Refutation {
  tests: [string, string]
  /** The one of `tests` that fails on the mutant. */
  killedBy: string
  mutant: { file: string; line: number; original: string; replacement: string }
}

/** The extent of the evidence at level `mutant`. */
export interface MutantSummary {
  replayed: number
  /** Those that failed or hung at least one test. */
  killed: number
  /** Those that no replay caught, and that were not tried where they act: at load, in `beforeAll` or on a first run. */
  leftOut: number
  /** Tests that pass against every mutant that they reach. */
  killNothing: string[]
  /** Tests with an unknown outcome for some mutant. Nothing stands in for them. */
  unsure: string[]
}

/** The tests that a change adds or edits. */
export interface Change {
  /** The branch or commit that it is compared with, and how that was chosen. */
  since: string
  source: 'given' | 'pull-request' | 'default-branch'
  /** Where the work branched off. */
  commit: string
  tests: string[]
  /** The files that seem to declare new tests, and that the runner did not run. */
  filesNotRun: string[]
}

/** What the analysis found. `analyze --format json` prints exactly this. */
export interface Report {
  version: 1
  level: Level
  threshold: number
  run: RunInfo
  summary: Summary
  tests: ReportedTest[]
  /** Every finding, from the strongest kind. A test can have several. */
  findings: Finding[]
  /** Empty where the run cannot tell, as are the next four. */
  copies: CopyFinding[]
  likelyCopies: LikelyCopyFinding[]
  variants: VariantFinding[]
  repeatedFiles: RepeatedFile[]
  /** Test files in which no copy can be found, because they do not parse. */
  unparsedFiles: string[]
  /** Empty where the run cannot tell. */
  hollow: HollowFinding[]
  duplicates: DuplicateGroup[]
  subsets: SubsetFinding[]
  similar: SimilarPair[]
  removable: string[]
  refuted: Refutation[]
  mutants?: MutantSummary
  /** For the formats that people read, when the run can be edited and its test files are at hand. Never in JSON. */
  folds?: Fold[]
  /** The variants that do not fold, by the reason, in words that follow "because". Present with `folds`. */
  unfolded?: { why: string; tests: string[] }[]
  /** Present under `since`. The findings and their counts are then those of its tests alone. */
  change?: Change
  /** Present when the run was compared with a baseline. */
  baseline?: BaselineComparison
  gate: GateResult
}

export type Analysis = Omit<Report, 'gate'>
