/** What `verify` asks of the runner's workers. It is written once, and every worker reads it. */
export interface Plan {
  root: string
  /** By project-relative path: the file that holds the source with its mutants. */
  sources: Record<string, string>
  /** By test file, with `[project] ` in front where ids have it. */
  files: Record<string, FilePlan>
  /** Also try the mutants that need a fresh load each. */
  reloads: boolean
}

export interface FilePlan {
  /** Absolute. */
  path: string
  journal: string
  /** The tests to verify, by their ids less the file. */
  titles: string[]
}

/** The global through which mutated code asks which mutant is on. */
export const SWITCHBOARD_GLOBAL = '__testOverlapMutants__'
