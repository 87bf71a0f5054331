import { posix } from 'node:path'
import type { CallExpression, Node } from '@babel/types'
import {
  calleeName,
  chainOf,
  initOf,
  isCall,
  isFunction,
  isMember,
  outlineOf,
  primitiveOf,
  propertyOf,
  stringOf,
} from '@test-overlap/syntax'
import type { Binding, Outline, SuiteTree } from '@test-overlap/syntax'
import { MOCKS_MODULE } from '../modules/facts.js'
import type { Definition } from '../modules/project.js'

const TAKES_SPECIFIER = /^(?:require|(?:import|require)(?:Actual|Mock)|createMockFromModule|resolve)$/

export const importKey = (specifier: string, name: string): string => `${specifier}\n${name}`

/** What is worked out once for a file, and shared by the readings of all its tests. */
export class FileResolver {
  readonly file: SuiteTree
  /** Project-relative. */
  readonly path: string
  /** By `importKey`, for the imports that are the project's own. */
  readonly definitions: Record<string, Definition>
  readonly #outlines = new Map<Node, Outline<Node>>()
  readonly #attached = new Map<Binding, Node[]>()
  readonly #watched = new Map<Binding, boolean>()

  constructor(file: SuiteTree, path: string, definitions: Record<string, Definition>) {
    this.file = file
    this.path = path
    this.definitions = definitions
  }

  /** Its holes are the names that it takes from outside. */
  outline(node: Node): Outline<Node> {
    let outline = this.#outlines.get(node)
    if (!outline) this.#outlines.set(node, (outline = outlineOf(node, this.file.scopes, (each) => this.#replace(each))))
    return outline
  }

  /** The variables of the file that some code uses, also through the functions and constants that it uses. */
  variablesIn(node: Node, found = new Set<Binding>()): Set<Binding> {
    for (const part of this.outline(node)) {
      const binding = typeof part === 'string' ? undefined : this.file.scopes.bindingOf(part)
      if (!binding || found.has(binding)) continue
      found.add(binding)
      if (binding.kind === 'import' || binding.kind === 'parameter') continue
      for (const each of [binding.declaration, ...this.attachedTo(binding)]) this.variablesIn(each, found)
    }
    return found
  }

  /** Whether a function that is no part of any test mentions a variable. It may run at any time, as a mock's does. */
  isWatchedFromOutside(binding: Binding): boolean {
    const { roles, scopes } = this.file
    const isWatcher = (use: Node): boolean => {
      const around = scopes.functionAround(use)
      if (!around || around === scopes.functionAround(binding.id)) return false
      const call = scopes.parentOf(around) as CallExpression
      if (roles.has(call))
        return roles.get(call) === 'hook' && this.file.hookKind(call) === 'afterEach' && !scopes.isAssigned(use)
      return !this.file.declaresTests(around) && ![...scopes.ancestorsOf(use)].some((it) => roles.get(it) === 'test')
    }
    if (!this.#watched.has(binding))
      this.#watched.set(binding, binding.isReassigned && binding.references.some(isWatcher))
    return this.#watched.get(binding)!
  }

  /** The statements that may do something to a shared variable while the file is collected. */
  attachedTo(binding: Binding): Node[] {
    let statements = this.#attached.get(binding)
    if (statements) return statements
    const { file } = this
    const init = initOf(binding)
    const isHelper = binding.kind === 'function' || binding.kind === 'class' || (init !== null && isFunction(init))
    const found = binding.references.flatMap((use) => {
      if (!file.runsAtCollection(use) || (isHelper && !isMember(file.scopes.parentOf(use)!))) return []
      let acts = file.scopes.isAssigned(use)
      for (const each of file.scopes.ancestorsOf(use)) {
        if (file.declaresTests(each)) return []
        acts ||= isCall(each) || /^(?:New|Assignment|Update)Expression$/.test(each.type) || file.scopes.isAssigned(each)
        const parent = file.scopes.parentOf(each)
        if (parent && (parent.type === 'Program' || (parent.type === 'BlockStatement' && file.declaresTests(parent)))) {
          // An alias is as good as an act, since whatever is done to it is done to this.
          return acts || each.type === 'VariableDeclaration' ? [each] : []
        }
      }
      return []
    })
    this.#attached.set(binding, (statements = [...new Set(found)]))
    return statements
  }

  /** A module by what it is, whichever file names it. */
  moduleOf(specifier: string): string {
    if (!specifier.startsWith('.')) return specifier.replace(/^node:/, '')
    return `./${posix.join(posix.dirname(this.path), specifier)}`.replace(/\.[jt]sx?$/, '')
  }

  #replace(node: Node): string | Node | undefined {
    const { scopes } = this.file
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (primitiveOf(node, scopes)) return undefined
      return scopes.bindingOf(node) || scopes.globals.has(node) ? node : undefined
    }
    if (node.type === 'ThisExpression' || node.type === 'Import') return node
    if (isMember(node) && node.object.type === 'MetaProperty') return propertyOf(node) === 'vitest' ? undefined : node
    // A decorator can read the types that are stripped here, so decorated code equals nothing else.
    if (node.type === 'Decorator') return `${this.path} ${node.start}`
    const text = stringOf(node)
    const call = text === null ? undefined : scopes.parentOf(node)
    if (call?.type === 'TaggedTemplateExpression') return this.file.textOf(node)
    if (text === null || !call || !isCall(call)) return undefined
    const name = call.callee.type === 'Import' ? 'require' : calleeName(call)
    if (name.endsWith('InlineSnapshot')) return JSON.stringify(withoutIndent(text))
    if (name === 'toMatchFileSnapshot') return JSON.stringify(posix.join(posix.dirname(this.path), text))
    const { root } = chainOf(call)
    const isLoader = root.type === 'Import' || /^(?:vi|require)$/.test(this.file.runnerName(root) ?? '')
    return isLoader && (TAKES_SPECIFIER.test(name) || MOCKS_MODULE.test(name)) && call.arguments[0] === node
      ? `module ${this.moduleOf(text)}`
      : undefined
  }
}

/** The runners ignore how far an inline snapshot is indented. */
function withoutIndent(text: string): string {
  const indent = /\n([ \t]*)\S/.exec(text)?.[1] ?? ''
  return text.replaceAll(`\n${indent}`, '\n').trim()
}
