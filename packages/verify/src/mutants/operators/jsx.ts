import type { File } from '@babel/types'
import { walk } from '@test-overlap/syntax'
import { EMPTY_OBJECT } from '../operator.js'
import type { Operator } from '../operator.js'

/** A text, an attribute or a child of an element is left out. */
export const jsx: Operator = {
  name: 'Jsx',
  prepare: wrapChildElements,
  replacementsOf({ node, parent, parentPath }) {
    if (node.type === 'JSXText') {
      const isLayout = node.value.trim() === '' && node.value.includes('\n')
      return isLayout ? [] : [{ type: 'JSXExpressionContainer', expression: { type: 'StringLiteral', value: '' } }]
    }
    if (node.type === 'JSXAttribute') return [{ type: 'JSXSpreadAttribute', argument: EMPTY_OBJECT }]
    if (parent.type === 'JSXSpreadAttribute') return [EMPTY_OBJECT]
    const isChild = parent.type === 'JSXExpressionContainer' && parentPath!.parent.type !== 'JSXAttribute'
    return isChild && node.type !== 'JSXEmptyExpression' ? [{ type: 'NullLiteral' }] : []
  },
}

/** Turns `<p><b /></p>` into `<p>{<b />}</p>`, which means the same and leaves room for a switch. */
function wrapChildElements(file: File): void {
  walk(file.program, null, (node) => {
    if (node.type !== 'JSXElement' && node.type !== 'JSXFragment') return null
    node.children = node.children.map((child) =>
      child.type === 'JSXElement' || child.type === 'JSXFragment'
        ? { type: 'JSXExpressionContainer', expression: child }
        : child,
    )
    return null
  })
}
