import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'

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
