import { compareText, invert, sortedIndexes, sortUnique } from './order.js'

/** One small change to the source. */
export interface Mutant {
  file: string
  line: number
  column: number
  original: string
  replacement: string
  /** False for one that acts only while a module loads, and that no test was run against. */
  replayed: boolean
  /** It also acts as a module loads or in `beforeAll`, and no test was run after it had acted there. */
  untriedInSetUp?: boolean
}

/** What one test did against the mutants that it reaches, as ascending indexes into `Mutation.mutants`. */
export interface Kills {
  killed: Uint32Array
  /** The test hung or crashed, which would be noticed, but is not the same as failing. */
  timedOut: Uint32Array
  /** The outcome is not known: it varied, or the mutant acts only on the first run. */
  unsure: Uint32Array
}

/** The evidence that `verify` adds to a run. */
export interface Mutation {
  mutants: Mutant[]
  /** By test id: its kills, or why it is unverified. */
  tests: Map<string, Kills | string>
}

export type KillsDraft = Record<keyof Kills, Iterable<Mutant>>

/** Numbers the mutants by their place, so that the order in which evidence arrives changes nothing. */
export function buildMutation(reached: Iterable<Mutant>, tests: Iterable<[string, KillsDraft | string]>): Mutation {
  const keyOf = ({ file, line, column, original, replacement }: Mutant): string =>
    JSON.stringify([file, line, column, original, replacement])
  const mutants: Mutant[] = []
  const byKey = new Map<string, number>()
  const numbers = new Map<Mutant, number>()
  for (const mutant of reached) {
    const key = keyOf(mutant)
    if (!byKey.has(key)) byKey.set(key, mutants.push({ ...mutant }) - 1)
    const known = mutants[byKey.get(key)!]
    known.replayed ||= mutant.replayed
    if (mutant.untriedInSetUp) known.untriedInSetUp = true
    numbers.set(mutant, byKey.get(key)!)
  }
  const order = sortedIndexes(mutants.length, (i, j) => {
    const [a, b] = [mutants[i], mutants[j]]
    return compareText(a.file, b.file) || a.line - b.line || a.column - b.column || compareText(keyOf(a), keyOf(b))
  })
  const indexes = invert(order)
  const setOf = (some: Iterable<Mutant>): Uint32Array =>
    sortUnique(Uint32Array.from(some, (each) => indexes[numbers.get(each)!]))
  const entries = [...tests].map(([id, draft]): [string, Kills | string] => [
    id,
    typeof draft === 'string'
      ? draft
      : { killed: setOf(draft.killed), timedOut: setOf(draft.timedOut), unsure: setOf(draft.unsure) },
  ])
  return {
    mutants: order.map((number) => mutants[number]),
    tests: new Map(entries.sort(([a], [b]) => compareText(a, b))),
  }
}

export function mergeMutations(parts: readonly Mutation[]): Mutation {
  const drafts = parts.flatMap(({ mutants, tests }) => {
    const named = (set: Uint32Array): Mutant[] => Array.from(set, (index) => mutants[index])
    return [...tests].map(([id, kills]): [string, KillsDraft | string] => [
      id,
      typeof kills === 'string'
        ? kills
        : { killed: named(kills.killed), timedOut: named(kills.timedOut), unsure: named(kills.unsure) },
    ])
  })
  return buildMutation(
    parts.flatMap(({ mutants }) => mutants),
    drafts,
  )
}
