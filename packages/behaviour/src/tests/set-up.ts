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
  statementsOf,
  walk,
} from '@test-overlap/syntax'
import { MOCKS_MODULE, textIn } from '../modules/facts.js'
import { writesOf } from '../modules/writes.js'
import type { FileResolver } from './file-resolver.js'

/** Text, and code that is still to be resolved. */
type Part = string | Node

/** Everything outside a test's body that bears on it. */
export interface SetUp {
  /** What holds around it and is no step: stubs, fixtures, and calls that are made as the file is collected. */
  surroundings: Part[]
  /** Its modifiers and timeout, those of its suites and hooks, and the conditions under which it is declared. */
  options: Part[]
  /** Outermost first. */
  hooks: { kind: string; call: CallExpression }[]
}

interface BlockSetUp extends Omit<SetUp, 'options'> {
  /** The statements that may keep the tests after them from being declared. */
  exits: Node[]
}

/** What a statement in a hook is to a test. An `aside` makes a value that it does not use, but could throw. */
export type HookRole = 'step' | 'surroundings' | 'tidying' | 'aside' | 'nothing'

export const HOLDS_CHECK = /\b(?:expect|assert)\b/

const PRAGMA = /@(?:(?:vitest|jest)-environment(?:-options)?|jsx\w*)[ \t]+.*?(?=\s*(?:\*\/|$))/gm
/** Tests that differ only in these still repeat each other, and the difference is a doubt. */
const TIDIES = /^(?:(?:clear|reset|restore)AllMocks|unstubAll\w+|useRealTimers|clearAllTimers)$/

/** Finds the set-up of each test of a file. */
export class SetUps {
  readonly environment: string
  readonly mocks: { specifier: string; call: Node }[] = []
  readonly #shared: FileResolver
  readonly #ofFile: Part[] = []
  /** The modules that have loaded before each write to a global or an import, and so did not see it as they loaded. */
  readonly #loadOrder: string[] = []
  readonly #ofBlocks = new Map<Node, BlockSetUp>()

  constructor(shared: FileResolver) {
    const { file } = shared
    this.#shared = shared
    this.environment = Array.from(file.text.matchAll(PRAGMA), ([pragma]) => pragma).join()
    const required: string[] = []
    // These hold for the whole file, whichever suite they stand in.
    walk(file.program, null, (node) => {
      if (node.type === 'ImportDeclaration' && node.specifiers.length === 0 && node.importKind !== 'type') {
        this.#ofFile.push(`import ${shared.moduleOf(node.source.value)}`)
      } else if (this.#isOfMocker(node)) {
        const name = calleeName(node)
        const specifier = MOCKS_MODULE.test(name) && node.arguments[0] ? textIn(node.arguments[0]) : null
        const isAtCollection = /^(?:un)?mock$/.test(name) || file.runsAtCollection(node)
        if (specifier !== null && isAtCollection) this.mocks.push({ specifier, call: node })
        else if (isAtCollection && !/^(?:fn|hoisted|mock[A-Z]\w*|mocked)$/.test(name)) this.#ofFile.push(node)
      } else if (writesOf(node, file.scopes).some(({ root }) => this.#isOutside(root)) && file.runsAtCollection(node)) {
        this.#ofFile.push(node)
        this.#loadOrder.push(required.join())
      } else if (isCall(node) && calleeName(node) === 'require' && node.arguments[0] && file.runsAtCollection(node)) {
        required.push(shared.moduleOf(textIn(node.arguments[0]) ?? ''))
      }
      return null
    })
  }

  of(test: CallExpression): SetUp {
    const { file } = this.#shared
    // A test gets its timeout as it is declared.
    const configs = this.#ofFile.filter(
      (part) =>
        typeof part !== 'string' && isCall(part) && calleeName(part) === 'setConfig' && part.start! < test.start!,
    )
    const setUp: SetUp = { surroundings: [...this.#ofFile], options: [...this.#loadOrder, ...configs], hooks: [] }
    const path = [test, ...file.scopes.ancestorsOf(test)].reverse()
    path.forEach((node, depth) => {
      if (node.type === 'CallExpression' && file.roles.has(node)) this.#addOptions(node, setUp)
      if (node.type === 'IfStatement' || node.type === 'ConditionalExpression')
        setUp.options.push(String(path[depth + 1] === node.consequent), node.test)
      if (node.type === 'LogicalExpression') setUp.options.push(node.operator, node.left)
      if (node.type === 'SwitchCase' || node.type === 'TryStatement') setUp.options.push(this.#placeOf(node))
      if (node.type !== 'Program' && node.type !== 'BlockStatement') return
      if (!this.#ofBlocks.has(node)) this.#ofBlocks.set(node, this.#ofBlock(node.body))
      const { surroundings, hooks, exits } = this.#ofBlocks.get(node)!
      setUp.options.push(...exits.filter((exit) => exit.start! < path[depth + 1].start!))
      setUp.surroundings.push(...surroundings)
      setUp.hooks.push(...hooks)
    })
    for (const { kind, call } of setUp.hooks) {
      const bearsOnSuite = kind === 'aroundAll' || (kind === 'afterAll' && this.#mayCheck(call))
      setUp.options.push(...call.arguments.slice(bearsOnSuite ? 0 : 1))
    }
    return setUp
  }

  /** `isUsed` says whether the test or anything else in its set-up uses a variable. */
  roleOf(statement: Node, isUsed: (variable: Node) => boolean): HookRole {
    const node = bare(statement.type === 'ExpressionStatement' ? statement.expression : statement)
    const isAssignment = node.type === 'AssignmentExpression' && node.operator === '='
    if (isAssignment && this.#isOutside(chainOf(node.left).root)) return 'surroundings'
    if (isAssignment && (node.left.type !== 'Identifier' || isUsed(node.left))) return 'step'
    const value = isAssignment ? bare(node.right) : node
    if (this.#isOfMocker(value) && TIDIES.test(calleeName(value))) return 'tidying'
    if (this.#isOfMocker(value)) return isAssignment && calleeName(value) === 'fn' ? 'nothing' : 'surroundings'
    let [acts, mayThrow] = [!isAssignment, false]
    walk(value, null, (each) => {
      acts ||= mayChangeOthers(each)
      mayThrow ||= isMember(each) || each.type === 'NewExpression'
      return null
    })
    return acts ? 'step' : mayThrow ? 'aside' : 'nothing'
  }

  /** The statements of a hook. Null where it is not a plain function that is written in place. */
  statementsOf(hook: CallExpression): Node[] | null {
    const callback = callbackOf(hook)
    return callback?.params.length === 0 ? statementsOf(callback) : null
  }

  #mayCheck(hook: Node): boolean {
    const helpers = [...this.#shared.variablesIn(hook)].filter(({ kind }) => kind !== 'import')
    return [hook, ...helpers.map(({ declaration }) => declaration)].some((each) =>
      HOLDS_CHECK.test(this.#shared.file.textOf(each)),
    )
  }

  #placeOf(node: Node): string {
    return `${this.#shared.path} ${node.start}`
  }

  #isOfMocker(node: Node): node is CallExpression {
    return isCall(node) && this.#shared.file.runnerName(chainOf(node).root) === 'vi'
  }

  #addOptions(call: CallExpression, { options, surroundings }: SetUp): void {
    const { root, names } = chainOf(call)
    options.push(...names.filter((name) => !/^(?:each|for|only|describe)$/.test(name)))
    // A project's own `test` brings its fixtures.
    if (this.#shared.file.runnerName(root) === null) surroundings.push(root)
    for (let node = bare(call.callee); node !== root;) {
      if (isCall(node) && !/^(?:each|for)$/.test(calleeName(node))) options.push(...node.arguments)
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
    const rest = call.arguments.slice(1)
    options.push(
      ...rest.filter((each) => (callbackOf(call) ? bare(each) !== callbackOf(call) : each.type !== 'Identifier')),
    )
  }

  #ofBlock(statements: readonly Node[]): BlockSetUp {
    const { file } = this.#shared
    const setUp: BlockSetUp = { surroundings: [], hooks: [], exits: statements.filter(mayLeaveBlock) }
    for (const statement of statements) {
      const expression = statement.type === 'ExpressionStatement' ? bare(statement.expression) : null
      if (expression && file.roles.get(expression) === 'hook') {
        setUp.hooks.push({ kind: file.hookKind(expression as CallExpression), call: expression as CallExpression })
      } else if (file.declaresTests(statement)) {
        // A hook under a condition may or may not hold for the tests outside it.
        if (!(expression && file.roles.has(expression)) && this.#holdsHook(statement))
          setUp.surroundings.push(this.#placeOf(statement))
      } else if (
        statement.type === 'VariableDeclaration'
          ? this.#callsHookMaker(statement)
          : this.#bearsOnAll(statement, expression)
      ) {
        setUp.surroundings.push(statement)
      }
    }
    return setUp
  }

  /** What is done to a variable of the file counts only for the tests that use it. Mocks are dealt with apart. */
  #bearsOnAll(statement: Node, expression: Node | null): boolean {
    if (isTypeOnly(statement) || /Declaration$|^EmptyStatement$/.test(statement.type)) return false
    if (!expression) return true
    const { root, names } = chainOf(expression.type === 'AssignmentExpression' ? expression.left : expression)
    const isToVariable = names.length > 0 || expression.type === 'AssignmentExpression'
    if (this.#isOfMocker(expression) && MOCKS_MODULE.test(calleeName(expression))) return false
    const changesFixtures = /^(?:scoped|override)$/.test(names.at(-1) ?? '')
    return !isToVariable || changesFixtures || this.#isOutside(root)
  }

  /** As in `const server = useServer()`, where that function of the file declares hooks. */
  #callsHookMaker(statement: Node): boolean {
    const { file } = this.#shared
    const { init } = (statement as { declarations: { init?: Node | null }[] }).declarations[0]
    const maker =
      init && !isFunction(init) && chainOf(init).hasCall ? file.scopes.bindingOf(chainOf(init).root) : undefined
    return maker !== undefined && this.#holdsHook(maker.declaration)
  }

  #holdsHook(root: Node): boolean {
    const { roles } = this.#shared.file
    let holds = false
    walk(root, false, (node, _, isInside) => {
      holds ||= !isInside && roles.get(node) === 'hook'
      return isInside || roles.has(node)
    })
    return holds
  }

  #isOutside(root: Node): boolean {
    const { scopes } = this.#shared.file
    const binding = scopes.bindingOf(root)
    return binding ? importOf(binding, scopes) !== null : scopes.globals.has(root)
  }
}

/** A constructor can change what it is given. */
function mayChangeOthers(node: Node): boolean {
  if (node.type === 'NewExpression') return node.arguments.length > 0
  if (node.type === 'UnaryExpression') return node.operator === 'delete'
  return isCall(node) || /^(?:(?:Await|Assignment|Update|TaggedTemplate)Expression|SpreadElement)$/.test(node.type)
}

function mayLeaveBlock(statement: Node): boolean {
  if (statement.type === 'ExpressionStatement') return false
  let leaves = false
  walk(statement, false, (node, _, isInFunction) => {
    leaves ||= !isInFunction && /^(?:Return|Continue|Break)Statement$/.test(node.type)
    return isInFunction || isFunction(node)
  })
  return leaves
}
