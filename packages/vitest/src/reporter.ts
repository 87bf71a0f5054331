import { join } from 'node:path'
import { Collector, failedCapture } from '@test-overlap/capture'
import type { RunnerFile } from '@test-overlap/capture'
import { projectPath, realPath } from '@test-overlap/files'
import { ExitCode, HeldOutput, Reporting } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { launchRequest, versionFault } from '@test-overlap/pipeline/contract'
import type { RunnerTestFile } from 'vitest'
import type { TestModule, TestProject, Vitest } from 'vitest/node'
import { vitestAdapter } from './adapter/index.js'
import { claim, keepSnapshots } from './instance.js'
import { environmentByPath, isUnisolated, movedSnapshots, supportFilesOf, testFilesOf } from './project.js'
import type { FileMeta } from './protocol.js'
import { RemoteProjects } from './remote-projects.js'
import { writeRunnerModule } from './runner-module.js'
import { runtimeOf, whyUnseen } from './runtimes.js'
import { leavesOutProjects, partialReasons } from './selection.js'
import { testsOf } from './tasks.js'
import { runningVersion } from './version.js'

const MACHINE_REPORTERS = new Set(['json', 'junit', 'tap', 'tap-flat'])

export class OverlapReporter {
  readonly #options: Options | undefined
  readonly #collector = new Collector()
  readonly #seen = new WeakSet<RunnerTestFile>()
  #vitest!: Vitest
  #isBeforeVitest3 = false
  #remote: RemoteProjects | undefined
  #reporting: Reporting | undefined

  constructor(options?: Options) {
    this.#options = options
  }

  async onInit(vitest: Vitest): Promise<void> {
    if (!claim(vitest)) return
    if (launchRequest()?.keepsSnapshots) keepSnapshots(vitest)
    this.#vitest = vitest
    this.#collector.clear()
    const { root } = vitest.config
    const version = vitest.version ?? runningVersion(root)
    this.#isBeforeVitest3 = parseInt(version) < 3
    const unsupported = versionFault(vitestAdapter, version)
    const reporting = (this.#reporting = new Reporting(root, this.#options, unsupported))
    await reporting.ready
    if (!reporting.canCapture || vitest.config.mergeReports || vitest.config.mode === 'benchmark') return
    reporting.attempt(() => this.#prepare(vitest, reporting))
  }

  onBrowserInit(project: TestProject): void {
    this.#reporting?.attempt(() => this.#remote?.hookBrowserServer(project))
  }

  onTestModuleEnd(module: TestModule): void {
    const reporting = this.#reporting
    const file = (module as unknown as { task: RunnerTestFile }).task
    if (!reporting?.canCapture || this.#seen.has(file)) return
    this.#seen.add(file)
    // A type-check of a file is reported as a second module of the same name, and runs no code.
    if ((file.meta as { typecheck?: boolean }).typecheck) return
    reporting.collect(this.#collector, () => this.#fileOf(file, module.project))
    // A blob report carries the record on to `--merge-reports`. No other reporter has a use for it.
    if (!this.#reporterNames().includes('blob')) delete (file.meta as FileMeta).testOverlap
  }

  async onTestRunEnd(modules: readonly TestModule[], errors: readonly unknown[], reason: string): Promise<void> {
    if (!this.#reporting) return
    if (!this.#reporting.canCapture) return this.#exitWith(this.#reporting.refuse())
    const { config, projects, logger } = this.#vitest
    // The file of a worker that crashed never ends.
    for (const module of modules) this.onTestModuleEnd(module)
    for (const error of errors) {
      const file = (error as { VITEST_TEST_PATH?: string } | null)?.VITEST_TEST_PATH
      if (file) this.#collector.noteUnhandledError(projectPath(this.#reporting.root, realPath(file)))
    }
    if (config.watch) {
      this.#collector.forgetDeletedFiles(this.#reporting.root)
      this.#collector.forgetOutdated()
    }
    const lacksProjects = leavesOutProjects(this.#vitest)
    const facts = {
      tool: vitestAdapter.name,
      shard: config.shard && !config.mergeReports ? { index: config.shard.index, count: config.shard.count } : null,
      partial: await partialReasons(this.#vitest, this.#collector.size, reason),
      lacksProjects,
      problems: [],
      ...this.#reporting.outsideFiles(
        [config, ...projects.map((each) => each.config)].flatMap((each) => each.globalSetup),
      ),
      hasSeveralProjects: projects.length > 1 || lacksProjects,
    }
    this.#reporting.isStdoutTaken = this.#reporterNames().some((name) => MACHINE_REPORTERS.has(name))
    const screen = this.#reporting.isStdoutTaken ? logger.errorStream : logger.outputStream
    // Vitest prints the project's own coverage after every reporter has ended.
    const held = config.coverage.enabled && !config.watch ? new HeldOutput(screen) : undefined
    if (held) this.#vitest.onClose(held.release)
    this.#exitWith(await this.#reporting.finish(this.#collector, facts, held ?? screen))
  }

  /** The end of a run before Vitest 3, where all that we do is say that it is too old. */
  onFinished(): void {
    if (this.#reporting && this.#isBeforeVitest3) this.#exitWith(this.#reporting.refuse())
  }

  #exitWith(exitCode: ExitCode): void {
    if (exitCode !== ExitCode.Fine && !this.#vitest.config.watch) process.exitCode = exitCode
  }

  #prepare({ projects, version }: Vitest, reporting: Reporting): void {
    const seen = projects.filter((project) => whyUnseen(project, reporting.provider) === null)
    const remote = seen.filter((project) => runtimeOf(project) !== 'node')
    this.#remote =
      remote.length > 0
        ? new RemoteProjects(reporting.settings(remote.flatMap(supportFilesOf), testFilesOf(...remote)), reporting)
        : undefined
    for (const { config } of projects) config.includeTaskLocation = true
    for (const project of seen) {
      const { config } = project
      const runtime = runtimeOf(project)
      if (runtime === 'browser') {
        this.#remote!.addBrowser(project)
      } else if (runtime === 'workerd') {
        this.#remote!.addWorkersPool(project)
      } else {
        const settings = reporting.settings(supportFilesOf(project), testFilesOf(project))
        config.runner = writeRunnerModule({
          folder: join(reporting.outputDir, 'cache'),
          vitestVersion: version,
          baseRunner: config.runner,
          worker: 'vitest-worker.js',
          orders: settings,
        })
        // For a DOM environment Vite serves only the workspace's files, and the output folder can be elsewhere.
        project.vite.config.server.fs.allow.push(config.runner)
      }
    }
  }

  #fileOf(file: RunnerTestFile, project: TestProject): RunnerFile {
    const { provider } = this.#reporting!
    const record = (file.meta as FileMeta).testOverlap
    if (record?.failure) record.capture = failedCapture(provider, [record.failure])
    if (record?.pageLog) {
      record.capture = this.#remote!.capture.replay(record.pageLog)
      delete record.pageLog
    }
    const unseen = whyUnseen(project, provider)
    const state = file.result?.state
    return {
      path: file.filepath,
      // Vitest gives each project a name of its own.
      project: project.name,
      projectName: project.name,
      environment: environmentByPath(project, file.filepath),
      setupFiles: project.config.setupFiles,
      snapshots: movedSnapshots(project, file.filepath),
      isUnisolated: isUnisolated(project),
      tests: testsOf(file, record),
      capture: record?.capture ?? (unseen === null ? undefined : { reason: 'unseen-work', detail: unseen }),
      failedToLoad: state === 'run' || state === 'queued' || (state === 'fail' && file.tasks.length === 0),
    }
  }

  #reporterNames(): string[] {
    return this.#vitest.config.reporters.flatMap((reporter) => (Array.isArray(reporter) ? [reporter[0]] : []))
  }
}
