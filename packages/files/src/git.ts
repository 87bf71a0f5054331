import { spawnSync } from 'node:child_process'
import type { SpawnSyncReturns } from 'node:child_process'
import { messageOf, OverlapError } from '@test-overlap/core'

/** What to tell the user when git refuses. */
export interface GitFailure {
  message: string
  hint: string
}

function spawnGit(cwd: string, args: readonly string[], input?: string): SpawnSyncReturns<string> {
  return spawnSync('git', args, { cwd, input, encoding: 'utf8', maxBuffer: 2 ** 29, windowsHide: true })
}

/** What git prints, or null if it fails, is not installed, or `cwd` is in no repository. */
export function askGit(cwd: string, args: readonly string[], input?: string): string | null {
  const { status, stdout } = spawnGit(cwd, args, input)
  return status === 0 ? stdout : null
}

/** What git prints, where there is no going on without it. `withoutGit` is the next step if it cannot be run. */
export function requireGit(cwd: string, args: readonly string[], failure: GitFailure, withoutGit: string): string {
  const { status, stdout, stderr, error } = spawnGit(cwd, args)
  if (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === 'ENOENT'
    throw new OverlapError(`Cannot run git: ${isAbsent ? 'it is not on PATH' : messageOf(error)}.`, {
      hint: withoutGit,
      cause: error,
    })
  }
  if (status === 0) return stdout
  const [said] = stderr.trim().split('\n')
  throw new OverlapError(said ? `${failure.message} Git said: ${said}` : failure.message, { hint: failure.hint })
}

/** Whether a file in a repository is untracked, ignored or changed, so that git could not bring it back. */
export function hasWorkOutsideGit(root: string, path: string): boolean {
  const tracked = askGit(root, ['ls-files', '--', `:(literal)${path}`])
  return (
    tracked !== null && (tracked === '' || Boolean(askGit(root, ['diff', '--name-only', '--', `:(literal)${path}`])))
  )
}
