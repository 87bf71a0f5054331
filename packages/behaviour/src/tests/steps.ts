import type { Node } from '@babel/types'
import { bare, chainOf, isFunction, nameOfKey, isTypeOnly, shortHash, walk } from '@test-overlap/syntax'
import type { Binding, SuiteTree } from '@test-overlap/syntax'
import { assertionIn, comparesLikeToBe, onlyLooks } from './assertions.js'
import type { Assertion } from './assertions.js'
import type { Claims } from './claims.js'
import { ExpressionReader } from './expressions.js'
import type { ReadingMode } from './expressions.js'
import type { NameResolver } from './name-resolver.js'
import { primitive } from './values.js'
import type { Value } from './values.js'

const MOST_TURNS_OF_A_LOOP = 50

/** Follows a test's statements from the top, and records its steps and checks. */
export class StepReader {
  readonly expressions: ExpressionReader
  readonly claims: Claims
  /** How many of its checks are of something other than a constant. */
  checks = 0
  hasSnapshots = false
  readonly #resolver: NameResolver
  readonly #file: SuiteTree
  readonly #isLoose: boolean
  readonly #searches = new Map<string, string>()
  /** False where the project has changed what the runner's matchers mean. */
  readonly #trustsMatchers: boolean

  constructor(resolver: NameResolver, mode: ReadingMode, trustsMatchers: boolean) {
    this.#resolver = resolver
    this.#file = resolver.shared.file
    this.#isLoose = mode.isLoose
    this.#trustsMatchers = trustsMatchers
    this.expressions = new ExpressionReader(resolver, mode)
    this.claims = this.expressions.claims
  }

  /** Returns false once the function has returned. The runner awaits what a test returns. */
  read(statements: readonly Node[]): boolean {
    return statements.every((node) => {
      this.claims.startStatement()
      if (node.type === 'ReturnStatement') {
        if (node.argument) this.perform(node.argument, true)
        return false
      }
      // What `using` holds is disposed of where its block ends.
      this.#resolver.uses.checksEnd ||= isUsing(node)
      if (node.type === 'BlockStatement' && !node.body.some(isUsing)) return this.read(node.body)
      if (node.type === 'IfStatement') return this.#branch(node)
      if (node.type === 'ExpressionStatement') this.perform(node.expression, false)
      else if (node.type === 'VariableDeclaration' && !isUsing(node)) {
        for (const { id, init } of node.declarations) this.#assign(id, init ?? null)
      } else if (
        !isTypeOnly(node) &&
        !/^(?:FunctionDeclaration|EmptyStatement)$/.test(node.type) &&
        !this.#unroll(node)
      )
        this.claims.act('run', this.#resolver.render(node))
      return true
    })
  }

  /** An expression that is there for what it does. */
  perform(given: Node, isReturned: boolean): void {
    const outer = bare(given)
    if (outer.type === 'AssignmentExpression' && outer.operator === '=' && outer.left.type === 'Identifier') {
      if (this.#isFollowed(this.#file.scopes.bindingOf(outer.left))) return this.#assign(outer.left, outer.right)
    }
    const node = outer.type === 'AwaitExpression' ? bare(outer.argument) : outer
    const isAwaited = isReturned || node !== outer
    const assertion = assertionIn(node, (name) => this.#pathOf(name))
    // A matcher of the project's own that is awaited may take its time, or poll.
    if (assertion && (assertion.settles ? isAwaited : node === outer)) return this.#assert(assertion)
    const value = this.expressions.value(node, true)
    this.claims.discard(isAwaited ? this.expressions.awaited(value, true) : value)
  }

  /** Gives the names in a pattern their parts of a value. */
  bind(pattern: Node, value: Value): void {
    const { labels } = this.#resolver
    if (pattern.type === 'Identifier') {
      const binding = this.#file.scopes.bindingOf(pattern)!
      const isFollowed = this.#isFollowed(binding)
      const variable = isFollowed ? this.#resolver.captureOf(binding) : labels.give(this.#resolver.ofName(pattern))
      if (variable !== undefined) this.claims.act('assign', variable, labels.give(value))
      if (isFollowed) this.#resolver.define(binding, value)
      if (binding.references.length === 0) this.claims.discard(value)
      return
    }
    const written = this.expressions.writtenAs(value)
    const parts = partsOfPattern(pattern, written?.isArray === true)
    if (!parts?.length) return void this.claims.act('destructure', labels.give(value), this.#resolver.render(pattern))
    for (const [key, part] of parts) this.bind(part, this.expressions.read(value, key))
  }

  #assign(target: Node, init: Node | null): void {
    const name = target.type === 'Identifier' ? target.name : ''
    const value = init ? this.expressions.value(init, false, name) : primitive(undefined)
    // Reading it can throw here, where another test reads it only after a further step.
    this.claims.discard(value)
    this.bind(target, value)
  }

  /** Whether a variable gets its values only in statements of tests and hooks, where they are seen in their order. */
  #isFollowed(binding: Binding | undefined): boolean {
    if (!binding?.isReassigned) return binding !== undefined
    const { scopes, roles } = this.#file
    const isStatementOfRunner = (use: Node): boolean => {
      const around = scopes.functionAround(use) as { body: Node } | undefined
      const assignment = scopes.parentOf(use)!
      if (!around || assignment.type !== 'AssignmentExpression' || assignment.operator !== '=') return false
      const isOnItsOwn = assignment === around.body || scopes.parentOf(scopes.parentOf(assignment)!) === around.body
      return isOnItsOwn && /^(?:test|hook)$/.test(roles.get(scopes.parentOf(around as Node)!) ?? '')
    }
    return (
      binding.redeclarations.length === 0 &&
      binding.references.filter((use) => scopes.isAssigned(use)).every(isStatementOfRunner)
    )
  }

  #branch(node: Extract<Node, { type: 'IfStatement' }>): boolean {
    const test = this.expressions.value(node.test)
    if (test.kind === 'primitive')
      return this.read([test.value ? node.consequent : node.alternate].filter((arm) => !!arm))
    const arms = [node.consequent, node.alternate].map((arm) => (arm ? this.#resolver.render(arm) : ''))
    this.claims.act('if', this.#resolver.labels.give(test), ...arms)
    return true
  }

  /** A loop over a list that is written out, and that nothing leaves early. */
  #unroll(node: Node): boolean {
    if (
      node.type !== 'ForOfStatement' ||
      node.await ||
      node.left.type !== 'VariableDeclaration' ||
      node.left.kind === 'var'
    )
      return false
    const source = bare(node.right)
    const isPlain =
      source.type === 'Identifier' ||
      (source.type === 'ArrayExpression' && source.elements.every((it) => it && it.type !== 'SpreadElement'))
    let isLeft = false
    walk(node.body, null, (each) => {
      isLeft ||=
        /^(?:Break|Continue|Return)Statement$/.test(each.type) ||
        (each.type === 'Identifier' && source.type === 'Identifier' && each.name === source.name)
      return null
    })
    const list = isPlain && !isLeft ? this.expressions.writtenAs(this.expressions.value(source)) : undefined
    if (!list?.isArray || list.fields!.size > MOST_TURNS_OF_A_LOOP) return false
    for (const item of list.fields!.values()) {
      this.bind(node.left.declarations[0].id, item)
      this.read([node.body])
    }
    return true
  }

  #pathOf(name: Node): string[] | undefined {
    const binding = this.#file.scopes.bindingOf(name)
    const { declaration } = binding ?? {}
    // `const { expect } = chai`
    const alias = declaration?.type === 'VariableDeclarator' && declaration.init ? chainOf(declaration.init) : null
    if (alias?.root.type === 'Identifier' && alias.root.name === 'chai' && !alias.hasCall)
      return ['chai', alias.names[0] ?? binding!.name]
    const value = this.#resolver.ofName(name)
    return value.kind === 'opaque' ? value.path : undefined
  }

  #assert({ subject: node, matcher, args: nodes, isNegated, settles, expected }: Assertion): void {
    const { expressions, claims } = this
    const attempt = matcher.startsWith('toThrow') && !settles ? bare(node) : null
    // That a call does not throw is checked by any test that makes it.
    if (
      attempt &&
      isNegated &&
      nodes.length === 0 &&
      this.#trustsMatchers &&
      isFunction(attempt) &&
      attempt.params.length === 0
    ) {
      if (!attempt.async && !/^(?:BlockStatement|(?:Object|Array)Expression)$/.test(bare(attempt.body).type))
        return claims.discard(expressions.value(attempt.body))
    }
    let subject = expressions.value(node)
    const args = expected ? [primitive(expected.value)] : nodes.map((each) => expressions.value(each))
    if (subject.kind !== 'primitive') this.checks++
    // Given something that is no function, Vitest's `toThrow(Error)` passes and its `toThrow()` fails.
    const impliesMore = this.#trustsMatchers && (!attempt || isFunction(attempt))
    if (settles || attempt) subject = claims.compute(settles ?? 'attempt', this.#resolver.labels.give(subject))
    const isStored = /(?<!Inline|File)Snapshot$/.test(matcher)
    this.hasSnapshots ||= isStored
    // A pattern with the `g` flag keeps its place from one match to the next.
    const mayMovePattern =
      /[mM]atch$/.test(matcher) && args[0]?.kind !== 'primitive' && nodes[0]?.type !== 'RegExpLiteral'
    const runsCode =
      mayMovePattern ||
      !this.#trustsMatchers ||
      !onlyLooks(matcher) ||
      (expressions.mayRunGetter() && !/^(?:toBe|toThrow)/.test(matcher) && !comparesLikeToBe(matcher, args[0]))
    if (matcher.startsWith('toContain') && subject.kind === 'opaque') this.#noteSearch(subject.text, args, isNegated)
    // Stored snapshots are numbered in their order.
    if (isStored || (runsCode && !this.#isLoose))
      claims.act('match', String(isNegated), matcher, ...[subject, ...args].map((each) => expressions.hand(each)))
    else claims.check(subject, matcher, args, isNegated, impliesMore)
  }

  /** A search uses an iterator up, so a later one depends on those before it. */
  #noteSearch(subject: string, args: readonly Value[], isNegated: boolean): void {
    const { labels, uses } = this.#resolver
    const earlier = this.#searches.get(subject)
    const searches = shortHash(earlier ?? subject, String(isNegated), ...args.map((each) => labels.show(each)))
    this.#searches.set(subject, searches)
    if (earlier) uses.finerPoints.add(searches)
  }
}

function isUsing(node: Node): boolean {
  return node.type === 'VariableDeclaration' && node.kind.includes('using')
}

/** Null for a pattern with defaults or a rest, and for one that iterates, since that can use its value up. */
function partsOfPattern(pattern: Node, isArray: boolean): [string, Node][] | null {
  const parts: [string | null, Node][] | null =
    pattern.type === 'ObjectPattern'
      ? pattern.properties.map((each) =>
          each.type === 'ObjectProperty' ? [nameOfKey(each.key, each.computed), each.value] : [null, each],
        )
      : pattern.type === 'ArrayPattern' && isArray
        ? pattern.elements.flatMap((each, at) => (each ? [[String(at), each]] : []))
        : null
  const isPlain = parts?.every(([key, part]) => key !== null && !/^(?:AssignmentPattern|RestElement)$/.test(part.type))
  return isPlain ? (parts as [string, Node][]) : null
}
