import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { messageOf, OverlapError } from '@test-overlap/core'

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EEXIST: 'a part of its path is a file',
  EISDIR: 'it is a folder',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is a file',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
}

export function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
}

/** Reads UTF-8 or, where a byte-order mark says so, UTF-16. The mark is dropped. */
export function readText(path: string): string {
  try {
    const bytes = readFileSync(path)
    const mark = bytes.toString('hex', 0, 2)
    return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(bytes)
  } catch (error) {
    throw new OverlapError(`Cannot read ${path}: ${causeOf(error)}.`, { hint: 'Check the path.', cause: error })
  }
}

/** A reader sees the old file or the whole new one, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`
  try {
    mkdirSync(dirname(path), { recursive: true })
    try {
      writeFileSync(draft, content)
      renameSync(draft, path)
    } finally {
      rmSync(draft, { force: true })
    }
  } catch (error) {
    throw new OverlapError(`Cannot write ${path}: ${causeOf(error)}.`, {
      hint: 'Choose a place that you can write to.',
      cause: error,
    })
  }
}
