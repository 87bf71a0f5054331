// A setup file for browser mode, which has no `runner` option. Order does not matter here: the counters are
// already in the code that the page is served.
import { recordInPage } from '@test-overlap/capture/page'
import type { FileMeta } from '../protocol.js'
import { followRunner } from './follow-runner.js'
import type { Runner } from './follow-runner.js'

const runner: Runner | undefined = Reflect.get(globalThis, '__vitest_browser_runner__')?.runner

// Without isolation, setup files run again for each test file, with the same runner.
if (runner && !runner.isFollowedByTestOverlap) {
  runner.isFollowedByTestOverlap = true
  const page = recordInPage()
  followRunner(runner, undefined, {
    global: globalThis,
    events: () => page.events,
    finishFile(file, assertions) {
      ;(file.meta as FileMeta).testOverlap = { capture: undefined, pageLog: page.finishFile(), assertions }
    },
  })
}
