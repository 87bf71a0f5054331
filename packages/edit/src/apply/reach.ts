import { join, posix } from 'node:path'
import { testFilesThatRan } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { readSource } from '@test-overlap/files'

const RELATIVE_PATH = /(?<=['"`])\.\.?\/[^'"`\n]+/g

/** The test files that load or run any of the edited ones, with those themselves. */
export function filesReachedBy(edited: readonly string[], run: Run, root: string): string[] {
  // Most test files are not measured, so only the text shows that one imports another.
  const named = run.testFiles.map(({ path }): [string, Set<string>] => {
    const paths = readSource(join(root, path))?.match(RELATIVE_PATH) ?? []
    return [path, new Set(paths.map((each) => withoutExtension(posix.join(posix.dirname(path), each))))]
  })
  const reached = new Set([...edited, ...testFilesThatRan(run, new Set(edited)).keys()])
  for (const file of reached) {
    const module = withoutExtension(file)
    for (const [path, modules] of named) if (modules.has(module)) reached.add(path)
  }
  return [...reached]
}

function withoutExtension(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, '')
}
