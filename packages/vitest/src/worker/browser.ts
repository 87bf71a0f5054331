// A setup file for browser mode, which has no `runner` option. Order does not matter here: the counters are
// already in the code that the page is served.
import type { Runner } from './follow-runner.js'
import { logCounters } from './log-counters.js'

const runner: Runner | undefined = Reflect.get(globalThis, '__vitest_browser_runner__')?.runner

// Without isolation, setup files run again for each test file, with the same runner.
if (runner && !runner.isFollowedByTestOverlap) {
  runner.isFollowedByTestOverlap = true
  logCounters(runner, undefined)
}
