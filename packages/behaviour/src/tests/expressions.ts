import type { Node } from '@babel/types'
import {
  bare,
  chainOf,
  importOf,
  isFunction,
  isMember,
  nameOfKey,
  primitiveOf,
  propertyOf,
  shortHash,
  walk,
} from '@test-overlap/syntax'
import type { Binding, Call, Member } from '@test-overlap/syntax'
import { outerNameOf } from '../modules/names.js'
import { Claims } from './claims.js'
import { joinTemplate, literalOf } from './name-resolver.js'
import type { NameResolver } from './name-resolver.js'
import { primitive, writtenObject } from './values.js'
import type { Value, ValueLabels, WrittenObject } from './values.js'

const ASYMMETRIC_MATCHER = /^expect\.(?:not\.)?(?:any|anything|\w+Containing|stringMatching|closeTo)$/
/** Nodes that run other code, or may do so through a conversion or an iterator. */
const MAY_ACT =
  /^(?:(?:(?:Optional)?Call|New|Assignment|Update|Await|Yield|TaggedTemplate|Binary|Class)Expression|SpreadElement|TemplateLiteral)$/

export interface ReadingMode {
  /** Calls are taken not to affect each other. That shows no more than a likely copy. */
  isLoose: boolean
  /** The properties whose getters ran. `*` stands for any. */
  getters: readonly string[]
}

/** Evaluates a test's expressions in their order, and records the steps in them. What it cannot take apart is one step. */
export class ExpressionReader {
  readonly claims: Claims
  readonly #resolver: NameResolver
  readonly #labels: ValueLabels
  readonly #mode: ReadingMode

  constructor(resolver: NameResolver, mode: ReadingMode) {
    this.#resolver = resolver
    this.#labels = resolver.labels
    this.#mode = mode
    this.claims = new Claims(this.#labels, mode.isLoose)
  }

  /** `isForEffect` says that nothing uses its value, and `name` is that of the variable that takes it. */
  value(given: Node, isForEffect = false, name = ''): Value {
    const node = bare(given)
    const known = primitiveOf(node, this.#resolver.shared.file.scopes)
    if (known) {
      const [text] = this.#resolver.shared.outline(node)
      // An outline also resolves a module's path, and strips an inline snapshot.
      return text === this.#labels.show(primitive(known.value)) ? primitive(known.value) : primitive(text)
    }
    if (node.type === 'Identifier') return this.#now(this.#resolver.ofName(node))
    if (isFunction(node) || node.type === 'RegExpLiteral') return this.#resolver.ofCode(node, name)
    if (node.type === 'AwaitExpression') return this.awaited(this.value(node.argument, isForEffect), isForEffect)
    if ((node.type === 'CallExpression' && node.callee.type !== 'Import') || node.type === 'NewExpression')
      return this.#invoke(node, isForEffect, name !== '')
    if (node.type === 'MemberExpression' && node.object.type !== 'MetaProperty') return this.#member(node)
    if (node.type === 'TemplateLiteral') {
      const values = node.expressions.map((each) => this.value(each))
      return (
        joinTemplate(node, values) ??
        this.#operate(JSON.stringify(node.quasis.map(({ value }) => value.cooked)), values)
      )
    }
    if (node.type === 'BinaryExpression')
      return this.#operate(node.operator, [this.value(node.left), this.value(node.right)])
    if (node.type === 'UnaryExpression' && node.operator !== 'delete')
      return this.#operate(node.operator, [this.value(node.argument)])
    const literal = literalOf(node, (each) => this.value(each)) ?? this.#spread(node)
    if (literal) return literal
    if (this.#mayAct(node))
      return this.step(isForEffect, 'run', this.#resolver.render(node), node.type === 'ClassExpression' ? name : '')
    const derived = this.claims.derive(this.#resolver.render(node))
    if (node.type === 'LogicalExpression' || node.type === 'ConditionalExpression') this.claims.discard(derived)
    // It may be a new object each time.
    return isMember(node) ? derived : { kind: 'written', parts: () => [derived] }
  }

  callOf(receiver: Value, method = '', args: readonly Value[] = []): string {
    return shortHash(this.#labels.give(receiver), method, ...args.map((each) => this.hand(each)))
  }

  awaited(value: Value, isForEffect: boolean): Value {
    return this.step(isForEffect, 'await', this.#labels.give(value))
  }

  step(isForEffect: boolean, ...parts: string[]): Value {
    return isForEffect ? this.claims.act(...parts) : this.claims.compute(...parts)
  }

  /** What an object is known to hold. */
  writtenAs(value: Value): WrittenObject | undefined {
    if (value.kind !== 'written') return this.#mode.isLoose && value.kind === 'opaque' ? value.writtenAs : undefined
    return value.fields && (this.#labels.isAsWritten(value) || (this.#mode.isLoose && value.isShared))
      ? value
      : undefined
  }

  read(object: Value, key: string): Value {
    const field = object.kind === 'written' ? this.writtenAs(object)?.fields!.get(key) : undefined
    if (field) return field
    return this.mayRunGetter(key)
      ? this.claims.act('get', this.#labels.give(object), key)
      : this.claims.read(object, key)
  }

  /** With no key, for any property. */
  mayRunGetter(key?: string): boolean {
    return this.#mode.getters.some((name) => name === '*' || name === (key ?? name))
  }

  hand(value: Value): string {
    this.#resolver.noteNames(value)
    return this.#labels.give(value)
  }

  #now(value: Value): Value {
    return value.kind === 'opaque' && value.isLive
      ? { ...value, ...this.claims.derive('now', value.text), isLive: false }
      : value
  }

  #operate(operator: string, values: readonly Value[]): Value {
    const [left, right] = values
    if (operator === '!' && (left.kind === 'primitive' || this.writtenAs(left)))
      return primitive(left.kind === 'primitive' && !left.value)
    const isPlain = values.every(({ kind }) => kind === 'primitive')
    if (left.kind === 'primitive' && right?.kind === 'primitive' && /^[=!]==$/.test(operator))
      return primitive((left.value === right.value) === (operator === '==='))
    const parts = [operator, ...values.map((each) => this.#labels.give(each))]
    // Any other operator may call an object's `valueOf` or `toString`.
    return isPlain || /^(?:[=!]==|!|typeof|void|instanceof)$/.test(operator)
      ? this.claims.derive(...parts)
      : this.claims.compute(...parts)
  }

  /** An object that takes fields from others which are written out. */
  #spread(node: Node): Value | null {
    if (node.type !== 'ObjectExpression') return null
    const sourceOf = (each: Node): WrittenObject | undefined =>
      bare(each).type === 'Identifier' ? this.writtenAs(this.#resolver.ofName(bare(each))) : undefined
    const isKnown = node.properties.every((each) =>
      each.type === 'SpreadElement'
        ? sourceOf(each.argument)
        : each.type === 'ObjectProperty' &&
          !this.#mayAct(each.value) &&
          (nameOfKey(each.key, each.computed) ?? '__proto__') !== '__proto__',
    )
    if (!isKnown) return null
    const entries = node.properties.flatMap((each): [string, Value][] =>
      each.type === 'ObjectProperty'
        ? [[nameOfKey(each.key, each.computed)!, this.value(each.value)]]
        : [...sourceOf((each as { argument: Node }).argument)!.fields!],
    )
    return writtenObject(entries, false)
  }

  #member(node: Member): Value {
    const name = propertyOf(node)
    const imported = this.#exportAt(node)
    if (imported) return imported
    const object = this.value(node.object)
    const key = name === null ? this.value(node.property) : primitive(name)
    if (key.kind === 'primitive') return this.read(object, String(key.value))
    return this.claims.compute('get', this.#labels.give(object), `[${this.#labels.give(key)}]`)
  }

  /** `all.name`, after `import * as all`, is the same as an import of `name`. */
  #exportAt(node: Node, isCalled = false): Value | null {
    const { scopes } = this.#resolver.shared.file
    const binding = isMember(node) && propertyOf(node) !== null ? scopes.bindingOf(node.object) : undefined
    const source = binding && importOf(binding, scopes)
    if (source?.path.length !== 0 || !isMember(node)) return null
    const outer = outerNameOf(node.object as Node & { name: string }, scopes)!
    if (outer.kind === 'random') this.#resolver.uses.random ??= outer.name
    const [used, isMethod] = [outer.kind === 'import' ? outer.name : null, isCalled && binding!.kind !== 'import']
    return this.#now(this.#resolver.ofImport(source.specifier, [propertyOf(node)!], used, isMethod))
  }

  #invoke(node: Call | Extract<Node, { type: 'NewExpression' }>, isForEffect: boolean, isNamed: boolean): Value {
    const target = bare(node.callee)
    if (target.type === 'OptionalMemberExpression' || node.arguments.some(({ type }) => type === 'SpreadElement')) {
      return this.step(isForEffect, 'run', this.#resolver.render(node))
    }
    const imported = this.#exportAt(target, node.type === 'CallExpression')
    const isMethod = isMember(target) && !imported
    const receiver = imported ?? this.value(isMethod ? target.object : target, isForEffect && isMethod)
    const method = isMethod ? (propertyOf(target) ?? this.#keyOf(target.property)) : ''
    if (node.type === 'NewExpression') this.#resolver.noteNames(receiver)
    const stateBefore = this.claims.state
    const args = node.arguments.map((each) => this.value(each))
    // The method is looked up before its arguments run, and a call on the same object could replace it.
    const isOnReceiver = (each: Node): boolean =>
      chainOf(each).hasCall && this.#bindingAtRootOf(each) === this.#bindingAtRootOf(target)
    const mayBeReplaced = isMethod && this.#bindingAtRootOf(target) && node.arguments.some(isOnReceiver)
    if (mayBeReplaced && this.claims.state !== stateBefore) this.claims.act('looked up', stateBefore)
    const path =
      node.type === 'CallExpression' && receiver.kind === 'opaque'
        ? [...(receiver.path ?? []), method].filter(Boolean).join('.')
        : ''
    if (path === 'String' && args.length === 1 && args[0].kind === 'primitive') return primitive(String(args[0].value))
    if (receiver.kind === 'opaque' && receiver.path && ASYMMETRIC_MATCHER.test(path))
      return { kind: 'written', parts: () => [path, ...args] }

    if (this.#mode.isLoose && method === 'expect' && receiver.kind === 'opaque' && receiver.isResult) {
      // By its name it is a check on a request, as in supertest, and gives that request back.
      this.claims.check(receiver, 'expect', args, false, false)
      return receiver
    }
    const call = this.callOf(receiver, node.type === 'NewExpression' ? `new ${method}` : method, args)
    // Two values that were made apart are not one value.
    const result = this.step(isForEffect, isNamed && this.#mode.isLoose ? this.#labels.numbered(call) : call)
    const isOwn = (value: Value): boolean =>
      value.kind === 'opaque'
        ? !!value.isResult
        : value.kind === 'written' && !value.isShared && value.functionName === undefined
    if (this.#mode.isLoose) for (const each of [receiver, ...args].filter(isOwn)) this.#labels.touch(each, call)
    return result
  }

  #bindingAtRootOf(node: Node): Binding | undefined {
    return this.#resolver.shared.file.scopes.bindingOf(chainOf(node).root)
  }

  #keyOf(node: Node): string {
    const key = this.value(node)
    return key.kind === 'primitive' ? String(key.value) : `[${this.#labels.give(key)}]`
  }

  #mayAct(root: Node): boolean {
    let acts = false
    walk(root, false, (node, _, isInFunction) => {
      const isRead = isMember(node) && this.mayRunGetter(propertyOf(node) ?? undefined)
      acts ||=
        !isInFunction &&
        (MAY_ACT.test(node.type) || isRead || (node.type === 'UnaryExpression' && node.operator === 'delete'))
      return isInFunction || isFunction(node)
    })
    return acts
  }
}
