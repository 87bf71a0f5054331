import { createRequire } from 'node:module'
import { relative, sep } from 'node:path'
import { readSource } from '@test-overlap/files'
import type Picomatch from 'picomatch'

/** Which files a runner takes for tests. Patterns are the sources of regular expressions, as workers get plain data. */
export interface TestFilePatterns {
  /** The folders that the runner searches. With none, it is the patterns alone that decide. */
  folders: string[]
  /** The folder that the patterns start from, or null if they are for absolute paths. */
  base: string | null
  match: string[]
  ignore: string[]
}

/** Turns globs into patterns. One that starts with `!` leaves files out. */
export function patternsOfGlobs(globs: readonly string[]): Pick<TestFilePatterns, 'match' | 'ignore'> {
  const picomatch: typeof Picomatch = createRequire(import.meta.url)('picomatch')
  const patternOf = (glob: string): string => picomatch.makeRe(glob, { dot: true, windows: sep === '\\' }).source
  const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob)
  return {
    match: globs.filter((glob) => glob !== '' && !isNegated(glob)).map(patternOf),
    ignore: globs.filter(isNegated).map((glob) => patternOf(glob.slice(1))),
  }
}

export function testFileMatcher({ folders, base, match, ignore }: TestFilePatterns): (file: string) => boolean {
  const [wanted, unwanted] = [match, ignore].map((sources) => sources.map((source) => new RegExp(source)))
  return (file) => {
    const path = base === null ? file : relative(base, file)
    const fits = (pattern: RegExp): boolean => pattern.test(path)
    const isSearched = folders.length === 0 || folders.some((folder) => file.startsWith(folder + sep))
    return isSearched && wanted.some(fits) && !unwanted.some(fits)
  }
}

/** Whether a file's tests sit beside the code that they test. */
export function hasTestsInSource(file: string): boolean {
  return readSource(file)?.includes('import.meta.vitest') ?? false
}
