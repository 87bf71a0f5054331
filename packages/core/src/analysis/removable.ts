import type { Run } from '../run/types.js'
import type { AtomSets } from './atoms.js'
import type { LevelView } from './level-view.js'
import { byWorthKeeping, isCompared } from './subjects.js'
import type { Subject } from './subjects.js'
import type { Twins } from './twins.js'

/** The compared tests by their sets, and each of those sets as atoms. */
interface DistinctSets {
  twins: readonly Twins[]
  atoms: AtomSets
}

/**
 * Declarations that can all go together. Each is taken out in turn, smallest first, and put back if anything is
 * lost. Coverage only shrinks along the way, so one that had to stay cannot become removable later.
 */
export function findRemovable(
  run: Run,
  view: LevelView,
  subjects: readonly Subject[],
  distinct: DistinctSets,
): Subject[] {
  const compared = subjects.filter(isCompared)
  if (run.info.leaveOneOut) return stillRemovable(run.info.leaveOneOut.removable, compared)
  const owned = new OwnedCoverage(distinct, subjects.length)
  const shared = new SharedPlaces(run, view, subjects)
  for (const subject of compared) owned.adjust(subject, 1)

  const removed: Subject[] = []
  for (const rows of inOrderOfRemoval(compared, view.size)) {
    for (const row of rows) owned.adjust(row, -1)
    if (rows.every((row) => owned.stillCovers(row)) && shared.tryToRemove(rows)) {
      for (const row of rows) removed.push(row)
    } else {
      for (const row of rows) owned.adjust(row, 1)
    }
  }
  return removed.sort((a, b) => a.index - b.index)
}

/** Any part of a list that can go together can go too, so keeping some of its tests leaves the rest removable. */
function stillRemovable(ids: readonly string[], compared: readonly Subject[]): Subject[] {
  const listed = new Set(ids)
  return compared.filter(({ test, rows }) => listed.has(test.id) && rows.every(({ kept }) => kept === null))
}

function inOrderOfRemoval(compared: readonly Subject[], elementCount: number): Subject[][] {
  const seenBy = new Int32Array(elementCount).fill(-1)
  const sizeOf = (rows: Subject[]): number => {
    if (rows.length === 1) return rows[0].set.length
    let size = 0
    for (const element of rows.flatMap(({ set }) => Array.from(set))) {
      if (seenBy[element] !== rows[0].index) size++
      seenBy[element] = rows[0].index
    }
    return size
  }
  return compared
    .filter((subject) => subject.rows[0] === subject && subject.rows.every(isCompared))
    .map(({ rows }) => ({ rows, size: sizeOf(rows) }))
    .sort((a, b) => a.size - b.size || byWorthKeeping(b.rows[0], a.rows[0]))
    .map(({ rows }) => rows)
}

/** How many remaining tests cover each atom. */
class OwnedCoverage {
  readonly #byAny: Int32Array
  readonly #withoutThrow: Int32Array
  readonly #atomsOf: Uint32Array[]

  constructor({ twins, atoms }: DistinctSets, testCount: number) {
    this.#byAny = new Int32Array(atoms.weights.length)
    this.#withoutThrow = new Int32Array(atoms.weights.length)
    this.#atomsOf = Array.from({ length: testCount })
    twins.forEach(({ members }, id) => members.forEach(({ index }) => (this.#atomsOf[index] = atoms.sets[id])))
  }

  adjust({ index, test }: Subject, change: number): void {
    const set = this.#atomsOf[index]
    addTo(this.#byAny, set, change)
    if (!test.threw) addTo(this.#withoutThrow, set, change)
  }

  stillCovers({ index, test }: Subject): boolean {
    const counts = test.threw ? this.#byAny : this.#withoutThrow
    return this.#atomsOf[index].every((atom) => counts[atom] > 0)
  }
}

interface Scope {
  places: Uint32Array
  testsLeft: number
}

/** How many live scopes and remaining tests run each place, to tell when shared coverage would vanish. */
class SharedPlaces {
  readonly #view: LevelView
  readonly #counts: Int32Array
  readonly #scopesOf = new Map<number, Scope[]>()

  constructor(run: Run, view: LevelView, subjects: readonly Subject[]) {
    this.#view = view
    this.#counts = new Int32Array(run.blocks.file.length)
    for (const { tests, blocks } of run.shared) {
      const running = tests.filter((index) => run.tests[index].status !== 'skipped')
      const scope = { places: view.placesOf(blocks), testsLeft: running.length }
      addTo(this.#counts, scope.places, 1)
      for (const index of running) this.#scopesOf.set(index, [...(this.#scopesOf.get(index) ?? []), scope])
    }
    if (this.#scopesOf.size > 0) for (const subject of subjects.filter(isCompared)) this.#adjustTest(subject, 1)
  }

  tryToRemove(rows: readonly Subject[]): boolean {
    if (this.#scopesOf.size === 0) return true
    const ended = this.#adjust(rows, -1)
    if (ended.every(({ places }) => places.every((place) => this.#counts[place] > 0))) return true
    this.#adjust(rows, 1)
    return false
  }

  /** Returns the scopes that this ends or revives. */
  #adjust(rows: readonly Subject[], change: number): Scope[] {
    const toggled: Scope[] = []
    for (const row of rows) {
      this.#adjustTest(row, change)
      for (const scope of this.#scopesOf.get(row.index) ?? []) {
        if (scope.testsLeft === 0 || scope.testsLeft + change === 0) toggled.push(scope)
        scope.testsLeft += change
      }
    }
    for (const { places } of toggled) addTo(this.#counts, places, change)
    return toggled
  }

  #adjustTest({ test }: Subject, change: number): void {
    addTo(this.#counts, this.#view.placesOf(test.blocks), change)
  }
}

function addTo(counts: Int32Array, set: Uint32Array, change: number): void {
  for (let index = 0; index < set.length; index++) counts[set[index]] += change
}
