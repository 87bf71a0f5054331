import { existsSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import { realPath } from '@test-overlap/files'

/** The file behind a script's name or URL, or null for a virtual module. */
export function fileBehind(name: string): string | null {
  let path: string
  try {
    path = name.startsWith('file:') ? fileURLToPath(name) : name.replace(/^mock:/, '')
  } catch {
    return null
  }
  if (!isAbsolute(path) || path.includes('\0')) return null
  const file = [path, path.replace(/\?.*$/s, '')].find((candidate) => existsSync(candidate))
  return file === undefined ? null : realPath(file)
}
