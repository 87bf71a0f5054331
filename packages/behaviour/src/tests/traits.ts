import type { Node } from '@babel/types'
import {
  calleeName,
  chainOf,
  isCall,
  isFunction,
  isMember,
  nameOfKey,
  propertyOf,
  stringOf,
} from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import { RANDOM_FUNCTION, RANDOM_METHOD } from '../vocabulary.js'

/** Something about a piece of a test file that bears on whether its tests can be compared. */
export type Trait =
  | 'random'
  | 'reads-clock'
  | 'own-name'
  | 'stored-snapshot'
  | 'foreign-snapshot'
  | 'checks'
  | 'counts-checks'
  | 'clears-calls'
  | 'resets-modules'
  | 'calls-project'
  | 'mocks-modules'
  | 'queues-answers'
  | 'wide-fixture'

/** By the last name in a callee. The first that fits holds. */
const OF_CALLS: [RegExp, Trait][] = [
  [RANDOM_METHOD, 'random'],
  [/^getCurrentTest$/, 'own-name'],
  [/^to(?:Match|ThrowErrorMatching)Snapshot$|^matchSnapshot$/, 'stored-snapshot'],
  [/^to\w+(?<!Inline|File)Snapshot$|^toMatchScreenshot$/, 'foreign-snapshot'],
  [/^hasAssertions$/, 'counts-checks'],
  [/^(?:do)?[mM]ock$/, 'mocks-modules'],
  [/^(?:clear|reset)AllMocks$/, 'clears-calls'],
  [/^(?:resetModules|isolateModules\w*)$/, 'resets-modules'],
]

export function isCheck(call: Node): boolean {
  const { root } = chainOf(call)
  return root.type === 'Identifier' && /^(?:expect|assert)$/.test(root.name)
}

/** The trait that one node gives the code around it. */
export function traitOf(node: Node, file: SuiteTree): Trait | null {
  if (isCall(node)) {
    const name = calleeName(node)
    const callee = file.text.slice(node.callee.start!, Math.min(node.callee.end!, node.callee.start! + 20))
    if (/^(?:Date|performance)\.now$/.test(callee)) return 'reads-clock'
    if (callee === 'expect.getState') return 'own-name'
    if (RANDOM_FUNCTION.test(callee)) return 'random'
    return OF_CALLS.find(([pattern]) => pattern.test(name))?.[1] ?? (isCheck(node) ? 'checks' : null)
  }
  if (isMember(node))
    return propertyOf(node) === 'task' && /^(?:ctx|context|t|c)$/.test(file.textOf(node.object)) ? 'own-name' : null
  if (node.type === 'NewExpression')
    return file.textOf(node.callee) === 'Date' && node.arguments.length === 0 ? 'reads-clock' : null
  if (node.type !== 'ObjectProperty') return node.type === 'ThrowStatement' ? 'checks' : null
  const key = nameOfKey(node.key, node.computed)
  if (key === 'scope' && /^(?:file|worker)$/.test(stringOf(node.value) ?? '')) return 'wide-fixture'
  const owner = file.scopes.parentOf(node)!
  return key === 'task' && owner.type === 'ObjectPattern' && isFunction(file.scopes.parentOf(owner)!)
    ? 'own-name'
    : null
}
