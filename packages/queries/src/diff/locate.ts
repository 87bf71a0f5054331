import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { foldersFrom } from '@test-overlap/files'
import type { Checkout } from '../checkout.js'
import { matchPaths } from '../find/paths.js'
import type { Patch } from './parse.js'

const pathsIn = (patches: readonly Patch[]): string[] =>
  patches.flatMap(({ path }) => [path.old, path.new]).filter((path) => path !== null)

const withFolders = (path: string): string[] => path.split('/').map((_, at, parts) => parts.slice(0, at + 1).join('/'))

function renamed(patches: readonly Patch[], rename: (path: string) => string): Patch[] {
  return patches.map(({ path, hunks }) => ({
    path: { old: path.old && rename(path.old), new: path.new && rename(path.new) },
    hunks,
  }))
}

/**
 * Names each file as the run does, and gives each one patch. `top` is the folder that the paths start from. A diff
 * does not say which that is, so by default it is the one, from the project up, where the most of them are found.
 */
export function locate(patches: readonly Patch[], checkout: Checkout, top?: string): Patch[] {
  const paths = pathsIn(patches)
  // A submodule is a folder.
  const known = new Set([...checkout.known.keys()].flatMap(withFolders))
  const foundIn = (folder: string): number =>
    paths.reduce((sum, path) => {
      const file = resolve(folder, path)
      return sum + (known.has(checkout.pathOf(file)) ? 2 : Number(existsSync(file)))
    }, 0)
  const base = top ?? foldersFrom(checkout.root).reduce((best, each) => (foundIn(each) > foundIn(best) ? each : best))
  const located = renamed(patches, (path) => checkout.pathOf(resolve(base, path)))
  return joinRepeats(withForeignRoot(located, checkout))
}

/** A report that was made elsewhere has that machine's folder in front of its paths. */
function withForeignRoot(patches: readonly Patch[], { known }: Checkout): Patch[] {
  const foreign = [...known.keys()].filter((path) => /^(?:[a-z]:)?\//i.test(path))
  const paths = [...new Set(pathsIn(patches))].filter((path) => !known.has(path))
  const matches = new Map(matchPaths(paths, foreign).map((match, index) => [paths[index], foreign[match]]))
  return renamed(patches, (path) => matches.get(path) ?? path)
}

/** In a series of patches, each numbers a file's lines differently, so the file counts as changed all over. */
function joinRepeats(patches: readonly Patch[]): Patch[] {
  const byPath = new Map<string | null, Patch>()
  for (const patch of patches) {
    const key = patch.path.new ?? patch.path.old
    const earlier = byPath.get(key)
    byPath.set(key, earlier ? { path: { old: earlier.path.old ?? key, new: key }, hunks: null } : patch)
  }
  return [...byPath.values()]
}
