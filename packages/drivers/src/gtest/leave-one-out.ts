import { count } from '@test-overlap/core'
import type { Lines } from '@test-overlap/core'
import type { Collected, DriverContext, TestResult } from '../contract.js'
import { isEmpty, isLine, missingFrom, spotsOf, sum } from '../counts.js'
import type { Counts } from '../counts.js'
import { describeEnding } from '../engine/launcher.js'
import { listIn } from '../engine/to-run.js'
import type { Mode } from './isolated.js'
import { failureOutput } from './suite.js'
import type { GtestUnit, Measurement, Suite } from './suite.js'
import type { Target } from './target.js'

export interface RemovalOptions {
  /** At `line`, a removal may lose a branch. */
  level?: string
  countTableRows?: boolean
  isKept?(test: Pick<TestResult, 'id' | 'name' | 'file'>): boolean
}

/** Runs the suite once without each test. The lines that vanish are that test's alone. */
export class LeaveOneOut implements Mode {
  readonly #suite: Suite
  readonly #context: DriverContext
  readonly #options: RemovalOptions
  readonly #wholes = new Map<Target, Measurement>()
  readonly #failures = new Map<GtestUnit, string>()
  #passing: GtestUnit[] = []

  constructor(suite: Suite, context: DriverContext, options: RemovalOptions) {
    this.#suite = suite
    this.#context = context
    this.#options = options
  }

  /** Runs the whole suite, again without any test that fails, since only passing tests count. */
  async start(): Promise<void> {
    this.#context.status('Running the whole suite')
    this.#passing = this.#suite.tests.filter(({ isDisabled }) => !isDisabled)
    for (const target of this.#suite.targets) {
      while (!this.#wholes.has(target)) {
        const whole = await this.#measure(target, this.#passing)
        if (whole.isClean) this.#wholes.set(target, whole)
        else this.#dropFailed(target, whole)
      }
    }
  }

  async test(unit: GtestUnit): Promise<TestResult> {
    const { facts, target, name } = unit
    if (this.#failures.has(unit)) return { ...facts, status: 'failed', coverage: {}, output: this.#failures.get(unit) }
    const whole = this.#wholes.get(target)!
    const result = { ...facts, ...whole.results!.get(name)!, coverage: {} }
    if (result.status === 'skipped') return result
    const without = await this.#measure(
      target,
      this.#passing.filter((other) => other !== unit),
    )
    if (!without.isClean) {
      return {
        ...result,
        doubt: { reason: 'unseen-work', detail: `${without.failed[0] ?? 'the suite'} fails without it` },
      }
    }
    const others = [...this.#wholes].flatMap(([other, { counts }]) => (other === target ? [] : [counts]))
    const coverage: Lines = {}
    for (const [file, place] of missingFrom(whole.counts, without.counts, ...others)) {
      if (isLine(place)) (coverage[file] ??= []).push(Number(place))
    }
    return { ...result, coverage }
  }

  async finish(results: Collected): Promise<void> {
    results.removable = []
    if (this.#context.isShard) return this.#context.note('Removable tests are found only by a run with no --shard.')
    const byId = new Map(results.tests.map((test) => [test.id, test]))
    const resultOf = ({ id }: GtestUnit): TestResult => byId.get(id)!
    const sizes = await this.#sizesAlone(resultOf)
    const isCompared = (unit: GtestUnit): boolean => {
      const { status, doubt, keep, id, name, file } = resultOf(unit)
      return status === 'passed' && !doubt && !keep && !this.#options.isKept?.({ id, name, file })
    }
    const tables = new Map<string, GtestUnit[]>()
    for (const unit of this.#suite.tests) {
      listIn(tables, (!this.#options.countTableRows && unit.facts.declaration) || unit.id).push(unit)
    }
    const sizeOf = (rows: GtestUnit[]): number => Math.max(...rows.map((row) => sizes.get(row)!))
    // Smallest first, and of twins the later, as when tests can be compared.
    const candidates = [...tables.values()]
      .filter((rows) => rows.every((row) => isCompared(row) && sizes.has(row)))
      .reverse()
      .sort((a, b) => sizeOf(a) - sizeOf(b) || a.length - b.length || a[0].facts.assertions! - b[0].facts.assertions!)
    const removed = await this.#removeInTurn(candidates, this.#passing.filter(isCompared))
    results.removable = removed.map(({ id }) => id)
  }

  /** A test that runs no measured code has no exclusive line either, and only running it alone tells. */
  async #sizesAlone(resultOf: (unit: GtestUnit) => TestResult): Promise<Map<GtestUnit, number>> {
    const sizes = new Map<GtestUnit, number>()
    const bare = this.#passing.filter((unit) => {
      const { status, doubt, coverage } = resultOf(unit)
      return status === 'passed' && !doubt && isEmpty(coverage as Counts)
    })
    if (bare.length > 0) this.#context.status(`Checking ${count(bare.length, 'test')} with no exclusive line`)
    for (const unit of bare) {
      const { size, doubt } = await this.#context.remember(`alone ${unit.id}`, async () => {
        const { isClean, counts } = await this.#measure(unit.target, [unit])
        const owned = this.#suite.owned(unit.target, counts)
        return { size: isClean ? spotsOf(owned).length : null, doubt: this.#suite.doubtIn(counts) }
      })
      if (doubt) resultOf(unit).doubt = doubt
      else if (size) sizes.set(unit, size)
      else if (size === 0) resultOf(unit).doubt = { reason: 'no-coverage', detail: 'it ran no measured code' }
      else resultOf(unit).doubt = { reason: 'unseen-work', detail: 'it passes only after other tests' }
    }
    return sizes
  }

  /** Twins both show nothing exclusive, so each candidate is left out along with all that went before it. */
  async #removeInTurn(candidates: GtestUnit[][], compared: GtestUnit[]): Promise<GtestUnit[]> {
    if (candidates.length === 0) return []
    const { note, remember, status } = this.#context
    const { targets } = this.#suite
    status(`Leaving out ${count(candidates.length, 'candidate')} one after another`)
    // Tests that are kept or set aside justify no removal, so they stay out unless the others need them.
    const reference = await this.#ownedBy(compared, targets)
    let left = reference ? compared : this.#passing
    let covered = reference ?? (await this.#ownedBy(left, targets))
    if (!covered) return []
    const goal = sum(covered.values())
    const removed: GtestUnit[] = []
    let forBranches = 0
    for (const rows of candidates) {
      const rest = left.filter((unit) => !rows.includes(unit))
      const touched = targets.filter((target) => rows.some((row) => row.target === target))
      const fresh = await remember(`only ${rest.map(({ id }) => id).join('\n')}`, async () => {
        const owned = await this.#ownedBy(rest, touched)
        return owned && [...owned.values()]
      })
      if (!fresh) continue
      const after: Map<Target, Counts> = new Map(covered)
      touched.forEach((target, index) => after.set(target, fresh[index]))
      const lost = missingFrom(goal, ...after.values())
      if (lost.some(([, place]) => isLine(place))) continue
      if (lost.length > 0 && this.#options.level !== 'line') {
        forBranches++
        continue
      }
      removed.push(...rows)
      left = rest
      covered = after
    }
    if (forBranches > 0) {
      note(
        `Not removable for the sake of a branch alone: ${count(forBranches, 'test')}. --level line ignores branches.`,
      )
    }
    const staying = this.#passing.filter((unit) => !removed.includes(unit))
    if (staying.length === left.length || (await this.#ownedBy(staying, targets))) return removed
    note('No test is removable: a test that is kept or set aside fails without the candidates.')
    return []
  }

  /** Null when a test fails. */
  async #ownedBy(tests: GtestUnit[], targets: Target[]): Promise<Map<Target, Counts> | null> {
    const owned = new Map<Target, Counts>()
    for (const target of targets) {
      const { isClean, counts } = await this.#measure(target, tests)
      if (!isClean) return null
      owned.set(target, this.#suite.owned(target, counts))
    }
    return owned
  }

  #measure(target: Target, tests: GtestUnit[]): Promise<Measurement> {
    const own = tests.filter((test) => test.target === target)
    return this.#suite.measure(target, own)
  }

  #dropFailed(target: Target, whole: Measurement): void {
    const failed = this.#passing.filter((unit) => unit.target === target && whole.failed.includes(unit.name))
    if (failed.length === 0) {
      throw this.#context.failure(whole.outcome, {
        message: `${target.binary} ${describeEnding(whole.outcome)} outside any test.`,
        hint: 'Fix that, or use --mode isolated.',
      })
    }
    for (const unit of failed) this.#failures.set(unit, failureOutput(whole, unit.name))
    this.#passing = this.#passing.filter((unit) => !failed.includes(unit))
  }
}
