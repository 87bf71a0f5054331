import type { Match } from './model/finding-filter.js'
import { keyOf } from './model/tests.js'
import type { Test } from './model/tests.js'
import { hrefTo } from './route.js'
import type { Query } from './route.js'

/** `query` is the filter of the list that the finding is opened from, which its "next" then follows. */
export function findingHref({ finding, candidate }: Match, query: Query = {}): string {
  const tests = finding.keeper ? [finding.keeper, candidate] : [candidate]
  return hrefTo('finding', [finding.kind, ...tests.map(({ id }) => keyOf(id))], query)
}

export function testHref(test: Test): string {
  return hrefTo('test', [keyOf(test.id)])
}

export function sourceHref(path: string, line?: number): string {
  return hrefTo('source', [keyOf(path)], { line: line?.toString() })
}
