import { recordInPage } from '@test-overlap/capture/page'
import type { FileMeta } from '../protocol.js'
import { followRunner } from './follow-runner.js'
import type { HooksOf, Runner } from './follow-runner.js'

/** For tests that run outside Node: logs what the counters in the served code say, for the reporter to work through. */
export function logCounters(runner: Runner, hooksOf: HooksOf): void {
  const page = recordInPage()
  followRunner(runner, hooksOf, {
    global: globalThis,
    events: () => page.events,
    finishFile(file, assertions) {
      ;(file.meta as FileMeta).testOverlap = { capture: undefined, pageLog: page.finishFile(), assertions }
    },
  })
}
