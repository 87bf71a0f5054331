import { createHash } from 'node:crypto'
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A project-relative path with forward slashes. */
export function projectPath(root: string, file: string): string {
  return relative(root, file).split(sep).join('/')
}

/** A folder and those above it, as far as the top of its repository. */
export function foldersFrom(folder: string): string[] {
  const isLast = dirname(folder) === folder || existsSync(join(folder, '.git'))
  return [folder, ...(isLast ? [] : foldersFrom(dirname(folder)))]
}

export function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}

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

export function readSource(file: string): string | null {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
  } catch {
    return null
  }
}

export function hashOf(...parts: string[]): string {
  const hash = createHash('sha1')
  for (const part of parts) hash.update(part).update('\0')
  return hash.digest('hex').slice(0, 20)
}

/** Line ends are left out, so that checkouts on Windows and Linux agree. */
export function hashOfSource(text: string): string {
  return hashOf(text.replaceAll('\r\n', '\n'))
}
