import type { Analysis, DuplicateGroup, Level } from '../analysis/report.js'
import type { Finding } from '../findings/finding.js'
import { TEXT_KINDS } from '../findings/kinds.js'
import type { TextKey } from '../findings/kinds.js'
import { groupBy } from '../group.js'
import { compareText } from '../run/order.js'
import { stableNames } from './names.js'

/**
 * The findings that a suite is known to have. Every list is sorted, and holds nothing that moves with a test.
 * Copies and their like are stored in groups, each under the key of its kind, which is absent if the run could not tell.
 */
export interface Baseline extends Partial<Record<TextKey, string[][]>> {
  level: Level
  threshold: number
  countTableRows: boolean
  /** Groups of tests with equal sets. */
  duplicates: string[][]
  /** Tests that are a subset of another. Which other is left out, since it changes as tests are added. */
  subsets: string[]
  /** Null when there were too many to store. */
  similar: string[][] | null
}

export const MOST_SIMILAR_STORED = 20_000

/** `findings` must list every similar pair, up to `MOST_SIMILAR_STORED`. */
export function toBaseline(findings: Analysis, countTableRows: boolean): Baseline {
  const nameOf = stableNames(findings.tests)
  const sortedGroups = (groups: readonly { tests: readonly string[] }[]): string[][] =>
    groups
      .map(({ tests }) => tests.map(nameOf).sort(compareText))
      .sort((a, b) => compareText(a[0], b[0]) || compareText(a.join('\n'), b.join('\n')))
  return {
    level: findings.level,
    threshold: findings.threshold,
    countTableRows,
    ...Object.fromEntries(
      TEXT_KINDS.filter(({ key }) => findings.summary[key] !== null).map(({ kind, key }) => [
        key,
        sortedGroups(groupsOf(findings.findings.filter((finding) => finding.kind === kind))),
      ]),
    ),
    duplicates: sortedGroups(findings.duplicates),
    subsets: findings.subsets.map(({ test }) => nameOf(test)).sort(compareText),
    similar: findings.summary.similarPairs > MOST_SIMILAR_STORED ? null : sortedGroups(findings.similar),
  }
}

/**
 * Each original with the tests that repeat it, and a finding about one test alone as a group of one. Which of two equal
 * tests is the original changes as they move, so both are stored.
 */
export function groupsOf(findings: readonly Finding[]): Pick<DuplicateGroup, 'tests' | 'counted'>[] {
  return [...groupBy(findings, ({ test, related }) => related[0] ?? test).values()].map((group) => {
    const counted = group.map(({ test }) => test)
    return { tests: [...group[0].related.slice(0, 1), ...counted], counted }
  })
}
