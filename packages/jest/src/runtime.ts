// Stands in for jest-runtime. Jest builds one for each test file, outside the sandbox and before any setup file,
// which is the earliest that capture can start.
import { createRequire } from 'node:module'
import { captureInThisThread, readSource } from '@test-overlap/capture/worker'
import { CircusListener } from './circus.js'
import type { CircusEvent, CircusState } from './circus.js'
import type { CarriesRecord, ProjectConfig } from './protocol.js'

interface Environment {
  global: object
  handleTestEvent?(event: CircusEvent, state: CircusState): unknown
}

interface Runtime {
  getSourceMaps(): Map<string, string>
}

interface Transformer {
  requireAndTranspileModule(path: string): Promise<(...args: unknown[]) => Promise<CarriesRecord>>
}

type RunTestFile = (runOriginal: () => Promise<CarriesRecord>) => Promise<CarriesRecord>

const require = createRequire(import.meta.url)

export default function CapturingRuntime(config: ProjectConfig, environment: Environment, ...rest: unknown[]): Runtime {
  const orders = config.testOverlap!
  const exported = require(orders.runtime)
  const runtime: Runtime = new (exported.default ?? exported)(config, environment, ...rest)
  const transformer = rest[1] as Transformer
  const testFile = rest.find((argument) => typeof argument === 'string')!

  let runTestFile: RunTestFile
  try {
    runTestFile = startCapture(config, environment, runtime, testFile)
  } catch {
    // The reporter notices the missing record, and says that the data is incomplete.
    runTestFile = (runOriginal) => runOriginal()
  }
  // What `test-runner.cts` calls.
  const testOverlap = (args: unknown[]): Promise<CarriesRecord> =>
    runTestFile(async () => (await transformer.requireAndTranspileModule(orders.testRunner))(...args))
  return Object.assign(runtime, { testOverlap })
}

function startCapture(config: ProjectConfig, environment: Environment, runtime: Runtime, path: string): RunTestFile {
  const { settings, startsConcurrentTestsEarly } = config.testOverlap!
  const capture = captureInThisThread(settings, { nativeRequire: false, hasStartedCoverage: false })
  const mapOf = (file: string): string | null => readSource(runtime.getSourceMaps().get(file) ?? '')
  const session = capture.startFile({ path, settings, global: environment.global, mapOf })
  const listener = new CircusListener(session, startsConcurrentTestsEarly)

  return async (runOriginal) => {
    const { handleTestEvent } = environment
    environment.handleTestEvent = (event, state) => {
      session.guard(() => listener.handle(event, state))
      return handleTestEvent?.call(environment, event, state)
    }
    try {
      const result = await runOriginal()
      const tests = session.guard(() => listener.tests(path)) ?? []
      result.testOverlap = { tests, capture: capture.finishFile({ isDiscarded: true }) }
      return result
    } catch (error) {
      capture.finishFile({ isDiscarded: true })
      throw error
    }
  }
}
