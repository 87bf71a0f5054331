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
  propertyOf,
  shortHash,
  stringOf,
  walk,
} from '@test-overlap/syntax'
import type { Binding, Call } from '@test-overlap/syntax'
import { writesOf } from '../effects/writes.js'
import { CHANGES, OVERWRITES, RANDOM_MODULE, RESETS, STATELESS_MODULE } from '../vocabulary.js'
import type { FileResolver } from './resolver.js'
import { traitOf } from './traits.js'
import type { Trait } from './traits.js'
import { treatmentOf, TREATMENTS } from './treatment.js'
import type { Treatment } from './treatment.js'

/** What a piece of a test file does to things outside itself, by its text alone. */
export interface Conduct {
  /** By the name of the state: a variable of the file, or an import. */
  treats: Map<string, Treatment>
  /** The state that it replaces or empties. */
  renews: Set<string>
  /** Changes to globals, timers and mocks, which any later test may feel. The value is null for one that builds up. */
  alters: Map<string, string | null>
  /** The kinds of such change that it undoes: the start of their keys. */
  undoes: Set<string>
  /** The shared mocks whose calls it checks. */
  checksCallsOf: Set<string>
  /** The variables of the file that it names. */
  reaches: Set<Binding>
  traits: Set<Trait>
}

const UNDONE_BY: Record<string, string[]> = {
  useRealTimers: ['vi.useFakeTimers', 'vi.setSystemTime'],
  unstubAllEnvs: ['vi.stubEnv'],
  unstubAllGlobals: ['vi.stubGlobal'],
  restoreAllMocks: ['vi.spyOn', 'vi.replaceProperty'],
  mockRestore: ['vi.spyOn'],
  resetAllMocks: ['mock ', 'vi.spyOn'],
  doUnmock: ['vi.doMock'],
}
const LASTING_VI = /^(?:useFakeTimers|setSystemTime|stubEnv|stubGlobal|spyOn|replaceProperty|doMock|setMock|setConfig)$/
const STATELESS = /^(?:console|Promise|Object|Reflect|expect|Math|JSON|Array|Date|Buffer)$/

export function noConduct(): Conduct {
  return {
    treats: new Map(),
    renews: new Set(),
    alters: new Map(),
    undoes: new Set(),
    checksCallsOf: new Set(),
    reaches: new Set(),
    traits: new Set(),
  }
}

export function treat({ treats }: Pick<Conduct, 'treats'>, name: string, how: Treatment): void {
  if (TREATMENTS.indexOf(how) >= TREATMENTS.indexOf(treats.get(name) ?? 'read')) treats.set(name, how)
}

/** Code that ran when the file was collected is done with, so of that only the functions count. */
export function conductOf(root: Node, shared: FileResolver): Conduct {
  const finder = new ConductFinder(root, shared)
  walk(root, !shared.file.runsAtCollection(root), (node, _, runsInTest) => {
    finder.visit(node, runsInTest)
    return runsInTest || isFunction(node)
  })
  return finder.conduct
}

class ConductFinder {
  readonly conduct = noConduct()
  readonly #root: Node
  readonly #file: FileResolver['file']

  constructor(root: Node, { file }: FileResolver) {
    this.#root = root
    this.#file = file
  }

  visit(node: Node, runsInTest: boolean): void {
    const trait = traitOf(node, this.#file)
    if (trait) this.conduct.traits.add(trait)
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') this.#noteName(node, runsInTest)
    if (!runsInTest && isCall(node) && /^mock\w+Once$/.test(calleeName(node))) this.conduct.traits.add('queues-answers')
    if (!runsInTest) return
    for (const { root, target, method, manner } of writesOf(node, (name) => CHANGES.test(name) || RESETS.test(name))) {
      this.#noteWrite(node, this.#subjectOf(root, target), target, method, manner === 'replace')
    }
    if (isCall(node)) this.#noteCall(node)
    if (isMember(node) && propertyOf(node) === 'mock' && this.#file.runnerName(node.object) !== 'vi')
      this.#noteCallsChecked(node.object)
  }

  #noteName(node: Node, runsInTest: boolean): void {
    const { scopes } = this.#file
    const binding = scopes.bindingOf(node)
    if (!binding || binding.id === node || this.#isLocal(binding)) return
    const source = importOf(binding, scopes)
    if (source && RANDOM_MODULE.test(source.specifier)) this.conduct.traits.add('random')
    if (source && runsInTest && isOfProject(source)) this.conduct.traits.add('calls-project')
    if (!source) this.conduct.reaches.add(binding)
    const name = this.#stateOf(binding)
    if (name !== null)
      treat(this.conduct, name, runsInTest ? treatmentOf(node, binding, this.#root, this.#file) : 'read')
  }

  /** `vi.mocked(x)` and `request(x)` stand for `x`. */
  #subjectOf(root: Node, target: Node): Node {
    for (
      let node = bare(target);
      node !== root && (isMember(node) || isCall(node));
      node = bare(isCall(node) ? node.callee : node.object)
    ) {
      if (isCall(node) && /^(?:mocked|request|supertest)$/.test(calleeName(node)) && node.arguments[0])
        return chainOf(node.arguments[0]).root
    }
    return root
  }

  #noteWrite(node: Node, root: Node, target: Node, method: string | null, replaces: boolean): void {
    const { scopes } = this.#file
    const binding = scopes.bindingOf(root)
    if (
      root.type !== 'Identifier' ||
      (binding && this.#isLocal(binding)) ||
      /^(?:vi|expect)$/.test(this.#file.runnerName(root) ?? '')
    )
      return
    const source = binding && importOf(binding, scopes)
    const renews =
      method === null
        ? replaces && (target === root || propertyOf(target as Parameters<typeof propertyOf>[0]) === 'length')
        : RESETS.test(method)
    if (method?.startsWith('mock')) return this.#noteMocking(node, target, method, binding)
    const name = binding && this.#stateOf(binding)
    if (name && (!source || (isOfProject(source) && method !== null))) {
      // A method of what a call gives, as in `z.string().set()`, leaves the callee alone.
      if (source && chainOf(target).hasCall && chainOf(target).root === root) return
      // Setting one property of a holder leaves the rest of it alone.
      const part =
        method === null && replaces && !renews && isMember(target) && bare(target.object) === root
          ? propertyOf(target)
          : null
      if (part !== null) {
        this.conduct.renews.add(`${name}.${part}`)
        return treat(this.conduct, `${name}.${part}`, 'change')
      }
      if (renews) this.conduct.renews.add(name)
      return treat(this.conduct, name, 'change')
    }
    if (
      method !== null &&
      (chainOf(target).hasCall ||
        (source ? isOfProject(source) || STATELESS_MODULE.test(source.specifier) : STATELESS.test(root.name)))
    )
      return
    if (renews) this.conduct.undoes.add(this.#file.textOf(target))
    else
      this.#alter(
        `${this.#file.textOf(target)} ${method ?? ''}`,
        method === null ? replaces : OVERWRITES.test(method),
        node,
      )
  }

  #noteMocking(node: Node, target: Node, method: string, binding: Binding | undefined): void {
    const key = `mock ${this.#file.textOf(target)}`
    const name = binding && this.#stateOf(binding)
    if (/^mock(?:Clear|Reset|Restore)$/.test(method)) {
      this.conduct.renews.add(`calls of ${name ?? this.#file.textOf(target)}`)
      if (method !== 'mockClear') this.conduct.undoes.add(key)
    } else if (method.endsWith('Once')) {
      this.conduct.traits.add('queues-answers')
    } else {
      this.#alter(key, true, node)
    }
  }

  #noteCall(call: Call): void {
    const name = calleeName(call)
    const { root } = chainOf(call)
    const runnerName = this.#file.runnerName(root)
    if (runnerName === 'vi' && LASTING_VI.test(name) && !this.#isOnLocal(call.arguments[0])) {
      const what = call.arguments.slice(
        0,
        /^(?:spyOn|replaceProperty)$/.test(name) ? 2 : /^(?:stub|\w+Mock)/.test(name) ? 1 : 0,
      )
      const statement = [...this.#file.scopes.ancestorsOf(call)].find(({ type }) => /Statement|Declarator/.test(type))
      this.#alter(
        `vi.${name} ${what.map((each) => stringOf(each) ?? this.#file.textOf(each))}`,
        true,
        statement ?? call,
      )
    }
    if (Object.hasOwn(UNDONE_BY, name)) for (const kind of UNDONE_BY[name]) this.conduct.undoes.add(kind)
    const source = this.#sourceOf(root)
    // A function that another package exports, such as `writeFileSync`.
    if (
      source &&
      call.callee === root &&
      !isOfProject(source) &&
      !STATELESS_MODULE.test(source.specifier) &&
      !runnerName &&
      CHANGES.test(name)
    ) {
      this.#alter(`${source.specifier} ${name}`, false, call)
    }
    if (runnerName === 'expect' && /Called|Returned/.test(name)) {
      let inner: Node = call
      while (isCall(inner) ? bare(inner.callee) !== root : isMember(inner))
        inner = bare(isCall(inner) ? inner.callee : (inner as Extract<Node, { object: Node }>).object)
      if (isCall(inner) && inner.arguments[0]) this.#noteCallsChecked(inner.arguments[0])
    }
  }

  #noteCallsChecked(mock: Node): void {
    const root = this.#subjectOf(chainOf(mock).root, mock)
    const binding = this.#file.scopes.bindingOf(root)
    if (!binding || !this.#isLocal(binding))
      this.conduct.checksCallsOf.add((binding && this.#stateOf(binding)) ?? this.#file.textOf(mock))
  }

  #alter(key: string, overwrites: boolean, node: Node): void {
    const { alters, undoes } = this.conduct
    // A second assignment to the same thing is there to put it back.
    if (alters.has(key) && node.type === 'AssignmentExpression') undoes.add(key)
    alters.set(key, overwrites ? shortHash(this.#file.textOf(node).replace(/\s+/g, '')) : null)
  }

  #sourceOf(node: Node): ReturnType<typeof importOf> {
    const binding = this.#file.scopes.bindingOf(node)
    return binding ? importOf(binding, this.#file.scopes) : null
  }

  #isOnLocal(node: Node | undefined): boolean {
    const binding = node && this.#file.scopes.bindingOf(chainOf(node).root)
    return (
      binding !== undefined && this.#isLocal(binding) && !/import|require/.test(this.#file.textOf(binding.declaration))
    )
  }

  #isLocal({ scope }: Binding): boolean {
    return scope.type !== 'Program' && this.#root.start! <= scope.start! && scope.end! <= this.#root.end!
  }

  /** Null for a name that holds no state: a function, a class, a plain value or a whole module. */
  #stateOf(binding: Binding): string | null {
    const source = importOf(binding, this.#file.scopes)
    if (source) {
      const name = source.path.length === 0 || source.path[0] === 'default' ? binding.name : source.path.at(-1)!
      return isOfProject(source) && source.path.length > 0 && /^[a-z]../.test(name) ? name : null
    }
    const init = initOf(binding)
    const isFixed =
      binding.kind !== 'variable' || (init !== null && (isFunction(init) || /^(?!RegExp)\w+Literal$/.test(init.type)))
    return isFixed && !binding.isReassigned ? null : `${binding.name}@${binding.id.start}`
  }
}
