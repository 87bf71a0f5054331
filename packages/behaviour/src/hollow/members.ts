import type { Node } from '@babel/types'
import { chainOf, isMember, propertyOf } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import { onlyLooks } from '../tests/assertions.js'

const BUILT_INS = [Object, Function, Array, String, Number, Math, JSON, Date, Map, Set, Promise, RegExp, Error, URL]
const BUILT_IN_NAMES = new Set(
  BUILT_INS.flatMap((each) => [each, Reflect.get(each, 'prototype') ?? {}]).flatMap(Object.getOwnPropertyNames),
)
BUILT_IN_NAMES.delete('prototype')

// Snapshots are left out, since the project may print them.
const RUNNER_WORD =
  /^(?:not|resolves|rejects|soft|assertions|hasAssertions|any|anything|(?:array|object|string)Containing|stringMatching|closeTo|toBe(?:Null|Undefined|NaN|Defined|Falsy|Called\w*|InTheDocument|Visible|Disabled)?|toThrowError|toHave(?:TextContent|Class|Attribute))$/
const CHAI_WORD =
  /^(?:to|be|been|is|that|and|has|have|with|deep|an?|ok|true|false|null|undefined|exist|empty|equals?|eql?|includes?|contains?|length(?:Of)?|property|match|throws?|above|below)$/
const READS_SETTINGS = /^(?:getTimezoneOffset|resolvedOptions|getTimerCount|isFakeTimers|isMockFunction)$/

/** Whether a member is a matcher that the project added, or reads what its config or set-up chose. */
export function isOfProjectSetUp(node: Node, file: SuiteTree): boolean {
  const name = isMember(node) ? propertyOf(node) : null
  if (name === null) return false
  if (READS_SETTINGS.test(name)) return true
  const { root } = chainOf(node)
  const isMatcher = root.type === 'Identifier' && (file.runnerName(root) ?? root.name) === 'expect'
  return (
    isMatcher && (name.endsWith('Snapshot') || !(onlyLooks(name) || RUNNER_WORD.test(name) || CHAI_WORD.test(name)))
  )
}

/** Whether a member is neither the language's nor among a file's own `keys`, so that it may come from a prototype. */
export function mayBeInherited(node: Node, keys: ReadonlySet<string>, file: SuiteTree): boolean {
  const name = isMember(node) ? propertyOf(node) : null
  if (name === null || keys.has(name) || BUILT_IN_NAMES.has(name) || /^\d+$|^mock|^(?:calls|results)$/.test(name))
    return false
  const { root } = chainOf(node)
  return (
    !/^(?:expect|vi|test|console)$/.test(file.runnerName(root) ?? '') && file.scopes.bindingOf(root)?.kind !== 'import'
  )
}
