import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import type { Doubt } from '@test-overlap/core'
import type { DriverContext, TestResult, Unit } from '../contract.js'
import { isEmpty, subtract } from '../counts.js'
import type { Counts } from '../counts.js'
import { describeEnding } from '../engine/launcher.js'
import { remove } from '../engine/workspace.js'
import { execute, listTests, runningTestIn } from './binary.js'
import type { Execution, Listed } from './binary.js'
import { chooseReader } from './choose-reader.js'
import type { ReaderOptions } from './choose-reader.js'
import { checkNotes, dataFilesIn } from './data-files.js'
import { describeTests } from './describe.js'
import type { CoverageReader } from './gcov.js'
import { Sources } from './sources.js'
import { filterMatcher, findTargets } from './targets.js'
import type { Target } from './target.js'
import { processIn } from './unseen-work.js'

export interface GtestUnit extends Unit {
  target: Target
  name: string
  isDisabled: boolean
  facts: Omit<TestResult, 'status' | 'coverage'>
}

/** One process, with its coverage read. */
export interface Measurement extends Omit<Execution, 'prefix'> {
  counts: Counts
  /** The tests that failed, or the one that was running when the process died. */
  failed: string[]
  isClean: boolean
}

/** The binaries, their tests, and the means to measure any choice of them. */
export class Suite {
  readonly sources: Sources
  /** What each binary runs with no test: its static initialisers. */
  readonly startUp = new Map<Target, Counts>()
  readonly notesFiles = new Set<string>()
  /** Why what a test ran cannot be all that it did. */
  readonly doubtIn: (counts: Counts) => Doubt | null
  readonly #context: DriverContext
  readonly #options: ReaderOptions
  readonly #split = new Set<Target>()
  #reader: CoverageReader | undefined
  targets: Target[] = []
  tests: GtestUnit[] = []

  constructor(context: DriverContext, options: ReaderOptions) {
    this.#context = context
    this.#options = options
    this.sources = new Sources(context)
    this.doubtIn = processIn(context.root, this.sources.read)
  }

  get readerName(): string | undefined {
    return this.#reader?.name
  }

  async load(paths: readonly string[], filter: string | undefined): Promise<void> {
    const context = this.#context
    context.status('Listing the tests')
    const lists = await this.#list(await findTargets(paths, context))
    this.targets = [...lists.keys()]
    for (const test of [...lists.values()].flat()) this.sources.testFiles.add(test)
    for (const target of this.targets) await this.#measureStartUp(target)
    if (this.targets.length > 0 && Object.keys(this.sources.coverable()).length === 0) {
      throw new OverlapError(`No code under ${context.root} is measured, apart from files that declare tests.`, {
        hint: 'Build the code under test with --coverage too, and check --root, --include and --exclude.',
      })
    }
    this.sources.addNotes()

    const described = describeTests(lists, this.sources, context)
    const ids = new Map<string, number>()
    const isWanted = filterMatcher(filter ?? '*')
    for (const [target, listed] of lists) {
      const exact = new Set(target.filters)
      const patterns = target.filters.filter((each) => /[*?:-]/.test(each)).map(filterMatcher)
      const isInCTest = (name: string): boolean => exact.has(name) || patterns.some((matches) => matches(name))
      const own = listed.filter(({ name }) => exact.size === 0 || isInCTest(name))
      const chosen = own.filter(({ name }) => isWanted(name))
      if (chosen.length < own.length) context.partial(`the filter ${filter} left tests out`)
      if (exact.size > 1) this.#split.add(target)
      // The declaration of a table cannot go on the word of some of its rows.
      const chosenSet = new Set(chosen)
      const cut = new Set(listed.filter((test) => !chosenSet.has(test)).map((test) => described.get(test)!.declaration))
      for (const test of chosen) {
        const { name } = test
        const label = this.targets.length > 1 ? `[${target.name}] ${name}` : name
        // CTest can run one test twice, in two environments.
        const uses = ids.set(label, (ids.get(label) ?? 0) + 1).get(label)!
        const facts = { ...described.get(test), id: uses > 1 ? `${label} #${uses}` : label }
        if (cut.has(facts.declaration)) facts.keep ??= 'other rows of its table did not run'
        const isDisabled = /(?:^|[./])DISABLED_/.test(name) && !context.args.includes('--gtest_also_run_disabled_tests')
        this.tests.push({ id: facts.id, name, target, facts, isDisabled, serial: target.serial })
      }
    }
    if (this.tests.length > 0 || filter === undefined) return
    throw new OverlapError(`The filter ${filter} matches no test.`, { hint: 'See --gtest_list_tests for the names.' })
  }

  /** Whether the user runs a binary's tests in one process. */
  runsWhole(target: Target): boolean {
    return !this.#split.has(target)
  }

  /** `tests` are all of one binary. */
  async measure(target: Target, tests: readonly GtestUnit[]): Promise<Measurement> {
    const dir = mkdtempSync(join(this.#context.workDir, 'run-'))
    try {
      const names = tests.map(({ name }) => name)
      const { outcome, prefix, results } = await execute(target, names, dir, this.#context)
      const counts = results ? await this.#read(target, prefix) : {}
      const failed = names.filter((name) => results?.get(name)?.status === 'failed')
      const culprit = results ? null : runningTestIn(outcome.stdout)
      if (culprit !== null && names.includes(culprit)) failed.push(culprit)
      const output = `${outcome.stdout}\n${outcome.stderr}`
      const isRefused =
        outcome.code !== 0 || target.failPatterns.some((pattern) => new RegExp(pattern, 's').test(output))
      return { outcome, results, counts, failed, isClean: results !== null && !isRefused && failed.length === 0 }
    } finally {
      remove(dir)
    }
  }

  /** What a process ran beyond start-up. With no counts, a line that start-up runs may be the tests' too. */
  owned(target: Target, counts: Counts): Counts {
    const rest = subtract(counts, this.startUp.get(target)!)
    return this.#reader!.hasCounts || isEmpty(rest) ? rest : counts
  }

  async #list(targets: readonly Target[]): Promise<Map<Target, Listed[]>> {
    const lists = new Map<Target, Listed[]>()
    for (const target of targets) {
      const listed = await listTests(target, this.#context)
      if (listed) lists.set(target, listed)
      else this.#context.partial(`${target.name} did not run, since ${target.launcher[0]} does not pass flags on to it`)
    }
    if (lists.size > 0 || targets.length === 0) return lists
    throw new OverlapError(
      `CTest starts ${targets[0].name} through ${targets[0].launcher[0]}, which does not pass flags on.`,
      {
        hint: 'Name the test binaries themselves.',
      },
    )
  }

  async #measureStartUp(target: Target): Promise<void> {
    const { outcome, results, counts } = await this.measure(target, [])
    this.startUp.set(target, counts)
    if (results) return
    throw this.#context.failure(outcome, {
      message: `${target.binary} ${describeEnding(outcome)} with no report, when asked to run no test.`,
      hint: 'Check that it runs with --gtest_filter=-*.',
    })
  }

  async #read(target: Target, prefix: string): Promise<Counts> {
    const files = dataFilesIn(prefix)
    if (files.length === 0) {
      throw new OverlapError(`${target.binary} wrote no coverage data.`, {
        hint: 'Compile and link it with --coverage -O0. Under --wrap, the output folder must have the same path inside.',
      })
    }
    for (const file of files) {
      if (!this.notesFiles.has(file.notes) || !this.startUp.has(target)) checkNotes(file)
      this.notesFiles.add(file.notes)
    }
    const built = { binary: target.binary, sample: files[0] }
    this.#reader ??= await chooseReader(this.#options, built, this.#context, this.sources)
    return this.#reader.read(prefix, files)
  }
}

/** What a test's process printed, and how it ended. */
export function failureOutput({ outcome }: Measurement, name: string): string {
  const { stdout, stderr } = outcome
  const own = stdout.slice(Math.max(0, stdout.lastIndexOf(`[ RUN      ] ${name}`))).split('[  FAILED  ]')[0]
  return `${own}\n${stderr}\nIt ${describeEnding(outcome)}.`
}
