import type { CallExpression, Node } from '@babel/types'
import {
  bare,
  callbackOf,
  calleeName,
  chainOf,
  importOf,
  isCall,
  isFunction,
  isMember,
  isTypeOnly,
  namesIn,
  walk,
} from '@test-overlap/syntax'
import { writesOf } from '../effects/writes.js'
import { SETS_UP } from '../vocabulary.js'
import type { FileResolver } from './resolver.js'

/** Everything outside a test's body that bears on it. */
export interface SetUp {
  /** Text, and code that is still to be resolved. */
  parts: (string | Node)[]
  /** Outermost first. */
  hooks: { kind: string; call: CallExpression }[]
}

const PRAGMA = /@(?:(?:vitest|jest)-environment(?:-options)?|jsx\w*)[ \t]+.*?(?=\s*(?:\*\/|$))/gm
const HOISTED = /^(?:mock|unmock|hoisted|enableAutomock|disableAutomock|deepUnmock)$/

/** Finds the set-up of each test of a file. */
export class SetUps {
  readonly #shared: FileResolver
  readonly #ofFile: (string | Node)[]
  readonly #ofBlocks = new Map<Node, SetUp>()

  constructor(shared: FileResolver) {
    const { file } = shared
    this.#shared = shared
    this.#ofFile = Array.from(file.text.matchAll(PRAGMA), ([pragma]) => pragma)
    // These hold for the whole file, whichever suite they stand in.
    walk(file.program, null, (node) => {
      if (node.type === 'ImportDeclaration' && node.specifiers.length === 0 && node.importKind !== 'type') {
        this.#ofFile.push(`import ${shared.moduleOf(node.source.value)}`)
      } else if (isCall(node) && file.runnerName(chainOf(node).root) === 'vi') {
        const name = calleeName(node)
        if (HOISTED.test(name) || (!/^(?:fn|mock\w*)$/.test(name) && file.runsAtCollection(node)))
          this.#ofFile.push(node)
      } else if (writesOf(node, () => false).some(({ root }) => this.#isOutside(root)) && file.runsAtCollection(node)) {
        this.#ofFile.push(node)
      }
      return null
    })
  }

  of(test: CallExpression): SetUp {
    const { file } = this.#shared
    const setUp: SetUp = { parts: [...this.#ofFile], hooks: [] }
    const path = [test, ...file.scopes.ancestorsOf(test)].reverse()
    path.forEach((node, depth) => {
      if (node.type === 'CallExpression' && file.roles.has(node)) setUp.parts.push(...this.#optionsOf(node))
      if (node.type === 'IfStatement' || node.type === 'ConditionalExpression')
        setUp.parts.push(String(path[depth + 1] === node.consequent), node.test)
      if (node.type === 'LogicalExpression') setUp.parts.push(node.operator, node.left)
      if (node.type !== 'Program' && node.type !== 'BlockStatement') return
      if (!this.#ofBlocks.has(node)) this.#ofBlocks.set(node, this.#ofBlock(node.body))
      const { parts, hooks } = this.#ofBlocks.get(node)!
      setUp.parts.push(...parts)
      setUp.hooks.push(...hooks)
    })
    return setUp
  }

  /** The modifiers, options and timeout of a test or suite, and its fixtures where it has its own `test`. */
  #optionsOf(call: CallExpression): (string | Node)[] {
    const { root, names } = chainOf(call)
    const parts: (string | Node)[] = names.filter((name) => !/^(?:each|for|only|describe)$/.test(name))
    if (this.#shared.file.runnerName(root) === null) parts.push(root)
    for (let node = bare(call.callee); node !== root;) {
      if (isCall(node) && !/^(?:each|for)$/.test(calleeName(node))) parts.push(...node.arguments)
      node = bare(
        isCall(node)
          ? node.callee
          : isMember(node)
            ? node.object
            : node.type === 'TaggedTemplateExpression'
              ? node.tag
              : root,
      )
    }
    return [...parts, ...call.arguments.slice(1).filter((each) => bare(each) !== callbackOf(call))]
  }

  #ofBlock(statements: readonly Node[]): SetUp {
    const { file } = this.#shared
    const setUp: SetUp = { parts: [], hooks: [] }
    for (const outer of statements) {
      const statement = outer.type === 'ExportNamedDeclaration' ? outer.declaration : outer
      if (
        !statement ||
        isTypeOnly(statement) ||
        /^(?:Import|Function|Class|TSEnum)Declaration$|^EmptyStatement$/.test(statement.type)
      )
        continue
      if (statement.type === 'VariableDeclaration') {
        setUp.parts.push(...statement.declarations.filter((each) => this.#setsUp(each)))
        continue
      }
      const hooks = this.#hooksIn(statement)
      setUp.hooks.push(...hooks.map((call) => ({ kind: file.hookKind(call), call })))
      if (!file.declaresTests(statement)) setUp.parts.push(statement)
      // A hook under a condition may or may not hold for the tests outside it.
      else if (hooks.length > 0) setUp.parts.push(`${this.#shared.path} ${statement.start}`)
    }
    return setUp
  }

  #hooksIn(statement: Node): CallExpression[] {
    const { roles } = this.#shared.file
    const direct = statement.type === 'ExpressionStatement' ? roles.get(statement.expression) : undefined
    if (direct === 'test' || direct === 'suite') return []
    const hooks: CallExpression[] = []
    walk(statement, false, (node, _, isInside) => {
      if (!isInside && roles.get(node) === 'hook') hooks.push(node as CallExpression)
      return isInside || roles.has(node)
    })
    return hooks
  }

  /** Most values matter only to the tests that name them. Some are made by a call that does more. */
  #setsUp({ id, init }: { id: Node; init?: Node | null }): boolean {
    const { file } = this.#shared
    if (!init) return false
    const isUnused = namesIn(id).every((name) => file.scopes.bindingOf(name)?.references.length === 0)
    let setsUp = false
    walk(init, false, (node, _, isInFunction) => {
      if (isInFunction || !isCall(node) || calleeName(node) === 'require') return isInFunction || isFunction(node)
      const { root } = chainOf(node)
      if (file.runnerName(root) === 'vi') return false
      const binding = file.scopes.bindingOf(root)
      const source = binding && importOf(binding, file.scopes)
      const isHelper = source
        ? /test|spec|helper|fixture|support|harness|mock/i.test(source.specifier)
        : binding !== undefined && /\b(?:before|after)(?:Each|All)\b/.test(file.textOf(binding.declaration))
      setsUp ||= isUnused || isHelper || SETS_UP.test(calleeName(node))
      return false
    })
    return setsUp
  }

  #isOutside(root: Node): boolean {
    const { scopes } = this.#shared.file
    const binding = scopes.bindingOf(root)
    return binding ? importOf(binding, scopes) !== null : scopes.globals.has(root)
  }
}
