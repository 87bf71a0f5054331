import type { Node } from '@babel/types'
import { calleeName, chainOf, isCall, isMember, propertyOf, stringOf, walk } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'

export const DISK_MODULE = /^(?:node:)?fs$/

const TENDS_SCRATCH = /^(?:mkdtemp|rm)Sync$/

/** The methods that these tests and hooks replace for good, as `object.method`. */
export function stubsIn(roots: readonly Node[], file: SuiteTree): Set<string> {
  const stubs = new Set<string>()
  let isRestored = false
  for (const root of roots) {
    walk(root, null, (node) => {
      isRestored ||= isCall(node) && /^(?:mockRe(?:store|set)|getMockImplementation)$/.test(calleeName(node))
      if (!isCall(node) || !isMember(node.callee)) return null
      const spy = node.callee.object
      if (!isCall(spy) || calleeName(spy) !== 'spyOn' || spy.arguments.length !== 2) return null
      if (/^mock(?:Implementation|ReturnValue)$/.test(calleeName(node)))
        stubs.add(`${file.textOf(spy.arguments[0])}.${stringOf(spy.arguments[1])}`)
      return null
    })
  }
  return isRestored ? new Set() : stubs
}

/** Whether a use of `fs` can learn nothing of the project's files. */
export function readsNoFile(use: Node, stubs: ReadonlySet<string>, file: SuiteTree): boolean {
  const parent = file.scopes.parentOf(use)!
  if (isCall(parent)) return calleeName(parent) === 'spyOn' && file.runnerName(chainOf(parent).root) === 'vi'
  if (!isMember(parent) || parent.object !== use) return false
  const method = propertyOf(parent) ?? ''
  // What is put aside in a variable may be the real method.
  const isUsedInPlace = /(?:Call|Member)Expression$/.test(file.scopes.parentOf(parent)!.type)
  return isUsedInPlace && (TENDS_SCRATCH.test(method) || stubs.has(`${file.textOf(use)}.${method}`))
}
