import type { Node } from '@babel/types'
import { isInFunction } from '../operator.js'
import type { Operator, Place } from '../operator.js'
import { changedNumber } from './changed-number.js'
import { droppedElement } from './dropped-element.js'
import { patternPart } from './pattern-part.js'

/** By declarator, its value from before the mutants were compiled in. */
const values = new WeakMap<Node, Node>()

/**
 * A function sees another value for one of its module's constants. A mutant of the constant itself acts only while the
 * module loads, so no replay could try it.
 */
export const changedConstant: Operator = {
  name: 'ChangedConstant',
  prepare({ program }) {
    for (const outer of program.body) {
      const statement = outer.type === 'ExportNamedDeclaration' ? outer.declaration : outer
      if (statement?.type !== 'VariableDeclaration' || statement.kind !== 'const') continue
      for (const declarator of statement.declarations) {
        const { id, init } = declarator
        if (id.type === 'Identifier' && init && !/Function|Class|Object|Call/.test(init.type))
          values.set(declarator, structuredClone(init))
      }
    }
  },
  replacementsOf(place) {
    const { node, parent, scope } = place
    if (node.type !== 'Identifier' || !place.isReferencedIdentifier() || !isInFunction(place)) return []
    const value = values.get(scope.getBinding(node.name)?.path.node ?? node)
    return value && parent.type !== 'TSTypeQuery' ? variantsOf(value, place) : []
  },
}

function variantsOf(value: Node, use: Place): Node[] {
  if (value.type === 'TSSatisfiesExpression') return variantsOf(value.expression, use)
  if (value.type === 'StringLiteral') return [{ type: 'StringLiteral', value: value.value === '' ? 'changed' : '' }]
  if (value.type === 'NewExpression' && value.arguments.length === 1 && value.arguments[0].type === 'ArrayExpression')
    return variantsOf(value.arguments[0], use).map((list) => ({ ...value, arguments: [list] }) as Node)
  // A new copy of a pattern that keeps its place would match from the start for ever.
  if (value.type === 'RegExpLiteral' && /[gy]/.test(value.flags) && use.parent.type === 'MemberExpression') return []
  if (value.type === 'ArrayExpression' && !value.elements.every((element) => element?.type.endsWith('Literal')))
    return []
  const place = { ...use, node: value }
  return [changedNumber, patternPart, droppedElement].flatMap((operator) => operator.replacementsOf(place))
}
