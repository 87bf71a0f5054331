import type { Node } from '@babel/types'
import type { RunTest } from '@test-overlap/core'
import { Imports, variesWithEnvironment } from '@test-overlap/edit'
import { declarationsOf } from '../declarations.js'

/** The tests whose declaration has other rows, or is skipped, under another variable or platform. */
export function conditionalTests(tests: readonly RunTest[], root: string): RunTest[] {
  const imports = new Imports()
  const conditional: RunTest[] = []
  for (const { file, tree, calls } of declarationsOf(tests, root)) {
    const verdicts = new Map<Node, boolean>()
    for (const [test, call] of calls) {
      if (!verdicts.has(call)) verdicts.set(call, variesWithEnvironment({ file, tree }, call, imports))
      if (verdicts.get(call)) conditional.push(test)
    }
  }
  return conditional
}
