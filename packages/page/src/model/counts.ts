import { count } from '@test-overlap/core'
import type { Model } from './index.js'
import { PAGE_KINDS } from './kinds.js'
import type { Kind } from './kinds.js'

/** How many findings of a kind there are. Every view asks here, so that none gives another number. */
export function amountOf({ data: { summary }, findings }: Model, kind: Kind): number {
  // Duplicates are listed in groups, and similar pairs only up to a limit.
  if (kind === 'duplicate') return summary.duplicates
  return kind === 'similar' ? summary.similarPairs : findings.ofKind(kind).length
}

export function countKind(amount: number, kind: Kind): string {
  return count(amount, PAGE_KINDS[kind].one, PAGE_KINDS[kind].many)
}
