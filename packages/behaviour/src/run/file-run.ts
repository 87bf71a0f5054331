import type { TestStatus } from '@test-overlap/core'

/** One test file's run, as far as copies depend on it. */
export interface FileRun {
  path: string
  project: string
  snapshots?: string
  environment?: string
  /** The absolute paths of the files that the runner loads before it. */
  setupFiles: string[]
  tests: { key: string; titles: string[]; status: TestStatus; checksTypes: boolean }[]
}

/** The blocks that its tests ran. Lists of numbers are packed. */
export interface FileCoverage {
  sources: { path: string; hash: string }[]
  blocks: { source: string; line: string }
  tests: Record<string, ObservedTest & { blocks: string }>
  shared: { tests: string[] | null; blocks: string }[]
  /** `path:line:column` of the checks that never ran. Absent under a provider that cannot tell. */
  idleChecks?: string[]
  /** The project has added equality testers, or replaced one of the runner's own matchers. */
  changesMatchers?: true
}

/** What the worker saw of a test as its body was about to start. */
export interface ObservedTest {
  /** How many tests of its file started before it. */
  turn?: number
  /** For a test whose `Watch` asks for it. */
  start?: {
    /** `name:hash` for each outer name that its function mentions, in order. Each hash includes those before it. */
    prints: string[]
    /** What the walk stopped at, if it could not see everything. `prints` then ends before the name that led there. */
    opaque?: string
    /** The names of the variables that it reached, and of the properties of objects that an earlier walk met too. */
    lasting: string[]
    /** For each variable or field whose value outlives a test, how many levels of that value could be changed. */
    depths?: [name: string, depth: number][]
  }
  /** For a test whose `Watch` has `row`. */
  row?: { args: SeenValue[]; names: Record<string, SeenValue> }
}

/** Plain data, in a form that JSON keeps. `{}` is `undefined`, and null is anything that is not plain. */
export type SeenValue =
  { value?: string | number | boolean | null } | { items: SeenValue[] } | { fields: [string, SeenValue][] } | null

/** What the worker is to observe of the tests that one declaration makes. */
export interface Watch {
  /** The source of a pattern that each of their titles matches. */
  title: string
  /** Its text has a twin in the file. */
  start?: true
  /** It is declared by a computed table or loop. These are the outer names that change from row to row. */
  row?: string[]
}

export interface Folders {
  root: string
  cacheDir: string
}
