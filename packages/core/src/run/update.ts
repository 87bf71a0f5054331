import { OverlapError } from '../errors.js'
import { RunBuilder } from './builder.js'
import { notRunSince, SOME_FILES_SELECTED, testFileOfGap } from './gaps.js'
import { compareText } from './order.js'
import type { Run, RunInfo } from './types.js'

/**
 * Replaces the data of some test files in a saved run with that of a newer run of the same suite.
 *
 * Every test file of `newer` is replaced, and so is each of `asked`, which goes if `newer` lacks it. Positions in two
 * versions of a source file cannot be compared, so any other test file that ran the older version goes too, and the
 * result is then partial. A change that `newer` did not load cannot be seen here. Evidence from mutants is left out.
 */
export function updateRun(saved: Run, newer: Run, asked: Iterable<string> = []): Run {
  checkSameKind(saved.info, newer.info)
  const replaced = new Set([...asked, ...newer.testFiles.map(({ path }) => path)])
  const hashes = new Map([...newer.files, ...newer.testFiles].map(({ path, hash }) => [path, hash]))
  const changed = new Set(
    saved.files.filter(({ path, hash }) => hashes.has(path) && hashes.get(path) !== hash).map(({ path }) => path),
  )
  const outdated = [...testFilesThatRan(saved, changed)].filter(([testFile]) => !replaced.has(testFile))
  const gone = new Set([...replaced, ...outdated.map(([testFile]) => testFile)])

  const builder = new RunBuilder()
  addRemainder(builder, saved, gone, changed)
  builder.add(newer)
  const gaps = outdated.map(([testFile, source]) => notRunSince(testFile, source))
  return builder.build(updatedInfo(saved.info, newer.info, gone, gaps))
}

/** Each test file that ran any code of `sources`, in a test or outside one, with one such source. */
export function testFilesThatRan(run: Run, sources: ReadonlySet<string>): Map<string, string> {
  const isWanted = run.files.map(({ path }) => sources.has(path))
  const found = new Map<string, string>()
  if (!isWanted.includes(true)) return found
  const note = (testFiles: readonly (string | null)[], blocks: Uint32Array): void => {
    const block = blocks.find((id) => isWanted[run.blocks.file[id]])
    if (block === undefined) return
    for (const file of testFiles) if (file !== null) found.set(file, run.files[run.blocks.file[block]].path)
  }
  for (const { file, blocks } of run.tests) note([file], blocks)
  for (const { tests, blocks } of run.shared) {
    note(
      Array.from(tests, (index) => run.tests[index].file),
      blocks,
    )
  }
  return found
}

function checkSameKind(saved: RunInfo, newer: RunInfo): void {
  const kindOf = ({ tool, unit, provider }: RunInfo): string => `${unit} coverage of ${tool} from ${provider}`
  if (kindOf(saved) === kindOf(newer)) return
  throw new OverlapError(`The saved run holds ${kindOf(saved)}, but the new one holds ${kindOf(newer)}.`, {
    hint: 'Run the whole suite again.',
  })
}

/** Adds what does not come from the test files that are `gone`, with only the sources and blocks that it needs. */
function addRemainder(builder: RunBuilder, run: Run, gone: ReadonlySet<string>, changed: ReadonlySet<string>): void {
  const { file } = run.blocks
  const blocksOf = builder.blocksFrom(run)
  for (const { path, hash, ...facts } of run.testFiles) if (!gone.has(path)) builder.testFile(path, hash, facts)
  const numbers = run.tests.map((test) =>
    gone.has(test.file!) ? null : builder.test({ ...test, blocks: blocksOf(test.blocks) }),
  )
  for (const { tests, blocks } of run.shared) {
    const members = Array.from(tests).flatMap((index) => numbers[index] ?? [])
    if (members.length === 0 && tests.length > 0) continue
    builder.shared(members, blocksOf(blocks.filter((id) => !changed.has(run.files[file[id]].path))))
  }
  // Nothing says who loaded a source in which no block ran, so it stays.
  const hasBlocks = new Set(file)
  run.files.forEach(({ path, hash, lines }, index) => {
    if (!hasBlocks.has(index) && !changed.has(path) && !gone.has(path)) builder.file(path, hash, lines)
  })
}

function updatedInfo(saved: RunInfo, newer: RunInfo, gone: ReadonlySet<string>, gaps: readonly string[]): RunInfo {
  const gather = (...lists: (readonly string[])[]): string[] => [...new Set(lists.flat())].sort(compareText)
  const standing = (list: readonly string[]): string[] => list.filter((gap) => !gone.has(testFileOfGap(gap)!))
  const { unfinished: earlier = [], ...rest } = saved
  const unfinished = gather(
    earlier.filter((path) => !gone.has(path)),
    newer.unfinished ?? [],
  )
  return {
    ...rest,
    ...(newer.lacksProjects && { lacksProjects: true }),
    ...(unfinished.length > 0 && { unfinished }),
    partial: gather(
      standing(saved.partial),
      newer.partial.filter((gap) => gap !== SOME_FILES_SELECTED),
      gaps,
    ),
    problems: gather(standing(saved.problems), newer.problems),
    notes: newer.notes,
  }
}
