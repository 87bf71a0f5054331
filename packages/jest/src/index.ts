// Jest loads a reporter with `require`, and what an ES module then imports statically does not go through the loader
// of Yarn's Plug'n'Play. So this file is built alone, and imports the real reporter only once it runs.
import type { Options } from '@test-overlap/pipeline'
import type { OverlapReporter } from './reporter.js'

export type { Options }

type ArgumentsOf<Hook extends keyof OverlapReporter> = Parameters<OverlapReporter[Hook]>

class LazyReporter {
  readonly #arguments: ConstructorParameters<typeof OverlapReporter>
  #reporter: OverlapReporter | undefined

  constructor(...args: ConstructorParameters<typeof OverlapReporter>) {
    this.#arguments = args
  }

  async onRunStart(): Promise<void> {
    const loaded: { OverlapReporter: typeof OverlapReporter } = await import(
      new URL('jest-reporter.js', import.meta.url).href
    )
    this.#reporter = new loaded.OverlapReporter(...this.#arguments)
    await this.#reporter.onRunStart()
  }

  onTestFileStart(...args: ArgumentsOf<'onTestFileStart'>): void {
    this.#reporter?.onTestFileStart(...args)
  }

  onTestFileResult(...args: ArgumentsOf<'onTestFileResult'>): void {
    this.#reporter?.onTestFileResult(...args)
  }

  async onRunComplete(...args: ArgumentsOf<'onRunComplete'>): Promise<void> {
    await this.#reporter?.onRunComplete(...args)
  }

  getLastError(): Error | undefined {
    return this.#reporter?.getLastError()
  }
}

/** The Jest reporter: `reporters: ['default', ['test-overlap/jest', options]]`. */
const Reporter = LazyReporter as new (globalConfig: never, options?: Options) => object

export default Reporter
