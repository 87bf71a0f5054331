import type { Node } from '@babel/types'
import { chainOf, isCall, isWithin, MOCKER_NAMES, walk } from '@test-overlap/syntax'
import type { TestTree } from '../test-tree.js'

/** Vitest moves `vi.mock` to the top of its file from wherever it stands, and Jest keeps a mock for the tests after it. */
export function mocksForFile(tree: TestTree, code: Node): boolean {
  let mocks = false
  for (const part of [code, ...tree.definitions.reachedFrom(code)]) {
    walk(part, null, (node) => {
      mocks ||= /^(?:un)?mock$/.test(mockerCallOf(node) ?? '')
      return null
    })
  }
  return mocks
}

/** Whether a statement in the block of a suite may prepare something for the tests outside it. */
export function servesOtherTests(tree: TestTree, statement: Node, block: Node): boolean {
  const { scopes } = tree.definitions
  // A suite's own statements run before any test of the file does.
  const isSetUp = statement.type === 'ExpressionStatement' && mockerCallOf(statement.expression) !== undefined
  const isReadOutside = (target: Node): boolean =>
    scopes.bindingOf(target)?.references.some((use) => !isWithin(use, block) && !scopes.isAssigned(use)) ?? false
  const assignsForOthers = tree.definitions
    .mentionsIn(statement)
    .some((mention) => scopes.isAssigned(mention) && isReadOutside(mention))
  return isSetUp || assignsForOthers || mocksForFile(tree, statement)
}

/** `mock` for `vi.mock(…)`. */
function mockerCallOf(node: Node): string | undefined {
  if (!isCall(node)) return undefined
  const { root, names } = chainOf(node.callee)
  return root.type === 'Identifier' && MOCKER_NAMES.includes(root.name) ? names[0] : undefined
}
