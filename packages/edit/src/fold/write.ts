import type { Comment, Node } from '@babel/types'
import { isTypeWrapper, jsxText, nameOfKey, primitiveOf, stringOf } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import type { Design } from './design.js'
import { isText, ownEndOf } from './member.js'
import type { Member } from './member.js'
import type { NamedColumn } from './names.js'
import { fits, indentAt, inQuotes, piecesOf, quoted, splice } from './text.js'
import type { Splice, Style } from './text.js'
import { titleOf } from './title.js'

/** Ways to keep TypeScript content, the plainest first: nothing, `as const` on the table, or on each cell that is given. */
export const TYPINGS = ['plain', 'const', 'cells'] as const
export type Typing = (typeof TYPINGS)[number]

/** The table's text. It starts where the first test does, so its first line has no indentation. */
export function writeTable(
  { members, columns: named, comments }: Design,
  file: SuiteTree,
  style: Style,
  typing: Typing,
): string {
  const [first] = members
  const titleText = ({ call }: Member): string => file.textOf(call.arguments[0])
  const valueOf = (cell: Node): unknown =>
    cell.type === 'JSXText' ? jsxText(cell.value) : primitiveOf(cell, file.scopes)?.value
  const inTitle = ({ places }: NamedColumn): string[] | null => {
    const values = places.map(([cell]) => valueOf(cell))
    return values.every((value) => /^(?:string|number|boolean)$/.test(typeof value) && !Object.is(value, -0))
      ? values.map(String)
      : null
  }
  const title = titleOf(
    members.map((member) => member.title),
    named.map(inTitle),
  )
  const rank = (column: NamedColumn): number =>
    title.columns.includes(named.indexOf(column))
      ? title.columns.indexOf(named.indexOf(column)) - 9
      : Number(column.isExpected)
  const columns = named.toSorted((a, b) => rank(a) - rank(b))
  const texts = columns.map((column) => cellTextsOf(column, file, style))

  const types = typesOf(columns, title.labels !== null, file)
  // The runners take a plain value for a row of one, but would spread an array.
  const isList = !title.labels && !types && columns.length === 1 && inTitle(columns[0]) !== null
  const inner = style.indent + style.step
  const keysFit = (label: string, row: number): boolean =>
    fits(`${inner}['${label}', { ${columns.map(({ name }, at) => `${name}: ${texts[at][row]}`).join(', ')} }],`, style)
  const isKeyed = title.labels !== null && !types && needKeys(columns, title.labels.every(keysFit), file)
  const rows = members.flatMap((member, row) => {
    const label = title.labels?.[row]
    const values = columns.map(({ places, isExpected }, at) => {
      const isLiteral = /^(?:(?:String|Numeric|Boolean)Literal|ObjectExpression)$/.test(places[row][0].type)
      return texts[at][row] + (typing === 'cells' && !isExpected && isLiteral ? ' as const' : '')
    })
    const cellIndent = inner + style.step
    const fields = values.map((value, at) => `${columns[at].name}: ${value}`)
    const object = fits(`${cellIndent}{ ${fields.join(', ')} },`, style)
      ? `{ ${fields.join(', ')} }`
      : ['{', ...fields.map((field) => `${cellIndent}${style.step}${field},`), `${cellIndent}}`].join(style.eol)
    const cells = isKeyed ? [object] : values
    if (label !== undefined)
      cells.unshift(label === member.title ? titleText(member) : quoted(label, style.quote, titleText(member)))
    const line = isList ? `${inner}${cells[0]},` : `${inner}[${cells.join(', ')}],`
    const lines =
      isList || fits(line, style)
        ? [line]
        : [`${inner}[`, ...cells.map((cell) => `${cellIndent}${cell},`), `${inner}],`]
    return [...comments[row].map((comment) => inner + moved(comment, file.text, inner)), ...lines]
  })

  const table = `.each${types ?? ''}([${style.eol}${rows.join(style.eol)}${style.eol}${style.indent}]${typing === 'const' && !types ? ' as const' : ''})`
  const label = title.labels
    ? [columns.some(({ name }) => name === '_name') || /\b_name\b/.test(file.textOf(first.body)) ? '_title' : '_name']
    : []
  const { statement, call } = first
  const ownEnd = ownEndOf(statement, call, file)
  const names = columns.map(({ name }) => name)
  const edits: Splice[] = [
    { start: call.callee.end!, end: call.callee.end!, text: table },
    {
      start: call.arguments[0].start!,
      end: call.arguments[0].end!,
      text: quoted(title.template, style.quote, titleText(first)),
    },
    parametersOf(first, [...label, ...(isKeyed ? [`{ ${names.join(', ')} }`] : names)], file),
    ...columns.flatMap((column) => usesOf(column, file)),
    ...comments[0]
      .filter(({ start, end }) => statement.start! < start! && end! < ownEnd)
      .map((comment) => rangeOf(comment, file.text)),
  ]
  const inside = edits.map((edit) => ({
    ...edit,
    start: edit.start - statement.start!,
    end: edit.end - statement.start!,
  }))
  return splice(file.text.slice(statement.start!, ownEnd), inside)
}

/** A row such as `300, true, false` says nothing until its values are named. Mere numbers are not worth a second line. */
function needKeys(columns: readonly NamedColumn[], isRoomy: boolean, { scopes }: SuiteTree): boolean {
  const mute = columns.filter(({ places }) =>
    places.every(([cell]) => primitiveOf(cell, scopes) && stringOf(cell) === null),
  )
  const hasFlags = mute.some(({ places }) => places.some(([cell]) => cell.type === 'BooleanLiteral'))
  return columns.length > 3 || (columns.length === 3 && mute.length > 1 && (isRoomy || hasFlags))
}

function cellTextsOf({ places }: NamedColumn, file: SuiteTree, { quote }: Style): string[] {
  const cells = places.map(([cell]) => cell)
  if (cells[0].type === 'TemplateElement') return piecesOf(cells).middles.map((piece) => inQuotes(piece, quote))
  return cells.map((cell) => {
    const text = file.textOf(cell)
    if (cell.type === 'JSXText') return quoted(jsxText(cell.value), quote, text)
    // An attribute's text has entities where a string has escapes.
    const isAttribute = cell.type === 'StringLiteral' && file.scopes.parentOf(cell)!.type === 'JSXAttribute'
    return isAttribute ? quoted(cell.value, quote, text) : text
  })
}

/** A comment that may run over lines, indented for its new place. */
function moved({ start, end }: Comment, text: string, indent: string): string {
  return text.slice(start!, end!).replaceAll(`\n${indentAt(text, start!)}`, `\n${indent}`)
}

/** Among JSX's children, a comment has braces that are there only for it. */
function rangeOf({ start, end, loc }: Comment, text: string): Splice {
  const isInJsx = text[end!] === '}' && /(?:^|>)\s*\{$/.test(text.slice(start! - loc!.start.column, start))
  return { start: start! - Number(isInJsx), end: end! + Number(isInJsx) }
}

/** Jest passes `done` after the row's values. */
function parametersOf({ body }: Member, names: readonly string[], file: SuiteTree): Splice {
  const list = [...names, ...body.params.map((each) => file.textOf(each))].join(', ')
  const [own] = body.params
  if (!own) {
    // Any other brackets come after these, whatever comment these may hold.
    const start = file.text.indexOf('(', body.start!) + 1
    return { start, end: start, text: list }
  }
  const hasBrackets = file.text.slice(body.start!, own.start!).includes('(')
  return { start: own.start!, end: own.end!, text: hasBrackets ? list : `(${list})` }
}

function usesOf({ name, places, replaces }: NamedColumn, file: SuiteTree): Splice[] {
  return places[0].map((place, at): Splice => {
    if (replaces && replaces.start! <= place.start! && place.end! <= replaces.end!)
      return { start: replaces.start!, end: ownEndOf(replaces, replaces.declarations[0], file) }
    let parent = file.scopes.parentOf(place)!
    let node = place
    // Only a literal can be `as const`.
    if (isTypeWrapper(parent) && /\bas const$/.test(file.textOf(parent)))
      [node, parent] = [parent, file.scopes.parentOf(parent)!]
    const span = { start: node.start!, end: node.end! }
    if (node.type === 'TemplateElement') {
      const { head, tail } = piecesOf(places.map((row) => row[at]))
      return { ...span, text: `${head}\${${name}}${tail}` }
    }
    if (node.type === 'JSXText') {
      const [, before, after] = /^([ \t\r]*\n[ \t\r\n]*)?[^]*?([ \t\r]*\n[ \t\r\n]*)?$/.exec(file.textOf(node))!
      return { ...span, text: `${before ?? ''}{${name}}${after ?? ''}` }
    }
    if (parent.type === 'JSXAttribute') return { ...span, text: `{${name}}` }
    const isShorthand =
      parent.type === 'ObjectProperty' && parent.value === node && nameOfKey(parent.key, parent.computed) === name
    return isShorthand ? { start: parent.start!, end: parent.end!, text: name } : { ...span, text: name }
  })
}

/** Where a constant that becomes a column had a type, the table takes it over. */
function typesOf(columns: readonly NamedColumn[], hasLabel: boolean, file: SuiteTree): string | null {
  const declared = columns.map(({ replaces }) => {
    const id = replaces?.declarations[0].id
    return id && 'typeAnnotation' in id && id.typeAnnotation
      ? file.textOf(id.typeAnnotation).replace(/^:\s*/, '')
      : null
  })
  if (declared.every((type) => type === null)) return null
  const typeOf = (cell: Node): string => {
    const known = primitiveOf(cell, file.scopes)
    return known
      ? known.value === null
        ? 'null'
        : typeof known.value
      : cell.type === 'RegExpLiteral'
        ? 'RegExp'
        : isText(cell)
          ? 'string'
          : 'object'
  }
  const types = columns.map(
    ({ places }, at) => declared[at] ?? [...new Set(places.map(([cell]) => typeOf(cell)))].join(' | '),
  )
  return `<[${[...(hasLabel ? ['string'] : []), ...types].join(', ')}]>`
}
