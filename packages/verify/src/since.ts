import type { Node } from '@babel/types'
import { findOverlap } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import { declarationsOf } from './declarations.js'

/**
 * The tests that a change touches, and the tests that those duplicate, contain or lie within. `changed` has, for each
 * file, the lines that are new or next to a deletion.
 */
export function testsTouchedBy(run: Run, changed: ReadonlyMap<string, readonly number[]>, root: string): Set<string> {
  const inChangedFiles = run.tests.filter(({ file }) => changed.has(file!))
  const touched = new Set<RunTest>(inChangedFiles)
  for (const { path, tree, calls } of declarationsOf(inChangedFiles, root)) {
    const holds = ({ loc }: Node, line: number): boolean => loc!.start.line <= line && line <= loc!.end.line
    const texts = tree.text.split('\n')
    const lines = changed.get(path)!.filter((line) => !/^\s*(?:$|\/\/|import\b)/.test(texts[line - 1] ?? ''))
    const declarations = [...new Set(calls.values())]
    // A line outside every test, as in a hook or a table, counts for all the tests of its suite.
    const suites = [
      ...new Set(declarations.flatMap((call) => tree.ancestorsOf(call).filter((node) => tree.isSuite(node)))),
    ]
    const innermostFirst: Node[] = [...declarations, ...suites.sort((a, b) => b.start! - a.start!), tree.ast.program]
    const scopes = new Set(lines.map((line) => innermostFirst.find((node) => holds(node, line))))
    for (const [test, call] of calls)
      if (![call, ...tree.ancestorsOf(call)].some((node) => scopes.has(node))) touched.delete(test)
  }

  const ids = new Set([...touched].map(({ id }) => id))
  const { duplicates, subsets } = findOverlap(run, { level: 'block', threshold: 1, limit: 1 })
  const groups = [...duplicates.map(({ tests }) => tests), ...subsets.map(({ test, of }) => [test, of])]
  return new Set([...ids, ...groups.filter((group) => group.some((id) => ids.has(id))).flat()])
}
