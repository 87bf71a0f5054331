import { count, findTest } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'

/** Something that is wrong with a suite after an edit. */
export interface Fault {
  /** The test file that it shows in, or is most likely caused by. Null when there is no telling. */
  file: string | null
  /** A clause with no full stop. The same fault must read the same in every run. */
  why: string
  /** The id of the test, where the fault is that it failed. */
  failed?: string
  /** It lies in which code ran, and another environment can change that as well as an edit. */
  isInCoverage?: boolean
}

/** What went wrong with the suite when `removed` were deleted from it: failures, missing tests and lost coverage. */
export function faultsAfterDeletion(before: Run, removed: readonly RunTest[], after: Run, withoutEdits?: Run): Fault[] {
  const broken = [...newFailures(before, after), ...missingTests(before, removed, after)]
  // A broken file covers less, and other files are not to blame for that.
  if (broken.length > 0) return broken
  const lost = lostCoverage(before, removed, after)
  if (!withoutEdits) return lost
  const twins = removed.map(({ id }) => findTest(withoutEdits, id))
  const standing = new Set(
    [
      // A test that stopped short does not show what it covers.
      ...removed.filter((_, at) => twins[at]?.status !== 'passed'),
      ...lostCoverage(
        withoutEdits,
        twins.filter((twin) => twin !== undefined),
        after,
      ),
    ].map(({ file }) => file),
  )
  return lost.filter(({ file }) => standing.has(file))
}

/** The tests that fail now and did not before, and any data that the run lacks. */
export function newFailures(before: Run, after: Run): Fault[] {
  const failing = ({ tests }: Run): RunTest[] => tests.filter(({ status }) => status === 'failed')
  const known = new Set(failing(before).map(({ id }) => id))
  return [
    ...failing(after).flatMap(({ id, file }) => (known.has(id) ? [] : { file, why: `"${id}" failed`, failed: id })),
    ...after.info.problems.map((why) => ({ file: null, why })),
  ]
}

/** Counted by file, since deleting a test renumbers its namesakes. */
function missingTests(before: Run, removed: readonly RunTest[], after: Run): Fault[] {
  const missing = new Map<string | null, number>()
  const tally = (tests: readonly RunTest[], change: number): void => {
    for (const { file, status } of tests) if (status !== 'skipped') missing.set(file, (missing.get(file) ?? 0) + change)
  }
  tally(before.tests, 1)
  tally([...removed, ...after.tests], -1)
  return [...missing].flatMap(([file, tests]) =>
    tests > 0 ? { file, why: `${count(tests, 'other test')} of ${file} did not run` } : [],
  )
}

function lostCoverage(before: Run, removed: readonly RunTest[], after: Run): Fault[] {
  const covered = new Set<number>()
  for (const { blocks } of [...after.tests, ...after.shared]) for (const id of blocks) covered.add(id)
  const stillCovered = new Set(Array.from(covered, (id) => placeOf(after, id)))
  // Deleting a test from a source file moves the blocks below it.
  const edited = new Set(removed.map(({ file }) => file))
  const pathOf = (id: number): string => before.files[before.blocks.file[id]].path
  const isLost = before.blocks.file.map((_, id) =>
    Number(!stillCovered.has(placeOf(before, id)) && !edited.has(pathOf(id))),
  )

  // Only what the removed tests had a part in: the rest can differ by timing alone.
  const gone = new Set(removed)
  const scopes = before.shared.flatMap(({ tests, blocks }) => {
    const test = Array.from(tests, (index) => before.tests[index]).find((each) => gone.has(each))
    return test ? { file: test.file, blocks } : []
  })
  return [...removed, ...scopes].flatMap(({ file, blocks }) => {
    const lost = blocks.find((id) => isLost[id] === 1)
    return lost === undefined
      ? []
      : { file, why: `no test covers ${pathOf(lost)}:${before.blocks.line[lost]} any more`, isInCoverage: true }
  })
}

function placeOf({ files, blocks }: Run, id: number): string {
  return `${files[blocks.file[id]].path}:${blocks.line[id]}:${blocks.column[id]}:${blocks.kind[id]}`
}
