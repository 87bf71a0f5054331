import type { Node } from '@babel/types'
import {
  bare,
  chainOf,
  importOf,
  initOf,
  isCall,
  isMember,
  isWithin,
  primitiveOf,
  propertyOf,
  walk,
} from '@test-overlap/syntax'
import type { Binding, SuiteTree } from '@test-overlap/syntax'
import { assertionIn } from '../tests/assertions.js'
import type { Assertion } from '../tests/assertions.js'
import { isConstantCheck } from './constants.js'

/** A place in a test, or in a helper that it uses, where it can fail on purpose. */
export interface Check {
  /**
   * A `tripwire` is there not to be reached, and an `idle` check has no matcher. `possible` is anything that may check
   * in a way that we cannot follow.
   */
  sort: 'ordinary' | 'constant' | 'tripwire' | 'idle' | 'possible'
  node: Node
  assertion: Assertion | null
  /** The runner counts it. */
  isCounted: boolean
  /** It expects no value, or forbids one, so it may be meant for a place that only a fault leads to. */
  wantsNothing?: boolean
  /** The uses of helpers that lead to it, innermost first. */
  via: Node[]
}

// These go by names, so they can only stop a finding.
const MAY_CHECK =
  /^(?:assert|expect|should|must|verify|check|ensure|validate|wait|fail|reject|done|once|(?:get|find)(?:All)?By[A-Z])|Test|^test[A-Z]/
/** Helpers there may check in any way. */
export const SUPPORT_PATH =
  /(?:^|[/_.-])(?:tests?|specs?|testing|helpers?|fixtures?|support|harness|asserts?|assertions?)(?:[/_.-]|$)/i
const EXPECTS_NOTHING = /^(?:null|undefined|false|0|''|""|\[\]|\{\})$/

/** Every check in some functions, and in the functions of their file that they use. */
export function checksIn(roots: readonly Node[], file: SuiteTree): Check[] {
  const checks: Check[] = []
  const followed = new Set<Binding>()
  const visit = (root: Node, via: Node[]): void => {
    const taken = new Set<Node>()
    walk(root, null, (node) => {
      const found = taken.has(node) ? null : checkAt(node, file)
      if (found) checks.push({ ...found, via })
      // The links of a chain are all one check.
      if (found && found.sort !== 'possible')
        for (let link: Node | undefined = found.node; link; link = innerLink(link)) taken.add(link)
      const binding = file.scopes.bindingOf(node)
      if (!binding || binding.kind === 'import' || binding.kind === 'parameter' || isWithin(binding.id, root))
        return null
      // A helper that is used twice is in two places at once, so nothing is said of where its checks stand.
      if (followed.has(binding)) {
        if (checks.some((check) => check.via.some((use) => file.scopes.bindingOf(use) === binding)))
          checks.push({ sort: 'possible', node, assertion: null, isCounted: false, via })
      } else {
        followed.add(binding)
        visit(binding.declaration, [node, ...via])
      }
      return null
    })
  }
  for (const root of roots) visit(root, [])
  return checks
}

function innerLink(node: Node): Node | undefined {
  return isCall(node) ? node.callee : isMember(node) ? node.object : bare(node) === node ? undefined : bare(node)
}

function checkAt(node: Node, file: SuiteTree): Omit<Check, 'via'> | null {
  const plain = (sort: Check['sort'], isCounted = false): Omit<Check, 'via'> => ({
    sort,
    node,
    assertion: null,
    isCounted,
  })
  if (node.type === 'ThrowStatement') return plain('tripwire')
  if (node.type === 'NewExpression')
    return file.textOf(node.callee) === 'Promise' && !isPause(node, file) ? plain('possible') : null
  if (!isCall(node) && !isMember(node) && node.type !== 'Identifier') return null
  const { root, names, hasCall } = chainOf(node)
  const library = libraryOf(root, file)
  if (node.type === 'Identifier')
    return library && file.scopes.bindingOf(node)?.id !== node && file.scopes.parentOf(node) ? plain('possible') : null
  if (!library) {
    const called = isCall(node) ? [names.at(-1) ?? file.textOf(root)] : propertyOf(node) === 'should' ? ['should'] : []
    return called.some((name) => MAY_CHECK.test(name)) || (isCall(node) && isImportedHelper(root, file))
      ? plain('possible')
      : null
  }
  if (/^(?:fail|unreachable)$/.test(names[0] ?? '')) return plain('tripwire')
  if (
    library[0] === 'expect' &&
    /^(?:any|anything|not|\w+Containing|stringMatching|closeTo)$/.test(names[0] ?? '') &&
    !opensWithCall(node)
  )
    return null
  const isCounted = library[0] === 'expect'
  const isStatement = file.scopes.parentOf(node)?.type === 'ExpressionStatement'
  const lacksMatcher = isCall(node) ? names.length === 0 : /^(?:to[A-Z]\w*|not|resolves|rejects)$/.test(names.at(-1)!)
  if (isCounted && hasCall && isStatement && lacksMatcher && opensWithCall(node)) return plain('idle', true)
  const assertion = names.includes('soft') ? null : assertionIn(node, () => library)
  if (!assertion) return plain('possible')
  const { subject, args, matcher, expected, isNegated } = assertion
  const expectation = expected ? String(expected.value) : args.length === 1 ? file.textOf(args[0]) : null
  const wantsNothing =
    matcher === 'toBeTruthy' && file.textOf(subject).startsWith('!')
      ? !isNegated
      : EXPECTS_NOTHING.test(expectation ?? '-') !== isNegated
  const sort = isConstantCheck(assertion, file)
    ? failsAsWritten(assertion, file)
      ? 'tripwire'
      : 'constant'
    : 'ordinary'

  return { sort, node, assertion, isCounted, wantsNothing }
}

/** The run shows such a helper only where `include` takes it in. Testing Library's checks are known by name. */
function isImportedHelper(root: Node, file: SuiteTree): boolean {
  const binding = file.scopes.bindingOf(root)
  const { specifier = '' } = (binding && importOf(binding, file.scopes)) ?? {}
  return SUPPORT_PATH.test(specifier) && !specifier.startsWith('@testing-library/') && file.runnerName(root) === null
}

/** As in `expect(x).not`, and not in `expect.not`. */
function opensWithCall(chain: Node): boolean {
  let [link, next] = [chain, innerLink(chain)]
  while (next && innerLink(next)) [link, next] = [next, innerLink(next)]
  return isCall(link)
}

/** The names by which `assertionIn` knows a library. */
function libraryOf(root: Node, file: SuiteTree): string[] | undefined {
  if (root.type !== 'Identifier') return undefined
  const binding = file.scopes.bindingOf(root)
  const source = binding && importOf(binding, file.scopes)
  const module = source?.specifier.replace(/^node:/, '')
  if (module === 'chai' || module?.startsWith('assert'))
    return [module, ...source!.path.filter((name) => name !== 'default')]
  const name = file.runnerName(root) ?? (binding && !initOf(binding) && binding.kind === 'parameter' ? root.name : null)
  return name === 'expect' ? [name] : name === 'assert' && binding ? ['chai', name] : undefined
}

function isPause(promise: Node, file: SuiteTree): boolean {
  return /^new Promise\S*\(\(?\w+\)? ?=> ?\{?\s*(?:setTimeout|setImmediate|process\.nextTick)\(\w+[^()]*\);?\s*\}?\)$/.test(
    file.textOf(promise),
  )
}

function failsAsWritten({ subject, matcher, args, expected, isNegated }: Assertion, { scopes }: SuiteTree): boolean {
  const [own, other] = [primitiveOf(subject, scopes), expected ?? (args[0] && primitiveOf(args[0], scopes))]
  if (own && matcher === 'toBeTruthy') return !own.value !== isNegated
  return !!own && !!other && /^toBe$|Equal$/.test(matcher) && Object.is(own.value, other.value) === isNegated
}
