import { hashOf, readCached, realPath, writeCached } from '@test-overlap/files'

/** Tells from a test's titles, outermost first, whether to skip it. A test that nobody foresaw always runs. */
export type LeavesOut = (titles: readonly string[]) => boolean

/** Each test file has a list of its own, so that a worker reads only what it needs. */
export function writeLeftOut(folder: string, testFile: string, tests: readonly (readonly string[])[]): void {
  writeCached(folder, hashOf(realPath(testFile)), new Set(tests.map((titles) => JSON.stringify(titles))))
}

export function readLeftOut(folder: string | undefined, testFile: string): LeavesOut | null {
  const listed = folder === undefined ? undefined : readCached<Set<string>>(folder, hashOf(realPath(testFile)))
  return listed ? (titles) => listed.has(JSON.stringify(titles)) : null
}
