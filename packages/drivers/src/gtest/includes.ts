import { basename, dirname, resolve } from 'node:path'
import { projectFiles } from '../engine/files.js'
import { isFile } from '../engine/programs.js'
import { listIn } from '../engine/to-run.js'
import type { BracedSource } from '../source/braced-source.js'

const INCLUDE = /^\s*#\s*include\s*["<](?!gtest\/|gmock\/)([^">]+)/gm

/**
 * Gives files with all the project's headers that they may include. A header of macros alone has no code, so gcov does
 * not name it. The include path is not known, so every header of the right name is taken.
 */
export function includeFinder(
  root: string,
  read: (file: string) => BracedSource,
): (files: Iterable<string>) => Set<string> {
  const headers = new Map<string, string[]>()
  for (const header of projectFiles(root, /\.(?:h\w*|in[cl])$/)) listIn(headers, basename(header)).push(header)
  const direct = new Map<string, string[]>()
  const includedBy = (file: string): string[] =>
    Array.from(read(file).text.matchAll(INCLUDE)).flatMap(([, name]) => {
      const beside = resolve(dirname(file), name)
      return isFile(beside) ? beside : (headers.get(basename(name)) ?? [])
    })
  return (files) => {
    const found = new Set(files)
    for (const file of found) {
      if (!direct.has(file)) direct.set(file, includedBy(file))
      for (const header of direct.get(file)!) found.add(header)
    }
    return found
  }
}
