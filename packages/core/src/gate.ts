import type { Findings, GateFailure, GateResult } from './analysis/report.js'
import { OverlapError } from './errors.js'
import type { RunInfo } from './run/types.js'
import { count } from './wording.js'

/** Setting any of these turns the gate on. A limit fails when the count is greater. */
export interface Limits {
  /** The most duplicates allowed. */
  maxDuplicates?: number
  /** The most duplicates allowed, as a percentage of the compared tests. */
  maxDuplicatePercent?: number
  /** The most tests allowed that are a subset of another. */
  maxSubsets?: number
  /** The most similar pairs allowed. */
  maxSimilar?: number
  /** With no other limit, the same as `maxDuplicates: 0`. */
  qualityGate?: boolean
}

interface Rule {
  name: Exclude<keyof Limits, 'qualityGate'>
  measure(findings: Findings): number
  describe(actual: number, limit: number): string
  suspects(findings: Findings): string[]
}

const countedDuplicates = ({ duplicates }: Findings): string[] => duplicates.flatMap(({ counted }) => counted)

const RULES: Rule[] = [
  {
    name: 'maxDuplicates',
    measure: ({ summary }) => summary.duplicates,
    describe: (actual, limit) => `${count(actual, 'duplicate')}, and the limit is ${limit}`,
    suspects: countedDuplicates,
  },
  {
    name: 'maxDuplicatePercent',
    measure: ({ summary }) => (100 * summary.duplicates) / (summary.tests - summary.setAside - summary.kept || 1),
    describe: (actual, limit) => `${Number(actual.toFixed(2))}% of tests are duplicates, and the limit is ${limit}%`,
    suspects: countedDuplicates,
  },
  {
    name: 'maxSubsets',
    measure: ({ summary }) => summary.subsets,
    describe: (actual, limit) => `${count(actual, 'subset')}, and the limit is ${limit}`,
    suspects: ({ subsets }) => subsets.map(({ test }) => test),
  },
  {
    name: 'maxSimilar',
    measure: ({ summary }) => summary.similarPairs,
    describe: (actual, limit) => `${count(actual, 'similar pair')}, and the limit is ${limit}`,
    suspects: ({ similar }) => [...new Set(similar.flatMap(({ tests }) => tests))],
  },
]

export function isGateOn(limits: Limits): boolean {
  return limits.qualityGate === true || RULES.some(({ name }) => limits[name] !== undefined)
}

/** One shard of several cannot see the tests of the others, so it does not gate. */
export function isOneOfSeveralShards({ run }: Pick<Findings, 'run'>): boolean {
  return run.shard !== null && run.shard.count > 1
}

/** `what` is the thing that was asked for, such as "A baseline". */
export function requirePairs({ leaveOneOut }: RunInfo, what: string): void {
  if (!leaveOneOut) return
  throw new OverlapError(`${what} needs tests to be compared, and a leave-one-out run holds only exclusive lines.`, {
    hint: 'Capture again with --mode isolated.',
  })
}

export function checkGate(findings: Findings, limits: Limits): GateResult {
  if (!isGateOn(limits) || isOneOfSeveralShards(findings)) return { active: false, passed: true, failures: [] }
  requirePairs(findings.run, 'The gate')
  const effective = isGateOn({ ...limits, qualityGate: false }) ? limits : { maxDuplicates: 0 }
  const failures = missingData(findings)
  for (const rule of RULES) {
    const limit = (effective as Limits)[rule.name]
    const actual = rule.measure(findings)
    if (limit === undefined || actual <= limit) continue
    const message = `${rule.describe(actual, limit)} (${rule.name})`
    failures.push({ rule: rule.name, message, actual, limit, tests: rule.suspects(findings) })
  }
  return { active: true, passed: failures.length === 0, failures }
}

function missingData({ run, tests }: Findings): GateFailure[] {
  const passed = tests.filter(({ status }) => status === 'passed')
  const sawNothing = passed.length > 0 && passed.every(({ size }) => size === 0)
  if (run.problems.length === 0 && !sawNothing) return []
  const cause = run.problems[0] ?? 'no test covered any measured code'
  return [{ rule: 'incomplete', message: `the data is incomplete: ${cause}`, actual: null, limit: null, tests: [] }]
}
