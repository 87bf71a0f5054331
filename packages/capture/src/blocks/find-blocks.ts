import type { File, IfStatement, Node } from '@babel/types'
import { BlockKind } from '@test-overlap/core'
import { isFunction, walk } from '@test-overlap/syntax'

/** A statement, function body or branch arm, at the places where Istanbul counts them. */
export interface Block {
  kind: BlockKind
  /** The code that runs. For an implicit `else` it is the `if`. */
  node: Node
  parent: Node
  start: number
  end: number
  /** The offset by which the block is known. */
  at: number
  /** The function body around it, or where it runs when there is none. */
  within: Block | 'module' | 'class field'
  /** For a function body: it can pause at an `await` or `yield`. */
  pauses?: boolean
  /** For an implicit `else`: it runs when the statement does and the `then` arm does not. */
  instead?: { statement: Block; consequent: Block }
}

const STATEMENTS = new Set([
  'BreakStatement',
  'ContinueStatement',
  'DebuggerStatement',
  'DoWhileStatement',
  'ExpressionStatement',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'LabeledStatement',
  'ReturnStatement',
  'SwitchStatement',
  'ThrowStatement',
  'TryStatement',
  'WhileStatement',
  'WithStatement',
])

/** Lists the blocks of a file. Of two that start together, the outer comes first. */
export function findBlocks(file: File, text: string): Block[] {
  const blocks: Block[] = []
  const pending = new Map<Node, Block>()

  walk<Block['within']>(file.program, 'module', (node, parent, within) => {
    const create = (kind: BlockKind, target: Node, owner: Node, at = target.start!): Block => ({
      kind,
      node: target,
      parent: owner,
      start: target.start!,
      end: target.end!,
      at,
      within,
    })
    const add = (block: Block): Block => (blocks.push(block), block)

    // A block that wraps a child is added when the walk reaches the child, which keeps outer blocks first.
    if (pending.has(node)) add(pending.get(node)!)
    if (isArm(node, parent)) add(create(BlockKind.Arm, node, parent))
    if (STATEMENTS.has(node.type) || isValueStatement(node, parent)) add(create(BlockKind.Statement, node, parent))

    if (node.type === 'IfStatement') {
      const statement = add(create(BlockKind.Statement, node, parent))
      const consequent = create(BlockKind.Then, node.consequent, node, node.start!)
      pending.set(node.consequent, consequent)
      if (node.alternate) pending.set(node.alternate, create(BlockKind.Arm, node.alternate, node, elseAt(node, text)))
      else add({ ...create(BlockKind.ImplicitElse, node, parent), instead: { statement, consequent } })
    }
    if (isFunction(node)) {
      const body = { ...create(BlockKind.Function, node.body, node, node.start!), pauses: node.async || node.generator }
      pending.set(node.body, body)
      return body
    }
    return isClassField(node) && !node.static ? 'class field' : within
  })
  return blocks
}

function isClassField(node: Node): node is Extract<Node, { type: 'ClassProperty' | 'ClassPrivateProperty' }> {
  return node.type === 'ClassProperty' || node.type === 'ClassPrivateProperty'
}

function isArm(node: Node, parent: Node): boolean {
  switch (parent.type) {
    case 'ConditionalExpression':
      return node !== parent.test
    case 'LogicalExpression':
      return node.type !== 'LogicalExpression'
    case 'AssignmentPattern':
      return node === parent.right
    default:
      return node.type === 'SwitchCase'
  }
}

/** Initial values and the bodies of short arrow functions count as statements. */
function isValueStatement(node: Node, parent: Node): boolean {
  if (parent.type === 'VariableDeclarator') return node === parent.init
  if (parent.type === 'ArrowFunctionExpression') return node === parent.body && node.type !== 'BlockStatement'
  return isClassField(parent) && node === parent.value
}

/** A brace alone on its line is never a covered line, so such an `else` is known by what it holds. */
function elseAt(statement: IfStatement, text: string): number {
  const arm = statement.alternate!
  if (arm.type !== 'BlockStatement') return arm.start!
  const before = text.slice(text.lastIndexOf('\n', arm.start!) + 1, arm.start!)
  return before.trim() === '' ? (arm.body[0]?.start ?? statement.start!) : arm.start!
}
