import type { BaselineComparison, DuplicateGroup, Findings, NewDuplicate } from '../analysis/report.js'
import { compareText } from '../run/order.js'
import { copyGroups } from './baseline.js'
import type { Baseline } from './baseline.js'
import { namesAsStored } from './names.js'
import { Tally } from './tally.js'

export interface ComparisonSettings {
  /** How the report refers to the baseline. */
  name: string
  comparesSimilar: boolean
  /** Equal for the rows of one table. */
  declarationOf(id: string): string
}

/** Sorts findings into known and new, one by one, so that a fixed finding cannot hide a new one. */
export function compareWithBaseline(
  findings: Findings,
  baseline: Baseline,
  { name, comparesSimilar, declarationOf }: ComparisonSettings,
): BaselineComparison {
  const [similar, storedSimilar] = comparesSimilar ? [findings.similar, baseline.similar ?? []] : [[], []]
  const copies = baseline.copies ? copyGroups(findings.copies) : []
  const nameOf = namesAsStored(
    findings.tests,
    new Set([...(baseline.copies ?? []), ...baseline.duplicates, baseline.subsets, ...storedSimilar].flat()),
    new Set([
      ...[...copies, ...findings.duplicates, ...similar].flatMap(({ tests }) => tests),
      ...findings.subsets.map(({ test }) => test),
    ]),
  )
  const keyOf = (names: readonly string[]): string => JSON.stringify(names.toSorted(compareText))
  const groups = new KnownGroups(baseline.duplicates)
  const subsets = new Tally(baseline.subsets)
  const pairs = new Tally(storedSimilar.map(keyOf))

  const newDuplicates = findings.duplicates.flatMap((group) => newIn(group, groups.match(group.tests.map(nameOf))))
  const newlyCounted = new Set(newDuplicates.map(({ counted }) => counted))
  const knownCopies = new KnownGroups(baseline.copies ?? [])
  const newCopies = baseline.copies
    ? copies.flatMap((group) =>
        newIn(group, knownCopies.match(group.tests.map(nameOf))).map(({ counted }) => ({
          test: counted,
          of: group.tests[0],
        })),
      )
    : // A baseline without copies cannot say which are new, unless they are new as duplicates too.
      findings.copies.filter(({ test }) => newlyCounted.has(test))
  const newSubsets = findings.subsets.filter(({ test }) => !subsets.take(nameOf(test)))
  const newSimilar = similar.filter(({ tests }) => !pairs.take(keyOf(tests.map(nameOf))))
  const { summary, run } = findings
  const similarPairs = comparesSimilar ? summary.similarPairs : 0
  const counts = {
    copies: summary.copies === null ? null : newCopies.length,
    duplicates: new Set(newDuplicates.map(({ counted }) => declarationOf(counted))).size,
    subsets: newSubsets.length,
    similarPairs: newSimilar.length + similarPairs - similar.length,
  }
  const total = summary.duplicates + summary.subsets + similarPairs
  const sawAll = run.partial.length + run.problems.length === 0 && findings.tests.every((it) => it.status !== 'failed')
  return {
    name,
    new: counts,
    known: total - counts.duplicates - counts.subsets - counts.similarPairs,
    fixed: sawAll && (run.shard?.count ?? 1) === 1 ? groups.twinsLeft + subsets.size + pairs.size : null,
    copies: newCopies,
    duplicates: newDuplicates.map(({ test, of }) => ({ test, of })),
    subsets: newSubsets,
    similar: newSimilar,
  }
}

/** A counted test is known when a test ahead of it was its twin in the baseline too. */
function newIn(
  { tests, counted }: Pick<DuplicateGroup, 'tests' | 'counted'>,
  storedGroups: readonly (object | undefined)[],
): (NewDuplicate & { counted: string })[] {
  const isCounted = new Set(counted)
  const seen = new Set<object>()
  return tests.flatMap((id, index) => {
    const stored = storedGroups[index]
    const isKnown = stored !== undefined && seen.has(stored)
    if (stored) seen.add(stored)
    if (isKnown || !isCounted.has(id)) return []
    // A newcomer can be the one to keep. It is still the one to point at.
    return [{ counted: id, ...(stored && !storedGroups[0] ? { test: tests[0], of: id } : { test: id, of: tests[0] }) }]
  })
}

/** The baseline's groups of duplicates. Each stored name vouches for one test. */
class KnownGroups {
  readonly #groupsOf = new Map<string, Set<Tally<string>>>()
  twinsLeft = 0

  constructor(groups: readonly string[][]) {
    for (const names of groups) {
      const group = new Tally(names)
      for (const name of names) this.#groupsOf.set(name, (this.#groupsOf.get(name) ?? new Set()).add(group))
      this.twinsLeft += names.length - 1
    }
  }

  /** For each name, the stored group that it shares with another of them. */
  match(names: readonly string[]): (object | undefined)[] {
    const places = new Map<Tally<string>, number[]>()
    names.forEach((name, index) => {
      for (const group of this.#groupsOf.get(name) ?? []) {
        if (!places.has(group)) places.set(group, [])
        places.get(group)!.push(index)
      }
    })
    const matches = names.map((): object | undefined => undefined)
    // A repeated name can be in several groups, so the one that fits best goes first.
    const fitOf = (group: Tally<string>): number => {
      const wanted = new Tally(places.get(group)!.map((index) => names[index]))
      const common = wanted.entries().reduce((sum, [name, times]) => sum + Math.min(times, group.countOf(name)), 0)
      return common - 1 + common / (group.size + 1)
    }
    const byFit = [...places.keys()].map((group) => ({ group, fit: fitOf(group) })).sort((a, b) => b.fit - a.fit)
    for (const { group } of byFit) {
      const taken = places.get(group)!.filter((index) => !matches[index] && group.take(names[index]))
      if (taken.length === 1) group.add(names[taken[0]])
      if (taken.length < 2) continue
      for (const index of taken) matches[index] = group
      this.twinsLeft -= taken.length - 1
    }
    return matches
  }
}
