import type { Node } from '@babel/types'
import { bare, isCall, nameOfKey } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import { isImmutable } from './member.js'
import type { NamedColumn } from './names.js'
import { matcherOf, pathOf } from './roles.js'

/**
 * A literal in a test is made anew for each try, and one in a table only once, so a retry would get what the code left
 * of it. A copy in the body would mend that, but a reader takes it for noise, so such data stays in its test.
 */
export function mayBeChanged(column: NamedColumn, file: SuiteTree): boolean {
  const cells = column.places.map(([cell]) => cell)
  if (cells.every((cell) => isImmutable(cell, file))) return false
  const held = column.replaces && file.scopes.bindingOf(column.replaces.declarations[0].id)!
  const uses = held ? held.references : column.places[0]
  const isOnlyRead = (use: Node): boolean =>
    (matcherOf(use, file) !== null || isSerialised(use, file)) && cells.every(({ type }) => type !== 'RegExpLiteral')
  if (uses.every(isOnlyRead)) return false
  const areFlat = cells.every((cell) => cell.type === cells[0].type && isFlat(cell, file))
  return !areFlat || !uses.every((use) => /Spread/.test(file.scopes.parentOf(use)!.type))
}

/** Only a replacer could get hold of what `JSON.stringify` is given. */
function isSerialised(use: Node, file: SuiteTree): boolean {
  const call = file.scopes.parentOf(pathOf(use, file).outermost)!
  if (!isCall(call) || file.textOf(call.callee) !== 'JSON.stringify') return false
  const replacer = call.arguments.at(1)
  return !replacer || isImmutable(replacer, file)
}

function isFlat(cell: Node, file: SuiteTree): boolean {
  if (cell.type === 'ArrayExpression') return cell.elements.every((item) => isImmutable(bare(item!), file))
  return (
    cell.type === 'ObjectExpression' &&
    cell.properties.every(
      (each) =>
        each.type === 'ObjectProperty' &&
        nameOfKey(each.key, each.computed) !== '__proto__' &&
        isImmutable(bare(each.value), file),
    )
  )
}
