import type { Difference, Report, ReportedTest } from '@test-overlap/core'
import { describeDifference, TITLES_DIFFER, titlesDiffer } from './portable/repeats.js'
import { ownCopies } from './repeats.js'
import { formatPercent } from './terminal.js'

export type FindingKind = 'copy' | 'duplicate' | 'subset' | 'similar'

/** One test and the test that it overlaps, for formats that are a plain list. */
export interface FlatFinding {
  kind: FindingKind
  test: ReportedTest
  other: ReportedTest
  /** 1 for a copy or a duplicate, the ratio of a subset, or the similarity of a pair. */
  share: number
  /** For a duplicate that is a variant. */
  difference?: Difference
  failsGate: boolean
  /** Whether the baseline lacks it. Null when none was compared. */
  isNew: boolean | null
}

const KIND_OF_RULE: Record<string, FindingKind[]> = {
  maxCopies: ['copy'],
  maxDuplicates: ['duplicate'],
  maxDuplicatePercent: ['duplicate'],
  maxSubsets: ['subset'],
  maxSimilar: ['similar'],
  baseline: ['duplicate', 'subset'],
}

type Pair = [test: string, other: string, share: number]

/** Copies, duplicates, subsets, and the similar pairs that the report lists. A copy is one of the others as well. */
export function flatFindings(report: Report): FlatFinding[] {
  const { baseline, gate } = report
  const tests = new Map(report.tests.map((test) => [test.id, test]))
  const variants = new Map(report.variants.map((variant) => [variant.test, variant]))
  const built = new Set(report.repeatedFiles.map(({ file }) => file))
  const all: Record<FindingKind, Pair[]> = {
    copy: ownCopies(report).map(({ test, of }) => [test, of, 1]),
    duplicate: report.duplicates.flatMap(({ tests, counted }) =>
      counted.map((id): Pair => [id, variants.get(id)?.of ?? tests[0], 1]),
    ),
    subset: report.subsets.map(({ test, of, ratio }) => [test, of, ratio]),
    similar: report.similar.map(({ tests, similarity }) => [tests[1], tests[0], similarity]),
  }
  const added: Record<FindingKind, Pair[]> | undefined = baseline && {
    copy: baseline.copies.map(({ test, of }) => [test, of, 1]),
    duplicate: baseline.duplicates.map(({ test, of }) => [test, of, 1]),
    subset: baseline.subsets.map(({ test, of, ratio }) => [test, of, ratio]),
    similar: baseline.similar.map(({ tests, similarity }) => [tests[1], tests[0], similarity]),
  }

  const findings = (['copy', 'duplicate', 'subset', 'similar'] as const).flatMap((kind) => {
    const blamed = new Set(
      gate.failures.flatMap(({ rule, tests }) => (KIND_OF_RULE[rule]?.includes(kind) ? tests : [])),
    )
    const flatten = ([test, other, share]: Pair, isNew: boolean | null): FlatFinding => {
      const failsGate = isNew !== false && blamed.has(test) && (kind !== 'similar' || blamed.has(other))
      const variant = kind === 'duplicate' ? variants.get(test) : undefined
      const difference = variant?.of === other ? variant.difference : undefined
      return { kind, test: tests.get(test)!, other: tests.get(other)!, share, difference, failsGate, isNew }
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
  // A file that ran twice is one finding, which each format words for itself.
  return findings.filter(({ test }) => !built.has(test.file!))
}

/** `quote` makes a test's id safe in the format at hand, and `quoteCode` a value from its text. */
export function describeFinding(
  { kind, test, other, share, difference }: FlatFinding,
  quote: (test: ReportedTest) => string,
  quoteCode?: (code: string) => string,
): string {
  const [subject, object] = [quote(test), quote(other)]
  const warning = titlesDiffer(test.name, other.name) ? ` ${TITLES_DIFFER}` : ''
  if (kind === 'copy') return `${subject} is a copy of ${object}, which does and checks all that it does.${warning}`
  if (difference)
    return `${subject} runs exactly the same code as ${object}, but is no copy: ${describeDifference(difference, quoteCode)}.`
  if (kind === 'duplicate') return `${subject} runs exactly the same code as ${object}.`
  if (kind === 'subset') return `${subject} runs only code that ${object} runs too, ${formatPercent(share)} of it.`
  return `${subject} has ${formatPercent(share)} of its code in common with ${object}.`
}
