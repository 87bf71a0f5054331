// Words of `RunInfo.partial` and `RunInfo.problems` that are read again when a run is updated.

export const SOME_FILES_SELECTED = 'only some test files were selected'

const ABOUT_ONE_FILE = /^(?:capture failed in (.+?): .*|(.+?) (?:did not finish|uses \.only|has not run since .+))$/s

export function notRunSince(testFile: string, changedFile: string): string {
  return `${testFile} has not run since ${changedFile} changed`
}

/** The test file that a gap or a problem is about, or null if it is about the whole run. */
export function testFileOfGap(gap: string): string | null {
  const match = ABOUT_ONE_FILE.exec(gap)
  return match && (match[1] ?? match[2])
}
