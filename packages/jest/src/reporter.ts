import type { AggregatedResult, Config, Reporter, Test, TestContext, TestResult } from '@jest/reporters'
import { Collector, failedCapture } from '@test-overlap/capture'
import type { RunnerFile, RunnerTest } from '@test-overlap/capture'
import { SOME_FILES_SELECTED } from '@test-overlap/core'
import { ExitCode, HeldOutput, Reporting } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { versionFault } from '@test-overlap/pipeline/contract'
import { jestAdapter, SELECTS_PROJECTS } from './adapter/index.js'
import { outsideFilesOf, projectKeyOf, projectNameOf, withCapture } from './project.js'
import type { CarriesRecord, ProjectConfig } from './protocol.js'
import { runningVersion } from './version.js'

/** In watch mode Jest makes new reporters for each run, so what must last is kept here. */
const watched = { collector: new Collector(), hasRunAll: false }

/** The reporter that captures each run. A second one, as `test-overlap run` may add, stays idle. */
const capturing = new WeakSet<Config.GlobalConfig>()

export class OverlapReporter implements Reporter {
  readonly #config: Config.GlobalConfig
  readonly #reporting: Reporting | undefined
  readonly #collector: Collector
  readonly #originals = new Map<TestContext, ProjectConfig>()
  #exitCode: ExitCode = ExitCode.Fine
  #output: HeldOutput | undefined

  constructor(globalConfig: Config.GlobalConfig, options?: Options) {
    this.#config = globalConfig
    this.#collector = this.#isWatching ? watched.collector : new Collector()
    if (capturing.has(globalConfig)) return
    this.#reporting = new Reporting(globalConfig.rootDir, options, versionFault(jestAdapter, runningVersion()))
    capturing.add(globalConfig)
  }

  get #isWatching(): boolean {
    return this.#config.watch || this.#config.watchAll
  }

  async onRunStart(): Promise<void> {
    await this.#reporting?.ready
  }

  onTestFileStart({ context }: Test): void {
    const reporting = this.#reporting
    if (!reporting?.canCapture || this.#originals.has(context)) return
    reporting.isHtmlWatched ||= this.#isWatching && context.config.moduleFileExtensions.includes('html')
    this.#originals.set(context, context.config)
    reporting.attempt(() => (context.config = withCapture(context.config, reporting)))
  }

  onTestFileResult(test: Test, result: TestResult): void {
    const reporting = this.#reporting
    if (!reporting?.canCapture) return
    reporting.collect(this.#collector, () => this.#fileOf(test, result))
    delete (result as CarriesRecord).testOverlap
  }

  async onRunComplete(contexts: Set<TestContext>, results: AggregatedResult): Promise<void> {
    for (const [context, config] of this.#originals) context.config = config
    if (!this.#reporting) return
    capturing.delete(this.#config)
    const reporting = this.#reporting
    this.#exitCode = reporting.canCapture ? await this.#finish(reporting, contexts, results) : reporting.refuse()
    if (this.#exitCode === ExitCode.CannotRun && !this.#isWatching) {
      // Jest sets its own code as the process exits, so ours has to come later still.
      process.once('beforeExit', () => process.on('exit', () => (process.exitCode = ExitCode.CannotRun)))
    }
  }

  /** Jest calls this after every reporter has ended, its own summary included. */
  getLastError(): Error | undefined {
    this.#output?.release()
    return this.#exitCode === ExitCode.Fine ? undefined : new Error('test-overlap failed the run')
  }

  #finish(reporting: Reporting, contexts: Set<TestContext>, results: AggregatedResult): Promise<ExitCode> {
    const { shard, projects = [], json } = this.#config
    reporting.isStdoutTaken = json
    if (this.#isWatching) {
      this.#collector.forgetDeletedFiles(reporting.root)
      this.#collector.forgetOutdated()
    }
    const facts = {
      tool: jestAdapter.name,
      shard: shard ? { index: shard.shardIndex, count: shard.shardCount } : null,
      partial: this.#partialReasons(results),
      lacksProjects: process.argv.some((argument) => SELECTS_PROJECTS.test(argument)),
      problems: [],
      ...reporting.outsideFiles([this.#config, ...[...contexts].map(({ config }) => config)].flatMap(outsideFilesOf)),
      hasSeveralProjects: projects.length > 1 || contexts.size > 1,
    }
    // Jest's own reporters write to standard error, which leaves standard output to `--json`.
    reporting.isScreenStderr = true
    this.#output = new HeldOutput(process.stderr)
    return reporting.finish(this.#collector, facts, this.#output)
  }

  #fileOf({ path, context }: Test, result: TestResult & CarriesRecord): RunnerFile {
    const sent = result.testOverlap
    const record = sent && 'tests' in sent && sent.tests.length === result.testResults.length ? sent : undefined
    return {
      path,
      project: projectKeyOf(this.#originals.get(context) ?? context.config, this.#config),
      projectName: projectNameOf(context.config, this.#config.rootDir),
      setupFiles: [...context.config.setupFiles, ...context.config.setupFilesAfterEnv],
      snapshots: record?.snapshots,
      tests: record?.tests ?? result.testResults.map(uncapturedTest),
      capture: record ? record.capture : this.#whyUncaptured(context.config, result),
      failedToLoad: Boolean(result.testExecError),
    }
  }

  #whyUncaptured({ runner }: ProjectConfig, result: TestResult & CarriesRecord): RunnerFile['capture'] {
    // A runner that lints or type-checks has no coverage to lose.
    if (!/[\\/]jest-runner[\\/]/.test(runner)) return { reason: 'unseen-work', detail: 'a custom runner ran it' }
    const sent = result.testOverlap
    if (!sent || result.numPassingTests + result.numFailingTests === 0) return undefined
    const causes = 'failure' in sent ? [sent.failure] : (sent.capture?.problems ?? [])
    const otherwise = 'its test runner did not tell of each test, as jest-circus does'
    return failedCapture(this.#reporting!.options.provider ?? 'v8', causes.length > 0 ? causes : [otherwise])
  }

  #partialReasons(results: AggregatedResult): string[] {
    const config = this.#config as Config.GlobalConfig & { testPathPattern?: string }
    const filtersFiles = Boolean(
      config.testPathPattern ||
      config.testPathPatterns?.patterns.length ||
      config.onlyChanged ||
      config.onlyFailures ||
      config.findRelatedTests ||
      config.filter,
    )
    const finished = results.numPassedTestSuites + results.numFailedTestSuites + results.numPendingTestSuites
    const stoppedEarly = results.wasInterrupted || finished < results.numTotalTestSuites
    if (this.#isWatching && !filtersFiles && !stoppedEarly) watched.hasRunAll = true
    return [
      filtersFiles && !(this.#isWatching && watched.hasRunAll) && SOME_FILES_SELECTED,
      config.testNamePattern && 'tests were filtered by name',
      stoppedEarly && 'the run stopped early',
    ].filter((reason) => typeof reason === 'string' && reason !== '') as string[]
  }
}

function uncapturedTest(result: TestResult['testResults'][number], index: number): RunnerTest {
  return {
    key: String(index),
    titles: [...result.ancestorTitles, result.title],
    status: result.status === 'passed' || result.status === 'failed' ? result.status : 'skipped',
    durationMs: result.duration ?? null,
    assertions: result.numPassingAsserts,
    retried: (result.invocations ?? 1) > 1,
    expectsFailure: false,
    place: null,
    outerPlaces: [],
  }
}
