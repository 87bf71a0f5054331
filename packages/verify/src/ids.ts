import { groupBy, projectOf } from '@test-overlap/core'
import type { RunTest } from '@test-overlap/core'

/** A test's id up to its titles: the file, after the project if there are several. */
export function fileKeyOf(test: RunTest): string {
  const project = projectOf(test)
  return project === null ? test.file! : `[${project}] ${test.file}`
}

/** The rest of its id, with the number that tells it from a namesake. */
export function titleOf(test: RunTest): string {
  return test.id.slice(`${fileKeyOf(test)} > `.length)
}

export function groupByFile(tests: readonly RunTest[], keyOf = fileKeyOf): Map<string, RunTest[]> {
  return groupBy(tests, keyOf)
}
