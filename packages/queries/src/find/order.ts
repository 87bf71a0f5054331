import { count, hasSoundCoverage, OverlapError, requirePairs, viewAt } from '@test-overlap/core'
import type { Level, Run, RunTest } from '@test-overlap/core'
import { Heap } from './heap.js'
import { gapsIn } from './warnings.js'

export interface OrderStep {
  test: string
  /** What it covers that no test ahead of it does. */
  adds: number
  durationMs: number | null
}

export interface Order {
  tests: string[]
  /** One for each of `tests`. */
  steps: OrderStep[]
  level: Level
  /** What `tests` cover, and what the whole suite does. */
  covered: number
  total: number
  /** The time of `tests`. Null when the run has no durations. */
  durationMs: number | null
  /** How many tests the budget left out. */
  cut: number
  warnings: string[]
}

interface Candidate {
  index: number
  test: RunTest
  set: Uint32Array
  costMs: number
  /** What it added when last looked at. That can only fall. */
  adds: number
}

export function findOrder(run: Run, { level, budgetMs }: { level?: Level; budgetMs?: number } = {}): Order {
  requirePairs(run.info, 'order')
  const view = viewAt(run, level)
  const tests = run.tests.filter(({ status }) => status !== 'skipped')
  const durations = Float64Array.from(tests.flatMap(({ durationMs }) => durationMs ?? [])).sort()
  if (budgetMs !== undefined && durations.length === 0 && tests.length > 0) {
    throw new OverlapError('The run has no durations, so a budget cannot be kept.', {
      hint: 'Leave out the budget, or use a run that test-overlap captured.',
    })
  }
  const medianMs = durations[durations.length >> 1] ?? 1
  // Runners round, so a duration of zero only says that the test was quicker than the rest.
  const leastMs = (durations.find((ms) => ms > 0) ?? 1) / 2
  const timeOf = ({ durationMs }: RunTest): number => durationMs ?? medianMs
  const candidates = tests.map((test, index): Candidate => {
    const set = test.status === 'passed' && hasSoundCoverage(test.doubt) ? view.setOf(test) : new Uint32Array()
    return { index, test, set, costMs: timeOf(test) || leastMs, adds: set.length }
  })

  // One slow test near the front would otherwise end the list before it began.
  const limitMs = (budgetMs ?? Infinity) + 1e-6
  const affordable = candidates.filter(({ test }) => timeOf(test) <= limitMs)
  const steps: OrderStep[] = []
  let spentMs = 0
  for (const { test, adds } of inGreedyOrder(affordable, view.size)) {
    if (spentMs + timeOf(test) > limitMs) break
    spentMs += timeOf(test)
    steps.push({ test: test.id, adds, durationMs: test.durationMs })
  }
  return {
    tests: steps.map(({ test }) => test),
    steps,
    level: view.level,
    covered: steps.reduce((sum, { adds }) => sum + adds, 0),
    total: sizeOfUnion(candidates, view.size),
    durationMs: durations.length > 0 ? Math.round(spentMs * 100) / 100 : null,
    cut: tests.length - steps.length,
    warnings: [...gapsIn(run), ...aboutDurations(tests.length, durations.length)],
  }
}

function* inGreedyOrder(candidates: readonly Candidate[], size: number): Generator<Candidate> {
  const isCovered = new Uint8Array(size)
  const heap = new Heap(candidates, byWorth)
  for (let best = heap.top; best; best = heap.top) {
    let adds = 0
    if (best.adds > 0) for (const id of best.set) adds += 1 - isCovered[id]
    if (adds < best.adds) {
      best.adds = adds
      heap.sinkTop()
      continue
    }
    if (adds > 0) for (const id of best.set) isCovered[id] = 1
    heap.dropTop()
    yield best
  }
}

/** Among tests that add nothing, those with unknown coverage come first, and then the quickest. */
function byWorth(a: Candidate, b: Candidate): number {
  return (
    b.adds / b.costMs - a.adds / a.costMs ||
    Number(b.set.length === 0) - Number(a.set.length === 0) ||
    a.costMs - b.costMs ||
    a.index - b.index
  )
}

function sizeOfUnion(candidates: readonly Candidate[], size: number): number {
  const isCovered = new Uint8Array(size)
  for (const { set } of candidates) for (const id of set) isCovered[id] = 1
  return isCovered.reduce((sum, flag) => sum + flag, 0)
}

function aboutDurations(tests: number, timed: number): string[] {
  if (timed === tests) return []
  if (timed === 0) return ['The run has no durations, so the order is by new coverage alone.']
  return [`The median duration stands in for that of ${count(tests - timed, 'test')} with none.`]
}
