import { sortedIndexes } from '../run/order.js'
import type { AtomSets } from './atoms.js'
import type { SubsetFinding } from './report.js'
import { canStandIn } from './subjects.js'
import type { Subject } from './subjects.js'
import { countPairs, headcountOf } from './twins.js'
import type { Twins } from './twins.js'

export function findSubsets(twins: readonly Twins[], atoms: AtomSets): { findings: SubsetFinding[]; pairs: number } {
  const counts = twins.map(({ members }) => ({
    all: headcountOf(members),
    clean: headcountOf(members.filter(({ test }) => !test.threw)),
    threw: headcountOf(members.filter(({ test }) => test.threw)),
  }))
  const unmatched = twins.map(({ members }) => members)
  const found: { small: Subject; large: Subject }[] = []
  let pairs = 0

  forEachContainment(atoms, (small, large) => {
    const allowed =
      countPairs(counts[small].all, counts[large].clean) + countPairs(counts[small].threw, counts[large].threw)
    pairs += allowed
    if (allowed === 0 || unmatched[small].length === 0) return
    unmatched[small] = unmatched[small].filter((member) => {
      const superset = twins[large].members.find((other) => canStandIn(other, member))
      if (superset) found.push({ small: member, large: superset })
      return !superset
    })
  })

  const findings = found
    .sort((a, b) => a.small.index - b.small.index)
    .map(({ small, large }) => ({ test: small.test.id, of: large.test.id, ratio: small.set.length / large.set.length }))
  return { findings: findings.sort((a, b) => b.ratio - a.ratio), pairs }
}

/** Visits every strict containment, smallest superset first. Each set is filed under its rarest atom alone. */
function forEachContainment({ sets, sizes, weights }: AtomSets, visit: (small: number, large: number) => void): void {
  const byRarestAtom: (number[] | undefined)[] = Array.from({ length: weights.length })
  const heldBy = new Int32Array(weights.length).fill(-1)
  for (const large of sortedIndexes(sets.length, (a, b) => sizes[a] - sizes[b] || a - b)) {
    const set = sets[large]
    for (const atom of set) heldBy[atom] = large
    for (const atom of set) {
      for (const small of byRarestAtom[atom] ?? []) {
        if (sets[small].every((other) => heldBy[other] === large)) visit(small, large)
      }
    }
    ;(byRarestAtom[set[0]] ??= []).push(large)
  }
}
