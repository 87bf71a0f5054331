import { count } from '@test-overlap/core'
import type { Collected, DriverContext, TestResult } from '../contract.js'
import { hitsAt, isLine, lineOf, missingFrom, spotsOf, sum } from '../counts.js'
import type { Counts, Spot } from '../counts.js'
import { listIn } from '../engine/to-run.js'
import { CppScripts } from './scripts.js'
import { failureOutput } from './suite.js'
import type { GtestUnit, Suite } from './suite.js'
import type { Target } from './target.js'
import { filterMatcher } from './targets.js'

export interface Mode {
  test(unit: GtestUnit): Promise<TestResult>
  finish(results: Collected): Promise<void>
}

interface Entry {
  unit: GtestUnit
  result: TestResult
}

const FEW = 8

/** Runs each test alone. One run of them all then shows where that is not how they behave together. */
export function isolatedMode(suite: Suite, context: DriverContext): Mode {
  const scripts = new CppScripts(suite.sources, context.root)
  return {
    async test(unit) {
      const measured = await suite.measure(unit.target, [unit])
      const result = measured.results?.get(unit.name)
      const status = measured.isClean ? result!.status : 'failed'
      const output = measured.isClean ? undefined : failureOutput(measured, unit.name)
      const coverage = suite.owned(unit.target, measured.counts)
      const doubt = unit.facts.doubt ?? suite.doubtIn(measured.counts)
      return {
        ...unit.facts,
        doubt,
        status,
        durationMs: result?.durationMs,
        coverage,
        output,
        script: scripts.of(unit, coverage, hasOwnProcess(unit)),
      }
    },
    async finish({ tests, failures = [] }) {
      context.status('Running the tests together, to see whether they share state')
      const byId = new Map(tests.map((test) => [test.id, test]))
      for (const target of suite.targets) {
        const entries = suite.tests
          .filter((unit) => unit.target === target && !unit.isDisabled && byId.has(unit.id))
          .map((unit) => ({ unit, result: byId.get(unit.id)! }))
          // A test that died would take the others with it.
          .filter(({ result }) => result.durationMs !== undefined)
        if (entries.length < 2) continue
        const isClean = await new StateCheck(suite, target, context).run(entries)
        // CTest may start each test alone, and then nobody runs them together.
        const isUsualRun = suite.runsWhole(target) && !context.isShard
        if (!isClean && isUsualRun && entries.every(({ result }) => result.status !== 'failed')) {
          failures.push(`${target.name} fails when its tests run together`)
        }
      }
      if (context.isShard) context.note('Shared state was looked for only among the tests of one shard.')
    },
  }
}

/** Whether CTest starts it with a filter that names it alone, and with no other that takes it in. */
function hasOwnProcess({ name, target: { filters } }: GtestUnit): boolean {
  return filters.includes(name) && filters.every((filter) => !/[*?:-]/.test(filter) || !filterMatcher(filter)(name))
}

const countsOf = ({ result }: Entry): Counts => result.coverage as Counts
const unitsOf = (entries: readonly Entry[]): GtestUnit[] => entries.map(({ unit }) => unit)

function setAside({ result }: Entry, detail: string): void {
  result.doubt ??= { reason: 'unseen-work', detail }
}

class StateCheck {
  readonly #suite: Suite
  readonly #target: Target
  readonly #context: DriverContext

  constructor(suite: Suite, target: Target, context: DriverContext) {
    this.#suite = suite
    this.#target = target
    this.#context = context
  }

  /** Says whether the tests pass together. */
  async run(entries: Entry[]): Promise<boolean> {
    const { note } = this.#context
    const whole = await this.#suite.measure(this.#target, unitsOf(entries))
    // A sanitizer or a global environment can fail the process while GoogleTest passes every test in it.
    const isExplained = whole.isClean || whole.failed.length > 0
    for (const [index, entry] of entries.entries()) {
      const { unit, result } = entry
      if (result.status === 'passed' && whole.failed.includes(unit.name)) {
        setAside(entry, 'it passes alone, but fails after other tests')
        note(`Tests share state: ${unit.id} passes alone, but fails in the whole suite.`)
      } else if (result.status === 'failed' && whole.results?.get(unit.name)?.status === 'passed' && isExplained) {
        result.status = 'passed'
        setAside(entry, 'it passes only after other tests')
        note(`Tests share state: ${unit.id} fails alone, but passes in the whole suite.`)
        const needed = await this.#neededBy(entry, entries.slice(0, index))
        if (needed) setAside(needed, `${unit.id} passes only after it`)
      }
    }
    if (whole.results) await this.#compareCoverage(entries, this.#suite.owned(this.#target, whole.counts))
    else note(`${this.#target.name} died as it ran all its tests, so shared state may be unseen.`)
    return whole.isClean
  }

  async #compareCoverage(entries: Entry[], together: Counts): Promise<void> {
    const { note } = this.#context
    const alone = sum(lazily(entries, countsOf))
    this.#findIdle(entries, together, alone)
    const onlyTogether = missingFrom(together, alone)
    const onlyAlone = missingFrom(alone, together)
    for (const [spots, when] of [
      [onlyTogether, 'together'],
      [onlyAlone, 'alone'],
    ] as const) {
      if (spots.length === 0) continue
      const [file, place] = spots.find(([, each]) => isLine(each)) ?? spots[0]
      const amount = count(new Set(spots.map(([path, each]) => `${path}:${lineOf(each)}`)).size, 'line')
      note(`Tests share state: code on ${amount}, such as ${file}:${lineOf(place)}, runs only when they run ${when}.`)
    }
    await this.#setAsideCauses(entries, onlyTogether, alone)
  }

  /** The last test of the shortest start of the suite after which `entry` passes. */
  async #neededBy(entry: Entry, before: Entry[]): Promise<Entry | undefined> {
    let [tooFew, enough] = [0, before.length]
    while (enough - tooFew > 1) {
      const size = (tooFew + enough) >> 1
      const { results } = await this.#suite.measure(this.#target, unitsOf([...before.slice(0, size), entry]))
      if (results?.get(entry.unit.name)?.status === 'passed') enough = size
      else tooFew = size
    }
    return before[enough - 1]
  }

  /** Alone, each test is credited with its suite's set-up. One that runs nothing else was not seen to do anything. */
  #findIdle(entries: Entry[], together: Counts, alone: Counts): void {
    for (const entry of entries) {
      const own = countsOf(entry)
      const isSetUp = (spot: Spot): boolean =>
        hitsAt(together, spot) === hitsAt(own, spot) && hitsAt(alone, spot) > hitsAt(own, spot)
      const spots = spotsOf(own)
      if (this.#suite.readerName === 'gcovr-text' || spots.length === 0 || !spots.every(isSetUp)) continue
      entry.result.doubt ??= { reason: 'no-coverage', detail: 'it ran only set-up that its suite shares' }
    }
  }

  /** Removing a twin would lose code that needs both, so the tests that come nearest to that code are set aside. */
  async #setAsideCauses(entries: Entry[], lost: Spot[], alone: Counts): Promise<void> {
    // A way out of a line that a test reached is where the two runs part. What follows it adds nothing.
    const forks = lost.filter(([file, place]) => hitsAt(alone, [file, String(lineOf(place))]) > 0)
    const nearest = (forks.length > 0 ? forks : lost).map((spot) => {
      const lines = Object.keys(alone[spot[0]] ?? {}).map(lineOf)
      const above = lines.reduce((best, line) => (line <= lineOf(spot[1]) && line > best ? line : best), 0)
      return { spot, near: [spot[0], String(above)] as Spot }
    })
    const reaching = new Map<Spot, Entry[]>()
    for (const entry of entries) {
      const own = countsOf(entry)
      for (const { spot, near } of nearest) if (hitsAt(own, near) > 0) listIn(reaching, spot).push(entry)
    }
    // Where many tests reach such code, a few may be enough to keep it covered.
    const crowds = [...reaching.values()].filter((tests) => tests.length > FEW)
    const sample = new Set(crowds.flatMap((tests) => [...tests.slice(0, FEW / 2), tests.at(-1)!]))
    const inOrder = entries.filter((entry) => sample.has(entry))
    const bySample = sample.size > 0 ? (await this.#suite.measure(this.#target, unitsOf(inOrder))).counts : {}
    for (const [spot, tests] of reaching) {
      const causes = tests.length > FEW && hitsAt(bySample, spot) > 0 ? inOrder : tests
      for (const entry of causes) setAside(entry, `it shares state with other tests, at ${spot[0]}:${lineOf(spot[1])}`)
    }
  }
}

function* lazily<Item, Value>(items: readonly Item[], read: (item: Item) => Value): Generator<Value> {
  for (const item of items) yield read(item)
}
