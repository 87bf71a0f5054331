import type { CallExpression, File, Node } from '@babel/types'
import { importOf } from './imports.js'
import { bare, chainOf, isCall, isFunction } from './nodes.js'
import { walk } from './parse.js'
import { MOCKER_NAMES, PLAIN_TEST_NAMES, roleOfName, RUNNER_MODULES } from './runner-names.js'
import type { Role } from './runner-names.js'
import { Scopes } from './scopes.js'
import type { Binding } from './scopes.js'

/** A test file's structure: which calls declare tests, suites and hooks, and which code runs as it is collected. */
export class SuiteTree {
  readonly text: string
  readonly program: File['program']
  readonly scopes: Scopes
  /** Every call with a role, outermost first. */
  readonly roles = new Map<Node, Role>()

  constructor(text: string, file: File, knownTests: Iterable<Node> = []) {
    this.text = text
    this.program = file.program
    this.scopes = new Scopes(file)
    const known = new Set(knownTests)
    walk(file.program, false, (node, parent, isInside) => {
      if (isInside || node.type !== 'CallExpression' || (isCall(parent) && parent.callee === node)) return isInside
      const role = this.#roleOf(node) ?? (known.has(node) && node.arguments.some(isFunction) ? 'test' : null)
      if (role) this.roles.set(node, role)
      return role === 'test' || role === 'hook'
    })
  }

  textOf({ start, end }: Node): string {
    return this.text.slice(start!, end!)
  }

  /** The name under which the runner provides this identifier, as a global or an import. `jest` counts as `vi`. */
  runnerName(node: Node): string | null {
    if (node.type !== 'Identifier') return null
    const binding = this.scopes.bindingOf(node)
    const source = binding && importOf(binding, this.scopes)
    const isOfRunner = source && RUNNER_MODULES.includes(source.specifier)
    const name = !binding || this.#isTakenInSource(binding) ? node.name : isOfRunner ? source.path[0] : null
    if (!name) return null
    return MOCKER_NAMES.includes(name) ? 'vi' : name === 'it' ? 'test' : name
  }

  /** Such as `beforeEach`. */
  hookKind(call: CallExpression): string {
    const { root, names } = chainOf(call)
    return names.at(-1) ?? this.runnerName(root)!
  }

  /** Whether a node runs while the file is collected, and not in a test, a hook or a helper. */
  runsAtCollection(node: Node): boolean {
    const around = this.scopes.functionAround(node)
    if (!around) return true
    const call = this.scopes.parentOf(around)!
    const role = this.roles.get(call)
    return (role === 'suite' || (!role && isForEach(call) && this.declaresTests(call))) && this.runsAtCollection(call)
  }

  declaresTests(node: Node): boolean {
    return this.#declaring.has(node)
  }

  #declaringNodes: Set<Node> | undefined

  get #declaring(): Set<Node> {
    if (this.#declaringNodes) return this.#declaringNodes
    const nodes = new Set<Node>()
    for (const [call, role] of this.roles) {
      if (role === 'hook') continue
      for (let each: Node | undefined = call; each && !nodes.has(each); each = this.scopes.parentOf(each))
        nodes.add(each)
    }
    return (this.#declaringNodes = nodes)
  }

  /** As in `const { test } = import.meta.vitest`. */
  #isTakenInSource({ declaration }: Binding): boolean {
    const init =
      declaration.type === 'VariableDeclarator' && declaration.id.type === 'ObjectPattern' && declaration.init
    return !!init && this.textOf(bare(init)) === 'import.meta.vitest'
  }

  #roleOf(call: CallExpression): Role | null {
    const { root, names } = chainOf(call)
    const role = roleOfName(this.runnerName(root))
    if (role === 'hook' || role === 'suite') return role
    if (role === null && !this.#isExtendedTest(this.scopes.bindingOf(root))) return null
    if (names.some((each) => /^(?:extend|scoped|override)$/.test(each))) return null
    return roleOfName(names.at(-1)) === 'hook' ? 'hook' : names.includes('describe') ? 'suite' : 'test'
  }

  #isExtendedTest(binding: Binding | undefined): boolean {
    if (binding?.kind === 'import') return PLAIN_TEST_NAMES.includes(binding.name)
    const init = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration.init : null
    if (!init) return false
    const { root, names } = chainOf(init)
    return (
      names.includes('extend') && (this.runnerName(root) === 'test' || /^(?:it|base)$|[tT]est$/.test(this.textOf(root)))
    )
  }
}

export function isForEach(node: Node): node is CallExpression {
  return node.type === 'CallExpression' && /^(?:forEach|map)$/.test(chainOf(node.callee).names.at(-1) ?? '')
}

/** The function that a test, suite or hook runs. */
export function callbackOf(call: CallExpression): Extract<Node, { params: unknown; body: Node }> | undefined {
  return call.arguments.map(bare).find(isFunction)
}

/** A function's statements. The value of a short arrow function counts as its one statement. */
export function statementsOf({ body }: { body: Node }): Node[] {
  return body.type === 'BlockStatement' ? body.body : [body]
}
