import { KINDS, messageOf, OverlapError } from '@test-overlap/core'
import type { Report, Run } from '@test-overlap/core'
import { isObject } from '@test-overlap/formats'
import type { Reader } from '@test-overlap/formats'
import { printable, REPORT_FORMATS } from '@test-overlap/report'
import type { ReportFormat } from '@test-overlap/report'
import type { CustomFormat, HookContext, Plugin, PluginFinding } from './types.js'

/** Calls into plugins, and names the one that throws. */
export class PluginHost {
  readonly readers: Reader[]
  /** The built-in formats too. */
  readonly formats: Record<string, ReportFormat> = { ...REPORT_FORMATS }
  readonly drivers: { name: string }[]
  readonly #plugins: readonly Plugin[]
  readonly #told = new Set<unknown>()

  constructor(plugins: readonly Plugin[] = []) {
    this.#plugins = plugins
    this.readers = plugins.flatMap((plugin) => (plugin.readers ?? []).map((reader) => guardedReader(plugin, reader)))
    this.drivers = plugins.flatMap(({ drivers = [] }) => drivers)
    for (const plugin of plugins) for (const format of plugin.formats ?? []) this.#addFormat(plugin, format)
  }

  get isEmpty(): boolean {
    return this.#plugins.length === 0
  }

  async beforeAnalysis({ run, options }: HookContext): Promise<Run> {
    await this.#each('beforeAnalysis', async (plugin) => {
      const result = await plugin.beforeAnalysis!(run, { run, options })
      if (isObject(result) && Array.isArray(result.tests) && isObject(result.blocks)) run = result as unknown as Run
    })
    return run
  }

  async afterAnalysis(report: Report, context: HookContext): Promise<void> {
    await this.#each('onFinding', async (plugin) => {
      for (const finding of findingsOf(report)) await plugin.onFinding!(finding, context)
    })
    await this.#each('afterAnalysis', (plugin) => plugin.afterAnalysis!(report, context))
    if (!report.gate.passed) await this.#each('onGateFailure', (plugin) => plugin.onGateFailure!(report, context))
  }

  /** Runs a step, and tells the plugins of an error in it, once, before throwing that on. */
  async watch<Result>(step: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await step()
    } catch (error) {
      if (!this.#told.has(error)) await this.#tell(error)
      throw error
    }
  }

  async #tell(error: unknown): Promise<void> {
    this.#told.add(error)
    for (const plugin of this.#plugins) {
      try {
        await plugin.onError?.(error as Error)
      } catch (second) {
        process.stderr.write(`test-overlap: ${printable(blame(plugin, 'onError', second).message)}\n`)
      }
    }
  }

  async #each(hook: keyof Plugin, call: (plugin: Plugin) => unknown): Promise<void> {
    for (const plugin of this.#plugins) {
      try {
        if (plugin[hook]) await call(plugin)
      } catch (error) {
        throw blame(plugin, hook, error)
      }
    }
  }

  #addFormat(plugin: Plugin, format: CustomFormat): void {
    if (Object.hasOwn(this.formats, format.name)) {
      throw new OverlapError(`Plugin "${plugin.name}" adds the format "${format.name}", which already exists.`, {
        hint: 'Give the format another name.',
      })
    }
    const render = (report: Report): string => {
      const text = format.render(report)
      if (typeof text !== 'string') throw new TypeError('render() did not return a string')
      return text
    }
    this.formats[format.name] = {
      extensions: (format.extensions ?? []).map((extension) => extension.toLowerCase().replace(/^\.?/, '.')),
      render: (report) => guarded(plugin, `its format "${format.name}"`, () => render(report)),
    }
  }
}

function* findingsOf({ findings, duplicates, subsets, similar }: Report): Generator<PluginFinding> {
  yield* findings.filter(({ kind }) => KINDS[kind].basis !== 'coverage') as PluginFinding[]
  for (const group of duplicates) yield { kind: 'duplicate', ...group }
  for (const subset of subsets) yield { kind: 'subset', ...subset }
  for (const pair of similar) yield { kind: 'similar', ...pair }
}

function guardedReader(plugin: Plugin, reader: Reader): Reader {
  const part = (path: string): string => `its reader "${reader.name}", on ${path}`
  return {
    name: reader.name,
    recognizes: (text, path) => guarded(plugin, part(path), () => reader.recognizes(text, path)),
    read: (text, path) => guarded(plugin, part(path), () => reader.read(text, path)),
  }
}

function guarded<Result>(plugin: Plugin, part: string, call: () => Result): Result {
  try {
    return call()
  } catch (error) {
    throw blame(plugin, part, error)
  }
}

function blame({ name }: Plugin, part: string, error: unknown): OverlapError {
  return new OverlapError(`Plugin "${name}" failed in ${part}: ${messageOf(error).replace(/\.$/, '')}.`, {
    hint: error instanceof OverlapError ? error.hint : 'Fix the plugin, or take it out of the config.',
    cause: error,
  })
}
