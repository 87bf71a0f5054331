import { join } from 'node:path'
import { twinFinderFor, twinKeysOf } from '@test-overlap/behaviour'
import type { TwinKeys } from '@test-overlap/behaviour'
import { askGit, cacheKey, hashOfSource, readCached, readSource, writeCached } from '@test-overlap/files'
import { MAY_DECLARE_TESTS, SCRIPT } from './new-tests.js'
import type { Changes } from './new-tests.js'

/** By path. `version` is git's name for the content, or a hash where that has changed. Null keys are for no test file. */
type Index = Record<string, { version: string; keys: TwinKeys | null }>

/**
 * The files under `prefix` that may hold a twin of a new test. Paths start at the top of the repository. The cache is
 * one file, and git tells which entries are stale, so a file that has not changed costs no read.
 */
export function findTwinFiles({ base: { top }, newTests, paths }: Changes, prefix: string, cacheDir: string): string[] {
  const listed = (askGit(join(top, prefix), ['ls-files', '--stage', '--full-name', '-z']) ?? '').split('\0')
  const versions = new Map(listed.map((entry) => [entry.slice(entry.indexOf('\t') + 1), entry.split(' ')[1]]))
  // What was changed and then changed back to the base differs from the index, but not from the base.
  const dirty = (askGit(top, ['diff', '--name-only', '-z']) ?? '').split('\0')
  for (const path of [...paths, ...dirty].filter((each) => each.startsWith(prefix) && SCRIPT.test(each)))
    versions.set(path, hashOfSource(readSource(join(top, path)) ?? ''))

  const name = cacheKey('twins', prefix)
  const stored = readCached<Index>(cacheDir, name) ?? {}
  const index: Index = {}
  let isStale = false
  for (const [path, version] of versions) {
    if (!SCRIPT.test(path)) continue
    isStale ||= stored[path]?.version !== version
    index[path] = stored[path]?.version === version ? stored[path] : { version, keys: keysOf(join(top, path), path) }
  }
  if (isStale) writeCached(cacheDir, name, index)

  const mayHoldTwin = twinFinderFor(
    [...newTests].flatMap(([path, places]) => index[path]?.keys?.filter(({ place }) => places?.has(place)) ?? []),
  )
  return Object.entries(index).flatMap(([path, { keys }]) =>
    keys && !newTests.has(path) && mayHoldTwin(keys) ? path : [],
  )
}

function keysOf(file: string, path: string): TwinKeys | null {
  const text = readSource(file)
  return text !== null &&
    MAY_DECLARE_TESTS.test(text) &&
    /\b(?:expect|assert|describe)\b|\.(?:test|spec)\./.test(text + path)
    ? twinKeysOf(text, path)
    : null
}
