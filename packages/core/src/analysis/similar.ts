import { sortedIndexes } from '../run/order.js'
import type { AtomSets } from './atoms.js'
import type { SimilarPair } from './report.js'
import { countPairs, headcountOf } from './twins.js'
import type { Twins } from './twins.js'

interface Match {
  first: number
  second: number
  similarity: number
}

// Keeps rounding from making a filter stricter than the exact test that follows it.
const SLACK = 1e-9

/** Counts every similar pair, and lists the `limit` most similar. */
export function findSimilar(
  twins: readonly Twins[],
  atoms: AtomSets,
  { threshold, limit }: { threshold: number; limit: number },
): { listed: SimilarPair[]; pairs: number } {
  const counts = twins.map(({ members }) => headcountOf(members))
  const bestOf = (matches: Match[]): Match[] =>
    matches.sort((a, b) => b.similarity - a.similarity || a.first - b.first || a.second - b.second).slice(0, limit)
  let matches: Match[] = []
  let floor = 0
  let pairs = 0

  forEachSimilar(atoms, threshold, (a, b, similarity) => {
    const allowed = countPairs(counts[a], counts[b])
    pairs += allowed
    if (allowed === 0 || similarity < floor) return
    matches.push({ first: Math.min(a, b), second: Math.max(a, b), similarity })
    if (matches.length >= 2 * limit) {
      matches = bestOf(matches)
      floor = matches.at(-1)!.similarity
    }
  })
  return { listed: listPairs(twins, bestOf(matches), limit), pairs }
}

function listPairs(twins: readonly Twins[], matches: readonly Match[], limit: number): SimilarPair[] {
  const listed: SimilarPair[] = []
  for (const { first, second, similarity } of matches) {
    for (const a of twins[first].members) {
      for (const b of twins[second].members) {
        if (a.rows === b.rows) continue
        const [earlier, later] = a.index < b.index ? [a, b] : [b, a]
        if (listed.push({ tests: [earlier.test.id, later.test.id], similarity }) === limit) return listed
      }
    }
  }
  return listed
}

/** Prefix filtering: two sets that reach the threshold must share one of their rarest atoms. */
function forEachSimilar(
  { sets, sizes, weights }: AtomSets,
  threshold: number,
  visit: (a: number, b: number, similarity: number) => void,
): void {
  const index: (number[] | undefined)[] = Array.from({ length: weights.length })
  const heldBy = new Int32Array(weights.length).fill(-1)
  const triedBy = new Int32Array(sets.length).fill(-1)
  const order = sortedIndexes(sets.length, (a, b) => sizes[a] - sizes[b] || a - b)

  order.forEach((large, position) => {
    const set = sets[large]
    const size = sizes[large]
    for (const atom of set) heldBy[atom] = large
    const compare = (small: number): void => {
      if (triedBy[small] === large || sizes[small] < threshold * size - SLACK) return
      triedBy[small] = large
      let common = 0
      for (const atom of sets[small]) if (heldBy[atom] === large) common += weights[atom]
      const similarity = common / (size + sizes[small] - common)
      if (similarity >= threshold) visit(small, large, similarity)
    }
    // At a threshold of 0 even sets with nothing in common match, and no index can find those.
    if (threshold === 0) return order.slice(0, position).forEach(compare)

    // Sets still to come are no smaller, so they need more in common with this one than the earlier ones do.
    const neededByEarlier = threshold * size - SLACK
    const neededByLater = ((2 * threshold) / (1 + threshold)) * size - SLACK
    for (let at = 0, rest = size; at < set.length && rest >= neededByEarlier; rest -= weights[set[at++]]) {
      index[set[at]]?.forEach(compare)
      if (rest >= neededByLater) (index[set[at]] ??= []).push(large)
    }
  })
}
