import type { Analysis, Difference } from '../analysis/report.js'
import type { Detection } from './finding.js'
import type { CoverageKind } from './kinds.js'

type Lists = Pick<Analysis, 'variants' | 'duplicates' | 'subsets' | 'similar' | 'removable'>

/** The lists that the JSON report has for each of these kinds, in the one shape of a finding. */
export function detectionsByCoverage({
  variants,
  duplicates,
  subsets,
  similar,
  removable,
}: Lists): Record<CoverageKind, Detection[]> {
  return {
    variant: variants.map(({ test, of, difference }): Detection => ({ test, related: [of], ...reasonOf(difference) })),
    duplicate: duplicates.flatMap(({ tests, counted }) =>
      counted.map((test): Detection => ({ test, related: [tests[0]], reason: 'same-code' })),
    ),
    subset: subsets.map(({ test, of, ratio }): Detection => ({
      test,
      related: [of],
      reason: 'part-of-code',
      share: ratio,
    })),
    similar: similar.map(({ tests: [first, test], similarity }): Detection => ({
      test,
      related: [first],
      reason: 'common-code',
      share: similarity,
    })),
    removable: removable.map((test): Detection => ({ test, reason: 'covered' })),
  }
}

function reasonOf(difference: Difference): Pick<Detection, 'reason' | 'values'> {
  if (difference.kind === 'data') return { reason: 'data', values: difference.values.flat() }
  return { reason: difference.kind === 'unsure' ? difference.reason : difference.kind }
}
