import type { Report, ReportedTest } from '@test-overlap/core'
import { formatPercent } from './terminal.js'

export type FindingKind = 'duplicate' | 'subset' | 'similar'

/** One test and the test that it overlaps, for formats that are a plain list. */
export interface FlatFinding {
  kind: FindingKind
  test: ReportedTest
  other: ReportedTest
  /** 1 for a duplicate, the ratio of a subset, or the similarity of a pair. */
  share: number
  failsGate: boolean
  /** Whether the baseline lacks it. Null when none was compared. */
  isNew: boolean | null
}

const KIND_OF_RULE: Record<string, FindingKind[]> = {
  maxDuplicates: ['duplicate'],
  maxDuplicatePercent: ['duplicate'],
  maxSubsets: ['subset'],
  maxSimilar: ['similar'],
  baseline: ['duplicate', 'subset'],
}

type Pair = [test: string, other: string, share: number]

/** Duplicates, then subsets, then the similar pairs that the report lists. */
export function flatFindings(report: Report): FlatFinding[] {
  const { baseline, gate } = report
  const tests = new Map(report.tests.map((test) => [test.id, test]))
  const all: Record<FindingKind, Pair[]> = {
    duplicate: report.duplicates.flatMap(({ tests, counted }) => counted.map((id): Pair => [id, tests[0], 1])),
    subset: report.subsets.map(({ test, of, ratio }) => [test, of, ratio]),
    similar: report.similar.map(({ tests, similarity }) => [tests[1], tests[0], similarity]),
  }
  const added: Record<FindingKind, Pair[]> | undefined = baseline && {
    duplicate: baseline.duplicates.map(({ test, of }) => [test, of, 1]),
    subset: baseline.subsets.map(({ test, of, ratio }) => [test, of, ratio]),
    similar: baseline.similar.map(({ tests, similarity }) => [tests[1], tests[0], similarity]),
  }

  return (['duplicate', 'subset', 'similar'] as const).flatMap((kind) => {
    const blamed = new Set(
      gate.failures.flatMap(({ rule, tests }) => (KIND_OF_RULE[rule]?.includes(kind) ? tests : [])),
    )
    const flatten = ([test, other, share]: Pair, isNew: boolean | null): FlatFinding => {
      const failsGate = isNew !== false && blamed.has(test) && (kind !== 'similar' || blamed.has(other))
      return { kind, test: tests.get(test)!, other: tests.get(other)!, share, failsGate, isNew }
    }
    // Without maxSimilar, similar pairs are not compared with the baseline.
    if (!added || (kind === 'similar' && added.similar.length === 0))
      return all[kind].map((pair) => flatten(pair, null))
    // A new duplicate can be the test that the report would keep, which turns its pair round.
    const keysOf = ([test, other]: Pair): string[] =>
      kind === 'similar' ? [`${test}\0${other}`] : [test, ...(kind === 'duplicate' ? [`${other}\0${test}`] : [])]
    const listed = new Set(added[kind].flatMap(keysOf))
    const known = all[kind].filter(([test, other]) => !listed.has(test) && !listed.has(`${test}\0${other}`))
    return [...added[kind].map((pair) => flatten(pair, true)), ...known.map((pair) => flatten(pair, false))]
  })
}

/** `quote` makes a test's id safe in the format at hand. */
export function describeFinding(
  { kind, test, other, share }: FlatFinding,
  quote: (test: ReportedTest) => string,
): string {
  const [subject, object] = [quote(test), quote(other)]
  if (kind === 'duplicate') return `${subject} runs exactly the same code as ${object}.`
  if (kind === 'subset') return `${subject} runs only code that ${object} runs too, ${formatPercent(share)} of it.`
  return `${subject} has ${formatPercent(share)} of its code in common with ${object}.`
}
