import type {
  CopyFinding,
  Findings,
  GateFailure,
  GateResult,
  SimilarPair,
  SubsetFinding,
  Summary,
} from './analysis/report.js'
import { OverlapError } from './errors.js'
import { toolsOf } from './run/runners.js'
import { AGGREGATE_TEST } from './run/types.js'
import type { RunInfo } from './run/types.js'
import { count } from './wording.js'

/** Setting any of these turns the gate on. A limit fails when the count is greater. */
export interface Limits {
  /** The most copies allowed: tests that another test repeats. A run that cannot tell them is refused. */
  maxCopies?: number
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
  /** A baseline, by name or path. New duplicates and subsets then fail, and limits count only what is new. */
  baseline?: string
}

/** What limits apply to: every finding or, with a baseline, the new ones. */
interface Judged {
  counts: Pick<Summary, 'copies' | 'duplicates' | 'subsets' | 'similarPairs'>
  copies: CopyFinding[]
  duplicates: string[]
  subsets: SubsetFinding[]
  similar: SimilarPair[]
}

interface Rule {
  name: Exclude<keyof Limits, 'qualityGate' | 'baseline'>
  measure(judged: Judged, compared: number): number
  /** `adjective` is "new " or nothing. */
  describe(actual: number, adjective: string): string
  suspects(judged: Judged): string[]
  unit?: string
}

const RULES: Rule[] = [
  {
    name: 'maxCopies',
    measure: ({ counts }) => counts.copies ?? 0,
    describe: (actual, adjective) => count(actual, `${adjective}copy`, `${adjective}copies`),
    suspects: ({ copies }) => copies.map(({ test }) => test),
  },
  {
    name: 'maxDuplicates',
    measure: ({ counts }) => counts.duplicates,
    describe: (actual, adjective) => count(actual, `${adjective}duplicate`),
    suspects: ({ duplicates }) => duplicates,
  },
  {
    name: 'maxDuplicatePercent',
    // Every row of a table counts here, as it does among the tests that are compared.
    measure: ({ duplicates }, compared) => (100 * duplicates.length) / (compared || 1),
    describe: (actual, adjective) => `${Number(actual.toFixed(2))}% of tests are ${adjective}duplicates`,
    suspects: ({ duplicates }) => duplicates,
    unit: '%',
  },
  {
    name: 'maxSubsets',
    measure: ({ counts }) => counts.subsets,
    describe: (actual, adjective) => count(actual, `${adjective}subset`),
    suspects: ({ subsets }) => subsets.map(({ test }) => test),
  },
  {
    name: 'maxSimilar',
    measure: ({ counts }) => counts.similarPairs,
    describe: (actual, adjective) => count(actual, `${adjective}similar pair`),
    suspects: ({ similar }) => similar.flatMap(({ tests }) => tests),
  },
]

const hasLimit = (limits: Limits): boolean => RULES.some(({ name }) => limits[name] !== undefined)

export function isGateOn(limits: Limits): boolean {
  return limits.qualityGate === true || limits.baseline !== undefined || hasLimit(limits)
}

/** One shard of several cannot see the tests of the others, so it does not gate. */
export function isOneOfSeveralShards({ run }: Pick<Findings, 'run'>): boolean {
  return run.shard !== null && run.shard.count > 1
}

/** `what` is the thing that was asked for, such as "A baseline". */
export function requirePairs({ leaveOneOut }: Pick<RunInfo, 'leaveOneOut'>, what: string): void {
  if (!leaveOneOut) return
  throw new OverlapError(`${what} needs tests to be compared, and a leave-one-out run holds only exclusive lines.`, {
    hint: 'Capture again with --mode isolated.',
  })
}

/** `what` is the thing that was asked for, such as "dedupe". */
export function requireCopies({ summary, run }: Pick<Findings, 'summary' | 'run'>, what: string): void {
  if (summary.copies !== null) return
  const isCaptured = run.provider !== null && toolsOf(run.tool).every((tool) => tool !== 'exec')
  throw new OverlapError(`${what} needs to know what each test gives and checks, and this run does not say.`, {
    hint: isCaptured
      ? 'It may come from an older test-overlap. Run the tests again with this one.'
      : 'Coverage alone cannot tell copies. Capture the suite with a reporter or a driver, or set maxDuplicates instead.',
  })
}

export function checkGate(findings: Findings, limits: Limits): GateResult {
  if (!isGateOn(limits) || isOneOfSeveralShards(findings)) return { active: false, passed: true, failures: [] }
  requirePairs(findings.run, 'The gate')
  const { summary, baseline } = findings
  if (limits.maxCopies !== undefined) requireCopies(findings, 'maxCopies')
  const judged = judgedIn(findings)
  const implied = impliedLimits(limits, baseline !== undefined)
  const failures = missingData(findings)
  for (const { name, measure, describe, suspects, unit = '' } of RULES) {
    const limit = limits[name] ?? implied[name]
    const actual = measure(judged, summary.tests - summary.setAside - summary.kept)
    if (limit === undefined || actual <= limit) continue
    const rule = baseline && limits[name] === undefined ? 'baseline' : name
    const found = describe(actual, baseline ? 'new ' : '')
    const message =
      rule === 'baseline' ? `${found} since the baseline` : `${found}, and the limit is ${limit}${unit} (${name})`
    failures.push({ rule, message, actual, limit, tests: [...new Set(suspects(judged))] })
  }
  return { active: true, passed: failures.length === 0, failures }
}

function impliedLimits(limits: Limits, hasBaseline: boolean): Limits {
  if (hasBaseline) return { maxSubsets: 0, ...(limits.maxDuplicatePercent === undefined && { maxDuplicates: 0 }) }
  return hasLimit(limits) ? {} : { maxDuplicates: 0 }
}

function judgedIn({ summary, copies, duplicates, subsets, similar, baseline }: Findings): Judged {
  if (baseline) return { ...baseline, counts: baseline.new, duplicates: baseline.duplicates.map(({ test }) => test) }
  return { counts: summary, copies, duplicates: duplicates.flatMap(({ counted }) => counted), subsets, similar }
}

function missingData(findings: Findings): GateFailure[] {
  const cause = findings.run.problems[0] ?? whyNothingIsCompared(findings)
  if (cause === undefined) return []
  return [{ rule: 'incomplete', message: `the data is incomplete: ${cause}`, actual: null, limit: null, tests: [] }]
}

function whyNothingIsCompared({ run, tests }: Findings): string | undefined {
  if (tests.length === 1 && tests[0].id === AGGREGATE_TEST) return 'the input does not tell tests apart'
  const passed = tests.filter(({ status }) => status === 'passed')
  // A runner has its own exit code for a suite in which nothing passed. Another tool's file has none.
  if (passed.length === 0) return run.provider === null ? 'no test passed' : undefined
  return passed.every(({ size }) => size === 0) ? 'no test covered any measured code' : undefined
}
