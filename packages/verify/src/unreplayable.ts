import type { Node } from '@babel/types'
import type { RunTest } from '@test-overlap/core'
import type { TestTree } from '@test-overlap/edit'
import { CLOSING_HOOK_NAMES, isWithin } from '@test-overlap/syntax'
import { declarationsOf } from './declarations.js'

const CHECK = /\b(?:expect|assert\w*)\s*[.(]|\bthrow\b|\.should\b/

/** The tests of which a replay would show only a part, by what their files say. The values are the reasons. */
export function unreplayable(tests: readonly RunTest[], root: string): Map<RunTest, string> {
  const reasons = new Map<RunTest, string>()
  for (const { tree, calls } of declarationsOf(tests, root)) {
    const checkedScopes = scopesCheckedAtEnd(tree)
    for (const [test, call] of calls) {
      if (checkedScopes.some((scope) => isWithin(call, scope))) reasons.set(test, 'an afterAll hook checks what it did')
    }
  }
  return reasons
}

/** The suites, or the whole file, whose `afterAll` can fail by design. */
function scopesCheckedAtEnd(tree: TestTree): Node[] {
  return CLOSING_HOOK_NAMES.flatMap((name) => tree.definitions.mentionsOf(name)).flatMap((mention) => {
    const hook = tree.parentOf(mention)!
    if (hook.type !== 'CallExpression') return []
    const code = [hook, ...tree.definitions.reachedFrom(hook).filter((node) => /Function|=>/i.test(tree.textOf(node)))]
    if (!code.some((node) => CHECK.test(tree.textOf(node)))) return []
    return tree.ancestorsOf(hook).find((node) => tree.isSuite(node)) ?? tree.ast.program
  })
}
