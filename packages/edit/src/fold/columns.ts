import type { Node } from '@babel/types'
import { bare, calleeName, chainOf, isCall, isFunction, nameOfKey, outlineOf, primitiveOf } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import { isText } from './member.js'
import type { Member } from './member.js'
import type { FoldReason } from './reasons.js'
import { piecesOf } from './text.js'

const MOST_COLUMNS = 5

/** One thing that differs between the tests. */
export interface Column {
  /** Where it stands in each test: first by row, then by place. A plain value can stand in several places. */
  places: Node[][]
}

const TAKES_LITERAL = /^(?:require|(?:do|un|doUn)?[mM]ock|(?:import|require)(?:Actual|Mock)|glob)$/

export function columnsOf(members: readonly Member[], file: SuiteTree): Column[] | FoldReason {
  const keyOf = (node: Node): string => outlineOf(node, file.scopes, () => undefined).join('')
  const isPlain = (node: Node): boolean => isText(node) || primitiveOf(node, file.scopes) !== null

  const differing = (cells: Node[], splits: boolean): Node[][] => {
    if (cells.every((cell) => keyOf(cell) === keyOf(cells[0]))) return []
    const parts = partsOf(cells)?.flatMap((part) => differing(part, splits))
    const isArray = cells[0].type === 'ArrayExpression'
    // A list reads better whole, unless it is only a frame around what differs.
    const isWorthIt = parts && (parts.length === 1 || (splits && !isArray))
    return parts && (isWorthIt || isMadeAnew(cells[0], members[0], file)) ? parts : [cells]
  }
  const columnsBy = (splits: boolean): Column[] => {
    const columns = new Map<string | Node, Column>()
    for (const cells of members[0].data.flatMap((_, at) =>
      differing(
        members.map(({ data }) => data[at]),
        splits,
      ),
    )) {
      // Two equal objects stay two columns: were they one, a test could no longer tell that its input was changed.
      const texts =
        cells[0].type === 'TemplateElement'
          ? piecesOf(cells).middles.map((text) => JSON.stringify(text))
          : cells.map(keyOf)
      const key = cells.every(isPlain) ? texts.join('\n') : cells[0]
      if (!columns.has(key)) columns.set(key, { places: cells.map(() => []) })
      cells.forEach((cell, row) => columns.get(key)!.places[row].push(cell))
    }
    return [...columns.values()]
  }

  const [fine, coarse] = [columnsBy(true), columnsBy(false)]
  const columns = fine.length <= 3 || fine.length <= coarse.length ? fine : coarse
  if (columns.length > MOST_COLUMNS) return 'wide'
  const isFixed = ({ places }: Column): boolean =>
    places[0].some((cell) => mustBeLiteral(cell, file)) ||
    (isMadeAnew(places[0][0], members[0], file) && places.some(([cell]) => !isPlain(cell) && !isStatelessPattern(cell)))
  return columns.some(isFixed) ? 'fixed-data' : columns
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
  const layoutOf = (at: number): string => `${cells[at].type} ${entries[at]?.map(([key]) => key)}`
  if (!entries[0] || cells.some((_, at) => layoutOf(at) !== layoutOf(0))) return null
  return entries[0].map((_, key) => entries.map((each) => each![key][1]))
}

/** In a loop or an inner function a literal gives a new object each time, where a column holds just one. */
function isMadeAnew(cell: Node, { body }: Member, file: SuiteTree): boolean {
  for (const each of file.scopes.ancestorsOf(cell)) {
    if (each === body) return false
    const parent = file.scopes.parentOf(each)!
    // What a matcher is given is only read, and what `expect` is given to call runs once.
    if (isCall(each) && /^to[A-Z]/.test(calleeName(each)) && cell.start! >= each.callee.end!) return false
    const runsOnce = isCall(parent) && /^(?:expect|throws|rejects)$/.test(calleeName(parent))
    if ((isFunction(each) && !runsOnce) || /^(?:For|While|DoWhile)\w*Statement$|^ClassBody$/.test(each.type))
      return true
  }
  return false
}

function isStatelessPattern(node: Node): boolean {
  return node.type === 'RegExpLiteral' && !/[gy]/.test(node.flags)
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
