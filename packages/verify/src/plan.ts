/** What `verify` asks of the runner's workers. It is written once, and every worker reads it. */
export interface Plan {
  root: string
  /** By project-relative path. */
  sources: Record<string, SourcePlan>
  /** By test file, with `[project] ` in front where ids have it. They are in the order in which to work. */
  files: Record<string, FilePlan>
  /** Also try the mutants that need a fresh load each. */
  reloads: boolean
  /** Time is short, so files are started in order, and not as the runner likes. */
  keepsOrder: boolean
  /** Where the errors of loading are written. */
  log: string
}

export interface SourcePlan {
  prefix: string
  /** The file that holds the source with its mutants. */
  mutated: string
  /** A file that is written, with the error, if the source does not load with them. It then runs as it is. */
  refusal: string
}

export interface FilePlan {
  /** Absolute. */
  path: string
  journal: string
  /** The tests to verify, by their ids less the file. */
  titles: string[]
  /** Every test that passed by itself, whether or not it is to be verified. */
  passing: string[]
  /** A test whose replays would take longer is not replayed. Null for no limit. */
  slowMs: number | null
}

/** The global through which mutated code asks which mutant is on. */
export const SWITCHBOARD_GLOBAL = '__testOverlapMutants__'

/** The runner exits with this to be started again, when what it has compiled is out of date. */
export const RESTART_CODE = 75

/** An id carries the two facts that a worker needs: the mutant's file, and whether it leaves work undone. */
export function mutantId(prefix: string, number: string, dropsWork: boolean): string {
  return `${prefix}${dropsWork ? '-' : ':'}${number}`
}

export const prefixOf = (mutant: string): string => mutant.slice(0, 8)

export const dropsWork = (mutant: string): boolean => mutant[8] === '-'
