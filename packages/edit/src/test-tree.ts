import type { CallExpression, File, Node } from '@babel/types'
import { Definitions, LineTable, parseSource, rootNameOf, SUITE_ALIASES, SUITE_NAMES, walk } from '@test-overlap/syntax'
import type { Position } from '@test-overlap/syntax'
import { Comments } from './comments.js'

const SUITES = new Set<string | undefined>([...SUITE_NAMES, ...SUITE_ALIASES])
const LOOP_METHOD = /\.(?:forEach|map)$/

/** The syntax of a test file, with the ways up and across it that an edit needs. */
export class TestTree {
  readonly text: string
  readonly ast: File
  readonly definitions: Definitions
  readonly comments: Comments
  readonly #lines: LineTable
  readonly #calls = new Map<number, CallExpression>()

  /** Null for a file that does not parse cleanly. */
  static parse(text: string, path: string): TestTree | null {
    const ast = parseSource(text, path)
    return ast && !(ast as { errors?: unknown[] }).errors?.length ? new TestTree(text, ast) : null
  }

  private constructor(text: string, ast: File) {
    this.text = text
    this.ast = ast
    this.definitions = new Definitions(ast)
    this.comments = new Comments(text, ast.comments ?? [])
    this.#lines = new LineTable(text)
    walk(ast.program, null, (node) => {
      if (node.type === 'CallExpression' && !this.#calls.has(node.start!)) this.#calls.set(node.start!, node)
      return null
    })
  }

  offsetOf({ line, column }: Position): number {
    return this.#lines.offsetOf(line, column)
  }

  /** The outermost call that starts there. */
  callAt(place: Position): CallExpression | undefined {
    return this.#calls.get(this.offsetOf(place))
  }

  parentOf(node: Node): Node | undefined {
    return this.definitions.scopes.parentOf(node)
  }

  /** From the nearest to the program. */
  ancestorsOf(node: Node): Node[] {
    return [...this.definitions.scopes.ancestorsOf(node)]
  }

  textOf({ start, end }: Node): string {
    return this.text.slice(start!, end!)
  }

  isSuite(node: Node | undefined): node is CallExpression {
    return node?.type === 'CallExpression' && SUITES.has(rootNameOf(node))
  }

  /** The loop, suite call or `if` whose whole body `node` is. */
  containerOf(node: Node): Node | undefined {
    const parent = this.parentOf(node)
    if (!parent) return undefined
    if (/^For\w*Statement$/.test(parent.type) || (parent.type === 'IfStatement' && !parent.alternate)) return parent
    const call = parent.type.endsWith('FunctionExpression') ? this.parentOf(parent) : undefined
    if (call?.type !== 'CallExpression') return undefined
    return LOOP_METHOD.test(this.textOf(call.callee)) || this.isSuite(call) ? call : undefined
  }
}
