import type { BlockStatement, Node } from '@babel/types'
import {
  bare,
  calleeName,
  chainOf,
  importOf,
  initOf,
  isCall,
  isFunction,
  isMember,
  isOfProject,
  isWithin,
  statementsOf,
  walk,
} from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import { outerNameOf } from '../modules/names.js'
import type { Check } from './checks.js'

/** What stands between a check and its test. */
export interface Surroundings {
  /** It need not run, or may run many times. */
  isConditional: boolean
  /** Whether it runs depends on something other than what the test's own calls gave, such as the platform. */
  dependsOnOutside: boolean
  /** Its condition makes the same comparison, so it may be there only to word a failure. */
  restatesCondition: boolean
  /** What becomes of its failure. It is `exposed` in a callback that other code runs, which may or may not pass it on. */
  failure: 'reported' | 'swallowed' | 'handled' | 'exposed'
  /** It is in a `catch` that lets any failure pass. */
  isInLaxHandler: boolean
}

/** A name can only stop a finding. */
const EXPECTS_FAILURE = /wait|retr|poll|eventual|until|throw|reject|attempt|settled|error|catch|fail/i

export function surroundingsOf(check: Check, test: Node, all: readonly Check[], file: SuiteTree): Surroundings {
  const found: Surroundings = {
    isConditional: false,
    dependsOnOutside: false,
    restatesCondition: false,
    failure: 'reported',
    isInLaxHandler: false,
  }
  const guard = (condition: Node | null | undefined): void => {
    found.isConditional = true
    found.dependsOnOutside ||= !!condition && isFromOutside(condition, test, file)
    found.restatesCondition ||= !!condition && restates(check, condition, file)
  }
  const meet = (failure: Surroundings['failure']): void => {
    if (found.failure === 'reported' || (found.failure === 'exposed' && failure !== 'exposed')) found.failure = failure
  }
  const isLax = (handler: Node): boolean => letsAnyFailurePass(handler, all, file)

  for (const start of [check.node, ...check.via]) {
    let inner = start
    for (const node of file.scopes.ancestorsOf(start)) {
      if (node === test || file.roles.has(node) || file.declaresTests(node)) break
      if (node.type === 'BlockStatement') {
        for (const earlier of node.body.slice(0, node.body.indexOf(inner as never)).filter(mayLeave))
          guard(earlier.type === 'IfStatement' ? earlier.test : null)
      } else if (node.type === 'TryStatement' && node.block === inner && node.handler)
        meet(isLax(node.handler) && !recordsSuccess(node.block, start) ? 'swallowed' : 'handled')
      else if (node.type === 'CatchClause') {
        guard(null)
        found.isInLaxHandler ||= isLax(node)
      } else if (node.type === 'LogicalExpression' && node.left !== inner) guard(node.left)
      else if (node.type === 'SwitchStatement') guard(node.discriminant)
      else if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') guard(node.right)
      else if (node.type === 'SwitchCase' && !node.test) found.restatesCondition = true
      else if ('test' in node && node.test !== inner) guard(node.test as Node)
      else if (isFunction(node) && !isCalledHelper(node, start, check, file)) {
        const call = file.scopes.parentOf(node)!
        guard(
          isCall(call) && isMember(call.callee) && /^(?:forEach|map)$/.test(calleeName(call))
            ? call.callee.object
            : null,
        )
        found.isInLaxHandler ||= isCall(call) && calleeName(call) === 'catch' && isLax(node)
        meet(failureInCallback(node, call, isLax, file))
      }
      inner = node
    }
  }
  return found
}

function restates({ assertion }: Check, condition: Node, file: SuiteTree): boolean {
  if (!assertion || assertion.args.length === 0) return false
  const parts = new Set<string>()
  walk(condition, null, (node) => (parts.add(file.textOf(node)), null))
  return [assertion.subject, ...assertion.args].every((each) => parts.has(file.textOf(each)))
}

/** Whether what follows a check in a `try` shows the rest of the test that it passed, as `matches++` does. */
function recordsSuccess(block: BlockStatement, check: Node): boolean {
  return block.body.some(
    (statement) =>
      statement.start! >= check.end! &&
      statement.type === 'ExpressionStatement' &&
      /^(?:Assignment|Update)Expression$/.test(statement.expression.type),
  )
}

/** A helper that is called in place is as if it were written there. */
function isCalledHelper(node: Node, start: Node, { node: own, via }: Check, { scopes }: SuiteTree): boolean {
  const use = via[[own, ...via].indexOf(start)]
  const binding = use && scopes.bindingOf(use)
  const call = use && scopes.parentOf(use)!
  return !!binding && (binding.declaration === node || initOf(binding) === node) && isCall(call) && call.callee === use
}

function failureInCallback(
  callback: Node,
  call: Node,
  isLax: (handler: Node) => boolean,
  file: SuiteTree,
): Surroundings['failure'] {
  if (!isCall(call) || call.callee === callback) return 'handled'
  const { root, names } = chainOf(call)
  if (/^(?:forEach|map)$/.test(calleeName(call))) return 'reported'
  if (calleeName(call) === 'then') {
    for (let link: Node = call; isMember(file.scopes.parentOf(link)!);) {
      link = file.scopes.parentOf(file.scopes.parentOf(link)!)!
      const handler = isCall(link) ? link.arguments[calleeName(link) === 'catch' ? 0 : 1] : undefined
      if (handler) return isLax(bare(handler)) ? 'swallowed' : 'handled'
    }
    return 'handled'
  }
  // As in `const message = messageOf(() => expect(1).toBeEven())`, where the outcome of the check is the result.
  const isBareCheck = isFunction(callback) && callback.params.length === 0 && statementsOf(callback).length === 1
  const user = [...file.scopes.ancestorsOf(call)].find(({ type }) => type !== 'AwaitExpression')
  if (isBareCheck && user?.type !== 'ExpressionStatement') return 'handled'
  const binding = file.scopes.bindingOf(root)
  const source = binding && importOf(binding, file.scopes)
  const isOfOthers = source
    ? !isOfProject(source) && file.runnerName(root) !== 'vi'
    : !binding && file.runnerName(root) !== 'vi'
  const isHelper = !source && binding && names.length === 0
  return isOfOthers || isHelper || EXPECTS_FAILURE.test([file.textOf(root), ...names].join()) ? 'handled' : 'exposed'
}

/** Whether a handler does nothing but log, or check what is true of any error. */
function letsAnyFailurePass(handler: Node, checks: readonly Check[], file: SuiteTree): boolean {
  if (handler.type !== 'CatchClause' && !isFunction(handler)) return false
  const error = handler.type === 'CatchClause' ? handler.param : handler.params[0]
  return statementsOf(handler).every((statement) => {
    const node = bare(statement.type === 'ExpressionStatement' ? statement.expression : statement)
    if (isCall(node) && file.runnerName(chainOf(node).root) === 'console') return true
    const check = checks.find((each) => each.node === node)
    if (!check?.assertion || check.sort === 'constant') return check?.sort === 'constant'
    const { subject, matcher, args, expected, isNegated } = check.assertion
    if (error?.type !== 'Identifier' || file.textOf(bare(subject)) !== error.name) return false
    if (isNegated) return matcher === 'toBe' && expected !== undefined
    return (
      matcher === 'toBeTruthy' ||
      (matcher === 'toBeInstanceOf' && args.length === 1 && file.textOf(args[0]) === 'Error')
    )
  })
}

function mayLeave(statement: Node): boolean {
  let leaves = false
  walk(statement, false, (node, _, isInFunction) => {
    leaves ||= !isInFunction && /^(?:Return|Continue|Break)Statement$/.test(node.type)
    return isInFunction || isFunction(node)
  })
  return leaves
}

/** Whether a condition reads anything but the test's own values and what the project's functions gave it. */
function isFromOutside(condition: Node, test: Node, file: SuiteTree, seen = new Set<Node>()): boolean {
  let isOutside = false
  seen.add(condition)
  walk(condition, null, (node, parent) => {
    const binding = file.scopes.bindingOf(node)
    if (node.type === 'MetaProperty' || node.type === 'Import') isOutside = true
    if (node.type !== 'Identifier' || (!binding && !file.scopes.globals.has(node))) return null
    const outer = outerNameOf(node, file.scopes)
    const { declaration } = binding ?? {}
    if (outer?.kind === 'import') {
      const call = isMember(parent) ? file.scopes.parentOf(parent)! : parent
      // With no input, a function of the project's may well be a test of the platform.
      const isGivenInput =
        'callee' in call && 'arguments' in call && (call.arguments.length > 0 || call.type === 'NewExpression')
      isOutside ||= !isOfProject({ specifier: outer.specifier, path: [] }) || !isGivenInput
    } else if (outer)
      isOutside ||=
        outer.kind !== 'stateless' ||
        parent.type === 'UnaryExpression' ||
        (isMember(parent) && !isCall(file.scopes.parentOf(parent)!))
    else if (!isWithin(binding!.id, test) || (binding!.kind === 'parameter' && declaration === test)) isOutside = true
    else if (declaration?.type === 'VariableDeclarator' && declaration.init && !seen.has(declaration.init))
      isOutside ||= isFromOutside(declaration.init, test, file, seen)
    return null
  })
  return isOutside
}
