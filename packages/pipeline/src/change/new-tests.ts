import { join } from 'node:path'
import { declarationsIn } from '@test-overlap/behaviour'
import type { Declaration } from '@test-overlap/behaviour'
import { declaredPlaceOf, groupBy, OverlapError } from '@test-overlap/core'
import type { Change, Run } from '@test-overlap/core'
import { askGit, hashOfSource, projectPath, readSource, realPath, requireGit } from '@test-overlap/files'
import { findBase } from './base.js'
import type { Base } from './base.js'

/** By the path from the top of the repository, `line:column` of each new declaration. Null for a file that does not parse. */
export type NewTests = Map<string, Set<string> | null>

export interface Changes {
  base: Base
  newTests: NewTests
  /** Every file that differs from the base, and is still there. */
  paths: string[]
}

export const SCRIPT = /\.[cm]?[jt]sx?$/
export const MAY_DECLARE_TESTS = /(?:\b(?:it|test)\w*|[a-z](?:It|Test))(?:\s*\.\w+)*[(`<]/

type Placed = Declaration & { path: string }

/** The tests that the work in a repository adds or edits, committed or not. */
export function findChanges(folder: string, since: string | undefined): Changes {
  const base = findBase(folder, since)
  const failure = {
    message: `Git could not list the changes since ${base.since}.`,
    hint: 'Run `git status` to see why.',
  }
  const list = (...args: string[]): string[] => requireGit(base.top, args, failure, '').split('\0').filter(Boolean)
  const changed = list('diff', '--name-only', '--no-renames', '-z', base.commit, '--')
  const paths = [...changed, ...list('ls-files', '--others', '--exclude-standard', '-z')].filter(
    (path) => SCRIPT.test(path) && !/(?:^|\/)node_modules\//.test(path),
  )

  const newTests: NewTests = new Map()
  const present: string[] = []
  const now = paths.flatMap((path): Placed[] => {
    const text = readSource(join(base.top, path))
    if (text !== null) present.push(path)
    const declared = text !== null && MAY_DECLARE_TESTS.test(text) ? declarationsIn(text, path) : []
    if (!declared) newTests.set(path, null)
    return declared?.map((each) => ({ ...each, path })) ?? []
  })
  const before =
    now.length === 0
      ? []
      : declaredAt(
          base,
          changed.filter((path) => SCRIPT.test(path)),
        )
  for (const { path, line, column } of unmatched(now, before))
    newTests.set(path, (newTests.get(path) ?? new Set()).add(`${line}:${column}`))
  return { base, newTests, paths: present }
}

function declaredAt({ top, commit }: Base, paths: readonly string[]): Placed[] {
  if (paths.length === 0) return []
  // One process finds the few files that held tests, among what may be thousands.
  const holding = askGit(top, [
    'grep',
    '--no-color',
    '-l',
    '-z',
    '-E',
    '([Ii]t|[Tt]est)[A-Za-z0-9_.]*([(`<]|[[:space:]]*$)',
    commit,
    '--',
    ...(paths.length > 200 ? [] : paths.map((path) => `:(literal)${path}`)),
  ])
  const holders = new Set(holding?.split('\0').map((name) => name.slice(commit.length + 1)))
  return paths
    .filter((path) => holders.has(path))
    .flatMap((path) => {
      const text = (askGit(top, ['cat-file', 'blob', `${commit}:${path}`]) ?? '').replace(/^\uFEFF/, '')
      return (MAY_DECLARE_TESTS.test(text) && declarationsIn(text, path)?.map((each) => ({ ...each, path }))) || []
    })
}

/** Each earlier test vouches for one with its text, and for the one that is most like it, so that a paste is the one left. */
function unmatched(now: Placed[], before: Placed[]): Placed[] {
  const likenesses: ((test: Placed) => string[])[] = [
    ({ path, suites, title }) => [path, suites, title],
    ({ path, title }) => [path, title],
    ({ suites, title }) => [suites, title],
    ({ title }) => [title],
    ({ path, suites }) => [path, suites],
    ({ path }) => [path],
    () => [],
  ]
  for (const likeness of likenesses) {
    const keyOf = (test: Placed): string => [test.text, ...likeness(test)].join('\0')
    const earlier = groupBy(before, keyOf)
    now = now.filter((test) => !earlier.get(keyOf(test))?.shift())
    before = [...earlier.values()].flat()
  }
  return now
}

/** The change as it bears on a run, whose paths start at `root`. */
export function changeIn(run: Run, root: string, { base: { top, ...base }, newTests }: Changes): Change {
  if (!run.tests.every(({ checking }) => checking)) {
    throw new OverlapError('since needs a run of Vitest or Jest that this version of test-overlap captured.', {
      hint: 'Run `test-overlap check`, or leave the option out.',
    })
  }
  const pathOf = (file: string): string => projectPath(top, realPath(join(root, file)))
  const places = new Map(run.testFiles.map(({ path }) => [path, newTests.get(pathOf(path))]))
  for (const { path, hash } of run.testFiles) {
    if (places.get(path) === undefined || hash === hashOfSource(readSource(join(root, path)) ?? '')) continue
    throw new OverlapError(`${path} has changed since the run, so its new tests cannot be told.`, {
      hint: 'Run the tests again, or run `test-overlap check`.',
    })
  }
  const tests = run.tests.filter((test) => {
    const [own, place] = [places.get(test.file!), declaredPlaceOf(test)]
    return own === null || own?.has(`${place?.line}:${place?.column}`)
  })
  const ran = new Set([...places.keys(), ...(run.info.unfinished ?? [])].map(pathOf))
  const filesNotRun = [...newTests]
    .filter(([path, own]) => own !== null && !ran.has(path))
    .map(([path]) => projectPath(realPath(root), join(top, path)))
    .filter((path) => !path.startsWith('../'))
  return { ...base, tests: tests.map(({ id }) => id), filesNotRun }
}
