import type { Comment, Node } from '@babel/types'
import { isTypeWrapper, isWithin, jsxText, nameOfKey, primitiveOf } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import { isText } from './member.js'
import type { Member } from './member.js'
import type { NamedColumn } from './names.js'
import { indentAt, piecesOf, quoted, splice, styleOf } from './text.js'
import type { Splice, Style } from './text.js'
import { titleOf } from './title.js'

/** Ways to keep TypeScript content, the plainest first: nothing, `as const` on the table, or on each cell that is given. */
export const TYPINGS = ['plain', 'const', 'cells'] as const
export type Typing = (typeof TYPINGS)[number]

/** The comments that are not in every test, and so go with their rows. Those in a cell stay in it. */
export function rowComments(members: readonly Member[], columns: readonly Pick<NamedColumn, 'places'>[]): Comment[][] {
  const loose = members.map(({ comments }, row) =>
    comments.filter((each) => !columns.some(({ places }) => isWithin(each, places[row][0]))),
  )
  const inBody = (row: number, text: string): boolean =>
    loose[row].some((each) => each.value.trim() === text && isWithin(each, members[row].body))
  return loose.map((comments, row) =>
    comments.filter(
      (each) => !isWithin(each, members[row].body) || !members.every((_, other) => inBody(other, each.value.trim())),
    ),
  )
}

/** The table's text. It starts where the first test does, so its first line has no indentation. */
export function writeTable(
  members: readonly Member[],
  named: readonly NamedColumn[],
  file: SuiteTree,
  typing: Typing,
): string {
  const [first] = members
  const style = styleOf(file.text, first)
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
  const comments = rowComments(members, columns)

  const types = typesOf(columns, title.labels !== null, file)
  // The runners take a plain value for a row of one, but would spread an array.
  const isList = !title.labels && !types && columns.length === 1 && inTitle(columns[0]) !== null
  const inner = style.indent + style.step
  const rows = members.flatMap((member, row) => {
    const label = title.labels?.[row]
    const cells = [
      ...(label === undefined
        ? []
        : [
            (): string => (label === member.title ? file.textOf(member.call.arguments[0]) : quoted(label, style.quote)),
          ]),
      ...columns.map(({ places, isExpected }) => (indent: string): string => {
        const [cell] = places[row]
        const isNarrow =
          typing === 'cells' &&
          !isExpected &&
          /^(?:(?:String|Numeric|Boolean)Literal|ObjectExpression)$/.test(cell.type)
        const text =
          cell.type === 'TemplateElement'
            ? quoted(piecesOf(places.map(([each]) => each)).middles[row], style.quote)
            : cellText(cell, file, style, indent)
        return text + (isNarrow ? ' as const' : '')
      }),
    ]
    const inLine = cells.map((cell) => cell(inner)).join(', ')
    const line = isList ? `${inner}${inLine},` : `${inner}[${inLine}],`
    const lines =
      isList || (line.length <= style.width && !line.includes('\n'))
        ? [line]
        : [`${inner}[`, ...cells.map((cell) => `${inner}${style.step}${cell(inner + style.step)},`), `${inner}],`]
    return [...comments[row].map((comment) => inner + moved(comment, file.text, inner)), ...lines]
  })

  const table = `.each${types ?? ''}([${style.eol}${rows.join(style.eol)}${style.eol}${style.indent}]${typing === 'const' && !types ? ' as const' : ''})`
  const label = title.labels
    ? [columns.some(({ name }) => name === '_name') || /\b_name\b/.test(file.textOf(first.body)) ? '_title' : '_name']
    : []
  const { statement, call } = first
  const edits: Splice[] = [
    { start: call.callee.end!, end: call.callee.end!, text: table },
    { start: call.arguments[0].start!, end: call.arguments[0].end!, text: quoted(title.template, style.quote) },
    parametersOf(first, [...label, ...columns.map(({ name }) => name)], file),
    ...columns.flatMap((column) => usesOf(column, file)),
    ...comments[0]
      .filter(({ start, end }) => statement.start! < start! && end! < statement.end!)
      .map(({ start, end }) => ({ start: start!, end: end! })),
  ]
  const inside = edits.map((edit) => ({
    ...edit,
    start: edit.start - statement.start!,
    end: edit.end - statement.start!,
  }))
  return splice(file.textOf(statement), inside)
}

function cellText(cell: Node, file: SuiteTree, style: Style, indent: string): string {
  if (cell.type === 'JSXText') return quoted(jsxText(cell.value), style.quote)
  // An attribute's text has entities where a string has escapes.
  if (cell.type === 'StringLiteral' && file.scopes.parentOf(cell)!.type === 'JSXAttribute')
    return quoted(cell.value.replace(/\r?\n\s+/g, ' '), style.quote)
  const text = file.textOf(cell)
  return /`|\\\r?\n/.test(text) ? text : moved(cell, file.text, indent)
}

/** A piece of text that may run over lines, indented for its new place. */
function moved({ start, end }: Node | Comment, text: string, indent: string): string {
  return text.slice(start!, end!).replaceAll(`\n${indentAt(text, start!)}`, `\n${indent}`)
}

/** Jest passes `done` after the row's values. */
function parametersOf({ body }: Member, names: readonly string[], file: SuiteTree): Splice {
  const list = [...names, ...body.params.map((each) => file.textOf(each))].join(', ')
  const [own] = body.params
  if (!own) {
    const start = body.start! + /\(\s*\)/.exec(file.textOf(body))!.index
    return { start, end: file.text.indexOf(')', start) + 1, text: `(${list})` }
  }
  const hasBrackets = file.text.slice(body.start!, own.start!).includes('(')
  return { start: own.start!, end: own.end!, text: hasBrackets ? list : `(${list})` }
}

function usesOf({ name, places, replaces }: NamedColumn, file: SuiteTree): Splice[] {
  return places[0].map((place, at): Splice => {
    if (replaces && replaces.start! <= place.start! && place.end! <= replaces.end!)
      return { start: replaces.start!, end: replaces.end! }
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
      const [, before, after] = /^(\s*\n\s*)?[^]*?(\s*\n\s*)?$/.exec(file.textOf(node))!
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
