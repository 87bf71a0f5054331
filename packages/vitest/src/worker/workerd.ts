// Loaded by the module that `runner-module.ts` writes, in Cloudflare's Workers runtime, which has no inspector and no disk.
import type { RunnerTools } from '../runner-module.js'
import type { Runner } from './follow-runner.js'
import { logCounters } from './log-counters.js'

export function attach(runner: Runner, _orders: unknown, { getHooks }: RunnerTools): void {
  logCounters(runner, getHooks)
}
