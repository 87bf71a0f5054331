import { isAbsolute, join, resolve } from 'node:path'
import { describeFile } from '@test-overlap/capture'
import type {
  CaptureSettings,
  Collector,
  ProviderName,
  RunFacts,
  RunnerFile,
  SnapshotCost,
  TestFilePatterns,
} from '@test-overlap/capture'
import { isGateOn, messageOf, OverlapError } from '@test-overlap/core'
import type { Run, RunInfo } from '@test-overlap/core'
import { projectPath, realPath, sweepCache } from '@test-overlap/files'
import { prepareOutputFolder, saveRun } from '@test-overlap/formats'
import { audienceAfterTests, conclude } from './conclude.js'
import { launchRequest, replyToLaunch } from './contract/index.js'
import { keepMatcher } from './keep.js'
import { checkOptions, DEFAULT_OUTPUT_DIR, toList } from './options/index.js'
import type { Options } from './options/index.js'
import { ExitCode, presentError } from './output/index.js'
import type { OutputStream } from './output/index.js'
import { PluginHost } from './plugins/index.js'
import { loadSetup } from './setup.js'
import type { Setup } from './setup.js'
import { adviceOnSnapshots } from './snapshot-cost.js'

/** What every runner's reporter does, from its options to an exit code. Nothing here throws into the runner. */
export class Reporting {
  readonly root: string
  /** Await this before anything else. */
  readonly ready: Promise<void>
  /** Set this when the runner would rerun the tests on any change to an `.html` file. The report is then `.htm`. */
  isHtmlWatched = false
  /** Set this when the runner writes to standard output for a program to read. */
  isStdoutTaken = false
  /** Set this when the screen that `finish` is given leads to standard error. */
  isScreenStderr = false
  readonly #launch = launchRequest()
  readonly #costs: SnapshotCost[] = []
  readonly #problems: string[] = []
  readonly #supportFiles = new Set<string>()
  readonly #unsupported: OverlapError | null
  #setup: Setup = { options: {}, plugins: new PluginHost() }
  #badOptions: unknown
  #startedAt = performance.now()

  /** `unsupported` says why this version of the runner cannot be captured. */
  constructor(root: string, given: unknown, unsupported: OverlapError | null) {
    this.#unsupported = unsupported
    this.root = realPath(root)
    this.ready = this.#load(given)
  }

  async #load(given: unknown): Promise<void> {
    try {
      const own = checkOptions(given, "the reporter's options")
      this.#setup = await loadSetup(this.#launch?.flags, { folder: this.root, given: own })
    } catch (error) {
      this.#badOptions = error
    }
  }

  get options(): Options {
    return this.#setup.options
  }

  get provider(): ProviderName {
    return this.options.provider ?? 'v8'
  }

  /** With bad options or an unsupported runner the tests still run, without capture, and the error is told at the end. */
  get canCapture(): boolean {
    return this.#badOptions === undefined && this.#unsupported === null
  }

  /** Created whenever it is missing, since it can be deleted during watch mode. */
  get outputDir(): string {
    const folder = resolve(this.root, this.options.outputDir ?? DEFAULT_OUTPUT_DIR)
    this.attempt(() => prepareOutputFolder(folder))
    return folder
  }

  get cacheDir(): string {
    return join(this.outputDir, 'cache', 'blocks')
  }

  settings(supportFiles: readonly (string | null | undefined)[], testFiles: TestFilePatterns): CaptureSettings {
    const files = supportFiles.filter((file) => typeof file === 'string')
    for (const file of files) this.#supportFiles.add(file)
    return {
      root: this.root,
      cacheDir: this.cacheDir,
      provider: this.provider,
      include: toList(this.options.include),
      exclude: toList(this.options.exclude),
      supportFiles: files,
      testFiles,
      leftOutDir: this.#launch?.aside?.leftOutDir,
    }
  }

  /** For `RunInfo`: those of these files that are the project's own. */
  outsideFiles(files: readonly (string | null | undefined)[]): Pick<RunInfo, 'outsideFiles'> {
    const own = files.flatMap((file) => (file && isAbsolute(file) ? projectPath(this.root, realPath(file)) : []))
    const outsideFiles = [...new Set(own)].filter((path) => !/^\.\.\/|node_modules\/|^[a-z]:/i.test(path)).sort()
    return outsideFiles.length > 0 ? { outsideFiles } : {}
  }

  /** Runs a step of capture. If it fails, the run is marked as incomplete. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step()
    } catch (error) {
      this.#problems.push(messageOf(error).replace(/\.$/, ''))
      return undefined
    }
  }

  /** Adds a test file's results to the run. */
  collect(collector: Collector, read: () => RunnerFile): void {
    this.attempt(() => {
      const file = read()
      if (file.capture && 'cost' in file.capture && file.capture.cost) this.#costs.push(file.capture.cost)
      collector.add(describeFile(this, file))
    })
  }

  async finish(collector: Collector, facts: Omit<RunFacts, 'provider'>, screen: OutputStream): Promise<ExitCode> {
    try {
      const folder = this.outputDir
      const problems = [...facts.problems, ...this.#problems.splice(0)]
      const run = collector.toRun({ ...facts, problems, provider: this.provider })
      // A filter that matched nothing is no reason to lose the last run.
      if (run.tests.length === 0 && !run.info.shard && run.info.problems.length === 0 && !this.#launch?.aside)
        return ExitCode.Fine
      // Marked in the run itself, so that the commands honour the reporter's option too.
      for (const test of run.tests.filter(keepMatcher(this.options.keep))) test.keep ??= 'it matches the keep option'
      sweepCache(this.cacheDir)
      const advice = adviceOnSnapshots(this.#costs.splice(0), performance.now() - this.#startedAt)
      // In watch mode the clock runs on between runs, so only the first is judged.
      this.#startedAt = Infinity
      if (advice && !this.#launch?.aside) process.stderr.write(`\ntest-overlap: ${advice}\n`)
      if (!this.#launch) return await this.#report(run, folder, screen)
      const { keep: _marked, ...options } = this.options
      replyToLaunch(this.#launch, {
        runFile: saveRun(this.#launch.aside?.runFolder ?? folder, run),
        root: this.root,
        supportFiles: [...this.#supportFiles],
        options,
        isStdoutTaken: this.isStdoutTaken,
      })
      return ExitCode.Fine
    } catch (error) {
      return this.#fail(error)
    }
  }

  /** In place of `finish`, where nothing could be captured: says why. */
  refuse(): ExitCode {
    return this.#fail(this.#badOptions ?? this.#unsupported)
  }

  #fail(error: unknown): ExitCode {
    if (this.#launch && error instanceof OverlapError) {
      replyToLaunch(this.#launch, { error: { message: error.message, hint: error.hint } })
      return ExitCode.Fine
    }
    presentError(error, process.stderr)
    if (this.#badOptions !== undefined) return ExitCode.CannotRun
    return isGateOn(this.options) ? ExitCode.Failed : ExitCode.Fine
  }

  async #report(run: Run, folder: string, screen: OutputStream): Promise<ExitCode> {
    try {
      saveRun(folder, run)
    } catch (error) {
      presentError(error, process.stderr)
    }
    screen.write('\n')
    const audience = audienceAfterTests(this.root, folder, this.options, screen)
    if (this.isScreenStderr) audience.stderr = screen
    if (this.isHtmlWatched) audience.htmlFile = audience.htmlFile!.replace(/\.html$/, '.htm')
    try {
      return await conclude(run, this.#setup, audience)
    } catch (error) {
      // A report that cannot be written need not fail the tests, but a lost gate, baseline or plugin must.
      const { options, plugins } = this.#setup
      if (!isGateOn(options) && options.saveBaseline === undefined && plugins.isEmpty) throw error
      return presentError(error, process.stderr)
    }
  }
}
