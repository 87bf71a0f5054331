import type { Vitest } from 'vitest/node'

const CLAIMED = Symbol.for('test-overlap.claimed')

/** True for the first to ask in a run. Any other reporter of ours, as from the plugin or a command, stays idle. */
export function claim({ config }: Vitest): boolean {
  if (CLAIMED in config) return false
  Object.defineProperty(config, CLAIMED, { value: true })
  return true
}

/**
 * No snapshot is written, not even a missing one. Vitest writes only under `new` and `all`. Its own `none` would also
 * fail a file that has obsolete snapshots, so that stays only where the project has it already.
 */
export function keepSnapshots(vitest: Vitest): void {
  for (const { config } of [vitest, ...vitest.projects]) {
    if (config.snapshotOptions.updateSnapshot !== 'none')
      Object.assign(config.snapshotOptions, { updateSnapshot: 'keep' })
  }
}
