import { RunBuilder } from './builder.js'
import type { Run, RunTest } from './types.js'

/** How a source file has changed since a run saw it. */
export interface Move {
  hash: string
  /** Where a line stands now. Null for one that was changed or deleted. */
  lineOf(line: number): number | null
}

/** By path. Null for a file that is gone, or whose change is not known. */
export type Moves = ReadonlyMap<string, Move | null>

/** A run as it would be on the changed sources, but for the blocks on changed lines, which are left out. */
export function moveRun(run: Run, moves: Moves): Run {
  const builder = new RunBuilder()
  const fileIds = run.files.map(({ path, hash, lines }) => {
    const move = moves.get(path)
    if (!move) return move === null ? null : builder.file(path, hash, lines)
    return builder.file(path, move.hash, lines && Array.from(lines).flatMap((line) => move.lineOf(line) ?? []))
  })
  const { line, column, kind } = run.blocks
  const blockIds = Array.from(run.blocks.file, (file, id) => {
    const move = moves.get(run.files[file].path)
    const now = move === undefined ? line[id] : (move?.lineOf(line[id]) ?? null)
    return now === null ? null : builder.block(fileIds[file]!, now, column[id], kind[id])
  })
  const moved = (blocks: Uint32Array): number[] => Array.from(blocks).flatMap((id) => blockIds[id] ?? [])
  for (const { path, hash, ...facts } of run.testFiles) builder.testFile(path, hash, facts)
  for (const test of run.tests) {
    const buckets = test.buckets?.filter((_, at) => blockIds[test.blocks[at]] !== null)
    builder.test({ ...test, blocks: moved(test.blocks), buckets })
  }
  for (const { tests, blocks } of run.shared) builder.shared(tests, moved(blocks))
  return builder.build(run.info)
}

/** Gives the tests that were left out of `newer` their records from `saved`, which must be of the same sources. */
export function fillIn(newer: Run, saved: Run, leftOut: ReadonlySet<string>): Run {
  const earlier = new Map(saved.tests.map((test) => [test.id, test]))
  const isLeftOut = ({ id, status }: RunTest): boolean => status === 'skipped' && leftOut.has(id) && earlier.has(id)
  const filled = new Set(newer.tests.filter(isLeftOut).map(({ file }) => file))

  const builder = new RunBuilder()
  const [ofNewer, ofSaved] = [builder.blocksFrom(newer), builder.blocksFrom(saved)]
  for (const { path, hash, lines } of newer.files) builder.file(path, hash, lines)
  for (const { path, hash, ...facts } of newer.testFiles) builder.testFile(path, hash, facts)
  const numbers = new Map<string, number>()
  for (const test of newer.tests) {
    const before = earlier.get(test.id)
    const [record, blocksOf] = isLeftOut(test) ? [before!, ofSaved] : [test, ofNewer]
    const script = filled.has(test.file) ? withoutObservation(record, before) : record.script
    numbers.set(test.id, builder.test({ ...record, script, blocks: blocksOf(record.blocks) }))
  }
  const scopes = new Map<string, { tests: number[]; blocks: number[] }>()
  for (const run of [newer, saved]) {
    for (const scope of run.shared) {
      const members = Array.from(scope.tests, (index) => run.tests[index])
      // The hooks of a suite that was left out did not run.
      if (run === saved && !filled.has(members[0]?.file)) continue
      const tests = members.flatMap(({ id }) => numbers.get(id) ?? [])
      const known = scopes.get(tests.join())?.blocks ?? []
      scopes.set(tests.join(), { tests, blocks: known.concat([...(run === saved ? ofSaved : ofNewer)(scope.blocks)]) })
    }
  }
  for (const { tests, blocks } of scopes.values()) builder.shared(tests, blocks)
  return builder.build(newer.info)
}

/** In a file that ran in part, no test was seen to start as it would in a whole run. */
function withoutObservation({ script }: RunTest, before: RunTest | undefined): RunTest['script'] {
  if (!script?.evidence) return script
  const { start: _start, isClosed, ...evidence } = script.evidence
  const earlier = before?.script?.evidence
  const patched = evidence.patched ?? earlier?.patched
  return { ...script, evidence: { ...evidence, patched, isClosed: isClosed && earlier?.isClosed } }
}
