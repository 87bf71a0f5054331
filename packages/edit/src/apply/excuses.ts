import { findTest, RunBuilder } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'

/**
 * Those of the `failed` tests that fail in a run with no edit too. `deleted` pairs repeats with their originals. An
 * original that fails there while its repeat passes is left out, since that run has told the two apart.
 */
export function failingEitherWay(
  failed: readonly string[],
  withoutEdits: Run,
  deleted: readonly (readonly [RunTest, RunTest])[],
): string[] {
  const statusOf = (id: string): string | undefined => findTest(withoutEdits, id)?.status
  const toldApart = new Set(deleted.filter(([{ id }]) => statusOf(id) === 'passed').map(([, { id }]) => id))
  return failed.filter((id) => statusOf(id) === 'failed' && !toldApart.has(id))
}

/** `after`, in which these tests pass and run what they ran `before`. A test that fails stops short of its blocks. */
export function asIfSteady(before: Run, after: Run, ids: readonly string[]): Run {
  const excused = new Set(ids)
  const builder = new RunBuilder()
  builder.add({ ...after, tests: after.tests.filter(({ id }) => !excused.has(id)), shared: [] })
  const blocksOf = ({ files, blocks: { file, line, column, kind } }: Run, blocks: Uint32Array): Uint32Array =>
    blocks.map((id) => builder.block(builder.file(files[file[id]].path), line[id], column[id], kind[id]))
  for (const { blocks } of after.shared) builder.shared([], blocksOf(after, blocks))
  for (const id of excused) {
    const run = findTest(before, id) ? before : after
    const test = findTest(run, id)!
    builder.test({ ...test, status: 'passed', blocks: blocksOf(run, test.blocks) })
  }
  return builder.build(after.info)
}
