import type { Query } from '../route.js'
import type { Finding } from './findings.js'
import type { Model } from './index.js'
import { searchFor } from './search.js'
import type { Extent } from './search.js'
import { extentsOf, keyOf } from './tests.js'
import type { Test } from './tests.js'

/** A finding, by the one of its candidates that a filter asks for. */
export interface Match {
  finding: Finding
  candidate: Test
}

/** `from` and `to` are the keys of two areas, as on the map. Only a list of one kind has those that are outranked. */
export function filterFindings({ findings, areas }: Model, { q, kind, only, from, to }: Query): Match[] {
  const { matches } = searchFor(q)
  const isIn = (area: string | undefined, test: Test): boolean => !area || keyOf(areas.of(test)) === area
  const isOnMap = from !== undefined || to !== undefined
  return findings.all.flatMap((finding) => {
    if ((kind ? finding.kind !== kind : finding.isOutranked) || (only === 'new' && !finding.isNew)) return []
    if (only === 'folds' && !finding.fold) return []
    if (isOnMap && !(isMapped(finding) && isIn(to, finding.keeper!))) return []
    const candidate = (isOnMap ? finding.counted : finding.candidates).find(
      (test) =>
        isIn(from, test) &&
        (only !== 'removable' || test.isRemovable) &&
        (only !== 'copied' || finding.sameText?.has(test)) &&
        (!q || matches(`${test.id} ${finding.keeper?.id ?? ''}`, extentsIn(finding, test))),
    )
    return candidate ? [{ finding, candidate }] : []
  })
}

/** The terminal names a finding by the place that shows it, which can be a helper outside the test. */
function extentsIn({ keeper, place }: Finding, candidate: Test): Extent[] {
  const shownBy = place ? [{ path: place.file, first: place.line, last: place.line }] : []
  return [...extentsOf(candidate), ...(keeper ? extentsOf(keeper) : []), ...shownBy]
}

/** Similar pairs are left off the map, since only the first of them are listed. */
export function isMapped({ kind, keeper, isOutranked }: Finding): boolean {
  return keeper !== undefined && !isOutranked && kind !== 'similar' && kind !== 'refuted'
}
