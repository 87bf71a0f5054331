import { posix } from 'node:path'
import type { Node } from '@babel/types'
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
  nameOfKey,
  outlineOf,
  primitiveOf,
  propertyOf,
  stringOf,
} from '@test-overlap/syntax'
import type { Binding, Import, Outline, SuiteTree } from '@test-overlap/syntax'
import { ValueLabels, primitive, term, Unreadable } from './values.js'
import type { WrittenObject, OpaqueValue, Value } from './values.js'

const TAKES_SPECIFIER =
  /^(?:require|(?:do|un|doUn|dont)?[mM]ock|unstable_mockModule|setMock|(?:import|require)(?:Actual|Mock)|createMockFromModule|resolve)$/

/** What is worked out once for a file, and shared by the readings of all its tests. */
export class FileResolver {
  readonly file: SuiteTree
  /** Project-relative. */
  readonly path: string
  readonly #outlines = new Map<Node, Outline<Node>>()
  readonly #attached = new Map<Binding, Node[]>()

  constructor(file: SuiteTree, path: string) {
    this.file = file
    this.path = path
  }

  /** Its holes are the names that it takes from outside. */
  outline(node: Node): Outline<Node> {
    let outline = this.#outlines.get(node)
    if (!outline) this.#outlines.set(node, (outline = outlineOf(node, this.file.scopes, (each) => this.#replace(each))))
    return outline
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
    return `./${posix.join(posix.dirname(this.path), specifier)}`.replace(/\.[jt]sx?$/, '').replace(/\/(?:index)?$/, '')
  }

  #replace(node: Node): string | Node | undefined {
    const { scopes } = this.file
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (primitiveOf(node, scopes)) return undefined
      return scopes.bindingOf(node) || scopes.globals.has(node) ? node : undefined
    }
    if (isMember(node) && node.object.type === 'MetaProperty') {
      const name = propertyOf(node)
      if (name !== 'env') return `meta ${name} ${name === 'dirname' ? posix.dirname(this.path) : this.path}`
    }
    // A decorator can read the types that are stripped here, so decorated code equals nothing else.
    if (node.type === 'Decorator') return `${this.path} ${node.start}`
    const text = stringOf(node)
    const call = text === null ? undefined : scopes.parentOf(node)
    if (text === null || !call || !isCall(call)) return undefined
    const name = call.callee.type === 'Import' ? 'require' : calleeName(call)
    if (name.endsWith('InlineSnapshot')) return JSON.stringify(withoutIndent(text))
    if (name === 'toMatchFileSnapshot') return JSON.stringify(posix.join(posix.dirname(this.path), text))
    const { root } = chainOf(call)
    const isLoader = root.type === 'Import' || /^(?:vi|require)$/.test(this.file.runnerName(root) ?? '')
    return isLoader && TAKES_SPECIFIER.test(name) && call.arguments[0] === node
      ? `module ${this.moduleOf(text)}`
      : undefined
  }
}

/** What the names in one test stand for. */
export class NameResolver {
  readonly shared: FileResolver
  readonly labels = new ValueLabels()
  /** The test's function. Whatever is declared inside it is the test's own. */
  readonly #own: Node
  readonly #values = new Map<Binding, Value>()
  readonly #pending = new Set<Binding>()

  constructor(shared: FileResolver, own: Node) {
    this.shared = shared
    this.#own = own
  }

  isKnown(binding: Binding): boolean {
    return this.#values.has(binding)
  }

  define(binding: Binding, value: Value): void {
    this.#values.set(binding, value)
  }

  /** Code as text, with its outer names given away. */
  render(node: Node): string {
    return this.#partsOf(node)
      .map((part) => (typeof part === 'string' ? part : this.labels.give(part)))
      .join('')
  }

  ofName(node: Node & { name: string }): Value {
    const { file } = this.shared
    const binding = file.scopes.bindingOf(node)
    if (binding && this.#values.has(binding)) return this.#values.get(binding)!
    const name = file.runnerName(node) ?? (binding ? null : node.name)
    if (name === null) {
      const value = this.#ofBinding(binding!)
      this.#values.set(binding!, value)
      return value
    }
    return this.ofGlobal(name)
  }

  ofGlobal(name: string): OpaqueValue {
    const { path } = this.shared
    const place = name === '__dirname' ? posix.dirname(path) : /^(?:__filename|module)$/.test(name) ? path : ''
    // Vitest's own `assert` is Chai's.
    const names = name === 'assert' ? ['chai', name] : [name]
    return { ...term('global', name, place), path: names, name, isLive: true }
  }

  /** The module that a name stands for as a whole. */
  namespaceOf(node: Node): Import | null {
    const { scopes } = this.shared.file
    const binding = scopes.bindingOf(node)
    const source = binding && importOf(binding, scopes)
    return source?.path.length === 0 ? source : null
  }

  ofImport(source: Import): OpaqueValue {
    const module = this.shared.moduleOf(source.specifier)
    const isOwn = isOfProject(source)
    const names = [module, ...source.path.filter((name) => isOwn || name !== 'default')]
    return { ...term('import', module, ...source.path), path: names, name: source.path.at(-1), isOwn, isLive: true }
  }

  /** The value of code that ran before the test did. */
  ofShared(given: Node): Value {
    const node = bare(given)
    const known = primitiveOf(node, this.shared.file.scopes)
    if (known) return primitive(known.value)
    if (node.type === 'Identifier') return this.ofName(node)
    if (node.type === 'TemplateLiteral') {
      const values = node.expressions.map((each) => this.ofShared(each))
      const text = joinTemplate(node, values)
      if (text) return text
    }
    return literalOf(node, (each) => this.ofShared(each)) ?? this.ofCode(node)
  }

  ofCode(node: Node): WrittenObject {
    return { kind: 'made', parts: () => this.#partsOf(node), isFunction: isFunction(node) }
  }

  #partsOf(node: Node): (string | Value)[] {
    return this.shared
      .outline(node)
      .map((part) => (typeof part === 'string' ? part : this.ofName(part as Node & { name: string })))
  }

  #ofBinding(binding: Binding): Value {
    const { file } = this.shared
    const source = importOf(binding, file.scopes)
    if (source) return this.ofImport(source)
    const { declaration, id } = binding
    if (binding.kind === 'parameter' || this.#pending.has(binding)) throw new Unreadable()
    const isOwn = this.#own.start! <= id.start! && id.end! <= this.#own.end!
    if (isOwn && (binding.kind !== 'function' || binding.isReassigned)) {
      return { ...term(this.labels.numbered('variable'), binding.kind === 'class' ? binding.name : ''), isLive: true }
    }
    if (binding.kind === 'function' && !binding.isReassigned) {
      const [name, attached] = [binding.name, isOwn ? [] : this.shared.attachedTo(binding)]
      return {
        kind: 'made',
        name,
        isFunction: true,
        parts: () => [declaration, ...attached].flatMap((each) => this.#partsOf(each)),
      }
    }
    const loop = file.scopes.parentOf(file.scopes.parentOf(declaration)!)
    if (loop && /^For\w*Statement$/.test(loop.type)) throw new Unreadable()

    const init = initOf(binding)
    this.#pending.add(binding)
    const value = init && !binding.isReassigned ? this.ofShared(init) : null
    this.#pending.delete(binding)
    if (value?.kind === 'primitive') return value
    const attached = this.shared.attachedTo(binding)
    if (value && attached.length === 0) return value
    const definition = (): (string | Value)[] => [
      binding.isReassigned ? 'let ' : '',
      ...(value
        ? [value]
        : declaration.type === 'VariableDeclarator' && !declaration.init
          ? []
          : this.#partsOf(declaration)),
      ...attached.flatMap((each) => this.#partsOf(each)),
    ]
    // A variable is always read anew, so it is a term. It is named first, since its definition can refer to it.
    const made: WrittenObject = { kind: 'made', parts: definition, name: binding.name }
    if (!binding.isReassigned) return made
    this.#values.set(binding, made)
    return { ...term(this.labels.give(made)), name: binding.name, isLive: true }
  }
}

export function joinTemplate(
  { quasis }: Extract<Node, { type: 'TemplateLiteral' }>,
  values: readonly Value[],
): Value | null {
  if (!values.every((value) => value.kind === 'primitive')) return null
  return primitive(
    quasis.map(({ value }, at) => `${value.cooked}${at < values.length ? String(values[at].value) : ''}`).join(''),
  )
}

/** An array or object whose every item is written out, with `valueOf` for the items in their order. */
export function literalOf(node: Node, valueOf: (item: Node) => Value): WrittenObject | null {
  let entries: [string | null, Node | null][]
  if (node.type === 'ArrayExpression') {
    entries = node.elements.map((item, at) => [item?.type === 'SpreadElement' ? null : String(at), item])
  } else if (node.type === 'ObjectExpression') {
    entries = node.properties.map((each) =>
      each.type === 'ObjectProperty' ? [nameOfKey(each.key, each.computed), each.value] : [null, null],
    )
  } else {
    return null
  }
  if (entries.some(([key, item]) => key === null || key === '__proto__' || !item)) return null
  return writtenObject(
    entries.map(([key, item]) => [key!, valueOf(item!)]),
    node.type === 'ArrayExpression',
  )
}

export function writtenObject(entries: readonly [string, Value][], isArray: boolean): WrittenObject {
  const parts = [isArray ? '[' : '{', ...entries.flatMap(([key, value]) => [`,${JSON.stringify(key)}:`, value])]
  return { kind: 'made', parts: () => parts, fields: new Map(entries), isArray }
}

/** The runners ignore how far an inline snapshot is indented. */
function withoutIndent(text: string): string {
  const indent = /\n([ \t]*)\S/.exec(text)?.[1] ?? ''
  return text.replaceAll(`\n${indent}`, '\n').trim()
}
