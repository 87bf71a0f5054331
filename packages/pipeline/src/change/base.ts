import { OverlapError } from '@test-overlap/core'
import type { Change } from '@test-overlap/core'
import { askGit, realPath, requireGit } from '@test-overlap/files'

export type Base = Omit<Change, 'tests' | 'filesNotRun'> & {
  /** The top folder of the repository. */
  top: string
}

const UNSHALLOW =
  'Run `git fetch --unshallow`. In GitHub Actions give the checkout `fetch-depth: 0`, and in GitLab CI set `GIT_DEPTH: 0`.'

/** The commit from which the work in `folder` has branched off `since`, or else off the branch that it is meant for. */
export function findBase(folder: string, since: string | undefined, env: NodeJS.ProcessEnv = process.env): Base {
  const outside = {
    message: `${folder} is not in a git repository, so its new tests cannot be told.`,
    hint: 'Run `git init` and commit, or use `test-overlap run` to judge the whole suite.',
  }
  const [top, isShallow] = requireGit(
    folder,
    ['rev-parse', '--show-toplevel', '--is-shallow-repository'],
    outside,
    'Install git, or use `test-overlap run` to judge the whole suite.',
  )
    .trim()
    .split(/\r?\n/)
  const commitOf = (ref: string): string | undefined =>
    askGit(folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`])?.trim()
  const head = commitOf('HEAD')
  if (!head)
    throw new OverlapError('The repository has no commit yet, so there is nothing to compare with.', {
      hint: 'Run `git commit`, or use `test-overlap run` to judge the whole suite.',
    })

  const { refs, source, branch } = candidatesFor(folder, since, env)
  let commit: string | undefined
  const ref = refs.find((each) => (commit = commitOf(each)))
  // While a merge waits to be committed, the files already hold what it brings in.
  const parents = [head, commitOf('MERGE_HEAD') ?? []].flat()
  const base = commit && askGit(folder, ['merge-base', commit, ...parents])?.trim()
  // A shallow clone that seems to hold no change may only lack the commits before it.
  if (isShallow === 'true' && (!base || (base === head && since !== 'HEAD')))
    throw new OverlapError(`This clone is shallow, so what changed since ${ref ?? refs[0]} cannot be told.`, {
      hint: UNSHALLOW,
    })
  if (ref === undefined) {
    throw new OverlapError(
      source === 'default-branch' && !branch
        ? 'Found no default branch to compare with.'
        : `Git does not know ${refs[0]}.`,
      {
        hint: branch
          ? `Run \`git fetch origin ${branch}:refs/remotes/origin/${branch}\`, or name another base with --since.`
          : 'Run `git fetch`, or name a branch or a commit with --since.',
      },
    )
  }
  if (!base)
    throw new OverlapError(`${ref} has no commit in common with this branch.`, {
      hint: 'Name another base with --since.',
    })
  return { since: ref, source, commit: base, top: realPath(top) }
}

function candidatesFor(
  folder: string,
  since: string | undefined,
  env: NodeJS.ProcessEnv,
): { refs: string[]; source: Change['source']; branch?: string } {
  if (since !== undefined) return { refs: [since], source: 'given', branch: /^origin\/([\w./-]+)$/.exec(since)?.[1] }
  const target = env.GITHUB_BASE_REF || env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME || undefined
  const named = (branch: string | undefined): string[] => (branch ? [`origin/${branch}`, branch] : [])
  const ofRequest = [
    ...(env.CI_MERGE_REQUEST_DIFF_BASE_SHA ? [env.CI_MERGE_REQUEST_DIFF_BASE_SHA] : []),
    ...named(target),
  ]
  if (ofRequest.length > 0) return { refs: ofRequest, source: 'pull-request', branch: target }
  const ofRemote = askGit(folder, ['symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD'])?.trim()
  const branch = env.CI_DEFAULT_BRANCH || undefined
  const usual = ['main', 'master', 'trunk']
  const refs = branch
    ? named(branch)
    : [...(ofRemote ? [ofRemote] : []), ...usual.map((name) => `origin/${name}`), ...usual]
  return { refs, source: 'default-branch', branch }
}
