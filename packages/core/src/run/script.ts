/** Why a test can be neither a copy nor the original of one. */
export const UNSURE_REASONS = ['unparsed', 'unread', 'random', 'own-name', 'snapshot'] as const
export type UnsureReason = (typeof UNSURE_REASONS)[number]

/**
 * What a test sets up, gives and checks, as hashes that mean nothing but for being equal.
 *
 * A claim stands for one thing that must hold for the test to pass, such as "after these steps, this value is 3". A
 * test repeats another when their `setup` and `state` are equal, and the other makes every claim of one of its `needs`.
 * Lists of claims are joined with spaces.
 */
export interface Script {
  /** Its project, environment, module mocks, hooks and fixtures. */
  setup: string
  /** What earlier tests may have changed for it. Absent when there is nothing. */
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
}

/** For a test that repeats another only when their whole bodies are equal. Both arguments are hashes. */
export function scriptOfBody(setup: string, body: string): Script {
  return { setup, needs: [body], whole: body }
}

export function unsureScript(unsure: UnsureReason): Script {
  return { setup: '', needs: [], unsure }
}
