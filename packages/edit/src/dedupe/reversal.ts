import { findOverlap, findTest } from '@test-overlap/core'
import type { Finding, Run } from '@test-overlap/core'

/**
 * The findings by which `original` could go in place of the `repeats` of one declaration. Null unless the same evidence
 * holds that way round, for every row and with no more doubt.
 */
export function reversalOf(run: Run, repeats: readonly Finding[], original: string): Finding[] | null {
  const { declaration } = findTest(run, original)!
  const own = new Set(repeats.map(({ test }) => test))
  const theirs = new Set(run.tests.filter((test) => test.declaration === declaration).map(({ id }) => id))
  const pair = { ...run, tests: run.tests.filter(({ id }) => own.has(id) || theirs.has(id)), shared: [] }
  // Of two equal tests, the new one is the repeat.
  const { findings } = findOverlap(pair, { level: 'block', newTests: theirs, limit: 1, threshold: 1 })
  const reversed = findings.filter(
    ({ kind, test }) => theirs.has(test) && (kind === 'copy' || kind === repeats[0].kind),
  )
  return reversed.length === theirs.size ? reversed : null
}
