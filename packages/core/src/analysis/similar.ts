import { OverlapError } from '../errors.js'
import type { OnProgress } from '../progress.js'
import { firstIndex } from '../search.js'
import { count } from '../wording.js'
import { regroup } from './atoms.js'
import type { AtomSets } from './atoms.js'
import type { SimilarPair } from './report.js'
import { searchSimilar } from './similarity-search.js'
import type { Cohort } from './similarity-search.js'
import type { Subject } from './subjects.js'
import { countPairs, headcountOf } from './twins.js'
import type { Headcount, Twins } from './twins.js'

interface Match {
  small: number
  large: number
  similarity: number
}

/** More would not fit in one JSON report. */
const MOST_LISTED = 2_000_000
/** Up to this many distinct rows, comparing every two costs less than an index. */
const SMALL_TABLE = 100

/** Counts every similar pair, and lists the `limit` most similar. `twins` and `atoms` are smallest first. */
export function findSimilar(
  twins: readonly Twins[],
  atoms: AtomSets,
  { threshold, limit, onProgress }: { threshold: number; limit: number; onProgress?: OnProgress },
): { listed: SimilarPair[]; pairs: number; tests: number } {
  const counts = twins.map(({ members }) => headcountOf(members))
  const best = new BestMatches(atoms, counts, threshold, Math.min(limit, MOST_LISTED))
  const testsIn = Uint32Array.from(counts, ({ total }) => total)
  const partners = new Float64Array(twins.length)
  searchSimilar(atoms, testsIn, threshold, {
    overlapGrows(large, cohort, before, after) {
      partners[large] += testsReaching(threshold, atoms.sizes, large, cohort, before, after)
      best.consider(large, cohort, before, after)
    },
    setIsDone(large) {
      best.trim()
      if (large % 256 === 0) onProgress?.('finding similar pairs', large / twins.length)
    },
  })

  const inOwnTable = partnersInOwnTable(atoms, counts, threshold)
  let pairs = 0
  let tests = 0
  twins.forEach(({ members }, id) => {
    for (const { rows } of members) {
      const others = partners[id] - (inOwnTable.get(rows)?.get(id) ?? 0)
      pairs += others
      tests += Math.sign(others)
    }
  })
  if (Math.min(pairs, limit) > MOST_LISTED) {
    throw new OverlapError(`There are ${count(pairs, 'similar pair')}, which is too many to list.`, {
      hint: `Set a limit of at most ${MOST_LISTED}, or a higher threshold. The counts are exact at any limit.`,
    })
  }
  return { listed: listPairs(twins, best.sorted(), limit), pairs, tests }
}

/** How many of a cohort's members are at least `least` alike with a set of `size`, given this overlap. */
function reach(least: number, sizes: Uint32Array, size: number, { members }: Cohort, common: number): number {
  return firstIndex(members.length, (index) => !(common / (size + sizes[members[index]] - common) >= least))
}

function testsReaching(
  threshold: number,
  sizes: Uint32Array,
  large: number,
  cohort: Cohort,
  before: number,
  after: number,
): number {
  const end = reach(threshold, sizes, sizes[large], cohort, after)
  return end && cohort.testsBefore[end] - cohort.testsBefore[reach(threshold, sizes, sizes[large], cohort, before)]
}

/** The most similar pairs of sets so far. Of equals, the first found stays, so billions of ties cost nothing. */
class BestMatches {
  #matches: Match[] = []
  /** The least similarity that can still make the list. */
  #floor: number
  readonly #atoms: AtomSets
  readonly #counts: readonly Headcount[]
  readonly #limit: number

  constructor(atoms: AtomSets, counts: readonly Headcount[], threshold: number, limit: number) {
    this.#atoms = atoms
    this.#counts = counts
    this.#floor = threshold
    this.#limit = limit
  }

  consider(large: number, cohort: Cohort, before: number, after: number): void {
    const { sizes } = this.#atoms
    const end = reach(this.#floor, sizes, sizes[large], cohort, after)
    for (let at = end && reach(this.#floor, sizes, sizes[large], cohort, before); at < end; at++) {
      const small = cohort.members[at]
      if (countPairs(this.#counts[small], this.#counts[large]) === 0) continue
      this.#matches.push({ small, large, similarity: jaccard(this.#atoms, small, large) })
    }
  }

  /** Only between sets: the floor must hold still while one is compared. */
  trim(): void {
    if (this.#matches.length < 2 * this.#limit) return
    this.#matches = this.sorted()
    const last = this.#matches.at(-1)!.similarity
    this.#floor = Math.max(last * (1 + Number.EPSILON), Number.MIN_VALUE)
  }

  sorted(): Match[] {
    this.#matches.sort((a, b) => b.similarity - a.similarity || a.large - b.large || a.small - b.small)
    return this.#matches.slice(0, this.#limit)
  }
}

function jaccard({ sets, sizes, weights }: AtomSets, first: number, second: number): number {
  const [a, b] = [sets[first], sets[second]]
  let common = 0
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const step = a[i] - b[j]
    if (step === 0) common += weights[a[i]]
    if (step <= 0) i++
    if (step >= 0) j++
  }
  return common / (sizes[first] + sizes[second] - common)
}

/** For each table and each set among its rows, the rows of earlier sets that are similar to it. These are no pairs. */
function partnersInOwnTable(
  atoms: AtomSets,
  counts: readonly Headcount[],
  threshold: number,
): Map<Subject[], Map<number, number>> {
  const setsOf = new Map<Subject[], number[]>()
  counts.forEach(({ tables }, id) => {
    for (const table of tables?.keys() ?? []) {
      if (!setsOf.has(table)) setsOf.set(table, [])
      setsOf.get(table)!.push(id)
    }
  })
  const entries = [...setsOf].map(([table, ids]) => {
    const rows = ids.map((id) => counts[id].tables!.get(table)!)
    const partners = ids.map(() => 0)
    if (ids.length <= SMALL_TABLE) {
      ids.forEach((large, at) => {
        for (let small = 0; small < at; small++) {
          if (jaccard(atoms, ids[small], large) >= threshold) partners[at] += rows[small]
        }
      })
    } else {
      const sizes = Uint32Array.from(ids, (id) => atoms.sizes[id])
      const own = regroup({ sets: ids.map((id) => atoms.sets[id]), weights: atoms.weights, sizes })
      searchSimilar(own, rows, threshold, {
        overlapGrows: (large, ...growth) => (partners[large] += testsReaching(threshold, own.sizes, large, ...growth)),
      })
    }
    return [table, new Map(ids.map((id, at) => [id, partners[at]]))] as const
  })
  return new Map(entries)
}

function listPairs(twins: readonly Twins[], matches: readonly Match[], limit: number): SimilarPair[] {
  const listed: SimilarPair[] = []
  for (const { small, large, similarity } of matches) {
    for (const a of twins[small].members) {
      for (const b of twins[large].members) {
        if (a.rows === b.rows) continue
        const [earlier, later] = a.index < b.index ? [a, b] : [b, a]
        if (listed.push({ tests: [earlier.test.id, later.test.id], similarity }) === limit) return listed
      }
    }
  }
  return listed
}
