import type { Function as FunctionNode, Node } from '@babel/types'
import {
  bare,
  calleeName,
  chainOf,
  importOf,
  initOf,
  isCall,
  isFileSystem,
  isFunction,
  isMember,
  isOfProject,
  parseSource,
  propertyOf,
  Scopes,
  walk,
} from '@test-overlap/syntax'
import type { Binding, Member } from '@test-overlap/syntax'
import { CHANGES, CHANGES_COLLECTION } from '../vocabulary.js'
import { writesOf } from './writes.js'
import type { Write } from './writes.js'

/** What a piece of source code may do beyond giving a result, as bits. */
export const Effect = {
  /** It changes an object that it did not just make, or a variable of an outer function. */
  ChangesObject: 1,
  /** That object was passed to it. */
  ChangesArgument: 2,
  /** It does so in a getter, so that reading a property acts. */
  ActsOnRead: 4,
  /** It draws a random number, or is a helper that reads the name of the running test. */
  Random: 8,
  /** It calls a function that it was given or that another package holds, which could do anything. */
  CallsOut: 16,
} as const

/** An effect, and the lines on which a block starts that leads to it. */
export interface EffectSite {
  from: number
  to: number
  effects: number
  /** State that lives as long as its module, by name, and what is done to it. */
  state?: { name: string; access: 'read' | 'write' | 'reset' }
}

const TEST_HELPER = /(?:^|[/._-])(?:tests?|testing|specs?|fixtures?|factories)(?:[/._-]|$)/
const DISK = 'the disk'
const WRITES_DISK = /^(?:write|append|mkdir|mkdtemp|rm|remove|unlink|rename|copy|cp|truncate|ensure|output|createWrite)/
const HARMLESS_GLOBAL =
  /^(?:Object|Array|String|Number|Boolean|BigInt|Symbol|Math|JSON|RegExp|Date|Intl|Reflect|Promise|Map|Set|Buffer|URL\w*|\w*Error|\w+Array|parse(?:Int|Float)|is(?:NaN|Finite)|(?:en|de)codeURI\w*|atob|btoa|structuredClone)$/
const HARMLESS_MODULE = /^(?:node:)?(?:path|url|util|querystring|assert)\b/
const FRESH = /^(?:(?:Object|Array|New|Call|Function|ArrowFunction|Class)Expression|RegExpLiteral)$/

/** Null for a file that does not parse. */
export function sourceEffects(text: string, path: string): EffectSite[] | null {
  const file = parseSource(text, path)
  return file && new EffectFinder(new Scopes(file), file.program, TEST_HELPER.test(path)).sites()
}

class EffectFinder {
  readonly #scopes: Scopes
  readonly #program: Node
  readonly #isTestHelper: boolean
  readonly #found = new Map<string, EffectSite>()
  readonly #moduleWrites = new Map<Binding, { node: Node; write: Write }[]>()
  /** Classes and functions of which the module keeps an instance. */
  readonly #singletons = new Map<Node, Binding>()

  constructor(scopes: Scopes, program: Node, isTestHelper: boolean) {
    this.#isTestHelper = isTestHelper
    this.#scopes = scopes
    this.#program = program
  }

  sites(): EffectSite[] {
    const ofModule = this.#scopes.bindings.filter(({ scope }) => scope === this.#program)
    for (const binding of ofModule) this.#noteSingleton(binding)
    walk(this.#program, false, (node, _, isInFunction) => {
      for (const write of writesOf(node, (method) => CHANGES_COLLECTION.test(method))) this.#noteWrite(node, write)
      if (isCall(node) || node.type === 'NewExpression') this.#noteCall(node, node.callee)
      if (isMember(node) && readsTestName(node)) this.#add(node, Effect.Random)
      if (isInFunction && node.type === 'ThisExpression') this.#noteRead(node, this.#singletonAround(node))
      return isInFunction || isFunction(node)
    })
    for (const [binding, writes] of this.#moduleWrites) {
      // A helper that counts up is there to give each test a key of its own, which keeps tests apart.
      const makesKeys = this.#isTestHelper && writes.every(({ node }) => node.type === 'UpdateExpression')
      if (makesKeys || this.#isMemo(binding, writes) || this.#isScratch(binding, writes)) continue
      for (const { node, write } of writes) {
        const buildsOn = binding.references.some(
          (use) => use !== write.root && node.start! <= use.start! && use.end! <= node.end!,
        )
        const isReset = write.manner === 'replace' && !buildsOn && !this.#isComputedPart(write.target)
        this.#add(node, 0, { name: this.#nameOf(binding), access: isReset ? 'reset' : 'write' })
      }
    }
    for (const binding of this.#scopes.bindings) {
      const owner = binding.scope === this.#program ? binding : this.#singletons.get(binding.scope)
      if (owner && this.#mayChange(owner)) for (const use of binding.references) this.#noteRead(use, owner)
    }
    return [...this.#found.values()]
  }

  #noteSingleton(binding: Binding): void {
    const init = initOf(binding)
    if (!init || (init.type !== 'NewExpression' && !isCall(init))) {
      if (init?.type === 'ObjectExpression') this.#singletons.set(init, binding)
      return
    }
    const callee = bare(init.callee)
    const maker = this.#scopes.bindingOf(callee)
    const made = isFunction(callee) ? callee : maker && (initOf(maker) ?? maker.declaration)
    // A class with methods that tests use on their own instances too counts all the same: that only loses copies.
    if (made) this.#singletons.set(made, binding)
  }

  #noteWrite(node: Node, write: Write): void {
    const { root, target, method } = write
    const around = this.#scopes.functionAround(node)
    const binding = this.#scopes.bindingOf(root)
    if (!around && (!binding || !importOf(binding, this.#scopes))) return
    // What a call returns is taken to be new, unless it comes out of a collection.
    const { hasCall, names } = chainOf(target)
    if (hasCall && !names.includes('get')) return
    const owner =
      root.type === 'ThisExpression'
        ? this.#singletonAround(node)
        : binding && (binding.scope === this.#program ? binding : this.#singletons.get(binding.scope))
    if (owner && (binding === owner || !binding || binding.scope !== around)) {
      this.#moduleWrites.set(owner, [...(this.#moduleWrites.get(owner) ?? []), { node, write }])
    } else if (this.#scopes.globals.has(root) && root.type === 'Identifier') {
      if (!/^(?:module|exports)$/.test(root.name)) this.#add(node, 0, { name: root.name, access: 'write' })
    } else if (around && write.manner !== 'fill') {
      const isVariable = target === root && method === null
      if (this.#isOwn(root, binding, around, isVariable)) return
      const isGetter = 'kind' in around && around.kind === 'get'
      const isPassed = root.type !== 'ThisExpression' && !isVariable
      this.#add(
        node,
        Effect.ChangesObject | (isPassed ? Effect.ChangesArgument : 0) | (isGetter ? Effect.ActsOnRead : 0),
      )
    }
  }

  /** Whether a function changes only what it has just made. */
  #isOwn(root: Node, binding: Binding | undefined, around: Node, isVariable: boolean): boolean {
    if (root.type === 'ThisExpression') return 'kind' in around && around.kind === 'constructor'
    if (!binding) return FRESH.test(root.type)
    // A callback that is handed straight to a call, as to `forEach`, runs while its outer function does.
    let home: Node | undefined = around
    while (home && !(home.start! <= binding.id.start! && binding.id.end! <= home.end!)) {
      const call = this.#scopes.parentOf(home)
      const isLoop =
        call && isCall(call) && /^(?:forEach|map|filter|reduce|some|every|find|flatMap|replace)$/.test(calleeName(call))
      home = isLoop ? this.#scopes.functionAround(home) : undefined
    }
    if (!home) return false
    const init = initOf(binding)
    return isVariable || (init !== null && FRESH.test(init.type) && !(isCall(init) && calleeName(init) === 'get'))
  }

  #noteCall(node: Node, callee: Node): void {
    const { root, names, hasCall } = chainOf(callee)
    const binding = this.#scopes.bindingOf(root)
    const source = binding && importOf(binding, this.#scopes)
    const name = names.at(-1) ?? source?.path.at(-1) ?? ''
    if (this.#scopes.globals.has(root) && root.type === 'Identifier') {
      if (root.name === 'Math' && name === 'random') this.#add(node, Effect.Random)
      else if (root.name !== 'require' && !HARMLESS_GLOBAL.test(root.name)) this.#add(node, Effect.CallsOut)
      if (root.name.endsWith('Storage')) this.#add(node, 0, { name: root.name, access: 'read' })
    } else if (source && isFileSystem(source)) {
      this.#add(node, Effect.CallsOut, { name: DISK, access: WRITES_DISK.test(name) ? 'write' : 'read' })
    } else if (source && !isOfProject(source) && !HARMLESS_MODULE.test(source.specifier)) {
      this.#add(node, Effect.CallsOut | (/faker|falso|chance/.test(source.specifier) ? Effect.Random : 0))
    } else if (binding?.scope === this.#program && names.length > 0 && !hasCall && this.#scopes.functionAround(node)) {
      this.#noteMethodOfState(node, binding, name)
    } else if (binding?.kind === 'parameter' && names.length === 0) {
      this.#add(node, Effect.CallsOut)
    } else if (root.type === 'ThisExpression' && names.length > 1 && CHANGES.test(name)) {
      this.#add(node, Effect.ChangesObject)
    }
  }

  /** An object that the module holds may be another package's, whose own writes are never seen. */
  #noteMethodOfState(node: Node, binding: Binding, method: string): void {
    const init = initOf(binding)
    const keepsPlace = init?.type === 'RegExpLiteral' && /[gy]/.test(init.flags) && /^(?:test|exec)$/.test(method)
    const isModule = importOf(binding, this.#scopes)?.path.length === 0
    // A name with one capital is that of a class, and what is called on it makes new objects.
    const isInstance =
      !isModule && !/^[$_]?[A-Z][a-z]/.test(binding.name) && (!init || init.type === 'NewExpression' || isCall(init))
    if (!keepsPlace && !(isInstance && CHANGES.test(method) && !CHANGES_COLLECTION.test(method))) return
    const root = chainOf(node).root
    const write: Write = { target: root, root, method, manner: /^(?:reset|clear)/.test(method) ? 'replace' : 'build' }
    this.#moduleWrites.set(binding, [...(this.#moduleWrites.get(binding) ?? []), { node, write }])
  }

  #noteRead(node: Node, binding: Binding | undefined): void {
    if (binding && this.#scopes.functionAround(node))
      this.#add(node, 0, { name: this.#nameOf(binding), access: 'read' })
  }

  /** Other modules can change what this one imports or exports. */
  #mayChange(binding: Binding): boolean {
    if (this.#moduleWrites.has(binding)) return true
    const source = importOf(binding, this.#scopes)
    const isUsedAsObject = binding.references.some((use) => isMember(this.#scopes.parentOf(use)!))
    if (source) return isUsedAsObject && source.path.length > 0 && isOfProject(source)
    const init = initOf(binding)
    return init !== null && !isFunction(init) && FRESH.test(init.type) && isUsedAsObject
  }

  /**
   * A value that is worked out when first asked for, and then only looked up. Whether a test found it there shows in
   * the test's blocks, so it need not count as state.
   */
  #isMemo(binding: Binding, writes: readonly { node: Node; write: Write }[]): boolean {
    if (writes.every(({ write }) => write.manner === 'fill')) return true
    if (!/cache|memo/i.test(binding.name)) return false
    const writers = new Set(writes.map(({ node }) => this.#scopes.functionAround(node)))
    const written = new Set(writes.map(({ write }) => write.root))
    const readers = new Set(
      binding.references.filter((use) => !written.has(use)).map((use) => this.#scopes.functionAround(use)),
    )
    return [...readers].every((reader) => writers.has(reader))
  }

  /** Every function that uses it starts it afresh, as with the `lastIndex` of a regular expression. */
  #isScratch(binding: Binding, writes: readonly { node: Node; write: Write }[]): boolean {
    const firstUses = new Map(binding.references.toReversed().map((use) => [this.#scopes.functionAround(use), use]))
    const startsAfresh = ([around, use]: [Node | undefined, Node]): boolean =>
      writes.some(({ node, write }) => {
        const block = this.#scopes.parentOf(this.#scopes.parentOf(node)!)
        const isWhole =
          write.target === use ||
          (isMember(write.target) && /^(?:lastIndex|length)$/.test(propertyOf(write.target) ?? ''))
        const isConstant = node.type !== 'AssignmentExpression' || node.right.type.endsWith('Literal')
        return (
          write.root === use &&
          write.manner === 'replace' &&
          isWhole &&
          isConstant &&
          this.#scopes.parentOf(block!) === around
        )
      })
    const isExported =
      this.#scopes.parentOf(this.#scopes.parentOf(binding.declaration)!)?.type === 'ExportNamedDeclaration'
    return !isExported && [...firstUses].every(startsAfresh)
  }

  #singletonAround(node: Node): Binding | undefined {
    for (const each of this.#scopes.ancestorsOf(node)) {
      const isStatic = 'static' in each && each.static
      if (isStatic)
        return this.#scopes.bindingOf(
          (this.#scopes.parentOf(this.#scopes.parentOf(each)!) as FunctionNode & { id: Node }).id,
        )
      if (this.#singletons.has(each) && !isFunction(each)) return this.#singletons.get(each)
      if (/^Class(?:Declaration|Expression)$/.test(each.type)) return undefined
    }
    return undefined
  }

  #isComputedPart(target: Node): boolean {
    return isMember(target) && propertyOf(target) === null
  }

  #nameOf(binding: Binding): string {
    const name = importOf(binding, this.#scopes)?.path.at(-1)
    return name && name !== 'default' ? name : binding.name
  }

  #add(node: Node, effects: number, state?: EffectSite['state']): void {
    const to = node.loc!.start.line
    let from = to
    for (const each of this.#scopes.ancestorsOf(node)) {
      from = each.loc!.start.line
      if (/(?:Statement|VariableDeclaration)$/.test(each.type) || isFunction(each)) break
    }
    const key = `${from} ${to} ${state?.name} ${state?.access}`
    this.#found.set(key, { from, to, effects: effects | (this.#found.get(key)?.effects ?? 0), ...(state && { state }) })
  }
}

function readsTestName(member: Member): boolean {
  return propertyOf(member) === 'currentTestName'
}
