// Runs in the browser, or in Cloudflare's Workers runtime.
import type { TestEvents } from '../worker/file-session.js'
import { PAGE_COUNTERS, PAGE_LOADS } from './protocol.js'
import type { CounterChanges, PageEvent, PageLog } from './protocol.js'

export function recordInPage(): { events: TestEvents; finishFile(): PageLog } {
  let log: PageLog = []
  const note = (...event: PageEvent): void => void log.push({ ran: takeCounters(), event })
  Reflect.set(globalThis, PAGE_LOADS, (key: string, isDone: boolean) => note(isDone ? 'endLoad' : 'startLoad', key))
  return {
    events: {
      startShared: (tests) => note('startShared', tests),
      startTest: (key) => note('startTest', key),
      forgetAttempt: (key) => note('forgetAttempt', key),
      endTest: (key) => note('endTest', key),
    },
    finishFile() {
      note('endFile', '')
      const finished = log
      log = []
      return finished
    },
  }
}

function takeCounters(): CounterChanges {
  const changes: CounterChanges = {}
  for (const [key, counts] of Object.entries<Uint32Array>(Reflect.get(globalThis, PAGE_COUNTERS) ?? {})) {
    for (let probe = 0; probe < counts.length; probe++)
      if (counts[probe] > 0) (changes[key] ??= []).push(probe, counts[probe])
    counts.fill(0)
  }
  return changes
}
