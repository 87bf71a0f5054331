// Stands in for jest-runtime, to capture.
import { captureInThisThread } from '@test-overlap/capture/worker'
import { messageOf } from '@test-overlap/core'
import { readSource } from '@test-overlap/files'
import { CircusListener, testsIn, titlesOf } from './circus.js'
import { PlaceFinder } from './places.js'
import type { CaptureOrders, ConfigWith } from './protocol.js'
import { listenToCircus, standInRuntime } from './stand-in.js'
import type { Environment, RunTestFile, Runtime } from './stand-in.js'

export default function CapturingRuntime(
  config: ConfigWith<CaptureOrders>,
  environment: Environment,
  ...rest: unknown[]
): Runtime {
  return standInRuntime(config, environment, rest, ({ runtime, testFile }) => {
    try {
      return startCapture(config, environment, runtime, testFile)
    } catch (error) {
      return async (runOriginal, args) =>
        Object.assign(await runOriginal(args), { testOverlap: { failure: messageOf(error) } })
    }
  })
}

function startCapture(
  config: ConfigWith<CaptureOrders>,
  environment: Environment,
  runtime: Runtime,
  path: string,
): RunTestFile {
  const { settings, isJest29 } = config.testOverlap
  const capture = captureInThisThread(settings, { nativeRequire: false, hasStartedCoverage: false })
  const mapOf = (file: string): string | null => readSource(runtime.getSourceMaps().get(file) ?? '')
  const session = capture.startFile({ path, settings, global: environment.global, mapOf })
  const listener = new CircusListener(session, environment.global, isJest29)
  const leavesOut = capture.leftOutOf(path)
  const fate = config.detectLeaks ? 'checked-for-leaks' : 'discarded'

  return async (runOriginal, args) => {
    listenToCircus(environment, (event, state) => {
      if (event.name === 'setup') {
        session.noteMatchers(environment.global)
        session.watcher?.noteRunnerApi(Object.values(event.runtimeGlobals ?? {}))
      }
      if (event.name === 'run_start' && leavesOut)
        for (const test of testsIn(state.rootDescribeBlock))
          if (test.mode !== 'todo' && leavesOut(titlesOf(test))) test.mode = 'skip'
      session.guard(() => listener.handle(event, state))
    })
    try {
      const result = await runOriginal(args)
      const tests = session.guard(() => listener.tests(new PlaceFinder(path, environment.global, mapOf(path)))) ?? []
      const snapshots = config.snapshotResolver ? snapshotFileIn(environment.global) : undefined
      result.testOverlap = { tests, snapshots, capture: capture.finishFile(fate) }
      return result
    } catch (error) {
      capture.finishFile(fate)
      throw error
    }
  }
}

/** A project's `snapshotResolver` may need its transformer, so it is Jest's answer that we read. */
function snapshotFileIn(sandbox: object): string | undefined {
  return Reflect.get(sandbox, Symbol.for('$$jest-matchers-object'))?.state?.snapshotState?._snapshotPath
}
