import type { Node } from '@babel/types'
import { bare, calleeName, chainOf, isCall, nameOfKey, outlineOf, stringOf } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import { isImmutable, isText } from './member.js'
import type { Member } from './member.js'
import type { FoldReason } from './reasons.js'
import { matcherOf } from './roles.js'
import { piecesOf } from './text.js'

/** A row has no names, so a reader has to hold the columns in mind and see them at a glance. */
const MOST_COLUMNS = 4
const LONGEST_CELL = 80

/** One thing that differs between the tests. */
export interface Column {
  /** Where it stands in each test: first by row, then by place. A plain value can stand in several places. */
  places: Node[][]
}

const TAKES_LITERAL = /^(?:require|(?:do|un|doUn)?[mM]ock|(?:import|require)(?:Actual|Mock)|glob)$/

export function columnsOf(members: readonly Member[], file: SuiteTree): Column[] | FoldReason {
  const keyOf = (node: Node): string => outlineOf(node, file.scopes, () => undefined).join('')
  const differing = (cells: Node[], splits: boolean): Node[][] => {
    const first = keyOf(cells[0])
    if (cells.every((cell) => keyOf(cell) === first)) return []
    const parts = partsOf(cells)?.flatMap((part) => differing(part, splits))
    // A list of plain values reads better whole, unless it is only a frame around what differs.
    const isList = cells[0].type === 'ArrayExpression' && cells[0].elements.every((it) => isImmutable(bare(it!), file))
    return parts && (parts.length === 1 || (splits && !isList)) ? parts : [cells]
  }
  /** Places with equal keys are one column. */
  const sharingKeyOf = (cells: Node[]): string | Node => {
    // Two equal objects stay two columns: were they one, a test could no longer tell that its input was changed.
    if (!cells.every((cell) => isImmutable(cell, file))) return cells[0]
    if (cells[0].type === 'TemplateElement') return JSON.stringify(piecesOf(cells).middles)
    // Text that comes back was passed on, where a number or a flag may equal the input by chance.
    const isPassedOn = cells.some((cell) => isText(cell) || stringOf(cell) !== null)
    return [!isPassedOn && !!matcherOf(cells[0], file), ...cells.map(keyOf)].join('\n')
  }
  const columnsBy = (splits: boolean): Column[] => {
    const columns = new Map<string | Node, Column>()
    const slots = members[0].data.map((_, at) => members.map(({ data }) => data[at]))
    for (const cells of slots.flatMap((slot) => differing(slot, splits))) {
      const key = sharingKeyOf(cells)
      if (!columns.has(key)) columns.set(key, { places: cells.map(() => []) })
      cells.forEach((cell, row) => columns.get(key)!.places[row].push(cell))
    }
    return [...columns.values()]
  }

  const [fine, coarse] = [columnsBy(true), columnsBy(false)]
  // A literal that stays in the body is made anew for each try, which is worth a wider table.
  const needsCopy = ({ places }: Column): boolean =>
    places.some(([cell]) => !isImmutable(cell, file) && !matcherOf(cell, file))
  const widest = coarse.some(needsCopy) ? MOST_COLUMNS : MOST_COLUMNS - 1
  const columns = fine.length <= Math.max(widest, coarse.length) ? fine : coarse
  // Tests that do not even differ in their data are no cases of a table.
  if (columns.length === 0) return 'alone'
  if (columns.length > MOST_COLUMNS) return 'wide'
  if (columns.some(({ places }) => places[0].some((cell) => mustBeLiteral(cell, file)))) return 'fixed-data'
  return columns.some(({ places }) => places.some(([cell]) => isBulky(cell, file))) ? 'bulky' : columns
}

function isBulky(cell: Node, file: SuiteTree): boolean {
  // Only JSX drops the line breaks at the edges of its text.
  const text = cell.type === 'JSXText' ? file.textOf(cell).trim() : file.textOf(cell)
  return text.length > LONGEST_CELL || text.includes('\n')
}

/** For objects with the same keys, or arrays of one length: the values under each key. */
function partsOf(cells: readonly Node[]): Node[][] | null {
  const entries = cells.map((cell): [string | null, Node][] | null => {
    if (cell.type === 'ArrayExpression') return cell.elements.map((item, at) => [String(at), bare(item!)])
    if (cell.type !== 'ObjectExpression') return null
    return cell.properties.flatMap((each) =>
      each.type === 'ObjectProperty' ? [[nameOfKey(each.key, each.computed), bare(each.value)]] : [],
    )
  })
  const layoutOf = (at: number): string => JSON.stringify([cells[at].type, entries[at]?.map(([key]) => key)])
  if (!entries[0] || cells.some((_, at) => layoutOf(at) !== layoutOf(0))) return null
  return entries[0].map((_, key) => entries.map((each) => each![key][1]))
}

/** Bundlers and runners read a module's path before any code runs. */
function mustBeLiteral(cell: Node, file: SuiteTree): boolean {
  const parent = file.scopes.parentOf(cell)!
  // A path that is filled in is read for its pattern, as a tag reads a template for its parts.
  if (cell.type === 'TemplateElement') return mustBeLiteral(parent, file)
  if (parent.type === 'TaggedTemplateExpression' || parent.type === 'TSEnumMember') return true
  if (isCall(parent) && (parent.callee.type === 'Import' || TAKES_LITERAL.test(calleeName(parent)))) return true
  // A mock's factory is moved to the top of the file, away from the table's parameters.
  return [...file.scopes.ancestorsOf(cell)].some(
    (each) =>
      isCall(each) && /^(?:mock|hoisted)$/.test(calleeName(each)) && file.runnerName(chainOf(each).root) === 'vi',
  )
}
