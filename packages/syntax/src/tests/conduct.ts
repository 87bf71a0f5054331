import type { Node } from '@babel/types'
import { writesOf } from '../effects/writes.js'
import { shortHash } from '../hash.js'
import { importOf, isOfProject } from '../imports.js'
import {
  bare,
  calleeName,
  chainOf,
  isCall,
  isFunction,
  isMember,
  isTypeWrapper,
  propertyOf,
  stringOf,
} from '../nodes.js'
import type { Call } from '../nodes.js'
import { walk } from '../parse.js'
import { initOf } from '../scopes.js'
import type { Binding } from '../scopes.js'
import { CHANGES, OVERWRITES, QUERIES, RANDOM_MODULE, RANDOM_NAME, READS, RESETS } from '../vocabulary.js'
import type { FileMeanings } from './meanings.js'
import { isData } from './shape.js'

/**
 * How code treats an object that outlives the test, weakest first. `pass` hands plain data to other code, and `use`
 * hands over or calls any other object. Whether those two change it, only the run can say.
 */
export const TREATMENTS = ['read', 'pass', 'use', 'change'] as const
export type Treatment = (typeof TREATMENTS)[number]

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

export type Trait =
  | 'random'
  | 'reads-clock'
  | 'own-name'
  | 'stored-snapshot'
  | 'foreign-snapshot'
  | 'checks'
  | 'counts-checks'
  | 'clears-calls'
  | 'resets-modules'
  | 'calls-project'
  | 'mocks-modules'
  | 'wide-fixture'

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
const STATELESS_MODULE =
  /testing-library|^(?:supertest|react|preact|vue|solid-js|zod|chai|(?:node:)?(?:assert|path|url|util))(?:\/|$)/
const SENDS_CHANGE = /\b(?:POST|PUT|PATCH|DELETE)\b|\.(?:post|put|patch|del|delete)\(|method: *['"`](?!get)/i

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
export function conductOf(root: Node, shared: FileMeanings): Conduct {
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
  readonly #file: FileMeanings['file']

  constructor(root: Node, { file }: FileMeanings) {
    this.#root = root
    this.#file = file
  }

  visit(node: Node, runsInTest: boolean): void {
    this.#noteTraits(node)
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') this.#noteName(node, runsInTest)
    if (!runsInTest) return
    for (const { root, target, method, manner } of writesOf(node, (name) => CHANGES.test(name) || RESETS.test(name))) {
      this.#noteWrite(node, this.#subjectOf(root, target), target, method, manner === 'replace')
    }
    if (isCall(node)) this.#noteCall(node)
    if (isMember(node) && propertyOf(node) === 'mock' && this.#file.runnerName(node.object) !== 'vi')
      this.#noteCallsChecked(node.object)
  }

  #noteTraits(node: Node): void {
    const { traits } = this.conduct
    const name = isCall(node) ? calleeName(node) : ''
    if (isCall(node) && RANDOM_NAME.test(name) && (/andom|Key/.test(name) || node.callee.type === 'Identifier'))
      traits.add('random')
    if (
      /^(?:Date|performance)\.now\(|^new Date\(\)/.test(
        isCall(node) || node.type === 'NewExpression' ? this.#start(node) : '',
      )
    )
      traits.add('reads-clock')
    if (name === 'getCurrentTest' || (name === 'getState' && this.#start(node).startsWith('expect')))
      traits.add('own-name')
    if (
      node.type === 'ObjectPattern' &&
      isFunction(this.#file.scopes.parentOf(node) ?? node) &&
      /[{,]\s*task\b/.test(this.#file.textOf(node))
    )
      traits.add('own-name')
    if (isMember(node) && propertyOf(node) === 'task' && /^(?:ctx|context|t|c)\./.test(this.#start(node)))
      traits.add('own-name')
    if (/^to(?:Match|ThrowErrorMatching)Snapshot$|^matchSnapshot$/.test(name)) traits.add('stored-snapshot')
    else if (/^to\w+(?<!Inline|File)Snapshot$|^toMatchScreenshot$/.test(name)) traits.add('foreign-snapshot')
    if (name === 'hasAssertions') traits.add('counts-checks')
    if (node.type === 'ThrowStatement' || (isCall(node) && /^(?:expect|assert)\b/.test(this.#start(node))))
      traits.add('checks')
    if (node.type === 'ObjectProperty' && /^scope: *['"](?:file|worker)/.test(this.#start(node)))
      traits.add('wide-fixture')
    if (isCall(node) && /^(?:do)?[mM]ock$/.test(name)) traits.add('mocks-modules')
  }

  #start({ start }: Node): string {
    return this.#file.text.slice(start!, start! + 20)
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
    if (name !== null) treat(this.conduct, name, runsInTest ? this.#treatmentOf(node, binding) : 'read')
  }

  #treatmentOf(use: Node, binding: Binding): Treatment {
    const { scopes } = this.#file
    let outer = use
    let parent = scopes.parentOf(outer)!
    while ((isMember(parent) && parent.object === outer) || isTypeWrapper(parent))
      [outer, parent] = [parent, scopes.parentOf(parent)!]
    const init = initOf(binding)
    if (parent.type === 'TaggedTemplateExpression' && binding.kind === 'import') return 'read'
    // A mock remembers its calls and no more, which matters only to the tests that check them.
    if (outer === use && this.#isMock(binding)) return 'read'
    if (isCall(parent) && parent.callee === outer) {
      const name = outer === use ? '' : calleeName(parent)
      if (
        (outer === use && binding.kind === 'import') ||
        QUERIES.test(name) ||
        READS.test(name) ||
        this.#isSafeRequest(parent)
      )
        return 'read'
    } else if (isCall(parent)) {
      const next = scopes.parentOf(scopes.parentOf(parent)!)
      if (/^(?:expect|assert)\b/.test(this.#start(parent)) || (next && isCall(next) && this.#isSafeRequest(next)))
        return 'read'
    } else if (
      /^(?:Template|Binary|Unary|Update|Assignment)\w+$/.test(parent.type) &&
      !(parent.type === 'AssignmentExpression' && parent.right === outer)
    ) {
      return 'read'
    }
    if (outer !== use && /^(?:ReturnStatement|ArrowFunctionExpression)$/.test(parent.type)) return 'pass'
    if (init && isPlain(init, this.#file))
      return init.type === 'RegExpLiteral' && /[gy]/.test(init.flags) ? 'change' : 'pass'
    // What another package's object does when it is used is never seen.
    const maker =
      init && (init.type === 'NewExpression' || isCall(init)) ? scopes.bindingOf(chainOf(init.callee).root) : undefined
    const source = maker && importOf(maker, scopes)
    const isForeign =
      source &&
      !isOfProject(source) &&
      !STATELESS_MODULE.test(source.specifier) &&
      !/^(?:vitest|@jest)/.test(source.specifier)
    return isForeign ? 'change' : 'use'
  }

  #isMock({ declaration, name, isReassigned }: Binding): boolean {
    const text = declaration.type === 'VariableDeclarator' && !isReassigned ? this.#file.textOf(declaration) : ''
    return new RegExp(
      `${name.replaceAll('$', '\\$')}\\s*[:=]\\s*(?:vi|jest)\\.(?:fn|spyOn|hoisted\\(\\(\\) => vi\\.fn)\\b`,
    ).test(text)
  }

  /** By the rules of HTTP, a GET leaves the server as it was. */
  #isSafeRequest(call: Call): boolean {
    const name = calleeName(call)
    const isGet =
      /^(?:get|head)$/.test(name) && call.arguments.length === 1 && /^['"`]\//.test(this.#start(call.arguments[0]))
    return (
      isGet ||
      (/^(?:request|fetch|inject)$/.test(name) &&
        isMember(call.callee) &&
        !SENDS_CHANGE.test(this.#file.textOf(this.#root)))
    )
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
    } else if (!method.endsWith('Once')) {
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
    if (/^(?:clear|reset)AllMocks$/.test(name)) this.conduct.traits.add('clears-calls')
    if (/^(?:resetModules|isolateModules\w*)$/.test(name)) this.conduct.traits.add('resets-modules')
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

function isPlain(init: Node, file: FileMeanings['file']): boolean {
  return (
    isData(init, file.scopes) || (/^(?:Object|Array)Expression$/.test(init.type) && !/\bnew\b/.test(file.textOf(init)))
  )
}
