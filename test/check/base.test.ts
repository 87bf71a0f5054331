import { pathToFileURL } from 'node:url'
import { describe, expect, it } from 'vitest'
import { git } from '../queries/support'
import { outputOf } from '../support/commands'
import { Project } from '../support/project'
import { branched, commit, file, full } from './support'

/** A clone of a project whose branch `work` is two commits ahead of `main`, and one ahead of `release`. */
function cloned(...flags) {
  const project = branched('vitest4', { 'test/a.test.js': file(full()) })
  project.write({ 'README.md': 'One' })
  commit(project)
  git(project.dir, 'branch', 'release')
  project.write({ 'README.md': 'Two' })
  commit(project)
  git(project.dir, 'checkout', '--quiet', 'main')
  git(project.dir, 'clone', '--quiet', '--branch=work', ...flags, pathToFileURL(project.dir).href, 'clone')
  return { project, cwd: project.path('clone') }
}

describe.concurrent('the base of a change', () => {
  it.for([
    ['the default branch', {}, 'origin/main (the default branch)'],
    ['GitHub Actions', { GITHUB_BASE_REF: 'release' }, 'origin/release (the base of the pull request)'],
    ['GitLab CI', { CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'release' }, 'origin/release (the base of the pull request)'],
    ['a variable', { GITHUB_BASE_REF: 'release', TEST_OVERLAP_SINCE: 'HEAD~1' }, 'HEAD~1'],
  ])('comes from %s', async ([, env, base]) => {
    const { project, cwd } = cloned()
    expect(await outputOf(project, 0, 'check', { cwd, env })).toBe(
      `test-overlap: No test was added or edited since ${base}.\n`,
    )
  })

  it.for([
    ['a shallow clone', ['--depth=1'], [], {}, 'git fetch --unshallow'],
    ['a shallow clone of every branch', ['--depth=1', '--no-single-branch'], [], {}, 'git fetch --unshallow'],
    ['an unknown ref', [], ['--since', 'nowhere'], {}, 'git fetch'],
    [
      'a base that was not fetched',
      ['--single-branch'],
      [],
      { GITHUB_BASE_REF: 'release' },
      'git fetch origin release:',
    ],
  ])('is an error in %s', async ([, flags, args, env, command]) => {
    const { project, cwd } = cloned(...flags)
    expect(await outputOf(project, 2, ['check', ...args], { cwd, env })).toContain(command)
  })

  it('is an error outside a repository', async () => {
    const project = new Project('vitest4', {})
    const env = { GIT_CEILING_DIRECTORIES: project.path('..') }
    expect(await outputOf(project, 2, 'check', { env })).toContain('git init')
  })
})
