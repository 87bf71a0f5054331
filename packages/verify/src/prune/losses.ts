import { count } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'

/** What went wrong with the suite when `removed` were pruned from it, or null. */
export function lossAfterPruning(before: Run, removed: readonly RunTest[], after: Run): string | null {
  const failed = after.tests.find(({ status }) => status === 'failed')
  if (failed) return `"${failed.id}" failed`
  if (after.info.problems.length > 0) return after.info.problems[0]
  const passing = ({ tests }: Run): number => tests.filter(({ status }) => status === 'passed').length
  const missing = passing(before) - removed.length - passing(after)
  if (missing > 0) return `${count(missing, 'other test')} did not run`

  const stillCovered = new Set(
    [...after.tests, ...after.shared].flatMap(({ blocks }) => Array.from(blocks, (id) => placeOf(after, id))),
  )
  // Only what the removed tests had a part in: the rest can differ by timing alone.
  const gone = new Set(removed)
  const scopes = before.shared.filter(({ tests }) => tests.some((index) => gone.has(before.tests[index])))
  for (const { blocks } of [...removed, ...scopes]) {
    const lost = blocks.find((id) => !stillCovered.has(placeOf(before, id)))
    if (lost !== undefined) return `no test covers ${placeOf(before, lost).replace(/:\d+:\d+$/, '')} any more`
  }
  return null
}

function placeOf({ files, blocks }: Run, id: number): string {
  return `${files[blocks.file[id]].path}:${blocks.line[id]}:${blocks.column[id]}:${blocks.kind[id]}`
}
