import { copyFileSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join, parse, relative, resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { filesBelow } from '../engine/files.js'

/** The counters of one object file, written under `GCOV_PREFIX`. */
export interface DataFile {
  path: string
  bytes: Buffer
  /** The .gcno file, in the user's build. */
  notes: string
}

const STAMP = [8, 12] as const
const REBUILD = 'Rebuild the binary from clean with --coverage, and leave the build folder where it was made.'

export function dataFilesIn(prefix: string): DataFile[] {
  return filesBelow(prefix)
    .filter((path) => path.endsWith('.gcda'))
    .map((path) => ({
      path,
      bytes: readFileSync(path),
      // The prefix stands in for the root of the file system, or for the drive.
      notes: resolve(parse(prefix).root, relative(prefix, path)).replace(/gcda$/, 'gcno'),
    }))
}

/** Given notes from another build, or none, gcov and gcovr can report zeros and exit 0. */
export function checkNotes({ bytes, notes }: DataFile): void {
  if (!existsSync(notes)) throw new OverlapError(`The notes file ${notes} is missing.`, { hint: REBUILD })
  if (
    readFileSync(notes)
      .subarray(...STAMP)
      .equals(bytes.subarray(...STAMP))
  )
    return
  throw new OverlapError(`The notes file ${notes} is stale: it is from another build than the binary.`, {
    hint: REBUILD,
  })
}

/** gcov looks for the notes beside the counters. */
export function placeNotes({ path, notes }: DataFile): void {
  link(notes, path.replace(/gcda$/, 'gcno'))
}

export function mirrored(prefix: string, file: string): string {
  return join(prefix, relative(parse(file).root, file))
}

export function link(target: string, path: string): void {
  if (existsSync(path)) return
  mkdirSync(dirname(path), { recursive: true })
  try {
    symlinkSync(target, path)
  } catch {
    // Windows lets few users make links.
    copyFileSync(target, path)
  }
}

/** The major version of the GCC that wrote it: "B22*", stored backwards, is 12.2. */
export function gccVersion({ bytes }: DataFile): number {
  return bytes[7] < 65 ? bytes[7] - 48 : (bytes[7] - 65) * 10 + bytes[6] - 48
}

/** Equal when an object ran the same way. Its summary is left out, since that describes the whole program. */
export function countersOf({ bytes }: DataFile): Buffer {
  const summary = [12, 16].find((at) => bytes.length >= at + 16 && bytes.readUInt32LE(at) === 0xa1000000)
  return summary === undefined ? bytes : bytes.subarray(summary + 16)
}
