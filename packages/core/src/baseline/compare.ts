import type { Analysis, BaselineComparison, DuplicateGroup, NewDuplicate } from '../analysis/report.js'
import { toFinding } from '../findings/finding.js'
import type { Finding } from '../findings/finding.js'
import { TEXT_KINDS } from '../findings/kinds.js'
import type { FindingKind, TextKey } from '../findings/kinds.js'
import { groupBy } from '../group.js'
import { compareText } from '../run/order.js'
import { groupsOf } from './baseline.js'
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
  analysis: Analysis,
  baseline: Baseline,
  { name, comparesSimilar, declarationOf }: ComparisonSettings,
): BaselineComparison {
  const { summary, run, tests } = analysis
  const byKind = groupBy(analysis.findings, ({ kind }) => kind)
  const found = (kind: FindingKind): Finding[] => byKind.get(kind) ?? []
  const [similar, storedSimilar] = comparesSimilar ? [found('similar'), baseline.similar ?? []] : [[], []]
  const storedKinds = TEXT_KINDS.filter(({ key }) => baseline[key])
  const storedGroups = storedKinds.flatMap(({ key }) => baseline[key]!)
  const nameOf = namesAsStored(
    tests,
    new Set([...storedGroups, ...baseline.duplicates, baseline.subsets, ...storedSimilar].flat()),
    new Set([
      ...[...storedKinds.flatMap(({ kind }) => found(kind)), ...similar].flatMap(({ test, related }) => [
        test,
        ...related,
      ]),
      ...analysis.duplicates.flatMap((group) => group.tests),
      ...found('subset').map(({ test }) => test),
    ]),
  )
  const keyOf = (names: readonly string[]): string => JSON.stringify(names.toSorted(compareText))
  const groups = new KnownGroups(baseline.duplicates)
  const subsets = new Tally(baseline.subsets)
  const pairs = new Tally(storedSimilar.map(keyOf))

  const newDuplicates = analysis.duplicates.flatMap((group) => newIn(group, groups.match(group.tests.map(nameOf))))
  const newSubsets = found('subset').filter(({ test }) => !subsets.take(nameOf(test)))
  const newSimilar = similar.filter(({ test, related }) => !pairs.take(keyOf([test, ...related].map(nameOf))))

  const newlyCounted = new Set(newDuplicates.map(({ counted }) => counted))
  const newByCoverage = new Set([...newlyCounted, ...[...newDuplicates, ...newSubsets].map(({ test }) => test)])
  // Of two equal tests, the one that counts as the duplicate need not be the one that counts as the copy.
  const turned = new Set(newDuplicates.map(({ test, of }) => `${of}\0${test}`))
  const isNewByCoverage = ({ test, related: [of] }: Finding): boolean =>
    newByCoverage.has(test) || turned.has(`${test}\0${of}`)
  // Findings that name two tests are in `known` and `fixed` already, as duplicates or subsets.
  const lone = { known: 0, fixed: 0 }
  const byText = TEXT_KINDS.map(({ kind, key, relation }): [TextKey, Finding[]] => {
    const stored = baseline[key]
    // A baseline that was saved without a kind cannot say which are new, but for copies that are new as duplicates too.
    if (!stored) return [key, kind === 'copy' ? found(kind).filter(({ test }) => newlyCounted.has(test)) : []]
    if (relation) {
      const added = newRepeats(found(kind), storedGroups, nameOf)
      // Version 0.2 missed many copies, so that its baseline lacks one does not show that the copy is new.
      return [key, baseline.likelyCopies ? added : added.filter(isNewByCoverage)]
    }
    const names = new Tally(stored.flat())
    const added = found(kind).filter(({ test }) => !names.take(nameOf(test)))
    lone.known += found(kind).length - added.length
    lone.fixed += names.size
    return [key, added]
  })

  const similarPairs = comparesSimilar ? summary.similarPairs : 0
  const counts = {
    ...(Object.fromEntries(byText.map(([key, added]) => [key, summary[key] === null ? null : added.length])) as Record<
      TextKey,
      number | null
    >),
    duplicates: new Set(newDuplicates.map(({ counted }) => declarationOf(counted))).size,
    subsets: newSubsets.length,
    similarPairs: newSimilar.length + similarPairs - similar.length,
  }
  const total = summary.duplicates + summary.subsets + similarPairs + lone.known
  const sawAll =
    !analysis.change && run.partial.length + run.problems.length === 0 && tests.every((it) => it.status !== 'failed')
  const byId = new Map(tests.map((test) => [test.id, test]))
  const newByText = byText.flatMap(([, added]) => added)
  return {
    name,
    new: counts,
    known: total - counts.duplicates - counts.subsets - counts.similarPairs,
    fixed: sawAll && (run.shard?.count ?? 1) === 1 ? groups.twinsLeft + subsets.size + pairs.size + lone.fixed : null,
    findings: [
      ...newByText,
      ...newDuplicates.map(({ test, of }) =>
        toFinding('duplicate', { test, related: [of], reason: 'same-code' }, byId.get(test)!),
      ),
      ...newSubsets,
      ...newSimilar,
    ],
    copies: newByText.filter(({ kind }) => kind === 'copy').map(({ test, related: [of] }) => ({ test, of })),
    duplicates: newDuplicates.map(({ test, of }) => ({ test, of })),
    subsets: newSubsets.map(({ test, related: [of], share }) => ({ test, of, ratio: share! })),
    similar: newSimilar.map(({ test, related: [first], share }) => ({ tests: [first, test], similarity: share! })),
  }
}

/** Two tests that the baseline holds together are known, whichever kind of repeat they were then. */
function newRepeats(findings: readonly Finding[], stored: string[][], nameOf: (id: string) => string): Finding[] {
  const known = new KnownGroups(stored)
  const byTest = new Map(findings.map((finding) => [finding.test, finding]))
  return groupsOf(findings).flatMap((group) =>
    newIn(group, known.match(group.tests.map(nameOf))).map(({ counted }) => byTest.get(counted)!),
  )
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
