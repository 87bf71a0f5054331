import type { Finding, Fold, Level, RepeatedFile, ReportedTest, RunInfo, Score, Summary } from '@test-overlap/core'

/** The ids of the elements that the document gives its script. */
export const DATA_ELEMENT = 'report-data'
export const APP_ELEMENT = 'report'

/** An index into `PageData.tests`. */
export type TestIndex = number

/** Why a file's text is not in the report. */
export type Absence = 'missing' | 'changed' | 'outside' | 'hidden' | 'too-large' | 'not-text'

export type PageText =
  | {
      text: string
      /** False when the run has no hash to show that this is the text that it saw. */
      isChecked: boolean
    }
  | { absence: Absence }

export interface PageFile {
  path: string
  content: PageText
}

export interface PageSource extends PageFile {
  /** Packed spans of the lines that a test could cover. Null when the run does not say. */
  lines: string | null
  /** Packed spans of the lines that are exclusive to some test. */
  exclusive: string
}

/** What is null or false for most tests is left out, as there can be many. */
export interface PageTest {
  id: string
  /** Index into `PageData.testFiles`. */
  testFile?: number
  line?: number
  endLine?: number
  /** From `markOf`, for a test that a command may name. */
  mark?: string
  durationMs?: number
  assertions?: number
  /** Present for a row of a table. */
  rows?: number
  size: number
  setAside?: { reason: NonNullable<ReportedTest['setAside']>; detail: string }
  kept?: string
  isRemovable?: true
  /** Packed spans of block ids. */
  blocks: string
  exclusiveLines: number
  /** Packed spans of indexes into `PageMutation.mutants`, or why the test is unverified. */
  kills?: { killed: string; timedOut: string; unsure: string } | string
}

/** What is false for most findings is left out. */
export interface PageFinding extends Pick<Finding, 'kind' | 'reason' | 'values' | 'share'> {
  test: TestIndex
  other?: TestIndex
  /** What shows it, where that is not the test's own first line. */
  place?: { file: string; line: number }
  isRetitled?: true
  isNew?: true
  isOutranked?: true
}

export interface PageFold extends Omit<Fold, 'tests'> {
  tests: TestIndex[]
}

export interface PageChange {
  /** What was judged, and what was found. */
  description: string
  /** Those that it adds or edits. */
  tests: TestIndex[]
}

export interface PageMutant {
  file: string
  line: number
  original: string
  replacement: string
}

export interface PageMutation {
  mutants: PageMutant[]
  /** Present at level `mutant`. */
  summary?: { replayed: number; killed: number; leftOut: number; killNothing: TestIndex[] }
}

export interface PageGate {
  active: boolean
  passed: boolean
  failures: { message: string; tests: TestIndex[]; remedies: string[] }[]
  baseline?: { name: string; known: number; fixed: number | null }
}

export interface PageTrend {
  earlier: { date: string; score: number }[]
  /** Why the history could not be read. */
  fault?: string
}

/** All that the HTML report shows. */
export interface PageData {
  project: string
  level: Level
  threshold: number
  run: Omit<RunInfo, 'leaveOneOut'> & { isLeaveOneOut: boolean }
  summary: Summary
  /** Present when the findings are those of a change alone. */
  change?: PageChange
  gate: PageGate
  /** Null when no tests can be compared. */
  score: Pick<Score, 'score' | 'grade' | 'parts'> | null
  trend: PageTrend
  tests: PageTest[]
  testFiles: PageFile[]
  sources: PageSource[]
  /** Packed numbers, with one entry for each block. `file` is ascending, and packed as such. */
  blocks: { file: string; line: string; kind: string }
  /** Packed spans of the blocks that ran for no single test. */
  shared: string
  /** By kind, and the easiest to act on first. Duplicates are in groups, below. */
  findings: PageFinding[]
  folds: PageFold[]
  unfolded: { why: string; tests: TestIndex[] }[]
  repeatedFiles: RepeatedFile[]
  unparsedFiles: string[]
  /** Empty where the run can tell copies from variants. */
  duplicates: { tests: TestIndex[]; counted: TestIndex[]; sameText: TestIndex[][]; newTests: TestIndex[] }[]
  refuted: [keeper: TestIndex, twin: TestIndex][]
  mutation?: PageMutation
}
