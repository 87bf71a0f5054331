import { mkdtempSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { projectPath, realPath } from '@test-overlap/capture'
import { OverlapError } from '@test-overlap/core'
import type { DriverContext, TestResult, Unit } from '../contract.js'
import { ancestorsOf } from '../engine/files.js'
import { describeEnding } from '../engine/launcher.js'
import { isFile } from '../engine/programs.js'
import { remove } from '../engine/workspace.js'
import { sourceReader } from '../source/braced-source.js'
import type { BracedSource } from '../source/braced-source.js'
import { execute, listTests, runningTestIn } from './binary.js'
import type { Execution, Listed } from './binary.js'
import { chooseReader } from './choose-reader.js'
import type { ReaderOptions } from './choose-reader.js'
import { isEmpty, subtract } from '../counts.js'
import type { Counts } from '../counts.js'
import { checkNotes, dataFilesIn } from './data-files.js'
import { deathPattern } from './death-tests.js'
import type { CoverageReader } from './gcov.js'
import { Sources } from './sources.js'
import { filterMatcher, findTargets } from './targets.js'
import type { Target } from './targets.js'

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

const ASSERTION = /\b(?:EXPECT|ASSERT)_[A-Z]/g
const DEATH = {
  reason: 'unseen-work',
  detail: 'it is a death test, and a process that dies leaves no coverage',
} as const

/** The binaries, their tests, and the means to measure any choice of them. */
export class Suite {
  readonly sources: Sources
  /** What each binary runs with no test: its static initialisers. */
  readonly startUp = new Map<Target, Counts>()
  readonly notesFiles = new Set<string>()
  readonly #context: DriverContext
  readonly #options: ReaderOptions
  #reader: CoverageReader | undefined
  targets: Target[] = []
  tests: GtestUnit[] = []

  constructor(context: DriverContext, options: ReaderOptions) {
    this.#context = context
    this.#options = options
    this.sources = new Sources(context)
  }

  get readerName(): string | undefined {
    return this.#reader?.name
  }

  async load(paths: readonly string[], filter: string | undefined): Promise<void> {
    const context = this.#context
    context.status('Listing the tests')
    this.targets = await findTargets(paths, context)
    const lists = new Map<Target, Listed[]>()
    for (const target of this.targets) lists.set(target, await listTests(target, context))
    for (const { file } of [...lists.values()].flat()) if (file) this.sources.declaresTests(file)
    for (const target of this.targets) await this.#measureStartUp(target)
    if (this.targets.length > 0 && Object.keys(this.sources.coverable()).length === 0) {
      throw new OverlapError(`No code under ${context.root} is measured, apart from files that declare tests.`, {
        hint: 'Build the code under test with --coverage too, and check --root, --include and --exclude.',
      })
    }
    this.sources.addNotes()

    const describe = this.#describer()
    const isWanted = filterMatcher(filter ?? '*')
    for (const [target, listed] of lists) {
      const exact = new Set(target.filters)
      const patterns = target.filters.filter((each) => /[*?:-]/.test(each)).map(filterMatcher)
      const isInCTest = (name: string): boolean => exact.has(name) || patterns.some((matches) => matches(name))
      const own = listed.filter(({ name }) => exact.size === 0 || isInCTest(name))
      const chosen = own.filter(({ name }) => isWanted(name))
      if (chosen.length < own.length) context.partial(`the filter ${filter} left tests out`)
      // The declaration of a table cannot go on the word of some of its rows.
      const chosenSet = new Set(chosen)
      const cut = new Set(listed.filter((test) => !chosenSet.has(test)).map(({ file, line }) => `${file}:${line}`))
      for (const test of chosen) {
        const unit = describe(target, test)
        if (cut.has(`${test.file}:${test.line}`)) unit.facts.keep ??= 'other rows of its table did not run'
        this.tests.push(unit)
      }
    }
    if (this.tests.length > 0 || filter === undefined) return
    throw new OverlapError(`The filter ${filter} matches no test.`, { hint: 'See --gtest_list_tests for the names.' })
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
      return { outcome, results, counts, failed, isClean: results !== null && outcome.code === 0 && !failed.length }
    } finally {
      remove(dir)
    }
  }

  /** What a process ran beyond start-up. With no counts, a line that start-up runs may be the tests' too. */
  owned(target: Target, counts: Counts): Counts {
    const rest = subtract(counts, this.startUp.get(target)!)
    return this.#reader!.hasCounts || isEmpty(rest) ? rest : counts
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

  #describer(): (target: Target, test: Listed) => GtestUnit {
    const { root, args } = this.#context
    const read = sourceReader()
    const paths = new Map<string, string | undefined>()
    const keptSuites = [...this.sources.own]
      .map(read)
      .flatMap(({ code, markers }) =>
        markers.map(({ start, end, reason }) => ({ head: code.slice(start, end).split('{')[0], reason })),
      )
    let death: RegExp | undefined
    const locate = (file: string, { binary }: Target): string | undefined => {
      const guesses = [root, ...ancestorsOf(dirname(binary))].map((folder) => resolve(folder, file))
      if (!paths.has(file)) {
        paths.set(file, this.sources.locate(file) ?? guesses.find(isFile))
        if (paths.get(file) && !this.sources.own.has(paths.get(file)!)) death = undefined
      }
      return paths.get(file)
    }
    return (target, { name, file, line }) => {
      const id = this.targets.length > 1 ? `[${target.name}] ${name}` : name
      const facts: GtestUnit['facts'] = { id, name, declaration: file ? `${file}:${line}` : null }
      let dies = /DeathTest(?:\/[^.]*)?\./.test(name)
      const path = file && locate(file, target)
      if (path && line) {
        const source = read(path)
        death ??= deathPattern([...this.sources.own, ...[...paths.values()].flatMap((each) => each ?? [])], root, read)
        const at = macroStart(source, line)
        dies ||= death.test(source.code.slice(at, source.declarationFrom(at).end))
        // GoogleTest calls these two itself, so no test's body names them.
        dies ||= (death.test('SetUp') || death.test('TearDown')) && /\b(?:SetUp|TearDown)\b/.test(source.code)
        const relative = projectPath(root, realPath(path))
        Object.assign(facts, source.factsAt(at, ASSERTION), {
          file: relative,
          line,
          declaration: `${relative}:${line}`,
        })
        facts.keep ??= keptSuites.find(({ head }) => namesSuite(head, name))?.reason ?? null
      } else {
        this.#context.note(`The source of ${file ?? name} was not found, so its keep comments were not read.`)
      }
      if (dies) facts.doubt = DEATH
      const isDisabled = /(?:^|[./])DISABLED_/.test(name) && !args.includes('--gtest_also_run_disabled_tests')
      return { id, name, target, facts, isDisabled, serial: target.serial }
    }
  }
}

/** A suite has no block of its own, so its keep comment is above its fixture or its instantiation. */
function namesSuite(head: string, test: string): boolean {
  const named = /\b(?:class|struct|using|TYPED_TEST_\w+\s*\(|INSTANTIATE_\w+\s*\(\s*\w*\s*,)\s*(\w+)/g
  const suite = [...head.matchAll(named)].at(-1)?.[1]
  return suite !== undefined && test.split('.')[0].split('/').includes(suite)
}

/** The compiler may give the last line of a macro call that takes several. */
function macroStart(source: BracedSource, line: number): number {
  const [earliest, start] = [source.offsetOf(Math.max(1, line - 3)), source.offsetOf(line)]
  const unclosed = /\w+\s*\([^(){};]*$/.exec(source.code.slice(earliest, start))
  return unclosed ? earliest + unclosed.index : start
}

/** What a test's process printed, and how it ended. */
export function failureOutput({ outcome }: Measurement, name: string): string {
  const { stdout, stderr } = outcome
  const own = stdout.slice(Math.max(0, stdout.lastIndexOf(`[ RUN      ] ${name}`))).split('[  FAILED  ]')[0]
  return `${own}\n${stderr}\nIt ${describeEnding(outcome)}.`
}
