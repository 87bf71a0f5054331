import type { CallExpression, Node } from '@babel/types'
import {
  bare,
  calleeName,
  chainOf,
  importOf,
  initOf,
  isCall,
  isFunction,
  isMember,
  isWithin,
  propertyOf,
  RUNNER_MODULES,
  stringOf,
  typesIn,
  walk,
} from '@test-overlap/syntax'
import type { Binding, SuiteTree } from '@test-overlap/syntax'
import { MOCKS_MODULE, textIn } from '../modules/facts.js'
import { holdsNoState, isStatelessGlobal } from '../modules/names.js'
import type { FileResolver } from '../tests/file-resolver.js'
import type { SetUp } from '../tests/set-up.js'
import { DISK_MODULE, readsNoFile, stubsIn } from './disk.js'
import { isOfProjectSetUp, mayBeInherited } from './members.js'

/** `if-loaded` is for what the project's code could have changed as it loaded, such as the DOM or a mock. */
export type Reach = 'nothing' | 'if-loaded' | 'project'

// Whatever is not listed here is taken to lead to the project.
const SELF_CONTAINED_MODULE =
  /^(?:(?:node:)?(?:assert(?:\/strict)?|path|util|url|querystring|events|buffer|os|crypto|stream)|chai)$/
const RENDERING_MODULE = /^(?:@testing-library\/.*|react|react-dom(?:\/\w+)?)$/
const SELF_CONTAINED_GLOBAL =
  /^(?:expect|vi|test|console|(?:set|clear)(?:Timeout|Interval|Immediate)|queueMicrotask|performance|crypto|Abort\w+|Blob|FormData|Request|Response|__dirname|__filename|fail)$/
const DOM_GLOBAL = /^(?:document|(?:local|session)Storage|\w*Event(?:Target)?|\w*Element|File)$/
const PROCESS_MEMBER = /^(?:cwd|exit|argv|platform|stdout|stderr|nextTick|hrtime)$/
const LOADS_REAL_MODULE = /^(?:importActual|requireActual|importMock|requireMock|createMockFromModule)$/

/** Follows all that the tests of a file use, to see whether any of it can lead to the project. */
export class ProjectReach {
  /** Whether the file asks for a module that may be the project's, and that it has not replaced. */
  loadsProject = false
  readonly #file: SuiteTree
  readonly #shared: FileResolver
  /** By module. The factory is absent where the runner makes the mock from the real module. */
  readonly #mocks = new Map<string, { factory: Node | undefined }>()
  /** Such as `process.env.PORT`. */
  readonly #assigned = new Set<string>()
  readonly #typeNames = new Map<string, Node>()
  /** The names of all the properties that the file writes out. */
  readonly #keys = new Set<string>()
  #hasSideEffectImport = false
  /** Otherwise its JSX may compile to calls of the project's own runtime. */
  #usesReact = false

  constructor(shared: FileResolver) {
    const file = (this.#file = shared.file)
    this.#shared = shared
    const loads: Node[] = []
    walk(file.program, null, (node) => {
      if (node.type === 'AssignmentExpression')
        this.#assigned.add(file.textOf(bare(node.left)).replace(/^(?:globalThis|window)\./, 'global.'))
      if ('key' in node) this.#keys.add(file.textOf(node.key).replace(/['"]/g, ''))
      if (isMember(node) && file.scopes.isAssigned(node)) this.#keys.add(propertyOf(node) ?? '')
      if (node.type === 'ImportDeclaration')
        this.#usesReact ||= /^(?:@testing-library\/)?react$/.test(node.source.value) && !file.text.includes('@jsx')
      if (/^TS(?:TypeAlias|Interface|Enum)Declaration$/.test(node.type))
        this.#typeNames.set(file.textOf((node as { id: Node }).id), node)
      if (node.type === 'ImportDeclaration')
        for (const { local } of node.specifiers) this.#typeNames.set(local.name, node)
      if ((node.type === 'ImportDeclaration' && node.importKind !== 'type') || this.#isLoader(node)) loads.push(node)
      const specifier =
        this.#isOfMocker(node) && MOCKS_MODULE.test(calleeName(node)) && node.arguments[0]
          ? textIn(node.arguments[0])
          : null
      if (specifier === null || !isCall(node)) return null
      const isWholeFile =
        /^mock$/.test(calleeName(node)) ||
        (!/un|dont/i.test(calleeName(node).replace('unstable', '')) && file.runsAtCollection(node))
      const factory = node.arguments[1] && bare(node.arguments[1])
      // In a native module, Jest's `mock` leaves imports as they are.
      const mayBeIdle = calleeName(node) === 'mock' && /\bjest\b[^\n]*@jest\/globals/.test(file.text)
      if (isWholeFile && !mayBeIdle && (!factory || isFunction(factory)))
        this.#mocks.set(shared.moduleOf(specifier), { factory })
      else this.#mocks.delete(shared.moduleOf(specifier))
      return null
    })
    for (const node of loads) {
      const specifier =
        node.type === 'ImportDeclaration' ? node.source.value : stringOf((node as CallExpression).arguments[0] ?? node)
      if (
        specifier !== null &&
        (isHarmless(specifier) ||
          (this.#mocks.get(shared.moduleOf(specifier))?.factory && !this.#loadsRealModule(node)))
      )
        continue
      this.loadsProject ||= specifier === null || !process.getBuiltinModule(specifier)
      const isBare =
        node.type === 'ImportDeclaration'
          ? node.specifiers.length === 0
          : file.scopes.parentOf(node)?.type === 'ExpressionStatement' && file.runsAtCollection(node)
      this.#hasSideEffectImport ||= isBare
    }
  }

  /** Also gives the first function of the file that the test calls, which may stand in for the real one. */
  of(test: CallExpression, { hooks, surroundings, options }: SetUp): { reach: Reach; standIn?: Binding } {
    const { scopes } = this.#file
    let reach: Reach = this.#hasSideEffectImport ? 'project' : 'nothing'
    let standIn: Binding | undefined
    const note = (found: Reach): void => void (reach = reach === 'project' || found === 'nothing' ? reach : found)
    const seen = new Set<Node | Binding>()
    const own = [test, ...hooks.map(({ call }) => call)]
    const stubs = stubsIn([test, ...hooks.flatMap(({ kind, call }) => (kind === 'beforeEach' ? call : []))], this.#file)
    const isOfEachTest = (node: Node): boolean =>
      isWithin(node, test) || hooks.some(({ kind, call }) => kind.endsWith('Each') && isWithin(node, call))

    const followBinding = (binding: Binding, use: Node): void => {
      const source = importOf(binding, scopes)
      if (source) return followModule(source.specifier, use)
      const init = initOf(binding)
      const isCallable = binding.kind === 'function' || binding.kind === 'class' || (init !== null && isFunction(init))
      if (isCallable && isWithin(use, test) && 'callee' in scopes.parentOf(use)!) standIn ??= binding
      if (seen.has(binding) || own.some((each) => isWithin(binding.id, each))) return
      seen.add(binding)
      if (binding.kind === 'parameter' || binding.scope.type.startsWith('For')) {
        // A helper's parameter is what its callers pass, and those are followed. A row comes from its table.
        const declaresTests = this.#file.declaresTests(binding.scope)
        const call = scopes.parentOf(binding.scope)
        if (binding.scope.type === 'ForOfStatement') follow(binding.scope.right)
        else if (declaresTests && call && isCall(call))
          for (const each of [call.callee, ...call.arguments.filter((given) => given !== binding.scope)]) follow(each)
        else if (declaresTests) note('project')
        return
      }
      follow(binding.declaration)
      if (holdsNoState(binding, scopes) || isCallable) return
      // Whatever else is done with a shared value may have put the project's work into it.
      const isRenewed = hooks.some(
        ({ kind, call }) =>
          kind === 'beforeEach' && binding.references.some((each) => scopes.isAssigned(each) && isWithin(each, call)),
      )
      for (const other of isRenewed ? [] : binding.references) {
        const statement = [...scopes.ancestorsOf(other)].find(({ type }) =>
          /(?<!Block)Statement$|Declaration$/.test(type),
        )!
        const isInFactory = [...this.#mocks.values()].some(({ factory }) => factory && isWithin(other, factory))
        if (isInFactory) note(this.#callsItself(binding, test) ? 'nothing' : 'if-loaded')
        else if (!this.#file.declaresTests(statement)) follow(statement)
        if (!isInFactory && !isWithin(other, test) && !this.#callsItself(binding, test)) note('if-loaded')
      }
    }

    const followModule = (specifier: string, use: Node): void => {
      const mock = this.#mocks.get(this.#shared.moduleOf(specifier))
      if (!mock && DISK_MODULE.test(specifier) && readsNoFile(use, stubs, this.#file)) return note('if-loaded')
      if (!mock)
        return note(RENDERING_MODULE.test(specifier) ? 'if-loaded' : isHarmless(specifier) ? 'nothing' : 'project')
      const binding = scopes.bindingOf(use)
      if (!binding || !this.#callsItself(binding, test)) note(isWithin(use, test) ? 'if-loaded' : 'nothing')
      if (mock.factory) follow(mock.factory)
      // A mock that the runner made keeps the real module's names and constants.
      if (
        mock.factory
          ? (mock.factory as { params: Node[] }).params.length > 0
          : !binding || !this.#callsItself(binding, test)
      )
        note('project')
    }

    const follow = (root: Node): void => {
      if (seen.has(root) || reach === 'project') return
      seen.add(root)
      for (const name of typesIn(root, this.#file).match(/[\w$]+/g) ?? []) {
        const declared = this.#typeNames.get(name)
        if (declared?.type === 'ImportDeclaration') note(isHarmless(declared.source.value) ? 'nothing' : 'project')
        else if (declared) follow(declared)
      }
      walk(root, null, (node, parent) => {
        const binding = scopes.bindingOf(node)
        if (isOfProjectSetUp(node, this.#file)) note('project')
        if (mayBeInherited(node, this.#keys, this.#file)) note('if-loaded')
        if (/^JSX(?:Element|Fragment)$/.test(node.type)) note(this.#usesReact ? 'if-loaded' : 'project')
        // A spy that is older than the test may have seen the project load.
        if (this.#isOfMocker(node) && calleeName(node) === 'spyOn' && !isOfEachTest(node)) note('if-loaded')
        if (this.#isLoader(node)) {
          const specifier = node.arguments[0] ? stringOf(node.arguments[0]) : null
          if (specifier === null || (this.#loadsRealModule(node) && !isHarmless(specifier))) note('project')
          else followModule(specifier, node)
        } else if (binding && binding.id !== node) followBinding(binding, node)
        else if (scopes.globals.has(node)) note(this.#reachOfGlobal(node as Node & { name: string }, parent))
        else if (
          node.type === 'MetaProperty' &&
          !(isMember(parent) && /^(?:url|dirname|filename)$/.test(propertyOf(parent) ?? ''))
        )
          note('project')
        else if (
          node.type === 'ThisExpression' &&
          own.includes(scopes.parentOf(scopes.functionAround(node) ?? node) as CallExpression)
        )
          note('project')
        return null
      })
    }

    for (const call of own) for (const each of [call.callee, ...call.arguments]) follow(each)
    for (const each of [...surroundings, ...options]) if (typeof each !== 'string') follow(each)
    return { reach, standIn }
  }

  /** Whether the test itself calls a mock, and so does not rest on calls that the project made. */
  #callsItself({ references }: Binding, test: Node): boolean {
    const { scopes } = this.#file
    return references.some((use) => {
      let callee = use
      while (isMember(scopes.parentOf(callee)!)) callee = scopes.parentOf(callee)!
      const call = scopes.parentOf(callee)!
      const isMock =
        !scopes.bindingOf(use)!.declaration.type.startsWith('Variable') ||
        /\b(?:vi|jest)\.fn\b|import\(|require\(/.test(this.#file.textOf(scopes.bindingOf(use)!.declaration))
      return (
        isMock &&
        isWithin(use, test) &&
        isCall(call) &&
        call.callee === callee &&
        !chainOf(call).names.some((name) => name.startsWith('mock'))
      )
    })
  }

  #reachOfGlobal(node: Node & { name: string }, parent: Node): Reach {
    const name = this.#file.runnerName(node) ?? node.name
    const member = isMember(parent) && parent.object === node ? propertyOf(parent) : null
    const outer = this.#file.scopes.parentOf(parent)
    // As in `expect(console.warn)`, where a set-up file may have put the spy.
    if (name === 'console' && member && !(outer && isCall(outer) && outer.callee === parent)) return 'if-loaded'
    if (
      isStatelessGlobal(name) ||
      SELF_CONTAINED_GLOBAL.test(name) ||
      /^(?:before|after)(?:Each|All)$|^(?:describe|require)$/.test(name)
    )
      return 'nothing'
    if (name === 'Function' && isCall(parent) && parent.callee !== node) return 'nothing'
    if (DOM_GLOBAL.test(name)) return 'if-loaded'
    const whole = member === 'env' ? this.#file.scopes.parentOf(parent)! : parent
    const isOwnDoing = [whole, parent, node].some((each) =>
      isMember(each) || each === node ? this.#isAssigned(each) : false,
    )
    if (name === 'process' && PROCESS_MEMBER.test(member ?? '')) return 'if-loaded'
    // To keep all of it, so as to put it back, is not to read it.
    const isKept = member === 'env' && !isMember(whole) && !isCall(whole)
    return isOwnDoing || isKept ? 'if-loaded' : 'project'
  }

  #isAssigned(node: Node): boolean {
    const text = this.#file.textOf(node).replace(/^(?:globalThis|window)\./, 'global.')
    return text !== 'process.env' && (this.#assigned.has(text) || this.#assigned.has(`global.${text}`))
  }

  #isOfMocker(node: Node): node is CallExpression {
    return isCall(node) && this.#file.runnerName(chainOf(node).root) === 'vi'
  }

  #loadsRealModule(node: Node): boolean {
    return this.#isOfMocker(node) && LOADS_REAL_MODULE.test(calleeName(node))
  }

  #isLoader(node: Node): node is CallExpression {
    return (
      isCall(node) &&
      (node.callee.type === 'Import' ||
        (this.#file.textOf(node.callee).startsWith('require') &&
          chainOf(node).root.type === 'Identifier' &&
          !chainOf(node.callee).hasCall) ||
        this.#loadsRealModule(node))
    )
  }
}

function isHarmless(specifier: string): boolean {
  return SELF_CONTAINED_MODULE.test(specifier) || RENDERING_MODULE.test(specifier) || RUNNER_MODULES.includes(specifier)
}
