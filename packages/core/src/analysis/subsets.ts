import type { OnProgress } from '../progress.js'
import type { AtomSets } from './atoms.js'
import type { SubsetFinding } from './report.js'
import { canStandIn } from './subjects.js'
import type { Subject } from './subjects.js'
import { countPairs, headcountOf } from './twins.js'
import type { Twins } from './twins.js'

const NONE = -1

/** `twins` and `atoms` are smallest first. */
export function findSubsets(
  twins: readonly Twins[],
  atoms: AtomSets,
  onProgress?: OnProgress,
): { findings: SubsetFinding[]; pairs: number } {
  const counts = twins.map(({ members }) => ({
    all: headcountOf(members),
    clean: headcountOf(members.filter(({ test }) => !test.threw)),
    threw: headcountOf(members.filter(({ test }) => test.threw)),
  }))
  const unmatched = twins.map(({ members }) => members)
  // A long chain has millions of containments, and most need only these two flat lists.
  const plainTests = Uint32Array.from(counts, ({ all, threw }) => (all.tables || threw.total > 0 ? 0 : all.total))
  const isMatched = new Uint8Array(twins.length)
  const found: { small: Subject; large: Subject }[] = []
  let pairs = 0

  forEachContainment(atoms, onProgress, (small, large) => {
    const allowed =
      plainTests[small] * plainTests[large] ||
      countPairs(counts[small].all, counts[large].clean) + countPairs(counts[small].threw, counts[large].threw)
    pairs += allowed
    if (allowed === 0 || isMatched[small]) return
    unmatched[small] = unmatched[small].filter((member) => {
      const superset = twins[large].members.find((other) => canStandIn(other, member))
      if (superset) found.push({ small: member, large: superset })
      return !superset
    })
    isMatched[small] = Number(unmatched[small].length === 0)
  })

  const findings = found
    .sort((a, b) => a.small.index - b.small.index)
    .map(({ small, large }) => ({ test: small.test.id, of: large.test.id, ratio: small.set.length / large.set.length }))
  return { findings: findings.sort((a, b) => b.ratio - a.ratio), pairs }
}

/**
 * Visits every strict containment, smallest superset first. Each set is filed under its rarest atom alone. It is
 * checked as its own largest subset and the atoms beyond that, so a link of a long chain costs one step.
 */
function forEachContainment(
  { sets, weights }: AtomSets,
  onProgress: OnProgress | undefined,
  visit: (small: number, large: number) => void,
): void {
  const firstWithRarest = new Int32Array(weights.length).fill(NONE)
  const nextWithRarest = new Int32Array(sets.length)
  const heldBy = new Int32Array(weights.length).fill(NONE)
  const largestSubset = new Int32Array(sets.length).fill(NONE)
  const beyondSubset = [...sets]
  const containedIn = new Int32Array(sets.length).fill(NONE)
  const candidates = new Uint32Array(sets.length)

  sets.forEach((set, large) => {
    let length = 0
    for (let at = 0; at < set.length; at++) heldBy[set[at]] = large
    for (let at = 0; at < set.length; at++) {
      for (let small = firstWithRarest[set[at]]; small !== NONE; small = nextWithRarest[small]) {
        if (holdsAll(heldBy, large, beyondSubset[small])) candidates[length++] = small
      }
    }
    // Smallest first, so that a candidate's own subset is settled before it.
    if (length > 1) candidates.subarray(0, length).sort()
    for (let at = 0; at < length; at++) {
      const small = candidates[at]
      if (largestSubset[small] !== NONE && containedIn[largestSubset[small]] !== large) continue
      containedIn[small] = large
      largestSubset[large] = small
      visit(small, large)
    }
    if (largestSubset[large] !== NONE) {
      for (const atom of sets[largestSubset[large]]) heldBy[atom] = NONE
      beyondSubset[large] = set.filter((atom) => heldBy[atom] === large)
    }
    nextWithRarest[large] = firstWithRarest[set[0]]
    firstWithRarest[set[0]] = large
    if (large % 256 === 0) onProgress?.('finding subsets', large / sets.length)
  })
}

function holdsAll(heldBy: Int32Array, holder: number, atoms: Uint32Array): boolean {
  for (let at = 0; at < atoms.length; at++) if (heldBy[atoms[at]] !== holder) return false
  return true
}
