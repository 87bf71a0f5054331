import type { CopyFinding, DuplicateGroup, Findings, Level } from '../analysis/report.js'
import { compareText } from '../run/order.js'
import { stableNames } from './names.js'

/** The findings that a suite is known to have. Every list is sorted, and holds nothing that moves with a test. */
export interface Baseline {
  level: Level
  threshold: number
  countTableRows: boolean
  /** Groups of a test and its copies. Absent when the run could not tell. */
  copies?: string[][]
  /** Groups of tests with equal sets. */
  duplicates: string[][]
  /** Tests that are a subset of another. Which other is left out, since it changes as tests are added. */
  subsets: string[]
  /** Null when there were too many to store. */
  similar: string[][] | null
}

export const MOST_SIMILAR_STORED = 20_000

/** `findings` must list every similar pair, up to `MOST_SIMILAR_STORED`. */
export function toBaseline(findings: Findings, countTableRows: boolean): Baseline {
  const nameOf = stableNames(findings.tests)
  const sortedGroups = (groups: readonly { tests: readonly string[] }[]): string[][] =>
    groups
      .map(({ tests }) => tests.map(nameOf).sort(compareText))
      .sort((a, b) => compareText(a[0], b[0]) || compareText(a.join('\n'), b.join('\n')))
  return {
    level: findings.level,
    threshold: findings.threshold,
    countTableRows,
    ...(findings.summary.copies !== null && { copies: sortedGroups(copyGroups(findings.copies)) }),
    duplicates: sortedGroups(findings.duplicates),
    subsets: findings.subsets.map(({ test }) => nameOf(test)).sort(compareText),
    similar: findings.summary.similarPairs > MOST_SIMILAR_STORED ? null : sortedGroups(findings.similar),
  }
}

/** Each original with its copies. Which of two equal tests is the original changes as they move, so both are stored. */
export function copyGroups(copies: readonly CopyFinding[]): Pick<DuplicateGroup, 'tests' | 'counted'>[] {
  const groups = new Map<string, string[]>()
  for (const { test, of } of copies) {
    if (!groups.has(of)) groups.set(of, [])
    groups.get(of)!.push(test)
  }
  return [...groups].map(([original, counted]) => ({ tests: [original, ...counted], counted }))
}
