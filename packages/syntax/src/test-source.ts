import type { ParseResult } from '@babel/parser'
import type { CallExpression, Comment, File, Node } from '@babel/types'
import { issueCitedIn } from './citations.js'
import { bodyHashOf, textHashOf } from './hash.js'
import { chainOf, isFunction, nameOfKey, rootNameOf } from './nodes.js'
import { parseSource, walk } from './parse.js'
import { LineTable, lowerBound } from './positions.js'
import type { Position } from './positions.js'
import { FOCUSING_NAMES, patternOf, PLAIN_TEST_NAMES, SUITE_NAMES } from './runner-names.js'
import { SuiteTree } from './suite-tree.js'
import { declarationsOfMisplaced } from './test-places.js'
import { hasTemplateTable, titlePatternOf } from './titles.js'
import { assertsOnTypes } from './type-assertions.js'

/** What the text of a test file says about one of its tests. */
export interface DeclarationFacts extends Position {
  /** Absent where no declaration was found at the place. */
  endLine?: number
  /** Of the whole call, with its title and any table. Absent with `endLine`. */
  textHash?: string
  bodyHash: string | null
  checksTypes: boolean
  /** The issue that a comment above it or in it cites. */
  cites: string | null
}

interface Span {
  start: number
  end: number
}

const KEEP_MARKER = /test-overlap\s+keep\b[\s:-]*(.*)/
const NO_REASON = 'no reason given'
const FOCUSING_CALL = new RegExp(`^${patternOf(FOCUSING_NAMES)}\\(['"\`]`)
const NAMES_TEST = new RegExp(`\\b${patternOf(PLAIN_TEST_NAMES)}\\b`)

/** The parser is stricter than the runners about these, and reads the file right all the same. */
const HARMLESS_ERROR = /^(?:ModuleExportUndefined|VarRedeclaration|Strict\w+|DuplicateProto)$/

const RUNTIME_CHECK = /^(?:expect|assert(?!Never)|should)/
const TITLE_ABOUT_TYPES = /\btype[- ](?:error|inference|check|safe)|\bassignab/i

/** A test file, parsed to find what the runners do not report: keep comments, bodies and exact declarations. */
export class TestSource {
  /** Whether it calls `.only`, which skips its other tests. */
  readonly hasFocus: boolean = false
  readonly #text: string
  readonly #ast: File | null
  readonly #lines: LineTable
  readonly #callsByLine = new Map<number, CallExpression[]>()
  #commentStarts: number[] | undefined
  readonly #kept: (Span & { reason: string })[] = []

  constructor(text: string, file: string) {
    this.#text = text
    this.#lines = new LineTable(text)
    const ast = (this.#ast = parseSource(text, file))
    if (!ast) {
      // With no syntax tree there is no telling which tests a marker is for, so it keeps them all.
      const reason = reasonIn(text)
      if (reason !== null) this.#kept.push({ start: 0, end: text.length, reason })
      return
    }
    let hasFocus = false
    walk(ast.program, null, (node) => {
      if (node.type === 'CallExpression' && node.arguments.length > 1) this.#index(node)
      if (node.type === 'CallExpression') hasFocus ||= isFocused(node)
      if (node.type === 'CallExpression') hasFocus ||= FOCUSING_CALL.test(this.#textOf(node, 12))
      return null
    })
    this.hasFocus = hasFocus
    for (const comment of ast.comments ?? []) this.#readMarker(comment, ast)
  }

  /** Where each test was declared: at the runner's place, unless the syntax shows that to be wrong. */
  placesOf(tests: readonly { titles: readonly string[]; place: Position | null }[]): (Position | null)[] {
    const isEvident = ({ titles, place }: (typeof tests)[number]): boolean => {
      const call = place && this.#callAt(place)
      return !!call && new RegExp(titlePatternOf(call)).test(titles.at(-1)!)
    }
    const hasTables = [...this.#callsByLine.values()].some((calls) => calls.some(hasTemplateTable))
    if (!this.#ast || (!hasTables && tests.every(isEvident))) return tests.map(({ place }) => place)
    const found = declarationsOfMisplaced(
      new SuiteTree(this.#text, this.#ast),
      tests.map(({ titles, place }) => ({ titles, offset: place && this.#lines.offsetOf(place.line, place.column) })),
    )
    return tests.map(({ place }, at) => {
      const call = found.get(at)
      return call === undefined ? place : call && this.#lines.positionOf(call.callee.end!)
    })
  }

  /** Runners report different points within a declaration. Its start is the same for all of them. */
  declarationAt(place: Position): DeclarationFacts {
    const call = this.#callAt(place)
    if (!call) return { ...place, bodyHash: null, checksTypes: false, cites: null }
    const body = call.arguments.find(({ type }) => type.endsWith('FunctionExpression'))
    const bodyText = body ? this.#textOf(body) : null
    return {
      ...this.#lines.positionOf(call.start!),
      endLine: this.#lines.positionOf(call.end!).line,
      textHash: textHashOf(this.#textOf(call)),
      bodyHash: bodyText && bodyHashOf(bodyText),
      checksTypes: this.#checksTypes(call),
      cites: issueCitedIn(this.#commentsOn(call).join('\n')),
    }
  }

  /** The file's suites, and the declaration at each of these places. Null for a file that does not parse. */
  suiteTree(places: readonly (Position | null)[]): { tree: SuiteTree; calls: (CallExpression | null)[] } | null {
    const isSound =
      this.#ast && !(this.#ast as ParseResult).errors?.some(({ reasonCode }) => !HARMLESS_ERROR.test(reasonCode))
    if (!isSound) return null
    const calls = places.map((place) => (place && this.#callAt(place)) ?? null)
    return {
      tree: new SuiteTree(
        this.#text,
        this.#ast!,
        calls.filter((call) => call !== null),
      ),
      calls,
    }
  }

  #callAt({ line, column }: Position): CallExpression | undefined {
    const offset = this.#lines.offsetOf(line, column)
    return this.#callsByLine.get(line)?.findLast((each) => each.start! <= offset && offset <= headEnd(each))
  }

  /** Those inside a call, behind it on its last line, and straight above it. */
  #commentsOn({ start, loc }: Node): string[] {
    const comments = this.#ast!.comments ?? []
    this.#commentStarts ??= comments.map((comment) => comment.start!)
    let first = lowerBound(this.#commentStarts, start!)
    const last = lowerBound(this.#commentStarts, this.#lines.offsetOf(loc!.end.line + 1, 0))
    for (let next = start!; first > 0 && this.#text.slice(comments[first - 1].end, next).trim() === '';)
      next = comments[--first].start!
    return comments.slice(first, last).map(({ value }) => value)
  }

  /** The reason in the keep comment that covers any of these places, or null. */
  keepReason(places: readonly Position[]): string | null {
    const offsets = places.map(({ line, column }) => this.#lines.offsetOf(line, column))
    const covers = ({ start, end }: Span): boolean =>
      end - start === this.#text.length || offsets.some((offset) => start <= offset && offset < end)
    return this.#kept.findLast(covers)?.reason ?? null
  }

  #checksTypes(call: CallExpression): boolean {
    if (assertsOnTypes(call, this.#ast!.comments ?? [])) return true
    const isAboutTypes = TITLE_ABOUT_TYPES.test(this.#textOf(call.arguments[0]))
    const uses = new Map<string, number>()
    const typed: string[] = []
    let [hasTypes, hasCheck] = [false, false]
    walk(call, null, (node) => {
      hasTypes ||= node.type === 'TSTypeReference'
      hasCheck ||= node.type === 'CallExpression' && RUNTIME_CHECK.test(rootNameOf(node) ?? '')
      if (node.type === 'Identifier') uses.set(node.name, (uses.get(node.name) ?? 0) + 1)
      if (node.type === 'TSSatisfiesExpression') typed.push('')
      const id = node.type === 'VariableDeclarator' || node.type === 'TSTypeAliasDeclaration' ? node.id : null
      if (id?.type === 'Identifier' && (id.typeAnnotation || node.type !== 'VariableDeclarator')) typed.push(id.name)
      return null
    })
    // With no check at run time, a typed name that nothing goes on to use is there for the compiler.
    return (isAboutTypes && hasTypes) || (!hasCheck && typed.some((name) => (uses.get(name) ?? 1) === 1))
  }

  #textOf({ start, end }: Node, most = Infinity): string {
    return this.#text.slice(start!, Math.min(end!, start! + most))
  }

  #index(call: CallExpression): void {
    for (let { line } = call.loc!.start; line <= call.arguments[0].loc!.start.line; line++) {
      this.#callsByLine.set(line, [...(this.#callsByLine.get(line) ?? []), call])
    }
  }

  #readMarker(comment: Comment, ast: File): void {
    const reason = reasonIn(comment.value)
    if (reason === null) return
    const isTrailing = this.#text.slice(this.#lines.offsetOf(comment.loc!.start.line, 0), comment.start).trim() !== ''
    const functions = new Map<string, Node>()
    let marked: Node | undefined
    let around: CallExpression | undefined
    walk(ast.program, null, (node) => {
      const isMarked = isTrailing ? node.loc!.start.line === comment.loc!.start.line : node.start! >= comment.end!
      if (isMarked && node.type !== 'Program' && (!marked || node.start! < marked.start!)) marked = node
      if (node.type === 'CallExpression' && node.start! < comment.start! && comment.end! <= node.end!) {
        if (PLAIN_TEST_NAMES.includes(rootNameOf(node) ?? '')) around = node
      }
      if (node.type === 'FunctionDeclaration' || node.type === 'VariableDeclarator') {
        if (node.id?.type === 'Identifier') functions.set(node.id.name, node)
      }
      return null
    })

    // A marker inside a test is meant for that test, and one above a helper's call for the tests that it declares.
    const spans = new Set([around ?? marked].filter((node) => node !== undefined))
    for (const span of spans) {
      this.#kept.push({ start: span.start!, end: span.end!, reason })
      if (around) break
      for (const [name] of this.#textOf(span).matchAll(/[\w$]+(?=\(|\))/g)) {
        const helper = functions.get(name)
        if (helper && NAMES_TEST.test(this.#textOf(helper))) spans.add(helper)
      }
    }
  }
}

/** `.only` on any test function, a project's own too, or `{ only: true }` among a test's options. */
function isFocused(call: CallExpression): boolean {
  if (!call.arguments.slice(1).some((each) => isFunction(each) || each.type === 'Identifier')) return false
  const isOnly = (each: Node): boolean =>
    each.type === 'ObjectProperty' &&
    nameOfKey(each.key, each.computed) === 'only' &&
    !(each.value.type === 'BooleanLiteral' && !each.value.value)
  const { root, names } = chainOf(call.callee)
  const hasTitle = /^(?:String|Template)Literal$/.test(call.arguments[0].type)
  const isRunners = root.type === 'Identifier' && [...PLAIN_TEST_NAMES, ...SUITE_NAMES].includes(root.name)
  const hasOption = call.arguments
    .slice(1)
    .some((each) => each.type === 'ObjectExpression' && each.properties.some(isOnly))
  return (
    (hasTitle || isRunners) && (names.includes('only') || (hasOption && (isRunners || call.arguments.some(isFunction))))
  )
}

/** The end of the part of a call that a runner may point at: up to its first argument. */
function headEnd(call: CallExpression): number {
  return call.arguments[0].start!
}

function reasonIn(comment: string): string | null {
  const match = KEEP_MARKER.exec(comment)
  return match ? match[1].trim() || NO_REASON : null
}
