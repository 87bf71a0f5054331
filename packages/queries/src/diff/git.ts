import { join, resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { askGit, readSource, requireGit } from '@test-overlap/files'
import type { GitFailure } from '@test-overlap/files'
import { parseDiff } from './parse.js'
import type { Patch } from './parse.js'

/** Whatever the user's config says, the diff comes in one form. */
const PLAIN_DIFF = [
  ...'-c diff.relative=false -c diff.suppressBlankEmpty=false diff --find-renames --unified=3'.split(' '),
  ...'--no-color --no-ext-diff --no-textconv --submodule=short --ignore-submodules=none --src-prefix=a/ --dst-prefix=b/'.split(
    ' ',
  ),
]
const OTHER_WAY = 'Or pass a diff with --diff.'

/** All that differs from the commit at which the branch left `ref`, uncommitted and untracked files included. */
export function changesSince(ref: string, folder: string): { top: string; patches: Patch[] } {
  const way = git(folder, ['rev-parse', '--show-cdup'], {
    message: `${folder} is not in a git repository that can be read.`,
    hint: `Run the command in the project's folder. ${OTHER_WAY}`,
  })
  const top = resolve(folder, way.trim())
  const unknownRef = {
    message: `git knows no commit called "${ref}".`,
    hint: 'Name a branch, tag or commit, such as main or HEAD. In a shallow clone, fetch it first.',
  }
  // Git would take it for an option.
  if (ref.startsWith('-')) throw new OverlapError(unknownRef.message, unknownRef)
  const commit = git(top, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`], unknownRef).trim()
  // A shallow clone may lack the common ancestor. The diff from the ref itself then holds more, never less.
  const base = askGit(top, ['merge-base', commit, 'HEAD'])?.trim() || commit

  const failure = {
    message: `git could not list the changes since ${ref}.`,
    hint: `Check \`git status\`. ${OTHER_WAY}`,
  }
  const tracked = parseDiff(git(top, [...PLAIN_DIFF, base, '--'], failure), 'the output of git diff')
  const untracked = git(top, ['ls-files', '-z', '--others', '--exclude-standard', '--exclude=node_modules'], failure)
  const added = untracked
    .split('\0')
    .flatMap((path) => (path === '' ? [] : addition(path, readSource(join(top, path)))))
  return { top, patches: [...tracked, ...added] }
}

function addition(path: string, text: string | null): Patch {
  const isText = text !== null && !text.includes('\0')
  const lines = isText ? text.replace(/\r?\n$/, '').split(/\r?\n/) : []
  const hunk = { oldStart: 1, oldLines: 0, newStart: 1, newLines: lines.length, lines: lines.map((line) => `+${line}`) }
  return { path: { old: null, new: path }, hunks: isText ? [hunk] : null }
}

function git(cwd: string, args: string[], failure: GitFailure): string {
  return requireGit(cwd, args, failure, `--since needs it. ${OTHER_WAY}`)
}
