import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Run } from '@test-overlap/core'
import { writeAtomically } from '@test-overlap/files'
import { serializeRun } from './run-file/write.js'

// Not `.json`: writing one of those under the project's root sets off Jest's watch mode again.
export const RUN_EXTENSION = '.run'
const SAVED_RUN = /^(?:last|shard-\d+-of-(\d+))\.run$/

/** Creates the folder, ignored by git. A folder that already holds the user's files keeps its own rules. */
export function prepareOutputFolder(folder: string): void {
  if (!existsSync(folder) || readdirSync(folder).length === 0) writeAtomically(join(folder, '.gitignore'), '*\n')
}

export function lastRunIn(folder: string): string {
  return join(folder, `last${RUN_EXTENSION}`)
}

/** Saves a run as the folder's last, and returns its path. Only its sibling shards stay beside it. */
export function saveRun(folder: string, run: Run): string {
  const { shard } = run.info
  const name = `${shard ? `shard-${shard.index}-of-${shard.count}` : 'last'}${RUN_EXTENSION}`
  prepareOutputFolder(folder)
  writeAtomically(join(folder, name), serializeRun(run))
  for (const other of readdirSync(folder)) {
    const match = SAVED_RUN.exec(other)
    if (match && other !== name && Number(match[1]) !== shard?.count) rmSync(join(folder, other), { force: true })
  }
  return join(folder, name)
}
