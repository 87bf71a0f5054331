import type { Analysis, Level } from './analysis/report.js'
import { scoreOf } from './score.js'

/** One run, as `trend` shows it. */
export interface HistoryEntry {
  /** ISO 8601. */
  date: string
  level: Level
  threshold: number
  countTableRows: boolean
  score: number
  grade: string
  tests: number
  duplicates: number
  subsets: number
  similarPairs: number
  removable: number
}

export function toHistoryEntry(findings: Analysis, countTableRows: boolean, date: Date): HistoryEntry {
  const { level, threshold } = findings
  const { tests, duplicates, subsets, similarPairs, removable } = findings.summary
  const { score, grade } = scoreOf(findings)
  const counts = { tests, duplicates, subsets, similarPairs, removable }
  return { date: date.toISOString(), level, threshold, countTableRows, score, grade, ...counts }
}

/** What `trend --format json` prints. */
export interface Trend {
  version: 1
  /** The last score against the first. Null with one entry, or when their settings differ. */
  direction: 'improving' | 'worsening' | 'steady' | null
  entries: HistoryEntry[]
}

export function trendOf(entries: HistoryEntry[]): Trend {
  const settings = new Set(
    entries.map(({ level, threshold, countTableRows }) => `${level} ${threshold} ${countTableRows}`),
  )
  if (entries.length < 2 || settings.size > 1) return { version: 1, direction: null, entries }
  const change = entries.at(-1)!.score - entries[0].score
  return { version: 1, direction: change > 0 ? 'improving' : change < 0 ? 'worsening' : 'steady', entries }
}
