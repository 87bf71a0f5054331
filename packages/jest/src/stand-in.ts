import { createRequire } from 'node:module'
import type { CircusEvent, CircusState } from './circus.js'
import type { CarriesRecord, ConfigWith } from './protocol.js'
import { shareTransformCache, usersConfigOf } from './users-config.js'

export interface Environment {
  global: object
  handleTestEvent?(event: CircusEvent, state: CircusState): unknown
}

export interface Runtime {
  getSourceMaps(): Map<string, string>
}

export interface Transformer {
  requireAndTranspileModule(path: string): Promise<(...args: unknown[]) => Promise<CarriesRecord>>
  transform(file: string, options: unknown, source?: string): unknown
  transformAsync(file: string, options: unknown, source?: string): unknown
}

/** Runs one test file. `args` are those of a Jest test runner. */
export type RunTestFile = (
  runOriginal: (args: unknown[]) => Promise<CarriesRecord>,
  args: unknown[],
) => Promise<CarriesRecord>

/**
 * Builds the project's real runtime, with a way around its test runner. Jest builds a runtime for each test file,
 * outside the sandbox and before any setup file, which is the earliest that we can start.
 */
export function standInRuntime(
  config: ConfigWith,
  environment: Environment,
  rest: unknown[],
  start: (parts: { runtime: Runtime; transformer: Transformer; testFile: string }) => RunTestFile,
): Runtime {
  const orders = config.testOverlap
  const exported = createRequire(import.meta.url)(orders.runtime)
  const usersConfig = usersConfigOf(config)
  const transformer = rest[1] as Transformer
  shareTransformCache(transformer, usersConfig)
  const runtime: Runtime = new (exported.default ?? exported)(usersConfig, environment, ...rest)
  const runTestFile = start({ runtime, transformer, testFile: rest.find((argument) => typeof argument === 'string')! })
  const runOriginal = async (args: unknown[]): Promise<CarriesRecord> =>
    (await transformer.requireAndTranspileModule(orders.testRunner))(...args.with(1, usersConfig))
  // What `test-runner.cts` calls.
  return Object.assign(runtime, { testOverlap: (args: unknown[]) => runTestFile(runOriginal, args) })
}

/** Hears each event ahead of the environment's own handler. */
export function listenToCircus(
  environment: Environment,
  listener: (event: CircusEvent, state: CircusState) => Promise<void> | void,
): void {
  const { handleTestEvent } = environment
  environment.handleTestEvent = (event, state) => {
    const pending = listener(event, state)
    const passOn = (): unknown => handleTestEvent?.call(environment, event, state)
    return pending ? pending.then(passOn) : passOn()
  }
}
