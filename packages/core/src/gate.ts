import { comparedTests } from './analysis/report.js'
import type { Analysis, GateFailure, GateResult, Summary } from './analysis/report.js'
import { OverlapError } from './errors.js'
import type { Finding } from './findings/finding.js'
import { KINDS, LIMITED_KINDS } from './findings/kinds.js'
import type { FindingKind, LimitedKey, LimitName } from './findings/kinds.js'
import { toolsOf } from './run/runners.js'
import { AGGREGATE_TEST } from './run/types.js'
import type { RunInfo } from './run/types.js'
import { count } from './wording.js'

/**
 * Setting any of these turns the gate on. Each `max…` is the most findings of its kind that are allowed, and a run
 * that cannot tell that kind is refused.
 */
export interface Limits extends Partial<Record<LimitName, number>> {
  /** The most duplicates allowed, as a percentage of the compared tests. */
  maxDuplicatePercent?: number
  /** With no other limit, the same as `maxDuplicates: 0`. */
  qualityGate?: boolean
  /** A baseline, by name or path. New duplicates and subsets then fail, and limits count only what is new. */
  baseline?: string
}

interface Rule {
  name: LimitName | 'maxDuplicatePercent'
  kind: FindingKind
  /** `counts` and `found` are of every finding or, with a baseline, of the new ones. */
  measure(counts: Pick<Summary, LimitedKey>, found: readonly Finding[], compared: number): number | null
  /** `adjective` is "new " or nothing. */
  describe(actual: number, adjective: string): string
  unit?: string
}

const SHARE_OF_DUPLICATES: Rule = {
  name: 'maxDuplicatePercent',
  kind: 'duplicate',
  // Every row of a table counts here, as it does among the tests that are compared.
  measure: (_counts, found, compared) => (100 * found.length) / (compared || 1),
  describe: (actual, adjective) => `${Number(actual.toFixed(2))}% of tests are ${adjective}duplicates`,
  unit: '%',
}

const RULES = LIMITED_KINDS.flatMap(({ kind, key, limit, one, many }): Rule[] => [
  {
    name: limit,
    kind,
    measure: (counts) => counts[key],
    describe: (actual, adjective) => count(actual, adjective + one, adjective + many),
  },
  ...(kind === SHARE_OF_DUPLICATES.kind ? [SHARE_OF_DUPLICATES] : []),
])

/** Every option that turns the gate on. */
export const GATE_OPTIONS: (keyof Limits)[] = [...RULES.map(({ name }) => name), 'qualityGate', 'baseline']

/** The kinds of finding that a failure of the gate can be about. */
export function kindsFailedBy({ rule }: GateFailure): FindingKind[] {
  const names = rule === 'baseline' ? Object.keys(impliedLimits({}, true)) : [rule]
  return RULES.filter(({ name }) => names.includes(name)).map(({ kind }) => kind)
}

const hasLimit = (limits: Limits): boolean => RULES.some(({ name }) => limits[name] !== undefined)

export function isGateOn(limits: Limits): boolean {
  return limits.qualityGate === true || limits.baseline !== undefined || hasLimit(limits)
}

/** One shard of several cannot see the tests of the others, so it does not gate. */
export function isOneOfSeveralShards({ run }: Pick<Analysis, 'run'>): boolean {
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
export function requireCopies({ summary, run }: Pick<Analysis, 'summary' | 'run'>, what: string): void {
  if (summary.copies === null) throw cannotTell(run, what)
}

export function requireHollow({ summary, run }: Pick<Analysis, 'summary' | 'run'>, what: string): void {
  if (summary.hollow === null) throw cannotTellHollow(run, what)
}

function cannotTellHollow({ tool }: RunInfo, what: string): OverlapError {
  return new OverlapError(`${what} needs to know which checks each test made, and this run does not say.`, {
    hint: toolsOf(tool).every((each) => each === 'vitest' || each === 'jest')
      ? 'It may come from an older test-overlap. Run the tests again with this one.'
      : 'Hollow tests are found only in Vitest and Jest suites that test-overlap has run.',
  })
}

function cannotTell(run: RunInfo, what: string): OverlapError {
  const isCaptured = run.provider !== null && toolsOf(run.tool).every((tool) => tool !== 'exec')
  return new OverlapError(`${what} needs to know what each test gives and checks, and this run does not say.`, {
    hint: isCaptured
      ? 'It may come from an older test-overlap. Run the tests again with this one.'
      : 'Coverage alone cannot tell copies. Capture the suite with a reporter or a driver, or set maxDuplicates instead.',
  })
}

export function checkGate(findings: Analysis, limits: Limits): GateResult {
  if (!isGateOn(limits) || isOneOfSeveralShards(findings)) return { active: false, passed: true, failures: [] }
  requirePairs(findings.run, 'The gate')
  const { summary, baseline } = findings
  const implied = impliedLimits(limits, baseline !== undefined)
  const failures = [...missingData(findings), ...failedNewTests(findings)]
  for (const { name, kind, measure, describe, unit = '' } of RULES) {
    const limit = limits[name] ?? implied[name]
    if (limit === undefined) continue
    const judged = (baseline ?? findings).findings.filter((finding) => finding.kind === kind)
    const actual = measure(baseline?.new ?? summary, judged, comparedTests(summary))
    if (actual === null) throw (kind === 'hollow' ? cannotTellHollow : cannotTell)(findings.run, name)
    if (actual <= limit) continue
    const rule = baseline && limits[name] === undefined ? 'baseline' : name
    const found = describe(actual, baseline || findings.change ? 'new ' : '')
    const message =
      rule === 'baseline' ? `${found} since the baseline` : `${found}, and the limit is ${limit}${unit} (${name})`
    const suspects = judged.flatMap(({ test, related }) => (KINDS[kind].about === 'pair' ? [...related, test] : test))
    failures.push({ rule, message, actual, limit, tests: [...new Set(suspects)] })
  }
  return { active: true, passed: failures.length === 0, failures }
}

function impliedLimits(limits: Limits, hasBaseline: boolean): Limits {
  if (hasBaseline) return { maxSubsets: 0, ...(limits.maxDuplicatePercent === undefined && { maxDuplicates: 0 }) }
  return hasLimit(limits) ? {} : { maxDuplicates: 0 }
}

function failedNewTests({ change, tests }: Analysis): GateFailure[] {
  const isNew = new Set(change?.tests)
  const failed = tests.filter(({ id, status }) => status === 'failed' && isNew.has(id)).map(({ id }) => id)
  const message = `${count(failed.length, 'new test')} failed`
  return failed.length > 0 ? [{ rule: 'failed', message, actual: failed.length, limit: 0, tests: failed }] : []
}

function missingData(findings: Analysis): GateFailure[] {
  const cause = findings.run.problems[0] ?? (findings.change ? undefined : whyNothingIsCompared(findings))
  if (cause === undefined) return []
  return [{ rule: 'incomplete', message: `the data is incomplete: ${cause}`, actual: null, limit: null, tests: [] }]
}

function whyNothingIsCompared({ run, tests }: Analysis): string | undefined {
  if (tests.length === 1 && tests[0].id === AGGREGATE_TEST) return 'the input does not tell tests apart'
  const passed = tests.filter(({ status }) => status === 'passed')
  // A runner has its own exit code for a suite in which nothing passed. Another tool's file has none.
  if (passed.length === 0) return run.provider === null ? 'no test passed' : undefined
  return passed.every(({ size }) => size === 0) ? 'no test covered any measured code' : undefined
}
