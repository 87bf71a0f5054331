import { lineIndexOf, linesOf } from '@test-overlap/core'
import type { Lines, Run, RunTest } from '@test-overlap/core'

/** Whether a tool that knows no outcomes can be given the test's lines. */
export function isTrusted({ status, doubt }: RunTest): boolean {
  return status === 'passed' && doubt?.reason !== 'concurrent' && doubt?.reason !== 'failed'
}

/** A test with no lines is left out too: another tool would call it a subset of every other. */
export function* exportedTests(run: Run): Generator<{ id: string; lines: Lines }> {
  for (const test of run.tests.filter(isTrusted)) {
    const lines = linesOf(run, test)
    if (Object.keys(lines).length > 0) yield { id: test.id, lines }
  }
}

/** For each file, every line that could be covered, ascending, and whether shared code covers it. */
export function linesOutsideTests(run: Run): Map<string, Map<number, number>> {
  const index = lineIndexOf(run)
  const entriesOf = (ids: Iterable<number>): Map<string, number[]> => new Map(Object.entries(index.toLines(ids)))
  const seen = entriesOf(Array(index.size).keys())
  const sharedIds = new Set(run.shared.flatMap(({ blocks }) => [...index.idsOf(blocks)]))
  const shared = entriesOf(Uint32Array.from(sharedIds).sort())
  const files = run.files.map(({ path, lines }) => {
    const all = Uint32Array.from([...(lines ?? []), ...(seen.get(path) ?? [])]).sort()
    const ran = new Set(shared.get(path))
    return [path, new Map(Array.from(all, (line) => [line, Number(ran.has(line))]))] as const
  })
  return new Map(files.filter(([, lines]) => lines.size > 0))
}

/** Makes names of letters, digits and underscores, distinct even where case is ignored. */
export function plainNames(): (id: string) => string {
  const uses = new Map<string, number>()
  return (id) => {
    const stem = id.replace(/\W+/g, '_').replace(/^_|_$/g, '').slice(-200) || 'test'
    let name = stem
    while (uses.has(name.toLowerCase())) {
      const number = uses.get(stem.toLowerCase())! + 1
      uses.set(stem.toLowerCase(), number)
      name = `${stem}_${number}`
    }
    uses.set(name.toLowerCase(), 1)
    return name
  }
}
