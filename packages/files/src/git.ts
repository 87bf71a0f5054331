import { spawnSync } from 'node:child_process'
import type { SpawnSyncReturns } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { messageOf, OverlapError } from '@test-overlap/core'
import { foldersFrom } from './paths.js'

/** What to tell the user when git refuses. */
export interface GitFailure {
  message: string
  hint: string
}

/** In a hook git sets these for the top folder, and in any other they would make that folder the top. */
function environmentFor(cwd: string): NodeJS.ProcessEnv {
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, GIT_PREFIX: _prefix, ...rest } = process.env
  const isSet = GIT_DIR ?? GIT_WORK_TREE ?? GIT_INDEX_FILE
  return isSet && foldersFrom(resolve(cwd)).some((folder) => existsSync(join(folder, '.git'))) ? rest : process.env
}

function spawnGit(cwd: string, args: readonly string[], input?: string): SpawnSyncReturns<string> {
  return spawnSync('git', args, {
    cwd,
    env: environmentFor(cwd),
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    windowsHide: true,
  })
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
