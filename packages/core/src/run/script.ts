/** Why a test's steps are not known. Only runs that version 0.2 saved have the last three. */
export const UNSURE_REASONS = ['unparsed', 'unread', 'random', 'own-name', 'snapshot'] as const
export type UnsureReason = (typeof UNSURE_REASONS)[number]

/** What may differ between a test and the one that it repeats. */
export const COPY_DOUBTS = ['project', 'computed-row', 'concurrent', 'random', 'unmeasured', 'set-up', 'state'] as const
export type CopyDoubt = (typeof COPY_DOUBTS)[number]

export interface NamedDoubt {
  code: CopyDoubt
  /** The variable, call or place that it is about. */
  value?: string
}

/**
 * What a test sets up, gives and checks, as hashes that mean nothing but for being equal.
 *
 * A claim stands for one thing that must hold for the test to pass, such as "after these steps, this value is 3". A
 * test repeats another when their `setup` is equal, and the other makes every claim of one of its `needs`.
 * Lists of claims are joined with spaces.
 */
export interface Script {
  /** Its module mocks, fixtures and whatever else is around it and is no step. */
  setup: string
  /** Absent in runs that version 0.2 saved. */
  evidence?: Evidence
  /** What 0.2 had in place of `evidence`: equal for tests that it took to start alike. */
  state?: string
  /** Its claims, once for each sound way to read it. With none, it is never a copy. */
  needs: string[]
  /** Further claims that hold whenever it passes. */
  gives?: string
  unsure?: UnsureReason
  /** Its steps and checks in order, with names resolved. This and the rest say how two tests differ. */
  whole?: string
  /** Its steps alone. */
  steps?: string
  /** Its body with the data left out. */
  shape?: string
  /** That data, as written. Long values are cut. */
  data?: string[]
  /** How well its body bears out its title. Of two equal tests, the one with more stays. */
  titleFit?: number
}

/** What makes a repeat a copy. Where any of it is lacking, the repeat is a likely copy. */
export interface Evidence {
  /** A doubt that holds whichever test it is compared with. */
  doubt?: NamedDoubt
  /** Its project and environment. */
  project?: string
  /** The steps of its hooks, which are also the first of its own. */
  hooks?: string
  /** Claims about the finer points of its set-up, which the other test must make too. */
  setUp?: string
  /** Further such claims that hold of it. */
  setUpGives?: string
  /** Nothing that it ran reaches anything that outlives a test. */
  isClosed?: true
  /** Otherwise the first such thing, where that is known. */
  reaches?: string
  /** Something that an earlier test replaced, and that even a closed test could meet. */
  patched?: string
  start?: ObservedStart
  /** It has no `await`, so it overlaps nothing even where it is declared concurrent. */
  isSynchronous?: true
  /** It imports through a re-export, which it guards too, so it is the better one to keep. */
  isIndirect?: true
  /** Its claims if its calls do not affect each other, where those differ. They show only a likely copy. */
  looseNeeds?: string[]
  looseGives?: string
}

/** What a test could reach as it started. It compares only with tests of the same file. */
export interface ObservedStart {
  /** `name:hash` for each outer name that it uses, in order, and then the file's variables that other tests have used. */
  prints: string[]
  /** False when the walk stopped at something that it could not see into, so that `prints` lacks some. */
  isWhole: boolean
  /** How many tests of its file ran before it. */
  turn: number
  /** The first turn since which nothing that it reaches has been written to, or used by other steps than its own. */
  since: number
  /** What was written just before that. */
  written?: string
}

/** For a test that repeats another only when their whole bodies are equal. Both arguments are hashes. */
export function scriptOfBody(setup: string, body: string): Script {
  return { setup, needs: [body], whole: body }
}

export function unsureScript(unsure: UnsureReason): Script {
  return { setup: '', needs: [], unsure }
}
