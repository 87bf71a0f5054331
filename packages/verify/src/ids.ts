import { posix } from 'node:path'
import type { RunTest } from '@test-overlap/core'

/** A test's id up to its titles: the file, after the project if there are several. */
export function fileKeyOf({ id, file }: RunTest): string {
  return id.slice(0, id.indexOf(`${file} > `) + file!.length)
}

/** Its suites' titles and its own, without the number that tells it from a namesake. */
export function titleOf(test: RunTest): string {
  const title = test.id.slice(`${fileKeyOf(test)} > `.length)
  return title.endsWith(test.name) ? title : title.replace(/ #\d+$/, '')
}

/** Where both runners keep a test file's snapshots. Both paths are from the project's root. */
export function snapshotPathOf(testFile: string): string {
  return posix.join(posix.dirname(testFile), '__snapshots__', `${posix.basename(testFile)}.snap`)
}
