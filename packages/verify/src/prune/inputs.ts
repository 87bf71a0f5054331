import type { Node } from '@babel/types'
import type { Run, RunTest } from '@test-overlap/core'
import { controlsOf } from '@test-overlap/edit'
import type { TestTree } from '@test-overlap/edit'
import { walk } from '@test-overlap/syntax'
import { declarationsOf } from '../declarations.js'

/** Those of the removed tests that give the code a literal value that no remaining test gives. */
export function testsWithOwnInputs(run: Run, removed: readonly RunTest[], root: string): RunTest[] {
  const gone = new Set(removed)
  const staying = new Set<string>()
  const inputs = new Map<RunTest, string[]>()
  const running = run.tests.filter(({ status }) => status !== 'skipped')
  for (const { tree, calls } of declarationsOf(running, root)) {
    const byCall = new Map<Node, string[]>()
    for (const [test, call] of calls) {
      if (!byCall.has(call)) {
        const tables = controlsOf(tree, call).flatMap((node) => [node, ...tree.definitions.reachedFrom(node)])
        byCall.set(
          call,
          [...call.arguments.slice(1), ...tables].flatMap((node) => literalsIn(tree, node)),
        )
      }
      if (gone.has(test)) inputs.set(test, byCall.get(call)!)
      else for (const value of byCall.get(call)!) staying.add(value)
    }
  }
  return removed.filter((test) => inputs.get(test)?.some((value) => !staying.has(value)))
}

/** What a matcher is given is expected, and is no input. */
function literalsIn(tree: TestTree, root: Node): string[] {
  const values: string[] = []
  walk(root, false, (node, parent, isExpected) => {
    const isMatcherArgument =
      parent.type === 'CallExpression' &&
      parent.callee !== node &&
      parent.callee.type === 'MemberExpression' &&
      /^expect\s*\(/.test(tree.textOf(parent.callee))
    if (isExpected || isMatcherArgument) return true
    if (node.type === 'StringLiteral' || node.type === 'JSXText') values.push(`'${node.value.trim()}`)
    else if (node.type === 'TemplateElement') values.push(`'${node.value.cooked?.trim()}`)
    else if (/^(?:Numeric|BigInt|RegExp)Literal$/.test(node.type)) values.push(tree.textOf(node))
    return false
  })
  return values
}
