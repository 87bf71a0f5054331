import type { Node } from '@babel/types'
import {
  bare,
  calleeName,
  chainOf,
  isCall,
  isFunction,
  isMember,
  isTypeOnly,
  nameOfKey,
  primitiveOf,
  propertyOf,
  statementsOf,
  walk,
} from '@test-overlap/syntax'
import type { Call } from '@test-overlap/syntax'
import { CHANGES, FINDS_ELEMENT, READS } from '../vocabulary.js'
import { assertionIn } from './assertions.js'
import type { Assertion } from './assertions.js'
import { Claims } from './claims.js'
import { joinTemplate, literalOf } from './resolver.js'
import type { NameResolver } from './resolver.js'
import { primitive, Unreadable } from './values.js'
import type { ValueLabels, Value } from './values.js'

const PURE_BUILT_IN =
  /^(?:Object\.(?:keys|values|entries|is|hasOwn|isFrozen|getPrototypeOf)|JSON\.(?:stringify|parse)|Array\.isArray|String|Number(?:\.\w+)?|Boolean|Math\.(?!random)\w+|expect\.(?:not\.)?(?:any|anything|\w+Containing|stringMatching|closeTo))$/
const MAY_ACT = /^(?:(?:Optional)?Call|New|Assignment|Update|Await|Yield|TaggedTemplate)Expression$/

/** Follows a test's body from the top, and records its steps and checks. What it cannot take apart is one step. */
export class StepReader {
  readonly claims: Claims
  /** Whether `callsOnlyRead` made or would make a difference. */
  callsOwnCode = false
  readonly #resolver: NameResolver
  readonly #labels: ValueLabels
  /** For a test whose run shows that the project's code changed nothing. */
  readonly #callsOnlyRead: boolean

  constructor(resolver: NameResolver, callsOnlyRead: boolean) {
    this.#resolver = resolver
    this.#labels = resolver.labels
    this.#callsOnlyRead = callsOnlyRead
    this.claims = new Claims(this.#labels)
  }

  get #file(): NameResolver['shared']['file'] {
    return this.#resolver.shared.file
  }

  readBody(test: { body: Node }): void {
    const statements = statementsOf(test)
    for (const statement of statements) {
      if (statement === test.body) this.#perform(statement, true)
      else if (statement.type === 'ReturnStatement' && statement.argument && statement === statements.at(-1))
        this.#perform(statement.argument, true)
      else this.#statement(statement)
    }
  }

  /** Gives a table's parameter its value. That is no step of the test's, so it must be plain to see. */
  bindRow(pattern: Node, value: Value): void {
    const binding = this.#file.scopes.bindingOf(pattern)
    if (binding && !binding.isReassigned) return this.#resolver.define(binding, value)
    const parts = value.kind === 'made' && value.fields ? partsOfPattern(pattern, value.isArray === true) : null
    if (!parts || value.kind !== 'made') throw new Unreadable()
    for (const [key, part] of parts) this.bindRow(part, value.fields!.get(key) ?? primitive(undefined))
  }

  /** Gives the names in a pattern their parts of a value. */
  #bind(pattern: Node, value: Value): void {
    if (pattern.type === 'Identifier') {
      const binding = this.#file.scopes.bindingOf(pattern)!
      if (binding.isReassigned || this.#resolver.isKnown(binding)) {
        this.claims.act('assign', this.#labels.give(this.#resolver.ofName(pattern)), this.#labels.give(value))
      } else {
        this.#resolver.define(binding, value)
        if (binding.references.length === 0) this.claims.discard(value)
      }
      return
    }
    const parts = partsOfPattern(pattern, value.kind === 'made' && value.isArray === true)
    if (parts) for (const [key, part] of parts) this.#bind(part, this.claims.read(value, key))
    else this.claims.act('destructure', this.#labels.give(value), this.#resolver.render(pattern))
  }

  #statement(node: Node): void {
    if (node.type === 'ExpressionStatement') return this.#perform(node.expression, false)
    if (isTypeOnly(node) || node.type === 'FunctionDeclaration' || node.type === 'EmptyStatement') return
    if (node.type !== 'VariableDeclaration' || node.kind.includes('using')) return void this.#opaque(node)
    for (const { id, init } of node.declarations) this.#bind(id, init ? this.#value(init) : primitive(undefined))
  }

  /** An expression that is there for what it does. The runner awaits one that is returned. */
  #perform(given: Node, isReturned: boolean): void {
    const outer = bare(given)
    const node = outer.type === 'AwaitExpression' ? bare(outer.argument) : outer
    const isAwaited = isReturned || node !== outer
    const assertion = assertionIn(node, (name) => this.#pathOf(name))
    // A matcher of the project's own that is awaited may take its time, or poll.
    if (assertion && (assertion.settles ? isAwaited : node === outer)) return this.#assert(assertion)
    const value = isAwaited ? this.#awaited(node, true) : this.#value(node, true)
    this.claims.discard(value)
  }

  #pathOf(name: Node): string[] | undefined {
    const binding = this.#file.scopes.bindingOf(name)
    if (binding && binding.scope.type !== 'Program' && !this.#resolver.isKnown(binding)) return undefined
    const { declaration } = binding ?? {}
    // `const { expect } = chai`
    const alias = declaration?.type === 'VariableDeclarator' && declaration.init ? chainOf(declaration.init) : null
    if (alias?.root.type === 'Identifier' && alias.root.name === 'chai' && !alias.hasCall)
      return ['chai', alias.names[0] ?? binding!.name]
    const value = this.#resolver.ofName(name as Node & { name: string })
    return value.kind === 'term' && !value.isOwn ? value.path : undefined
  }

  #assert({ subject: node, matcher, args: nodes, isNegated, settles, expected }: Assertion): void {
    let subject = this.#value(node)
    const args = expected ? [primitive(expected.value)] : nodes.map((each) => this.#value(each))
    if (settles) subject = this.claims.act(settles === 'resolves' ? 'await' : 'rejection', this.#labels.give(subject))
    else if (matcher.startsWith('toThrow'))
      subject = this.#call(this.#throwsFromOwnCode(node), 'attempt', this.#labels.give(subject))
    // Stored snapshots are numbered in their order, and a function may be called.
    const isStep =
      /(?<!Inline)Snapshot$|^toSatisfy/.test(matcher) ||
      (!/^toThrow|InstanceOf$|Called|^toBe$/.test(matcher) &&
        args.some((each) => each.kind === 'made' && each.isFunction))
    if (isStep)
      this.claims.act('match', String(isNegated), matcher, ...[subject, ...args].map((each) => this.#labels.give(each)))
    else this.claims.check(subject, matcher, args, isNegated)
  }

  #throwsFromOwnCode(node: Node): boolean {
    const body = node.type === 'ArrowFunctionExpression' ? bare(node.body) : null
    if (!body || !isCall(body) || body.callee.type !== 'Identifier' || body.arguments.some(mayAct)) return false
    const callee = this.#resolver.ofName(body.callee)
    return callee.kind === 'term' && callee.isOwn === true
  }

  #value(given: Node, isForEffect = false): Value {
    const node = bare(given)
    const known = primitiveOf(node, this.#file.scopes)
    if (known) {
      const [text] = this.#resolver.shared.outline(node)
      // An outline also resolves a module's path, and strips an inline snapshot.
      return text === this.#labels.show(primitive(known.value)) ? primitive(known.value) : primitive(text)
    }
    if (node.type === 'Identifier') return this.#now(this.#resolver.ofName(node))
    if (isFunction(node) || node.type === 'RegExpLiteral') return this.#resolver.ofCode(node)
    if (node.type === 'AwaitExpression') return this.#awaited(bare(node.argument), false)
    if ((node.type === 'CallExpression' && node.callee.type !== 'Import') || node.type === 'NewExpression')
      return this.#invoke(node, isForEffect)
    if (isMember(node) && node.object.type !== 'MetaProperty' && !(node.computed && mayAct(node.property)))
      return this.#member(node)
    if (node.type === 'TemplateLiteral' || node.type === 'BinaryExpression') {
      const values = (node.type === 'TemplateLiteral' ? node.expressions : [node.left, node.right]).map((each) =>
        this.#value(each),
      )
      const frame =
        node.type === 'TemplateLiteral' ? JSON.stringify(node.quasis.map(({ value }) => value.cooked)) : node.operator
      return (
        (node.type === 'TemplateLiteral' && joinTemplate(node, values)) ||
        this.claims.derive(frame, ...values.map((each) => this.#labels.give(each)))
      )
    }
    if (node.type === 'UnaryExpression' && node.operator !== 'delete')
      return this.claims.derive(node.operator, this.#labels.give(this.#value(node.argument)))
    const literal = literalOf(node, (each) => this.#value(each))
    if (literal) return literal
    if (mayAct(node)) return this.#opaque(node)
    // It may be a new object each time.
    const { text } = this.claims.derive(this.#resolver.render(node))
    return { kind: 'made', parts: () => [text] }
  }

  #now(value: Value): Value {
    return value.kind === 'term' && value.isLive
      ? { ...value, ...this.claims.derive('now', value.text), isLive: false }
      : value
  }

  #member(node: Extract<Node, { object: Node; property: Node; computed: boolean }>): Value {
    const name = propertyOf(node as Parameters<typeof propertyOf>[0])
    const imported = this.#exportOf(bare(node.object), name)
    if (imported) return imported
    const object = this.#value(node.object)
    const key = name === null ? this.#value(node.property) : primitive(name)
    const text = key.kind === 'primitive' ? String(key.value) : `[${this.#labels.give(key)}]`
    return this.claims.read(object, 'optional' in node && node.optional ? `?${text}` : text)
  }

  /** `all.name`, after `import * as all`, is the same as an import of `name`. */
  #exportOf(object: Node, name: string | null): Value | null {
    const source = name === null ? null : this.#resolver.namespaceOf(object)
    return source && this.#now(this.#resolver.ofImport({ ...source, path: [name!] }))
  }

  #invoke(node: Call | Extract<Node, { type: 'NewExpression' }>, isForEffect: boolean): Value {
    const target = bare(node.callee)
    if (target.type === 'OptionalMemberExpression' || node.arguments.some(({ type }) => type === 'SpreadElement'))
      return this.#opaque(node)
    const isMethod = isMember(target) && !target.computed && !this.#resolver.namespaceOf(bare(target.object))
    const receiver = this.#value(isMethod ? target.object : target)
    const from = receiver.kind === 'term' ? receiver : null
    const name = isMethod ? propertyOf(target)! : (from?.name ?? '')
    const args = node.arguments.map((each) => this.#value(each))
    const passesFunction = args.some((each) => each.kind === 'made' && each.isFunction)
    const path = from?.path && !from.isOwn ? [...from.path, ...(isMethod ? [name] : [])].join('.') : ''
    const onlyReads =
      node.type !== 'NewExpression' &&
      !passesFunction &&
      (PURE_BUILT_IN.test(path) ||
        (FINDS_ELEMENT.test(name) && !from?.isOwn) ||
        (isMethod &&
          (READS.test(name) || (/^(?:get|has)$/.test(name) && /^(?:headers|searchParams)$/.test(from?.name ?? '')))))
    const head = [node.type, this.#labels.give(receiver), isMethod ? name : '']
    if (onlyReads)
      return this.claims.observe(
        ...head,
        ...args.map((each) =>
          path === 'JSON.stringify' || path.startsWith('expect.') ? this.#labels.show(each) : this.#labels.give(each),
        ),
      )
    const isOwnQuery = from?.isOwn === true && !isForEffect && !passesFunction && !CHANGES.test(isMethod ? name : '')
    return { ...this.#call(isOwnQuery, ...head, ...args.map((each) => this.#labels.give(each))), isOwn: from?.isOwn }
  }

  #call(isOwnQuery: boolean, ...parts: string[]): Value & { kind: 'term' } {
    this.callsOwnCode ||= isOwnQuery
    if (!isOwnQuery || !this.#callsOnlyRead) return this.claims.act(...parts)
    return this.claims.observe(this.#labels.numbered(parts.join(' ')))
  }

  /** supertest's `.expect(…)` calls are checks on the response that is awaited. */
  #awaited(node: Node, isForEffect: boolean): Value {
    const checks: Node[][] = []
    let request = node
    while (request.type === 'CallExpression' && isMember(request.callee) && calleeName(request) === 'expect') {
      if (request.arguments.some((each) => isFunction(each) || mayAct(each)) || !isCall(bare(request.callee.object)))
        break
      checks.unshift(request.arguments)
      request = bare(request.callee.object)
    }
    const response = this.claims.act('await', this.#labels.give(this.#value(request, isForEffect)))
    for (const args of checks) {
      const values = args.map((each) => this.#value(each))
      const hasStatus = values[0]?.kind === 'primitive' && typeof values[0].value === 'number'
      if (hasStatus) this.claims.check(this.claims.read(response, 'status'), 'toBe', values.splice(0, 1), false)
      if (values.length > 0) this.claims.check(response, 'supertest', values, false)
    }
    return response
  }

  #opaque(node: Node): Value {
    return this.claims.act('run', this.#resolver.render(node))
  }
}

function mayAct(root: Node): boolean {
  let acts = false
  walk(root, false, (node, _, isInFunction) => {
    acts ||=
      !isInFunction && (MAY_ACT.test(node.type) || (node.type === 'UnaryExpression' && node.operator === 'delete'))
    return isInFunction || isFunction(node)
  })
  return acts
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
