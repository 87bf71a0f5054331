// Loaded by the module that `runner-module.ts` writes, outside any vm context.
import { captureInThisThread } from '@test-overlap/capture/worker'
import type { CaptureSettings, FileSession } from '@test-overlap/capture/worker'
import type { FileMeta } from '../protocol.js'
import type { RunnerTools } from '../runner-module.js'
import { countFailedChecks } from './failed-checks.js'
import { followRunner } from './follow-runner.js'
import type { Runner } from './follow-runner.js'
import { leaveOut } from './leave-out.js'
import { findPlacesBehindLinks } from './linked-places.js'
import { watchStarts } from './watch-starts.js'

interface RunnerConfig {
  coverage?: { enabled?: boolean; provider?: string }
}

/** What the module `vitest` exports. */
interface VitestApi {
  chai: { Assertion: Function }
}

/** The part of Vitest's worker state that tells how modules were loaded. */
interface WorkerState {
  evaluatedModules?: { idToModuleMap: Map<string, { meta?: { sourceMap?: string; externalize?: string } }> }
  /** In Vitest 3. */
  moduleCache?: Map<string, { exports?: unknown; code?: string }>
}

export function attach(
  runner: Runner,
  settings: CaptureSettings,
  { global, getHooks, getFn, chai }: RunnerTools,
  config: RunnerConfig,
): void {
  const hasStartedCoverage = config.coverage?.enabled === true && config.coverage.provider === 'v8'
  const capture = captureInThisThread(settings, { nativeRequire: true, hasStartedCoverage })
  const state = (): WorkerState => Reflect.get(global, '__vitest_worker__')
  // Before Vitest 5, the map is in the code.
  const mapOf = (id: string): string | undefined =>
    [id, `mock:${id}`].map((each) => state().evaluatedModules?.idToModuleMap.get(each)?.meta?.sourceMap).find(Boolean)
  // Snapshot serializers load before the first file, and may import the code under test.
  capture.startFile({ path: '', settings, global, mapOf })
  let events: FileSession | null = null

  const takeFailedChecks = countFailedChecks(runner, chai.config)
  const placesIn = findPlacesBehindLinks(runner)
  followRunner(runner, getHooks, {
    global,
    startFile(file) {
      events = capture.startFile({ path: file.filepath, settings, global, mapOf })
      const api: VitestApi | undefined = Reflect.get(global, '__vitest_index__')
      events.noteMatchers(global, api?.chai.Assertion.prototype)
      events.watcher?.noteRunnerApi(Object.values(api ?? {}))
    },
    events: () => events,
    finishFile(file, assertions) {
      events = null
      capture.noteNativeImports(() => externalModules(state()))
      ;(file.meta as FileMeta).testOverlap = {
        capture: capture.finishFile('kept'),
        assertions,
        failedChecks: takeFailedChecks(),
        places: placesIn(file),
      }
    },
  })
  if (settings.leftOutDir) leaveOut(runner, (file) => capture.leftOutOf(file.filepath))
  watchStarts(runner, getFn, () => events?.watcher ?? null)
}

function externalModules({ evaluatedModules, moduleCache = new Map() }: WorkerState): string[] {
  if (evaluatedModules)
    return [...evaluatedModules.idToModuleMap.values()].flatMap(({ meta }) => meta?.externalize ?? [])
  return [...moduleCache]
    .filter(([id, { exports, code }]) => exports && !code && !id.startsWith('mock:'))
    .map(([id]) => id)
}
