import { createRequire } from 'node:module'
import { OverlapError } from '@test-overlap/core'
import type { RunnerAdapter } from './adapter.js'

/** The version of a package as the file `from` would load it, or null if it has none to load. */
export function installedVersion(name: string, from: string): string | null {
  try {
    return String(createRequire(from)(`${name}/package.json`).version)
  } catch {
    return null
  }
}

/** Why this version of a runner cannot be used, or null if it can. An unknown version is given a try. */
export function versionFault({ label, versions }: RunnerAdapter, found: string | null): OverlapError | null {
  if (found === null) return null
  const [major, minor] = numbersOf(found)
  const supported = versions.map(numbersOf)
  if (supported.some((oldest) => oldest[0] === major && oldest[1] <= minor)) return null

  const names = supported.map((oldest) => (oldest[1] === 0 ? `${oldest[0]}` : oldest.join('.')))
  const list = new Intl.ListFormat('en-GB').format(names)
  return new OverlapError(`${label} ${found} is not supported. test-overlap works with ${label} ${list}.`, {
    hint:
      major > supported.at(-1)![0]
        ? `Upgrade test-overlap, or use one of those versions of ${label}.`
        : `Upgrade ${label} to one of those versions.`,
  })
}

function numbersOf(version: string): number[] {
  return version.split('.', 2).map(Number)
}
