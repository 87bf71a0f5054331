import { posix } from 'node:path'
import type { Node } from '@babel/types'
import {
  bare,
  importOf,
  initOf,
  isCall,
  isData,
  isFunction,
  isMember,
  isWithin,
  nameOfKey,
  primitiveOf,
  propertyOf,
  shortHash,
  stringOf,
} from '@test-overlap/syntax'
import type { Binding } from '@test-overlap/syntax'
import { holdsNoState, isConstantData, outerNameOf } from '../modules/names.js'
import { importKey } from './file-resolver.js'
import type { FileResolver } from './file-resolver.js'
import { fromSeen, opaque, primitive, ValueLabels, writtenObject } from './values.js'
import type { OpaqueValue, Value, WrittenObject } from './values.js'

/** What a test takes from outside itself, which shows as its names are resolved. */
export class Uses {
  /** The first thing that outlives a test, other than an import. */
  stateful?: string
  random?: string
  /** By `importKey`. */
  readonly imports = new Set<string>()
  /** The outer names that change from row to row of a computed table. */
  readonly varying = new Set<string>()
  /** Claims about what seldom matters, such as the route of an import. */
  readonly finerPoints = new Set<string>()
  /** An input that is not among the variables of its function, where it could be observed. */
  unobservable?: string
  /** The statements of its hooks that reset mocks or timers, each after the steps before it. */
  readonly tidying: (string | Node)[] = []
  /** The steps whose values its hooks hand to the runner. */
  returnedByHooks = ''
  /** The steps after which a hook ends, and whether it returns. Pending promises settle there. */
  pauses = ''
  /** It has asked for something to be checked as it ends. */
  checksEnd = false
  readsOwnName = false
}

/** What the names in one test stand for. */
export class NameResolver {
  readonly shared: FileResolver
  readonly labels = new ValueLabels()
  readonly uses = new Uses()
  /** Gives a variable that changes from row to row its value, or undefined for any other. */
  ofVarying: (binding: Binding) => Value | undefined = () => undefined
  /** The test's function and its hooks. Whatever is declared inside them is the test's own. */
  readonly #own: readonly Node[]
  readonly #routes = new Map<string, string>()
  readonly #values = new Map<Binding, Value>()
  /** The variables that got their value from a row or a statement. */
  readonly #defined = new Set<Binding>()
  /** The variables that some code has got hold of, each with a label that tells it from others of equal value. */
  readonly #held = new Map<Binding, string>()

  constructor(shared: FileResolver, own: readonly Node[]) {
    this.shared = shared
    this.#own = own
  }

  /** A label for a variable that some code has got hold of, and so would see change. */
  captureOf(binding: Binding): string | undefined {
    return this.shared.isWatchedFromOutside(binding) ? binding.name : this.#held.get(binding)
  }

  #hold(binding: Binding): string {
    if (!this.#held.has(binding)) this.#held.set(binding, this.labels.numbered('held'))
    return this.#held.get(binding)!
  }

  /** Code that is handed a function can read its name. */
  noteNames(value: Value): void {
    if (value.kind !== 'written' || value.isShared) return
    if (value.functionName !== undefined)
      this.uses.finerPoints.add(shortHash(this.labels.numbered('name'), value.functionName))
    value.fields?.forEach((each) => this.noteNames(each))
  }

  /** For code that is compared by its text apart from the test: notes what the test's variables in it now hold. */
  noteValuesIn(node: Node): void {
    const values = [...this.shared.variablesIn(node)]
      .filter((binding) => this.#defined.has(binding))
      .map((binding) => this.labels.give(this.#values.get(binding)!))
    if (values.length > 0) this.uses.finerPoints.add(this.labels.numbered(shortHash('values', ...values)))
  }

  define(binding: Binding, value: Value): void {
    this.#defined.add(binding)
    this.#values.set(binding, value)
  }

  /** Code as text, with its outer names given away. */
  render(node: Node): string {
    return this.#partsOf(node)
      .map((part) => (typeof part === 'string' ? part : this.labels.give(part)))
      .join('')
  }

  /** For an identifier, or another hole of an outline. */
  ofName(node: Node): Value {
    const { file } = this.shared
    if (!('name' in node) || typeof node.name !== 'string' || node.name === 'arguments') return this.#ofKeyword(node)
    const binding = file.scopes.bindingOf(node)
    if (binding && this.#values.has(binding)) return this.#values.get(binding)!
    const outer = outerNameOf(node as Node & { name: string }, file.scopes)
    const runnerName = file.runnerName(node) ?? (binding ? null : node.name)
    if (outer?.kind === 'random') this.uses.random ??= outer.name
    if (runnerName !== null) return this.#ofGlobal(node, runnerName, outer?.kind === 'stateless')
    const source = importOf(binding!, file.scopes)
    if (source) return this.ofImport(source.specifier, source.path, outer?.kind === 'import' ? outer.name : null)
    const value = this.ofVarying(binding!) ?? this.#ofBinding(binding!)
    // A constant that is named before it is declared gets its value later.
    if (binding!.isReassigned || this.#own.some((each) => isWithin(binding!.id, each))) this.#hold(binding!)
    this.#values.set(binding!, value)
    return value
  }

  /** For the runner's function of this name, where a test is handed it. */
  ofRunner(name: string): OpaqueValue {
    return { ...opaque('global', name, ''), path: [name], isLive: true }
  }

  /**
   * `used` is the export that this use takes. It is null for a module that is known to keep no state. With
   * `isMethod`, it is called with its module as `this`.
   */
  ofImport(specifier: string, path: readonly string[], used: string | null, isMethod = false): OpaqueValue {
    const module = this.shared.moduleOf(specifier)
    if (used !== null) this.uses.imports.add(importKey(specifier, used))
    const definition = this.shared.definitions[importKey(specifier, path[0] ?? '*')]
    if (!definition) {
      const names = [module, ...path.filter((name) => name !== 'default')]
      return { ...opaque('import', module, ...path), path: names, isLive: true }
    }
    const { route, name, fields } = definition
    const value = opaque('import', route.at(-1)!, name, ...path.slice(1))
    const way = shortHash('route', value.text, route[0], path[0] ?? '', String(isMethod))
    // A finer point does not say which step it is about, so it can stand for only one route.
    if (!this.#routes.has(value.text)) this.#routes.set(value.text, way)
    if (this.#routes.get(value.text) !== way) return { ...opaque(way), isLive: true }
    this.uses.finerPoints.add(way)
    const writtenAs = fields && path.length === 1 ? (fromSeen(fields, '') as WrittenObject) : undefined
    return { ...value, isLive: true, writtenAs }
  }

  /** The value of code that ran before the test did. */
  ofEarlier(given: Node, isShared: boolean, functionName = ''): Value {
    const node = bare(given)
    const known = primitiveOf(node, this.shared.file.scopes)
    if (known) return primitive(known.value)
    if (node.type === 'Identifier') return this.ofName(node)
    const valueOf = (each: Node): Value => this.ofEarlier(each, isShared)
    const text = node.type === 'TemplateLiteral' && joinTemplate(node, node.expressions.map(valueOf))
    if (text) return text
    const written = literalOf(node, valueOf) ?? this.ofCode(node, functionName)
    return { ...written, isShared: isShared && !isFunction(node) }
  }

  ofCode(node: Node, name = ''): WrittenObject {
    const functionName =
      isFunction(node) || node.type === 'ClassExpression' ? ('id' in node && node.id?.name) || name : undefined
    return { kind: 'written', parts: () => this.#partsOf(node), functionName }
  }

  #partsOf(node: Node): (string | Value)[] {
    const { scopes } = this.shared.file
    return this.shared.outline(node).flatMap((part): (string | Value)[] => {
      if (typeof part === 'string') return [part]
      const [binding, parent, value] = [scopes.bindingOf(part), scopes.parentOf(part)!, this.ofName(part)]
      if (binding?.id !== part && !(isCall(parent) && parent.callee === part)) this.noteNames(value)
      return binding?.isReassigned ? [this.#hold(binding), value] : [value]
    })
  }

  #ofKeyword(node: Node): Value {
    const { path, file } = this.shared
    if (node.type === 'ThisExpression' || node.type === 'Identifier') {
      const word = node.type === 'Identifier' ? node.name : 'this'
      const owner = [...file.scopes.ancestorsOf(node)].find(
        (it) => it.type === 'ClassBody' || (isFunction(it) && it.type !== 'ArrowFunctionExpression'),
      )
      if (!owner || file.roles.has(file.scopes.parentOf(owner)!)) this.uses.stateful = this.uses.unobservable = word
      return opaque(word)
    }
    this.uses.stateful ??= 'import'
    const name = isMember(node) ? propertyOf(node) : 'import'
    return opaque(
      'meta',
      `${name}`,
      name === 'env' ? '' : name === 'dirname' ? posix.dirname(path) : (this.#folderFor(node) ?? path),
    )
  }

  /** A path that is worked out as the test runs starts from its folder. */
  #folderFor(loader: Node): string | undefined {
    const call = this.shared.file.scopes.parentOf(loader)!
    if (!isCall(call) || call.callee !== loader) return undefined
    return call.arguments[0] && stringOf(call.arguments[0]) !== null ? '' : posix.dirname(this.shared.path)
  }

  #ofGlobal(node: Node, name: string, isStateless: boolean): OpaqueValue {
    const { path, file } = this.shared
    const parent = file.scopes.parentOf(node)!
    const chain = isMember(parent) && parent.object === node ? `${name}.${propertyOf(parent)}` : name
    this.uses.checksEnd ||= /^(?:expect\.(?:assertions|hasAssertions)|onTest\w+)$/.test(chain)
    this.uses.readsOwnName ||= /^expect\.[gs]etState$/.test(chain)
    const isChai = name === 'assert' && file.scopes.bindingOf(node) !== undefined
    if (!isStateless && !isChai && !/^(?:expect(?:TypeOf)?\b(?!\.extend|\.add)|assertType$|vi\.fn$)/.test(chain))
      this.uses.stateful ??= chain
    const isPlaced = /^(?:__dirname|require|vi\.(?:do\w+|import\w+|require\w+))$/.test(chain)
    const folder = isPlaced ? (this.#folderFor(name === 'vi' ? parent : node) ?? posix.dirname(path)) : ''
    // Only the `assert` that Vitest exports is known to be Chai's. A global one may be any.
    const names = name !== 'assert' ? [name] : isChai ? ['chai', name] : undefined
    return {
      ...opaque('global', `${names}`, /^(?:__filename|module)$/.test(name) ? path : folder),
      path: names,
      isLive: true,
    }
  }

  #ofBinding(binding: Binding): Value {
    const { scopes } = this.shared.file
    const { declaration, id, name } = binding
    const isOwn = this.#own.some((each) => isWithin(id, each))
    const isDeclared = binding.kind === 'function' && !binding.isReassigned
    if (isOwn && !isDeclared)
      return { ...opaque(this.labels.numbered('variable'), binding.kind === 'class' ? name : ''), isLive: true }
    const isShared = !isOwn && !holdsNoState(binding, scopes)
    if (isShared) this.uses.stateful ??= name

    const init = binding.isReassigned ? null : initOf(binding)
    const attached = isOwn || isConstantData(binding, scopes) ? [] : this.shared.attachedTo(binding)
    let value: Value | null = null
    const isBare = declaration.type === 'VariableDeclarator' && !declaration.init
    const definition: WrittenObject = {
      kind: 'written',
      parts: () => [
        this.#rankAmongTwins(binding),
        // A class's name shows in its instances. Hooks are read apart from their tests, where only names tell variables apart.
        binding.kind === 'class' || (binding.isReassigned && this.#own.length === 0) ? name : '',
        ...(value ? [value] : isBare ? [] : this.#partsOf(declaration)),
        ...attached.flatMap((each) => this.#partsOf(each)),
      ],
      functionName: isDeclared ? name : undefined,
      isShared,
    }
    // It is named first, since its definition can refer to it.
    this.#values.set(binding, definition)
    if (binding.isReassigned) return { ...opaque('let', this.labels.give(definition)), isLive: true }
    value = init && this.ofEarlier(init, isShared, name)
    if (value?.kind === 'primitive' && this.uses.stateful === name) this.uses.stateful = undefined
    const isPlain = attached.length === 0 && this.#rankAmongTwins(binding) === ''
    return value && (isPlain || value.kind === 'primitive') ? value : definition
  }

  /** Two variables that the same call made, one after the other, are not one value. */
  #rankAmongTwins(binding: Binding): string {
    const { file } = this.shared
    const init = initOf(binding)
    if (!init || isFunction(init) || isData(init, file.scopes)) return ''
    const isEarlierTwin = (other: Binding): boolean =>
      other.scope === binding.scope &&
      other.id.start! < binding.id.start! &&
      !!initOf(other) &&
      file.textOf(initOf(other)!) === file.textOf(init)
    return '+'.repeat(file.scopes.bindings.filter(isEarlierTwin).length)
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
