import type { Node } from '@babel/types'
import {
  bare,
  chainOf,
  initOf,
  isCall,
  isData,
  isMember,
  nameOfKey,
  primitiveOf,
  propertyOf,
} from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import { onlyLooks } from '../tests/assertions.js'
import type { Assertion } from '../tests/assertions.js'

/** Whether a check gives the same result whatever the project's code does. */
export function isConstantCheck({ subject, matcher, args, isNegated, settles }: Assertion, file: SuiteTree): boolean {
  // What an object lacks, the code could have put on its prototype.
  if (settles || !onlyLooks(matcher) || matcher === 'toHaveProperty') return false
  const [own, other] = [bare(subject), args[0] && bare(args[0])]
  const binding = file.scopes.bindingOf(own)
  if (
    !isNegated &&
    /^to(?:Be|Equal|StrictEqual)$/.test(matcher) &&
    binding &&
    other &&
    file.scopes.bindingOf(other) === binding
  )
    return true
  const isLength = isMember(own) && propertyOf(own) === 'length'
  if (
    !isNegated &&
    isLength &&
    matcher === 'toBeGreaterThanOrEqual' &&
    other &&
    primitiveOf(other, file.scopes)?.value === 0
  )
    return true
  return [subject, ...args].every((each) => isConstant(each, file))
}

function isConstant(given: Node, file: SuiteTree, depth = 0): boolean {
  const { scopes } = file
  const node = bare(given)
  // A type on it is something for the compiler to check.
  if (node !== given || depth > 5) return false
  if (isData(node, scopes)) return true
  const isPart = (part: Node): boolean => isConstant(part, file, depth + 1)
  if (node.type === 'BinaryExpression') return node.operator !== 'in' && isPart(node.left) && isPart(node.right)
  if (node.type === 'UnaryExpression') return isPart(node.argument)
  if (isMember(node)) return isPart(node.object) && isOwnMember(node.object, propertyOf(node), file)
  const binding = scopes.bindingOf(node)
  const init = binding && !binding.isReassigned ? initOf(binding) : null
  if (!binding || !init || 'typeAnnotation' in binding.id || !isPart((binding.declaration as { init: Node }).init))
    return false
  // An object stays as it is written only while nothing but checks get hold of it.
  return primitiveOf(init, scopes) !== null || binding.references.every((use) => isOnlyChecked(use, file))
}

/** Any other may come from a prototype, which the code could have changed. */
function isOwnMember(object: Node, name: string | null, { scopes }: SuiteTree): boolean {
  const binding = scopes.bindingOf(object)
  const value = (binding && initOf(binding)) ?? object
  if (value.type !== 'ObjectExpression') return name === 'length'
  return value.properties.some((each) => 'key' in each && nameOfKey(each.key, each.computed) === name)
}

function isOnlyChecked(use: Node, file: SuiteTree): boolean {
  let value = use
  for (
    let parent = file.scopes.parentOf(value)!;
    isMember(parent) && parent.object === value;
    parent = file.scopes.parentOf(value)!
  )
    value = parent
  const call = file.scopes.parentOf(value)!
  return (
    isCall(call) &&
    call.callee !== value &&
    file.runnerName(chainOf(call).root) === 'expect' &&
    bare(call.callee).type === 'Identifier'
  )
}
