import type { Vitest } from 'vitest/node'

const CLAIMED = Symbol.for('test-overlap.claimed')

/** True for the first to ask in a run. Any other reporter of ours, as from the plugin or a command, stays idle. */
export function claim({ config }: Vitest): boolean {
  if (CLAIMED in config) return false
  Object.defineProperty(config, CLAIMED, { value: true })
  return true
}

/** No snapshot is written, not even a missing one. */
export function keepSnapshots(vitest: Vitest): void {
  for (const { config } of [vitest, ...vitest.projects]) config.snapshotOptions.updateSnapshot = 'none'
}
