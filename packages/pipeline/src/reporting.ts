import { join, resolve } from 'node:path'
import { projectPath, realPath, sweepCache } from '@test-overlap/capture'
import type { CaptureSettings, Collector, RunFacts } from '@test-overlap/capture'
import { isGateOn, messageOf, OverlapError } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { prepareOutputFolder, saveRun } from '@test-overlap/formats'
import { analyzeRun } from './analyze.js'
import { keepMatcher } from './keep.js'
import { launchRequest, replyToLaunch } from './launch.js'
import { checkOptions, resolveOptions } from './options/resolve.js'
import { DEFAULT_OUTPUT_DIR, toList } from './options/types.js'
import type { Options } from './options/types.js'
import { analyzeCommand, ExitCode, formatOf, present, presentError } from './present.js'
import type { Audience, OutputStream } from './present.js'

/** What every runner's reporter does, from its options to an exit code. Nothing here throws into the runner. */
export class Reporting {
  readonly root: string
  readonly options: Options = {}
  readonly #launch = launchRequest()
  readonly #problems: string[] = []
  readonly #badOptions: unknown

  constructor(root: string, given: unknown) {
    this.root = realPath(root)
    try {
      this.options = resolveOptions(checkOptions(given, "the reporter's options"), this.#launch?.flags)
      formatOf(this.options)
    } catch (error) {
      this.#badOptions = error
    }
  }

  /** With bad options the tests still run, without capture, and the error is told at the end. */
  get canCapture(): boolean {
    return this.#badOptions === undefined
  }

  /** Created on first use. */
  get outputDir(): string {
    const folder = resolve(this.root, this.options.outputDir ?? DEFAULT_OUTPUT_DIR)
    this.attempt(() => prepareOutputFolder(folder))
    return folder
  }

  settings(supportFiles: readonly (string | null | undefined)[]): CaptureSettings {
    return {
      root: this.root,
      cacheDir: this.#cacheDir(),
      provider: this.options.provider ?? 'v8',
      include: toList(this.options.include),
      exclude: toList(this.options.exclude),
      supportFiles: supportFiles.filter((file) => typeof file === 'string'),
    }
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

  finish(collector: Collector, facts: Omit<RunFacts, 'provider'>, screen: OutputStream): ExitCode {
    try {
      if (!this.canCapture) throw this.#badOptions
      const folder = this.outputDir
      const problems = [...facts.problems, ...this.#problems.splice(0)]
      const run = collector.toRun({ ...facts, problems, provider: this.options.provider ?? 'v8' })
      // A filter that matched nothing is no reason to lose the last run.
      if (run.tests.length === 0 && !run.info.shard && run.info.problems.length === 0) return ExitCode.Fine
      // Marked in the run itself, so that the commands honour the reporter's option too.
      for (const test of run.tests.filter(keepMatcher(this.options.keep))) test.keep ??= 'it matches the keep option'
      sweepCache(this.#cacheDir())
      if (!this.#launch) return this.#report(run, folder, screen)
      const { keep: _marked, ...options } = this.options
      replyToLaunch(this.#launch, { runFile: saveRun(folder, run), root: this.root, options })
      return ExitCode.Fine
    } catch (error) {
      if (this.#launch && error instanceof OverlapError) {
        replyToLaunch(this.#launch, { error: { message: error.message, hint: error.hint } })
        return ExitCode.Fine
      }
      presentError(error, process.stderr)
      if (!this.canCapture) return ExitCode.CannotRun
      return isGateOn(this.options) ? ExitCode.Failed : ExitCode.Fine
    }
  }

  #report(run: Run, folder: string, screen: OutputStream): ExitCode {
    try {
      saveRun(folder, run)
    } catch (error) {
      presentError(error, process.stderr)
    }
    const output = this.options.output && resolve(this.root, this.options.output)
    screen.write('\n')
    const audience = audienceAfterTests(this.root, folder, this.options, screen)
    return present(analyzeRun(run, this.options), { ...this.options, output }, audience)
  }

  #cacheDir(): string {
    return join(this.outputDir, 'cache', 'blocks')
  }
}

/** After the runner's own output, a report takes one screen and says how to see the rest. */
export function audienceAfterTests(root: string, outputDir: string, options: Options, screen: OutputStream): Audience {
  const here = realPath(process.cwd())
  const folder = projectPath(here, outputDir) || '.'
  return {
    stdout: process.stdout,
    stderr: process.stderr,
    screen,
    detail: 'brief',
    rootFromHere: projectPath(here, root),
    nextCommand: analyzeCommand(folder === DEFAULT_OUTPUT_DIR ? [] : [folder], options),
  }
}
