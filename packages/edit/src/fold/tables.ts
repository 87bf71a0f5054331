import type { CallExpression, Comment, Node } from '@babel/types'
import { groupBy } from '@test-overlap/core'
import { parseSource, SuiteTree } from '@test-overlap/syntax'
import type { Position } from '@test-overlap/syntax'
import { Comments } from '../comments.js'
import type { Declared } from './candidates.js'
import { designOf } from './design.js'
import type { Design } from './design.js'
import { memberOf } from './member.js'
import type { Member } from './member.js'
import { obstacleOf } from './obstacles.js'
import { TestOrder } from './order.js'
import { parametersIn } from './parameters.js'
import type { ParameterLookup } from './parameters.js'
import type { FoldReason } from './reasons.js'
import { fits, lineCount, splice, stylesIn } from './text.js'
import type { Style } from './text.js'
import { writeTable } from './write.js'
import type { Typing } from './write.js'

/** Tests of one suite that can become one `test.each`. */
export interface Table {
  rows: Declared[]
  /** The lines of each test, comments included. */
  lines: [from: number, to: number][]
  /** The text of the tests, and of the table, without their common indentation. */
  before: string
  after: string
  /** An estimate, since the project's formatter has not seen the table. */
  linesSaved: number
}

export interface LeftAlone {
  declared: Declared
  reason: FoldReason
}

export interface FoldSettings {
  parametersOf?: ParameterLookup
  /** That of the project's formatter. Otherwise the file's longest line has to tell. */
  lineWidth?: number
}

/** The search for parts that fit takes the square of their number. */
const MOST_TO_SPLIT = 100
/** A table is harder to read than one of its tests, so it has to save lines, and a mere pair has to save more. */
const FEWEST_SAVED = { byPair: 5, byMore: 2, share: 0.2 }
/** What a formatter adds when it gives the title and the function lines of their own. */
const WRAPPING_LINES = 3

type Designer = (members: readonly Member[]) => Design | FoldReason

/** The tables that one test file's variants can fold into. Siblings of a variant's shape join it, whatever code they run. */
export class FileTables {
  readonly tables: Table[] = []
  readonly left: LeftAlone[] = []
  /** Where the file's tests are declared, in order. */
  readonly places: Position[]
  readonly #file: SuiteTree
  readonly #path: string
  readonly #comments: Comments
  readonly #calls: CallExpression[]
  readonly #writers = new Map<Table, { members: readonly Member[]; write(typing: Typing): string }>()
  #styleAt!: (test: Member) => Style

  /** Null for a file that does not parse. */
  static parse(text: string, path: string): FileTables | null {
    const ast = parseSource(text, path)
    return ast && new FileTables(new SuiteTree(text, ast), ast.comments ?? [], path)
  }

  private constructor(file: SuiteTree, comments: Comment[], path: string) {
    this.#file = file
    this.#comments = new Comments(file.text, comments)
    this.#path = path
    this.#calls = [...file.roles].flatMap(([call, role]) => (role === 'test' ? [call as CallExpression] : []))
    this.places = this.#calls.map(({ loc }) => ({ line: loc!.start.line, column: loc!.start.column }))
  }

  /** `declaredAt` gives what the run says of the test with this index in `places`. */
  plan(declaredAt: (index: number) => Declared | undefined, settings: FoldSettings): void {
    let own: ReturnType<typeof parametersIn> | undefined
    const parametersOf: ParameterLookup = (name) =>
      (own ??= parametersIn(this.#file.text, this.#path)).get(name)?.[0] ?? settings.parametersOf?.(name)
    this.#styleAt = stylesIn(this.#file.text, settings.lineWidth)
    const namesAround = outerNamesIn(this.#file)
    const design: Designer = (rows) => designOf(rows, this.#file, parametersOf, namesAround(rows[0].call))
    const members = this.#calls.flatMap((call, index) => {
      const declared = declaredAt(index)
      if (!declared?.isSound) return []
      const member = memberOf(call, declared, this.#file, this.#comments)
      if (!member) this.#leave([{ declared }], 'not-plain')
      return member ?? []
    })
    const order = new TestOrder(this.#file)
    const by = (key: 'shape' | 'options' | 'locals') => (some: Member[]) => [
      ...groupBy(some, (member) => member[key]).values(),
    ]
    const alike = this.#split([members], by('shape'), 'alone')
      .filter((group) => group.some(({ declared }) => declared.variants > 0 || declared.isKept))
      .map((group) => group.filter((member) => !this.#leave([member], obstacleOf(member))))
    const free = this.#split(alike, (group) => [group], 'alone')
    const named = this.#split(this.#split(free, by('options'), 'modifiers'), by('locals'), 'local-names')
    for (const run of this.#split(named, (group) => order.runsOf(group), 'order')) this.#fold(run, design)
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
    const staying = new Map(this.#calls.filter((call) => !gone.has(call)).map((call, index) => [call, index]))
    return {
      text: splice(this.#file.text, edits),
      indexes: new Map(chosen.map(({ table, members }) => [table, staying.get(members[0].call)!])),
    }
  }

  /** The lines of the test with this index in `places`. */
  linesOf(index: number): [from: number, to: number] {
    const { loc } = this.#calls[index]
    return [loc!.start.line, loc!.end.line]
  }

  /** Splits each group further, and leaves the tests that are then on their own. */
  #split(groups: Member[][], partsOf: (group: Member[]) => Member[][], reason: FoldReason): Member[][] {
    return groups.flatMap(partsOf).filter((part) => !this.#leave(part, part.length < 2 ? reason : null))
  }

  #leave(members: readonly Pick<Member, 'declared'>[], reason: FoldReason | null): boolean {
    for (const { declared } of reason ? members : []) {
      if (declared.variants > 0 || reason === 'kept') this.left.push({ declared, reason: reason! })
    }
    return reason !== null
  }

  #fold(members: Member[], design: Designer): void {
    if (!members.some(({ declared }) => declared.variants > 0)) return
    const file = this.#file
    const designed = design(members)
    if (typeof designed === 'string') return this.#foldParts(members, designed, design)
    const style = this.#styleAt(members[0])
    const write = (typing: Typing): string => writeTable(designed, file, style, typing)
    const texts = members.map(({ span }) => file.text.slice(span.start, span.end))
    const gaps = members
      .slice(1)
      .filter(({ span }) =>
        /\n[ \t]*\r?\n[ \t]*$/.test(file.text.slice(Math.max(0, span.start - 200), span.start)),
      ).length
    const after = write('plain')
    const isWrapped = after.split('\n').some((line) => /^\s*\]\)\(/.test(line) && !fits(line, style))
    const linesBefore = lineCount(texts.join('\n')) + gaps
    const linesSaved = linesBefore - lineCount(after) - (isWrapped ? WRAPPING_LINES : 0)
    const fewest = Math.max(FEWEST_SAVED[members.length === 2 ? 'byPair' : 'byMore'], FEWEST_SAVED.share * linesBefore)
    if (linesSaved < fewest) return void this.#leave(members, 'not-shorter')

    const outdented = (text: string): string => text.replaceAll('\r\n', '\n').replaceAll(`\n${style.indent}`, '\n')
    const table: Table = {
      rows: members.map(({ declared }) => declared),
      lines: members.map(({ statement, call, comments }) => [
        Math.min(statement.loc!.start.line, comments[0]?.loc!.start.line ?? Infinity),
        call.loc!.end.line,
      ]),
      before: texts.map(outdented).join('\n\n'),
      after: outdented(after),
      linesSaved,
    }
    this.tables.push(table)
    this.#writers.set(table, { members, write })
  }

  /** One odd test can spoil a table that the tests before it would fit. */
  #foldParts(members: Member[], reason: FoldReason, design: Designer): void {
    if (members.length > MOST_TO_SPLIT) return void this.#leave(members, reason)
    let fitting = 1
    while (fitting + 1 < members.length && typeof design(members.slice(0, fitting + 1)) !== 'string') fitting++
    const parts = [members.slice(0, fitting), members.slice(fitting)]
    for (const part of this.#split(parts, (each) => [each], reason)) this.#fold(part, design)
  }
}

/** Gives the names that are declared in the scopes around a test. */
function outerNamesIn({ scopes }: SuiteTree): (test: Node) => Set<string> {
  const byScope = groupBy(scopes.bindings, ({ scope }) => scope)
  const known = new Map<Node, Set<string>>()
  return (test) => {
    const around = [...scopes.ancestorsOf(test)].filter((node) => byScope.has(node))
    if (!known.has(around[0]))
      known.set(around[0], new Set(around.flatMap((scope) => byScope.get(scope)!.map(({ name }) => name))))
    return known.get(around[0])!
  }
}
