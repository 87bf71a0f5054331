import type { BlockStatement, Comment, Node, Program } from '@babel/types'
import {
  assertsOnTypes,
  followsExpectedError,
  isWithin,
  lowerBound,
  MOCKER_NAMES,
  namesIn,
  patternOf,
  roleOfName,
  rootNameOf,
} from '@test-overlap/syntax'
import type { Position } from '@test-overlap/syntax'
import { specifierOf } from '../imports.js'
import type { Imports, Module } from '../imports.js'
import { TestTree } from '../test-tree.js'
import { variesWithEnvironment } from '../varying.js'
import { switchesToolBeyond } from './comments.js'
import { orphansOf } from './orphans.js'
import type { Orphans } from './orphans.js'
import type { LeftReason } from './reasons.js'
import { mocksForFile, servesOtherTests } from './reach.js'
import { statementSpans } from './statements.js'
import { cut } from './text-edit.js'
import { callsTypeAssertion } from './type-checks.js'

export interface TestFileEdit extends Pick<Orphans, 'unused'> {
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
  const lastStaying = staying.reduce((last, place) => Math.max(last, tree.offsetOf(place)), 0)
  for (const place of doomed) {
    const reason = whyItStays(module, place, lastStaying, imports)
    if (reason) refused.set(place, reason)
  }

  // Each round that fails keeps more tests, which changes what the others take along.
  let removal: Removal
  for (;;) {
    const going = doomed.filter((place) => !refused.has(place))
    removal = new Removal(tree, [...staying, ...refused.keys()])
    const loose = removal.add(going)
    const last = loose.length > 0 ? [] : removal.lastOfEmptiedSuites(going)
    if (loose.length === 0 && last.length === 0) break
    for (const place of loose) refused.set(place, 'not-a-statement')
    for (const place of last) refused.set(place, 'last-in-suite')
  }

  const removed = removal.outermost
  const unedited = { text: tree.text, refused, comments: [], unused: [] }
  if (removed.length === 0) return unedited
  if (removal.emptiesFile) return { ...unedited, text: null, comments: tree.ast.comments ?? [] }

  const { spans: orphans, unused } = orphansOf(module, new Set(removed), imports)
  const statements = new Set([...removed, ...(orphans.filter(({ isPart }) => !isPart) as Node[])])
  const outermost = [...statements].filter((each) => !tree.ancestorsOf(each).some((outer) => statements.has(outer)))
  const spans = [...statementSpans(tree, outermost), ...orphans.filter(({ isPart }) => isPart)]
  const text = cut(tree.text, spans)
  const comments = spans
    .toSorted((a, b) => a.start! - b.start!)
    .flatMap(({ start, end }) => tree.comments.within({ start: start!, end: end! }))
  if (TestTree.parse(text, file)) return { text, refused, comments: [...new Set(comments)], unused }
  return { ...unedited, refused: new Map(doomed.map((place) => [place, 'breaks-syntax'])) }
}

function whyItStays(module: Module, place: Position, lastStaying: number, imports: Imports): LeftReason | null {
  const { tree } = module
  const call = tree.callAt(place)
  if (!call) return 'not-a-statement'
  // Removing the one call inside a helper would leave its callers, and their suites, behind.
  const isHelper = (node: Node): boolean =>
    /Function|Method/.test(node.type) && 'body' in node && !tree.containerOf(node.body as Node)
  if (tree.ancestorsOf(call).some(isHelper)) return 'in-helper'
  if (call.end! < lastStaying && switchesToolBeyond(tree, call)) return 'switches-tool'
  if (lastStaying > 0 && mocksForFile(tree, call)) return 'mocks-module'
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
    this.#stayingAt = staying.map((place) => tree.offsetOf(place)).sort((a, b) => a - b)
  }

  get outermost(): Node[] {
    return [...this.#removed].filter((node) => !this.#isInRemoved(node))
  }

  get emptiesFile(): boolean {
    return this.#stayingAt.length === 0 && this.#holdsOnlySupport(this.#tree.ast.program)
  }

  /** Gives those in whose place no statement can go. */
  add(places: readonly Position[]): Position[] {
    const found = places.map((place) => this.#statementOf(this.#tree.callAt(place)))
    let statements = found.filter((statement) => statement !== undefined)
    while (statements.length > 0) {
      for (const statement of statements) this.#removed.add(statement)
      const blocks = new Set(statements.map((statement) => this.#tree.parentOf(statement)!))
      statements = [...blocks].flatMap((block) => {
        const isEmptied = block.type === 'BlockStatement' && this.#holdsOnlySupport(block)
        return (isEmptied && this.#statementOf(this.#tree.containerOf(block))) || []
      })
    }
    return places.filter((_, at) => !found[at])
  }

  /** A suite or file that is left with code but no test fails the run, so its last test has to stay. */
  lastOfEmptiedSuites(going: readonly Position[]): Position[] {
    const tree = this.#tree
    const isEmptied = (node: Node): boolean =>
      tree.isSuite(node) && !this.#isInRemoved(node) && !this.#holdsStaying(node)
    const lastOf = new Map<Node, Position>()
    for (const place of going) {
      const suite = tree.ancestorsOf(tree.callAt(place)!).find(isEmptied)
      if (suite) lastOf.set(suite, place)
    }
    // The test that stays for an inner suite serves those around it too.
    for (const suite of lastOf.keys()) for (const outer of tree.ancestorsOf(suite)) lastOf.delete(outer)
    if (lastOf.size > 0) return [...lastOf.values()]
    const isInSource = tree.text.includes('import.meta.vitest')
    const isLeftEmpty = this.#stayingAt.length === 0 && !this.emptiesFile
    // A source file stops being a test file when its block of tests goes.
    const keepsBlock = tree.ast.program.body.some(
      (each) => !this.#removed.has(each) && tree.textOf(each).includes('import.meta.vitest'),
    )
    return isLeftEmpty && (!isInSource || keepsBlock) ? going.slice(-1) : []
  }

  #isInRemoved(node: Node): boolean {
    return this.#tree.ancestorsOf(node).some((outer) => this.#removed.has(outer))
  }

  #holdsStaying({ start, end }: Node): boolean {
    return this.#stayingAt[lowerBound(this.#stayingAt, start!)] < end!
  }

  /** The statement in a list that goes when `node` does. */
  #statementOf(node: Node | undefined): Node | undefined {
    const parent = node && this.#tree.parentOf(node)
    if (!parent || this.#holdsStaying(node)) return undefined
    if (parent.type === 'BlockStatement' || parent.type === 'Program') return node
    return this.#statementOf(parent.type === 'ExpressionStatement' ? parent : this.#tree.containerOf(node))
  }

  /** Whether all that is left in a block is there for its tests: declarations, hooks, mocks and their set-up. */
  #holdsOnlySupport(block: BlockStatement | Program): boolean {
    const { ast, definitions } = this.#tree
    const comments = ast.comments ?? []
    const left = block.body.filter((statement) => !this.#removed.has(statement))
    const locals = left.flatMap((each) =>
      each.type === 'VariableDeclaration'
        ? each.declarations.flatMap(({ id }) => namesIn(id).map(({ name }) => name))
        : [],
    )
    return left.every((statement) => {
      if (statement.type === 'ImportDeclaration') return true
      if (this.#stayingAt.length > 0 && servesOtherTests(this.#tree, statement, block)) return false
      if (assertsOnTypes(statement, comments) || followsExpectedError(statement, comments)) return false
      if (DECLARATION.test(statement.type)) return !this.#isOtherWork(statement)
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

  /** Code that nothing uses was not written for the tests that go. */
  #isOtherWork(statement: Node): boolean {
    const { definitions } = this.#tree
    const ids =
      statement.type === 'VariableDeclaration'
        ? statement.declarations.flatMap(({ id, init }) => (init && id.type === 'Identifier' ? id : []))
        : namesIn('id' in statement ? statement.id : null)
    const isUsed = ({ name }: { name: string }): boolean =>
      definitions.mentionsOf(name).some((mention) => !isWithin(mention, statement))
    return specifierOf(statement) === undefined && !ids.every(isUsed)
  }
}

function declaresTests(name: string): boolean {
  const role = roleOfName(name)
  return role === 'test' || role === 'suite'
}
