import type { File, Node } from '@babel/types'
import { isFunction, walk } from '@test-overlap/syntax'

/** Statements that always go on to the next, unless they pause or something throws. */
const PLAIN = /^(?:(?:Expression|Empty|Debugger)Statement|\w+Declaration)$/

/**
 * Where to read V8's count for a node, if not at its own start.
 *
 * V8 counts the code after an early return only as far as the next `??`, `?.`, `&&` or `? :`. From there it gives
 * the whole function's count again, so a test that returned early seems to have run the rest. A straight run of
 * code is therefore read at its first statement.
 */
export function findAnchors(file: File): Map<Node, number> {
  const pausing = new Set<Node>()
  const lists: Node[][] = []
  const unconditional: [node: Node, holder: Node][] = []

  // The holder is the innermost statement or arm, which runs exactly when the unconditional parts of it do.
  walk<{ statement: Node; holder: Node }>(file.program, { statement: file, holder: file }, (node, parent, outer) => {
    if ('body' in node && Array.isArray(node.body) && node.type !== 'ClassBody') lists.push(node.body)
    if (node.type === 'SwitchCase') lists.push(node.consequent)
    if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') pausing.add(outer.statement)

    const isFirstOperand = parent.type === 'LogicalExpression' && node === parent.left
    const isInitialValue = parent.type === 'VariableDeclarator' && node === parent.init
    if (isFirstOperand || isInitialValue) unconditional.push([node, outer.holder])
    const isForHead = node.type === 'VariableDeclaration' && parent.type.startsWith('For')
    if (
      (/(?:Statement|Declaration)$/.test(node.type) && !isForHead) ||
      isFunction(parent) ||
      parent.type === 'ClassBody'
    ) {
      return { statement: node, holder: node }
    }
    const isArm =
      (parent.type === 'LogicalExpression' && node === parent.right) ||
      (parent.type === 'ConditionalExpression' && node !== parent.test) ||
      (/^Class\w*Property$/.test(parent.type) && 'value' in parent && node === parent.value)
    return isArm ? { ...outer, holder: node } : outer
  })

  const anchors = new Map<Node, number>()
  const anchorOf = (node: Node): number => anchors.get(node) ?? node.start!
  for (const list of lists) {
    list.forEach((statement, index) => {
      const previous = list[index - 1]
      if (previous && PLAIN.test(previous.type) && !pausing.has(previous)) anchors.set(statement, anchorOf(previous))
    })
  }
  for (const [node, holder] of unconditional) if (!pausing.has(holder)) anchors.set(node, anchorOf(holder))
  return anchors
}
