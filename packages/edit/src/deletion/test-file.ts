import type { BlockStatement, Comment, Node, Program } from '@babel/types'
import {
  assertsOnTypes,
  followsExpectedError,
  isWithin,
  MOCKER_NAMES,
  namesIn,
  patternOf,
  roleOfName,
  rootNameOf,
} from '@test-overlap/syntax'
import type { Position } from '@test-overlap/syntax'
import type { Imports, Module } from '../imports.js'
import { TestTree } from '../test-tree.js'
import { variesWithEnvironment } from '../varying.js'
import { orphansOf } from './orphans.js'
import type { LeftReason } from './reasons.js'
import { statementSpans } from './statements.js'
import { cut } from './text-edit.js'
import { callsTypeAssertion } from './type-checks.js'

export interface TestFileEdit {
  /** Null when nothing is left that tests anything. */
  text: string | null
  /** The declarations that had to stay, with the reason. */
  refused: Map<Position, LeftReason>
  /** The comments that go with the removed code. */
  comments: Comment[]
}

const DECLARATION = /^(?:Variable|Function|Class|TS\w+)Declaration$|^EmptyStatement$/
/** As `vi.mock` and `expect.extend` are, and `expect(x).toBe` is not. */
const PREPARING_CALL = new RegExp(`^${patternOf([...MOCKER_NAMES, 'expect'])}\\s*\\.`)

/** Takes whole declarations out of a test file, and then whatever is there only for them. */
export function removeDeclarations(
  module: Module,
  doomed: readonly Position[],
  staying: readonly Position[],
  imports: Imports,
): TestFileEdit {
  const { tree, file } = module
  const refused = new Map<Position, LeftReason>()
  for (const place of doomed) {
    const reason = whyItStays(module, place, imports)
    if (reason) refused.set(place, reason)
  }

  // Each round that fails keeps one more test, which changes what the others take along.
  let removal: Removal
  for (;;) {
    const going = doomed.filter((place) => !refused.has(place))
    removal = new Removal(tree, [...staying, ...refused.keys()])
    const loose = going.find((place) => !removal.add(place))
    const last = loose ? undefined : removal.lastOfEmptiedSuite(going)
    if (!loose && !last) break
    refused.set((loose ?? last)!, loose ? 'not-a-statement' : 'last-in-suite')
  }

  const removed = removal.outermost
  if (removed.length === 0) return { text: tree.text, refused, comments: [] }
  const commentsIn = (spans: { start?: number | null; end?: number | null }[]): Comment[] =>
    (tree.ast.comments ?? []).filter((each) =>
      spans.some(({ start, end }) => start! <= each.start! && each.end! <= end!),
    )
  if (removal.emptiesFile) return { text: null, refused, comments: commentsIn(removed) }

  const orphans = orphansOf(module, new Set(removed), imports)
  const statements = [...removed, ...(orphans.filter(({ isPart }) => !isPart) as Node[])]
  const outermost = statements.filter((each) => !statements.some((other) => other !== each && isWithin(each, other)))
  const spans = [...statementSpans(tree, outermost), ...orphans.filter(({ isPart }) => isPart)]
  const text = cut(tree.text, spans)
  if (TestTree.parse(text, file)) return { text, refused, comments: commentsIn(spans) }
  return { text: tree.text, refused: new Map(doomed.map((place) => [place, 'breaks-syntax'])), comments: [] }
}

function whyItStays(module: Module, place: Position, imports: Imports): LeftReason | null {
  const { tree } = module
  const call = tree.callAt(place)
  if (!call) return 'not-a-statement'
  // Removing the one call inside a helper would leave its callers, and their suites, behind.
  const isHelper = (node: Node): boolean =>
    /Function|Method/.test(node.type) && 'body' in node && !tree.containerOf(node.body as Node)
  if (tree.ancestorsOf(call).some(isHelper)) return 'in-helper'
  if (variesWithEnvironment(module, call, imports)) return 'varies'
  return callsTypeAssertion(module, call, imports) ? 'checks-types' : null
}

/** The statements that go with some declarations, while others stay. */
class Removal {
  readonly #tree: TestTree
  readonly #stayingAt: number[]
  readonly #removed = new Set<Node>()

  constructor(tree: TestTree, staying: readonly Position[]) {
    this.#tree = tree
    this.#stayingAt = staying.map((place) => tree.offsetOf(place))
  }

  get outermost(): Node[] {
    return [...this.#removed].filter((node) => !this.#isInRemoved(node))
  }

  get emptiesFile(): boolean {
    return this.#stayingAt.length === 0 && this.#holdsOnlySupport(this.#tree.ast.program)
  }

  /** False if no statement can go in its place. */
  add(place: Position): boolean {
    const statement = this.#statementOf(this.#tree.callAt(place))
    if (statement) this.#remove(statement)
    return statement !== undefined
  }

  /** A suite or file that is left with code but no test fails the run, so its last test has to stay. */
  lastOfEmptiedSuite(going: readonly Position[]): Position | undefined {
    const tree = this.#tree
    const last = going.findLast((place) =>
      tree
        .ancestorsOf(tree.callAt(place)!)
        .some((suite) => tree.isSuite(suite) && !this.#isInRemoved(suite) && !this.#holdsStaying(suite)),
    )
    const isInSource = tree.text.includes('import.meta.vitest')
    const isLeftEmpty = this.#stayingAt.length === 0 && !this.emptiesFile
    // A source file stops being a test file when its block of tests goes.
    const keepsBlock = tree.ast.program.body.some(
      (each) => !this.#removed.has(each) && tree.textOf(each).includes('import.meta.vitest'),
    )
    return last ?? (isLeftEmpty && (!isInSource || keepsBlock) ? going.at(-1) : undefined)
  }

  #isInRemoved(node: Node): boolean {
    return this.#tree.ancestorsOf(node).some((outer) => this.#removed.has(outer))
  }

  #holdsStaying({ start, end }: Node): boolean {
    return this.#stayingAt.some((offset) => start! <= offset && offset < end!)
  }

  /** The statement in a list that goes when `node` does. */
  #statementOf(node: Node | undefined): Node | undefined {
    const parent = node && this.#tree.parentOf(node)
    if (!parent || this.#holdsStaying(node)) return undefined
    if (parent.type === 'BlockStatement' || parent.type === 'Program') return node
    return this.#statementOf(parent.type === 'ExpressionStatement' ? parent : this.#tree.containerOf(node))
  }

  #remove(statement: Node): void {
    this.#removed.add(statement)
    const block = this.#tree.parentOf(statement)!
    if (block.type !== 'BlockStatement' || !this.#holdsOnlySupport(block)) return
    const emptied = this.#statementOf(this.#tree.containerOf(block))
    if (emptied) this.#remove(emptied)
  }

  /** Whether all that is left in a block is there for its tests: declarations, hooks, mocks and their set-up. */
  #holdsOnlySupport({ body }: BlockStatement | Program): boolean {
    const { ast, definitions } = this.#tree
    const comments = ast.comments ?? []
    const left = body.filter((statement) => !this.#removed.has(statement))
    const locals = left.flatMap((each) =>
      each.type === 'VariableDeclaration'
        ? each.declarations.flatMap(({ id }) => namesIn(id).map(({ name }) => name))
        : [],
    )
    return left.every((statement) => {
      if (statement.type === 'ImportDeclaration') return true
      if (assertsOnTypes(statement, comments) || followsExpectedError(statement, comments)) return false
      if (DECLARATION.test(statement.type)) return true
      if (statement.type !== 'ExpressionStatement') return false
      const { expression } = statement
      const isCall = expression.type === 'CallExpression'
      const root = rootNameOf(expression) ?? ''
      if (isCall && roleOfName(root) === 'hook') return true
      // A plain call, or one that is given a test, may declare tests that did not run here.
      if (isCall && expression.callee.type !== 'MemberExpression') return false
      if (isCall && PREPARING_CALL.test(this.#tree.textOf(expression.callee))) return true
      const used = [statement, ...definitions.reachedFrom(statement)].flatMap((node) => definitions.mentionsIn(node))
      return locals.includes(root) && !used.some(({ name }) => declaresTests(name))
    })
  }
}

function declaresTests(name: string): boolean {
  const role = roleOfName(name)
  return role === 'test' || role === 'suite'
}
