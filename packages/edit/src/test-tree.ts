import type { CallExpression, File, Node } from '@babel/types'
import { LineTable, parseSource, walk } from '@test-overlap/syntax'
import type { Position } from '@test-overlap/syntax'

const SUITE = /^(?:[fx]?describe|suite|context)\b/
const LOOP_METHOD = /\.(?:forEach|map)$/

/** The syntax of a test file, with the ways up and across it that an edit needs. */
export class TestTree {
  readonly text: string
  readonly ast: File
  readonly #lines: LineTable
  readonly #parents = new Map<Node, Node>()
  readonly #calls = new Map<number, CallExpression>()
  readonly #mentions = new Map<string, Node[]>()
  readonly #definitions = new Map<string, Node[]>()

  /** Null for a file that does not parse cleanly. */
  static parse(text: string, path: string): TestTree | null {
    const ast = parseSource(text, path)
    return ast && !(ast as { errors?: unknown[] }).errors?.length ? new TestTree(text, ast) : null
  }

  private constructor(text: string, ast: File) {
    this.text = text
    this.ast = ast
    this.#lines = new LineTable(text)
    walk(ast.program, null, (node, parent) => {
      if (node !== parent) this.#parents.set(node, parent)
      if (node.type === 'CallExpression' && !this.#calls.has(node.start!)) this.#calls.set(node.start!, node)
      if (isName(node, parent)) append(this.#mentions, node.name, node)
      for (const name of namesDefinedBy(node)) append(this.#definitions, name, node)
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
    return this.#parents.get(node)
  }

  /** From the nearest to the program. */
  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = []
    for (let outer = this.parentOf(node); outer; outer = this.parentOf(outer)) ancestors.push(outer)
    return ancestors
  }

  textOf({ start, end }: Node): string {
    return this.text.slice(start!, end!)
  }

  isSuite(node: Node | undefined): node is CallExpression {
    return node?.type === 'CallExpression' && SUITE.test(this.textOf(node.callee))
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

  /** Every use or declaration of a name, in whatever scope. */
  mentionsOf(name: string): readonly Node[] {
    return this.#mentions.get(name) ?? []
  }

  /** The declarators, functions, classes and import specifiers that give a name its value where `use` is. */
  definitionsOf(name: string, use: Node): Node[] {
    const scopeOf = (node: Node): Node =>
      this.ancestorsOf(node).find(({ type }) => /^(?:Block|For|Program)/.test(type))!
    return (this.#definitions.get(name) ?? []).filter((node) => isWithin(use, scopeOf(node)))
  }

  /** The definitions that `node` uses, directly or through others. */
  reachedFrom(node: Node): Node[] {
    const reached = new Set([node])
    for (const user of reached) {
      for (const name of namesIn(user)) for (const each of this.definitionsOf(name, user)) reached.add(each)
    }
    return [...reached].slice(1)
  }
}

export function isWithin(inner: Node, outer: Node): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!
}

/** The names in a piece of code, less those of properties. */
export function namesIn(root: Node): Set<string> {
  const names = new Set<string>()
  walk(root, null, (node, parent) => (isName(node, parent) && names.add(node.name), null))
  return names
}

/** The name at the start of `a.b().c`, or of the target of an assignment. */
export function rootNameOf(node: Node | null | undefined): string | undefined {
  if (!node || node.type === 'Identifier') return node?.name
  if ('callee' in node) return rootNameOf(node.callee)
  if (node.type === 'AssignmentExpression') return rootNameOf(node.left)
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') return rootNameOf(node.object)
  if ('argument' in node) return rootNameOf(node.argument)
  return 'expression' in node && typeof node.expression === 'object' ? rootNameOf(node.expression) : undefined
}

export function namesDefinedBy(node: Node): string[] {
  if (node.type === 'VariableDeclarator') return node.id.type === 'Identifier' ? [node.id.name] : [...namesIn(node.id)]
  if (/^(?:Function|Class|TSEnum)Declaration$/.test(node.type) && 'id' in node && node.id) return [...namesIn(node.id)]
  return /^Import\w*Specifier$/.test(node.type) && 'local' in node ? [...namesIn(node.local)] : []
}

function isName(node: Node, parent: Node): node is Node & { name: string } {
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return false
  if (parent.type === 'ObjectProperty') return node !== parent.key || parent.computed || parent.shorthand
  return !(parent.type === 'MemberExpression' && node === parent.property && !parent.computed)
}

function append(lists: Map<string, Node[]>, name: string, node: Node): void {
  if (lists.has(name)) lists.get(name)!.push(node)
  else lists.set(name, [node])
}
