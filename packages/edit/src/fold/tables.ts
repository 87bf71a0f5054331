import type { CallExpression, Comment } from '@babel/types'
import { groupBy } from '@test-overlap/core'
import { parseSource, SuiteTree } from '@test-overlap/syntax'
import type { Position } from '@test-overlap/syntax'
import type { Declared } from './candidates.js'
import { columnsOf } from './columns.js'
import { memberOf } from './member.js'
import type { Member } from './member.js'
import { areClear, nameColumns } from './names.js'
import { TestOrder } from './order.js'
import { parametersIn } from './parameters.js'
import type { ParameterLookup } from './parameters.js'
import type { FoldReason } from './reasons.js'
import { indentAt, lineCount, splice } from './text.js'
import { rowComments, writeTable } from './write.js'
import type { Typing } from './write.js'

/** Tests of one suite that can become one `test.each`. */
export interface Table {
  rows: Declared[]
  /** The lines of each test, comments included. */
  lines: [from: number, to: number][]
  /** The text of the tests, and of the table, without their common indentation. */
  before: string
  after: string
  linesBefore: number
  linesSaved: number
}

export interface LeftAlone {
  declared: Declared
  reason: FoldReason
}

export interface FoldSettings {
  parametersOf?: ParameterLookup
  /** What the runner rewrites in a title, even in a value that fills a placeholder. */
  garbles?: RegExp
}

/** The search for parts that fit takes the square of their number. */
const MOST_TO_SPLIT = 100
const DIRECTIVE = /^\s*(?:eslint|oxlint|@ts-|prettier-ignore|biome-ignore|(?:istanbul|c8|v8) ignore|Stryker|\$Flow)/

/** The tables that one test file's variants can fold into. Siblings of a variant's shape join it, whatever code they run. */
export class FileTables {
  readonly tables: Table[] = []
  readonly left: LeftAlone[] = []
  /** Where the file's tests are declared, in order. */
  readonly places: Position[]
  readonly #file: SuiteTree
  readonly #path: string
  readonly #comments: Comment[]
  readonly #calls: CallExpression[]
  readonly #writers = new Map<Table, { members: Member[]; write(typing: Typing): string }>()

  /** Null for a file that does not parse. */
  static parse(text: string, path: string): FileTables | null {
    const ast = parseSource(text, path)
    return ast && new FileTables(new SuiteTree(text, ast), ast.comments ?? [], path)
  }

  private constructor(file: SuiteTree, comments: Comment[], path: string) {
    this.#file = file
    this.#comments = comments
    this.#path = path
    this.#calls = [...file.roles].flatMap(([call, role]) => (role === 'test' ? [call as CallExpression] : []))
    this.places = this.#calls.map(({ loc }) => ({ line: loc!.start.line, column: loc!.start.column }))
  }

  /** `declaredAt` gives what the run says of the test with this index in `places`. */
  plan(declaredAt: (index: number) => Declared | undefined, settings: FoldSettings): void {
    let own: ReturnType<typeof parametersIn> | undefined
    const parametersOf: ParameterLookup = (name) =>
      (own ??= parametersIn(this.#file.text, this.#path)).get(name)?.[0] ?? settings.parametersOf?.(name)
    const members = this.#calls.flatMap((call, index) => {
      const declared = declaredAt(index)
      return (declared?.isSound && memberOf(call, declared, this.#file, this.#comments)) || []
    })
    const order = new TestOrder(this.#file)
    for (const alike of groupBy(members, ({ shape }) => shape).values()) {
      if (alike.length < 2 || !alike.some(({ declared }) => declared.variants > 0 || declared.isKept)) continue
      const free = alike.filter((member) => !this.#leave([member], obstacleOf(member, this.#file, settings)))
      const byOptions = [...groupBy(free, ({ options }) => options).values()]
      for (const group of byOptions) {
        if (group.length === 1 && byOptions.length > 1) this.#leave(group, 'modifiers')
        const runs = order.runsOf(group)
        for (const run of runs) {
          if (run.length > 1) this.#fold(run, parametersOf)
          else if (runs.length > 1) this.#leave(run, 'order')
        }
      }
    }
    this.tables.sort((a, b) => a.lines[0][0] - b.lines[0][0])
  }

  /** The file's text with these tables in it, and where each stands among the tests that are then declared. */
  apply(typings: ReadonlyMap<Table, Typing>): { text: string; indexes: Map<Table, number> } {
    const chosen = [...typings].map(([table, typing]) => ({ table, typing, ...this.#writers.get(table)! }))
    const edits = chosen.flatMap(({ members: [first, ...others], write, typing }) => [
      { ...first.span, text: write(typing) },
      ...others.map(({ span }) => span),
    ])
    const gone = new Set(chosen.flatMap(({ members }) => members.slice(1).map(({ call }) => call)))
    const staying = this.#calls.filter((call) => !gone.has(call))
    return {
      text: splice(this.#file.text, edits),
      indexes: new Map(chosen.map(({ table, members }) => [table, staying.indexOf(members[0].call)])),
    }
  }

  /** The lines of the test with this index in `places`. */
  linesOf(index: number): [from: number, to: number] {
    const { loc } = this.#calls[index]
    return [loc!.start.line, loc!.end.line]
  }

  #leave(members: readonly Member[], reason: FoldReason | null): boolean {
    for (const { declared } of reason ? members : []) {
      if (declared.variants > 0 || declared.isKept) this.left.push({ declared, reason: reason! })
    }
    return reason !== null
  }

  #fold(members: Member[], parametersOf: ParameterLookup): void {
    if (members.length < 2 || !members.some(({ declared }) => declared.variants > 0)) return
    const file = this.#file
    const columns = columnsOf(members, file)
    if (typeof columns === 'string') return this.#foldParts(members, columns, parametersOf)
    // Tests that do not even differ in their data are no cases of a table.
    if (columns.length === 0) return
    if (rowComments(members, columns).some((comments) => comments.some(({ value }) => DIRECTIVE.test(value))))
      return void this.#leave(members, 'directive')
    const named = nameColumns(columns, members[0], file, parametersOf)
    if (!areClear(named)) return void this.#leave(members, 'unclear')
    const write = (typing: Typing): string => writeTable(members, named, file, typing)
    const texts = members.map(({ span }) => file.text.slice(span.start, span.end))
    const gaps = members
      .slice(1)
      .filter(({ span }) =>
        /\n[ \t]*\r?\n[ \t]*$/.test(file.text.slice(Math.max(0, span.start - 200), span.start)),
      ).length
    const linesBefore = lineCount(texts.join('\n')) + gaps
    const after = write('plain')
    if (lineCount(after) >= linesBefore) return void this.#leave(members, 'not-shorter')

    const outdented = (text: string): string =>
      text.replaceAll('\r\n', '\n').replaceAll(`\n${indentAt(file.text, members[0].statement.start!)}`, '\n')
    const table: Table = {
      rows: members.map(({ declared }) => declared),
      lines: members.map(({ statement, comments }) => [
        Math.min(statement.loc!.start.line, comments[0]?.loc!.start.line ?? Infinity),
        statement.loc!.end.line,
      ]),
      before: texts.map(outdented).join('\n\n'),
      after: outdented(after),
      linesBefore,
      linesSaved: linesBefore - lineCount(after),
    }
    this.tables.push(table)
    this.#writers.set(table, { members, write })
  }

  /** One odd test can make a table too wide that the tests before it would fit. */
  #foldParts(members: Member[], reason: FoldReason, parametersOf: ParameterLookup): void {
    if (members.length > MOST_TO_SPLIT) return void this.#leave(members, reason)
    let fitting = 1
    while (fitting + 1 < members.length && typeof columnsOf(members.slice(0, fitting + 1), this.#file) !== 'string')
      fitting++
    if (fitting > 1) this.#fold(members.slice(0, fitting), parametersOf)
    else this.#leave(members.slice(0, 1), reason)
    if (members.length - fitting > 1) this.#fold(members.slice(fitting), parametersOf)
    else this.#leave(members.slice(fitting), reason)
  }
}

function obstacleOf({ declared, body, title }: Member, file: SuiteTree, { garbles }: FoldSettings): FoldReason | null {
  if (declared.isKept) return 'kept'
  if (/InlineSnapshot\b/.test(file.textOf(body))) return 'inline-snapshot'
  if (garbles?.test(title)) return 'title'
  const [parameter, ...more] = body.params
  const takesDone =
    parameter?.type === 'Identifier' && /^(?:done|cb|callback)$/.test(parameter.name) && more.length === 0
  return (parameter && !takesDone) || /\barguments\b/.test(file.textOf(body)) ? 'context' : null
}
