import { posix } from 'node:path'

/** The usual place for a test file's snapshots. */
export function inSnapshotsFolder(testFile: string): string {
  return posix.join(posix.dirname(testFile), '__snapshots__', `${posix.basename(testFile)}.snap`)
}
