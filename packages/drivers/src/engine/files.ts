import { createHash } from 'node:crypto'
import { closeSync, existsSync, openSync, readdirSync, readSync } from 'node:fs'
import type { Dirent } from 'node:fs'
import { dirname, isAbsolute, join, relative, sep } from 'node:path'
import { isFile } from './programs.js'

/** Every file below a folder, sorted, but for those in the folders that `skips` names. */
export function filesBelow(folder: string, skips: (name: string, path: string) => boolean = () => false): string[] {
  let entries: Dirent[]
  try {
    entries = readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      return !entry.isDirectory() ? path : skips(entry.name, path) ? [] : filesBelow(path, skips)
    })
}

/** The project's own files: none that is hidden away, installed or cached. */
export function projectFiles(root: string, pattern: RegExp): string[] {
  const isForeign = (name: string, path: string): boolean =>
    /^(?:\..*|node_modules|__pycache__|site-packages)$/.test(name) ||
    // A Python environment, or an output folder.
    ['pyvenv.cfg', 'cache/drivers'].some((sign) => existsSync(join(path, sign)))
  return filesBelow(root, isForeign).filter((file) => pattern.test(file))
}

export function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file)
  return path !== '..' && !path.startsWith(`..${sep}`) && !isAbsolute(path)
}

/** A folder and all above it, nearest first. */
export function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))]
}

/** Test binaries can be larger than a buffer may be. Each piece starts with the last `overlap` bytes of the one before. */
function* piecesOf(file: string, overlap = 0): Generator<Buffer> {
  if (!isFile(file)) return
  const descriptor = openSync(file, 'r')
  try {
    const buffer = Buffer.allocUnsafe(1 << 20)
    for (let position = 0; ; position += buffer.length - overlap) {
      const length = readSync(descriptor, buffer, 0, buffer.length, position)
      yield buffer.subarray(0, length)
      if (length < buffer.length) return
    }
  } finally {
    closeSync(descriptor)
  }
}

export function fileContains(file: string, ...texts: string[]): boolean {
  for (const piece of piecesOf(file, 256)) if (texts.some((text) => piece.includes(text))) return true
  return false
}

export function fingerprint(files: readonly string[], settings: unknown): string {
  const hash = createHash('sha1').update(JSON.stringify(settings))
  for (const file of [...new Set(files)].sort()) {
    hash.update(`\0${file}\0`)
    for (const piece of piecesOf(file)) hash.update(piece)
  }
  return hash.digest('hex')
}
