import { sortedIndexes } from '../run/order.js'
import type { AtomSets } from './atoms.js'

/** Sets that end in the same atoms from one atom on, and so have the same overlap with any other from there. */
export interface Cohort {
  /** Ascending, which is smallest first. */
  members: number[]
  /** At each index, the tests in the members before it. */
  testsBefore: number[]
}

export interface SimilarityVisitor {
  /**
   * The overlap of `large` with each member grows from `before` to `after` at one atom. Over all the atoms that a
   * pair has in common, it passes any given amount exactly once.
   */
  overlapGrows(large: number, cohort: Cohort, before: number, after: number): void
  setIsDone?(large: number): void
}

// Keeps rounding from making a filter stricter than the exact test that follows it.
const SLACK = 1e-9

// The fields of a posting: a set, the atom's place in it, its size, and the weight and buckets of its tail from there.
const SET = 0
const AT = 1
const SIZE = 2
const REST = 3
const BUCKETS = 4
const COHORT = 5
const FIELDS = 6

/**
 * Compares each set with the earlier ones, which are no larger. Added up from the commonest atom, a pair's overlap
 * can reach the threshold only at an atom that is among the rarest of both sets, so only those are indexed (prefix
 * filtering). Sets are indexed by cohort, so a core that thousands of tests share is looked at once, not once for each.
 */
export function searchSimilar(
  atoms: AtomSets,
  testsIn: ArrayLike<number>,
  threshold: number,
  visitor: SimilarityVisitor,
): void {
  const { sets, sizes, weights } = atoms
  const share = threshold / (1 + threshold)
  const index = new CohortIndex(atoms, testsIn, threshold)
  const overlap = new TailOverlap(atoms)
  const sketch = new Sketch()
  const hopeful = new Uint32Array(sets.length)
  const everyone: Cohort = { members: [], testsBefore: [0] }

  const compare = (large: number): void => {
    const set = sets[large]
    overlap.compareWith(large)
    sketch.clear()
    for (let at = set.length - 1; at >= 0; at--) {
      const atom = set[at]
      sketch.add(atom, weights[atom])
      if (sketch.total < threshold * sizes[large] - SLACK) continue
      const found = index.findHopeful(atom, sketch, sizes[large], share, hopeful)
      const own = index.postingOf(large, at)
      for (let next = 0; next < found; next++) {
        const posting = hopeful[next]
        const after =
          posting === own ? sketch.total : overlap.from(index.postings[posting + SET], index.postings[posting + AT])
        if (after < share * (sizes[large] + index.postings[posting + SIZE]) - SLACK) continue
        visitor.overlapGrows(large, index.cohortAt(posting), after - weights[atom], after)
      }
    }
  }
  for (let large = 0; large < sets.length; large++) {
    // At a threshold of 0 even sets with nothing in common match, and no index can find those.
    if (threshold === 0) {
      visitor.overlapGrows(large, everyone, -1, 0)
      join(everyone, large, testsIn[large])
    }
    compare(large)
    // Sets still to come are no smaller, so they need more in common with this one than the earlier ones do.
    index.add(large, 2 * share * sizes[large] - SLACK)
    visitor.setIsDone?.(large)
  }
}

/** Atoms folded into 32 buckets. Against another set's buckets, it bounds their overlap without reading that set. */
class Sketch {
  total = 0
  buckets = 0
  readonly weights = new Uint32Array(32)

  clear(): void {
    this.total = this.buckets = 0
    this.weights.fill(0)
  }

  add(atom: number, weight: number): void {
    this.total += weight
    this.buckets |= 1 << (atom & 31)
    this.weights[atom & 31] += weight
  }
}

function join({ members, testsBefore }: Cohort, set: number, tests: number): void {
  members.push(set)
  testsBefore.push(testsBefore[testsBefore.length - 1] + tests)
}

/** For each atom, its cohorts. A posting describes a cohort by its first member. */
class CohortIndex {
  readonly postings: Int32Array
  readonly #starts: Uint32Array
  readonly #ends: Uint32Array
  readonly #atoms: AtomSets
  readonly #testsIn: ArrayLike<number>
  /** Where each set's entries start in `#tails`. */
  readonly #offsets: Uint32Array
  /** For each of the rarer atoms of each set, a number that is equal where the sets are equal from there on. */
  readonly #tails: Uint32Array
  readonly #postingOfTail: Int32Array
  /** A cohort of one is not stored, and a posting then holds 0. */
  readonly #cohorts: Cohort[] = [{ members: [0], testsBefore: [0, 0] }]

  /** Only tails that make up `neededShare` of their set are looked up or indexed. */
  constructor(atoms: AtomSets, testsIn: ArrayLike<number>, neededShare: number) {
    const { sets, sizes, weights } = atoms
    this.#atoms = atoms
    this.#testsIn = testsIn
    this.#offsets = new Uint32Array(sets.length + 1)
    sets.forEach((set, id) => {
      let at = 0
      for (let rest = sizes[id]; at < set.length && rest >= neededShare * sizes[id] - SLACK;) rest -= weights[set[at++]]
      this.#offsets[id + 1] = this.#offsets[id] + at
    })
    this.#tails = new Uint32Array(this.#offsets[sets.length])
    const atomOfTail = this.#numberTails()
    this.#postingOfTail = new Int32Array(atomOfTail.length).fill(-1)
    this.postings = new Int32Array(atomOfTail.length * FIELDS)
    this.#starts = new Uint32Array(weights.length + 1)
    for (let tail = 0; tail < atomOfTail.length; tail++) this.#starts[atomOfTail[tail] + 1] += FIELDS
    for (let atom = 0; atom < weights.length; atom++) this.#starts[atom + 1] += this.#starts[atom]
    this.#ends = this.#starts.slice()
  }

  /** Fills `found` with the atom's postings that could have enough in common with a tail, and returns how many. */
  findHopeful(
    atom: number,
    { total, buckets, weights }: Sketch,
    size: number,
    share: number,
    found: Uint32Array,
  ): number {
    const { postings } = this
    let length = 0
    for (let posting = this.#starts[atom], end = this.#ends[atom]; posting < end; posting += FIELDS) {
      const needed = share * (size + postings[posting + SIZE]) - SLACK
      // Postings are in order of size, so the later ones need still more.
      if (total < needed) break
      if (postings[posting + REST] < needed) continue
      let most = 0
      for (let both = buckets & postings[posting + BUCKETS]; both !== 0;) {
        const bucket = 31 - Math.clz32(both)
        most += weights[bucket]
        both ^= 1 << bucket
      }
      if (most >= needed) found[length++] = posting
    }
    return length
  }

  /** The posting of the cohort that has this very tail, or -1. */
  postingOf(id: number, at: number): number {
    return this.#postingOfTail[this.#tails[this.#offsets[id] + at]]
  }

  /** Indexes the set's tails that weigh `least` or more. */
  add(id: number, least: number): void {
    const { sets, sizes, weights } = this.#atoms
    const { postings } = this
    const set = sets[id]
    const offset = this.#offsets[id]
    for (let at = set.length - 1, rest = 0, buckets = 0; at >= 0; at--) {
      rest += weights[set[at]]
      buckets |= 1 << (set[at] & 31)
      if (rest < least) continue
      const tail = this.#tails[offset + at]
      let posting = this.#postingOfTail[tail]
      if (posting < 0) {
        posting = this.#postingOfTail[tail] = this.#ends[set[at]]
        this.#ends[set[at]] += FIELDS
        postings[posting + SET] = id
        postings[posting + AT] = at
        postings[posting + SIZE] = sizes[id]
        postings[posting + REST] = rest
        postings[posting + BUCKETS] = buckets
        continue
      }
      const first = postings[posting + SET]
      postings[posting + COHORT] ||=
        this.#cohorts.push({ members: [first], testsBefore: [0, this.#testsIn[first]] }) - 1
      join(this.#cohorts[postings[posting + COHORT]], id, this.#testsIn[id])
    }
  }

  /** Valid until the next call. */
  cohortAt(posting: number): Cohort {
    const single = this.#cohorts[0]
    single.members[0] = this.postings[posting + SET]
    single.testsBefore[1] = this.#testsIn[single.members[0]]
    return this.#cohorts[this.postings[posting + COHORT]]
  }

  /** Sorted from their ends, sets with equal tails are neighbours. Returns the atom at which each tail starts. */
  #numberTails(): Uint32Array {
    const { sets, weights } = this.#atoms
    const order = sortedIndexes(sets.length, (a, b) => {
      const [x, y] = [sets[a], sets[b]]
      const same = commonTail(x, y)
      return same === x.length || same === y.length
        ? x.length - y.length
        : x[x.length - 1 - same] - y[y.length - 1 - same]
    })
    const atomOfTail = new Uint32Array(this.#tails.length)
    const tailOfLength = new Int32Array(weights.length + 1)
    let tailCount = 0
    order.forEach((id, position) => {
      const set = sets[id]
      tailOfLength.fill(-1, position === 0 ? 0 : commonTail(set, sets[order[position - 1]]) + 1, set.length + 1)
      for (let at = 0, slot = this.#offsets[id]; slot < this.#offsets[id + 1]; at++, slot++) {
        if (tailOfLength[set.length - at] < 0) atomOfTail[(tailOfLength[set.length - at] = tailCount++)] = set[at]
        this.#tails[slot] = tailOfLength[set.length - at]
      }
    })
    return atomOfTail.slice(0, tailCount)
  }
}

function commonTail(a: Uint32Array, b: Uint32Array): number {
  const most = Math.min(a.length, b.length)
  let same = 0
  while (same < most && a[a.length - 1 - same] === b[b.length - 1 - same]) same++
  return same
}

/** The overlap of one set with the tails of others. A longer tail of the same set carries on from the shorter. */
class TailOverlap {
  readonly #sets: Uint32Array[]
  readonly #weights: Uint32Array
  /** An atom's weight if the current set holds it, else 0. */
  readonly #held: Uint32Array
  /** For each set: the set that it was last compared with, how far, and the overlap so far. */
  readonly #progress: Int32Array
  #current = -1

  constructor({ sets, weights }: AtomSets) {
    this.#sets = sets
    this.#weights = weights
    this.#held = new Uint32Array(weights.length)
    this.#progress = new Int32Array(3 * sets.length).fill(-1)
  }

  compareWith(id: number): void {
    const last = this.#sets[Math.max(0, this.#current)]
    const set = this.#sets[id]
    for (let at = 0; at < last.length; at++) this.#held[last[at]] = 0
    for (let at = 0; at < set.length; at++) this.#held[set[at]] = this.#weights[set[at]]
    this.#current = id
  }

  from(id: number, start: number): number {
    const set = this.#sets[id]
    const held = this.#held
    const progress = this.#progress
    const isResumed = progress[3 * id] === this.#current
    let common = isResumed ? progress[3 * id + 2] : 0
    for (let at = isResumed ? progress[3 * id + 1] : set.length; at > start;) common += held[set[--at]]
    progress[3 * id] = this.#current
    progress[3 * id + 1] = start
    progress[3 * id + 2] = common
    return common
  }
}
