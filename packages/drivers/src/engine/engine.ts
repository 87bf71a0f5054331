import { statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, resolve } from 'node:path'
import { compareText, messageOf, OverlapError } from '@test-overlap/core'
import type { Run, Shard } from '@test-overlap/core'
import { projectPath, realPath } from '@test-overlap/files'
import type { Collected, Driver, DriverContext, Step, Unit } from '../contract.js'
import { fingerprint } from './files.js'
import { Launcher } from './launcher.js'
import { measuredFiles } from './measured.js'
import { launchSettings, parseShard } from './options.js'
import type { EngineOptions } from './options.js'
import { Progress } from './progress.js'
import { Schedule, showFailures } from './schedule.js'
import { inDependencyOrder } from './steps.js'
import { toRun } from './to-run.js'
import { checkDriver, checkUnits } from './validate.js'
import { Workspace } from './workspace.js'

/** Takes a driver through its steps, and returns what it recorded. */
export async function runDriver<U extends Unit>(driver: Driver<U>, options: EngineOptions = {}): Promise<Run> {
  checkDriver(driver as unknown)
  return new Engine(driver, options).run()
}

class Engine<U extends Unit> {
  readonly #driver: Driver<U>
  readonly #options: EngineOptions
  readonly #root: string
  readonly #outputDir: string
  readonly #shard: Shard | null
  readonly #steps: Step[]
  readonly #workspace: Workspace
  readonly #launcher: Launcher
  readonly #progress: Progress
  readonly #stop = new AbortController()
  readonly #notes = new Set<string>()
  readonly #partial = new Set<string>()
  readonly #started: Step[] = []

  constructor(driver: Driver<U>, options: EngineOptions) {
    this.#driver = driver
    this.#options = options
    this.#root = realPath(resolve(options.root ?? '.'))
    if (!statSync(this.#root, { throwIfNoEntry: false })?.isDirectory()) {
      throw new OverlapError(`${options.root} is not a folder.`, { hint: "Name the project's folder." })
    }
    this.#outputDir = resolve(options.outputDir ?? '.test-overlap')
    this.#shard = parseShard(options.shard)
    const { prepare = [], name } = driver
    const steps = typeof prepare === 'function' ? [{ name: 'prepare', run: prepare.bind(driver) }] : prepare
    this.#steps = inDependencyOrder(steps, name)
    const settings = launchSettings(options, this.#root)
    this.#workspace = new Workspace(this.#outputDir, this.#shard ? `${name}-${options.shard}` : name)
    this.#launcher = new Launcher({ ...settings, logDir: this.#workspace.logDir })
    this.#progress = new Progress(options.progress ?? process.stderr)
  }

  async run(): Promise<Run> {
    const { signal } = this.#options
    const onAbort = (): void => this.#halt(signal!.reason)
    signal?.addEventListener('abort', onAbort)
    let isComplete = false
    try {
      signal?.throwIfAborted()
      const run = await this.#capture(this.#context(this.#stop.signal))
      isComplete = true
      return run
    } finally {
      signal?.removeEventListener('abort', onAbort)
      await this.#cleanUp()
      await this.#launcher.endAll()
      this.#workspace.close(!isComplete)
      this.#progress.clear()
    }
  }

  async #capture(context: DriverContext): Promise<Run> {
    const driver = this.#driver
    await driver.check?.(context)
    for (const step of this.#steps) {
      this.#started.unshift(step)
      await step.run(context)
    }
    const listed = checkUnits(await driver.list(context), driver.name)
    if (listed.length === 0) {
      throw new OverlapError(`${driver.name} found no test to run.`, { hint: 'Check the path and any filter.' })
    }
    const units = this.#ofShard(listed)
    this.#workspace.open(await this.#cacheKey(context, units))
    const schedule = new Schedule(driver, context, this.#workspace, this.#progress)
    const results = await schedule.run(units, (error) => this.#halt(error))
    await driver.finish?.(results, context)
    this.#stop.signal.throwIfAborted()
    showFailures(results, this.#progress)
    for (const cause of results.failures ?? []) this.#options.onFailure?.(cause)
    this.#checkSomethingRan(results)
    const root = projectPath(realPath('.'), this.#root)
    const info = { tool: driver.name, provider: driver.provider ?? null, shard: this.#shard, ...(root && { root }) }
    const remarks = { partial: [...this.#partial], notes: [...this.#notes] }
    return toRun(results, this.#root, { ...info, ...remarks }, driver.hasBranches)
  }

  #ofShard(units: readonly U[]): readonly U[] {
    if (!this.#shard) return units
    const { index, count } = this.#shard
    const groupOf = ({ id, group }: U): string => group ?? id
    const groups = [...new Set(units.map(groupOf))].sort(compareText)
    const own = new Set(groups.filter((_, at) => at % count === index - 1))
    return units.filter((unit) => own.has(groupOf(unit)))
  }

  async #cacheKey(context: DriverContext, units: readonly U[]): Promise<string | null> {
    const inputs = await this.#driver.inputs?.(context)
    if (!inputs) return null
    const { args, env, path, wrap, include, exclude, timeout, fresh } = this.#options
    if (fresh) this.#workspace.open(null)
    const ids = units.map(({ id }) => id)
    const settings = [inputs.settings, ids, this.#root, process.cwd(), args, env, path, wrap, include, exclude, timeout]
    return fingerprint(inputs.files, settings)
  }

  /** A suite that seems to run or cover nothing was set up wrongly. One shard may fairly be empty. */
  #checkSomethingRan({ tests, removable }: Collected): void {
    if (this.#shard && this.#shard.count > 1) return
    const passed = tests.filter(({ status }) => status === 'passed')
    const wasSeen = passed.length === 0 || removable || passed.some(({ coverage }) => Object.keys(coverage).length > 0)
    const anyRan = tests.some(({ status }) => status !== 'skipped')
    if (anyRan && wasSeen) return
    this.#workspace.open(null)
    throw anyRan
      ? new OverlapError(`No test covered any measured file under ${this.#root}.`, {
          hint: 'Check that the code under test is in that folder and has coverage on, and check --include and --exclude.',
        })
      : new OverlapError(`${this.#driver.name} ran no test${tests.length > 0 ? ': each one was skipped' : ''}.`, {
          hint: 'Check any filter, and that the tests run without test-overlap.',
        })
  }

  #halt(reason: unknown): void {
    this.#stop.abort(reason)
    void this.#launcher.endAll()
  }

  /** A step that fails to clean up stops neither the others nor the report. */
  async #cleanUp(): Promise<void> {
    const context = this.#context(null)
    for (const step of [this.#driver, ...this.#started]) {
      try {
        await step.cleanUp?.(context)
      } catch (error) {
        this.#progress.say(`Could not clean up after ${step.name}: ${messageOf(error)}`)
      }
    }
  }

  #context(signal: AbortSignal | null): DriverContext {
    const context: DriverContext = {
      root: this.#root,
      args: this.#options.args ?? [],
      jobs: this.#options.jobs ?? (this.#driver.isParallel ? availableParallelism() : 1),
      isShard: (this.#shard?.count ?? 1) > 1,
      workDir: this.#workspace.workDir,
      toolsDir: join(this.#outputDir, 'cache', 'tools'),
      exec: async (command, options) => {
        signal?.throwIfAborted()
        const outcome = await this.#launcher.exec(command, options)
        // A test that was stopped did not fail.
        signal?.throwIfAborted()
        return outcome
      },
      execOrStop: async (command, failure, options) => {
        const outcome = await context.exec(command, options)
        if (outcome.code !== 0) throw context.failure(outcome, failure)
        return outcome
      },
      failure: ({ stdout, stderr }, { message, hint }) => {
        this.#progress.quote(`${stdout.slice(-20_000)}\n${stderr}`)
        return new OverlapError(message, { hint })
      },
      measured: measuredFiles(this.#root, this.#options),
      status: (text) => this.#progress.show(text),
      note: (text) => void this.#notes.add(text),
      partial: (reason) => void this.#partial.add(reason),
      remember: (key, compute) => this.#workspace.remember(key, compute),
    }
    return context
  }
}
