import { existsSync } from 'node:fs'
import { basename, dirname, isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { realPath } from '@test-overlap/files'

/** The file behind a script's name or URL, or null for a virtual module. */
export function fileBehind(name: string): string | null {
  const file = pathsOf(name).find((candidate) => existsSync(candidate))
  return file === undefined ? null : realPath(file)
}

/** The same, but a script that a bundler keeps in memory, as Angular's does its chunks, goes by the path that it claims. */
export function scriptPathOf(name: string): string | null {
  const claimed = pathsOf(name).at(-1)
  if (claimed === undefined) return null
  const isPlausible = (): boolean => /\.[cm]?js$/.test(claimed) && existsSync(dirname(claimed))
  return fileBehind(name) ?? (isPlausible() ? join(realPath(dirname(claimed)), basename(claimed)) : null)
}

/** With and without its query. */
function pathsOf(name: string): string[] {
  let path: string
  try {
    path = name.startsWith('file:') ? fileURLToPath(name) : name.replace(/^mock:/, '')
  } catch {
    return []
  }
  return isAbsolute(path) && !path.includes('\0') ? [path, path.replace(/\?.*$/s, '')] : []
}
