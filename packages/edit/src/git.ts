import { spawnSync } from 'node:child_process'

/** What git prints, or null if it fails, is not installed, or `cwd` is in no repository. */
export function askGit(cwd: string, args: readonly string[], input?: string): string | null {
  const { status, stdout } = spawnSync('git', args, {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    windowsHide: true,
  })
  return status === 0 ? stdout : null
}

/** Whether a file in a repository is untracked, ignored or changed, so that git could not bring it back. */
export function hasWorkOutsideGit(root: string, path: string): boolean {
  const tracked = askGit(root, ['ls-files', '--', `:(literal)${path}`])
  return (
    tracked !== null && (tracked === '' || Boolean(askGit(root, ['diff', '--name-only', '--', `:(literal)${path}`])))
  )
}
