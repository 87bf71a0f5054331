import { comparedTests } from './analysis/report.js'
import type { Analysis } from './analysis/report.js'
import { OverlapError } from './errors.js'
import { requirePairs } from './gate.js'
import { count } from './wording.js'

export type ScorePartName = 'duplicates' | 'subsets' | 'similar' | 'removable'

export interface ScorePart {
  name: ScorePartName
  /** How many tests have this kind of overlap. */
  tests: number
  /** From 0 to 100. */
  score: number
  /** The weights add up to 1. */
  weight: number
}

export interface Recommendation {
  part: ScorePartName
  priority: 'high' | 'medium' | 'low'
  /** What the score loses in this part. */
  points: number
  message: string
  /** The first tests to look at. */
  tests: string[]
}

/** What `score --format json` prints. */
export interface Score {
  version: 1
  /** From 0 to 100, rounded down to one decimal. */
  score: number
  grade: string
  /** The tests that were compared: not those set aside or kept. */
  tests: number
  parts: ScorePart[]
  /** Most points first. */
  recommendations: Recommendation[]
}

interface PartRule {
  weight: number
  /** The share of the tests at which the part is 0. */
  zeroAt: number
  measure(findings: Analysis): number
  advise(tests: number): string
  suspects(findings: Analysis): string[]
}

const PARTS: Record<ScorePartName, PartRule> = {
  duplicates: {
    weight: 0.5,
    zeroAt: 0.5,
    measure: ({ duplicates }) => duplicates.reduce((sum, { counted }) => sum + counted.length, 0),
    advise: (tests) =>
      `Review ${count(tests, 'duplicate')}: delete the copies among them, and fold the rest into tables.`,
    suspects: ({ duplicates }) =>
      duplicates.toSorted((a, b) => b.counted.length - a.counted.length).flatMap(({ counted }) => counted),
  },
  subsets: {
    weight: 0.3,
    zeroAt: 1,
    measure: ({ summary }) => summary.subsets,
    advise: (tests) =>
      `Review ${count(tests, 'subset')}: keep those that check something that the larger test does not.`,
    suspects: ({ subsets }) => subsets.map(({ test }) => test),
  },
  similar: {
    weight: 0.1,
    zeroAt: 1,
    measure: ({ summary }) => summary.similarTests,
    advise: (tests) => `Consider a table or shared set-up for ${count(tests, 'test')} much like another.`,
    suspects: ({ similar }) => [...new Set(similar.flatMap(({ tests }) => tests))],
  },
  removable: {
    weight: 0.1,
    zeroAt: 1,
    measure: ({ summary }) => summary.removable,
    advise: (tests) =>
      `A quick run could leave out ${count(tests, 'test')} and cover the same code. Keep them in the suite.`,
    suspects: ({ removable }) => removable,
  },
}

const GRADES = Object.entries({ 'A+': 95, A: 90, B: 80, C: 70, D: 60, F: 0 })
const SUSPECTS_LISTED = 5

/** Rounds down, so that 100 means no overlap at all. */
const tenths = (value: number): number => Math.floor(value * 10 + 1e-9) / 10

export function scoreOf(findings: Analysis): Score {
  requirePairs(findings.run, 'A score')
  const compared = comparedTests(findings.summary)
  if (compared === 0) {
    throw new OverlapError('There is nothing to score: no test of the run can be compared.', {
      hint: 'Run `test-overlap analyze` to see why each is set aside.',
    })
  }
  const parts = (Object.keys(PARTS) as ScorePartName[]).map((name): ScorePart => {
    const { weight, zeroAt, measure } = PARTS[name]
    const tests = measure(findings)
    return { name, tests, score: 100 * Math.max(0, 1 - tests / compared / zeroAt), weight }
  })
  const score = tenths(parts.reduce((sum, part) => sum + part.weight * part.score, 0))
  return {
    version: 1,
    score,
    grade: GRADES.find(([, least]) => score >= least)![0],
    tests: compared,
    parts: parts.map((part) => ({ ...part, score: tenths(part.score) })),
    recommendations: parts
      .filter(({ tests }) => tests > 0)
      .map((part) => recommend(part, findings))
      .sort((a, b) => b.points - a.points),
  }
}

function recommend({ name, tests, score, weight }: ScorePart, findings: Analysis): Recommendation {
  const points = Math.round(10 * weight * (100 - score)) / 10
  return {
    part: name,
    priority: points >= 10 ? 'high' : points >= 3 ? 'medium' : 'low',
    points,
    message: PARTS[name].advise(tests),
    tests: PARTS[name].suspects(findings).slice(0, SUSPECTS_LISTED),
  }
}
