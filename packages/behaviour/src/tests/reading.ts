import type { CallExpression, Node } from '@babel/types'
import type { UnsureReason } from '@test-overlap/core'
import { callbackOf, nameOfKey, shapeOf, shortHash, typesIn } from '@test-overlap/syntax'
import type { Position, TestSource } from '@test-overlap/syntax'
import { Footprints } from './footprint.js'
import type { Footprint } from './footprint.js'
import { FileResolver, NameResolver } from './resolver.js'
import { rowSourcesOf } from './rows.js'
import type { RowSource } from './rows.js'
import { SetUps } from './set-up.js'
import type { SetUp } from './set-up.js'
import { StepReader } from './steps.js'
import { term, Unreadable } from './values.js'

/** The claims of a test, joined with spaces. */
export interface ClaimLists {
  needs: string
  gives: string
}

/** What a test sets up, gives and checks, by its text alone. */
export interface TestSteps {
  setup: string
  /** Where any call could act. */
  claims: ClaimLists
  /** Where calls of the project's code only read, if that differs. */
  readingClaims: ClaimLists | null
  /** Only a test with the very same steps and checks can stand in for it. */
  needsWhole: boolean
  whole: string
  steps: string
}

export interface TestReading {
  plot: TestSteps | UnsureReason
  /** Null where not even its declaration was found. */
  footprint: Footprint | null
  looks?: { shape: string; data: string[] }
}

const TITLE_ABOUT_TYPES = /\btyp(?:e|es|ed|ing|ings)\b|\binfer|\bgeneric/i

/** `places` has the declaration of each test that the runner reported, in order, so a table's comes once for each row. */
export function readTests(source: TestSource, path: string, places: readonly (Position | null)[]): TestReading[] {
  const parsed = source.suiteTree(places)
  if (!parsed) return places.map(() => ({ plot: 'unparsed', footprint: null }))
  const { tree: file, calls } = parsed
  const shared = new FileResolver(file, path)
  const setUps = new SetUps(shared)
  const footprints = new Footprints(shared)
  const rowCounts = new Map<Node | null, number>()
  for (const call of calls) rowCounts.set(call, (rowCounts.get(call) ?? 0) + 1)
  const rowsSeen = new Map<Node, number>()
  const shapes = new Map<Node, TestReading['looks']>()
  const allSetUps = calls.map((call) => call && setUps.of(call))

  return calls.map((call, index) => {
    if (!call) return { plot: 'unread', footprint: null }
    const row = rowsSeen.get(call) ?? 0
    rowsSeen.set(call, row + 1)
    const setUp = allSetUps[index]!
    const reading: TestReading = { plot: 'unread', footprint: null }
    try {
      const footprint = (reading.footprint = footprints.of(call, setUp, allSetUps[index + 1] ?? null))
      const body = callbackOf(call)
      if (body && !shapes.has(body)) shapes.set(body, shapeOf(body, file))
      reading.looks = body && shapes.get(body)
      if (footprint.unsure) return { ...reading, plot: footprint.unsure }
      const rowSources = rowSourcesOf(call, shared)
      const isAsWritten = rowSources.reduce((product, { rows }) => product * rows.length, 1) === rowCounts.get(call)
      if (isAsWritten && file.roles.get(call) === 'test')
        reading.plot = stepsOf({ shared, call, setUp, rowSources, row, footprint })
    } catch (error) {
      // Code can nest deeper than the stack allows.
      if (!(error instanceof Unreadable || error instanceof RangeError)) throw error
    }
    return reading
  })
}

interface OneTest {
  shared: FileResolver
  call: CallExpression
  setUp: SetUp
  rowSources: RowSource[]
  row: number
  footprint: Footprint
}

function stepsOf(test: OneTest): TestSteps {
  const { footprint } = test
  const { setup, reader, waitsForDone } = follow(test, false)
  const reading = reader.callsOwnCode && !footprint.mocksModules ? follow(test, true).reader : null
  const listsOf = ({ claims }: StepReader): ClaimLists => ({
    needs: [...claims.needs].join(' '),
    gives: [...claims.gives].filter((claim) => !claims.needs.has(claim)).join(' '),
  })
  return {
    setup,
    claims: listsOf(reader),
    readingClaims: reading && listsOf(reading),
    needsWhole: waitsForDone || footprint.countsChecks,
    whole: reader.claims.whole,
    steps: reader.claims.state,
  }
}

function follow(test: OneTest, callsOnlyRead: boolean): { setup: string; reader: StepReader; waitsForDone: boolean } {
  const { shared, call, setUp, rowSources, footprint } = test
  const body = callbackOf(call)
  if (!body) throw new Unreadable()
  const resolver = new NameResolver(shared, body)
  const reader = new StepReader(resolver, callsOnlyRead)

  let rest = test.row
  const picks = rowSources.toReversed().map(({ rows }) => {
    const pick = rows[rest % rows.length]
    rest = Math.floor(rest / rows.length)
    return pick
  })
  rowSources.forEach(({ params }, depth) => {
    const values = picks.at(-1 - depth)!(resolver)
    params.forEach((pattern, at) => reader.bindRow(pattern, values[at]))
  })
  const filled = new Set(rowSources.flatMap(({ params }) => params))
  const [context, ...more] = body.params.filter((param) => !filled.has(param))
  if (more.length > 0) throw new Unreadable()
  const fixtures = context ? bindContext(context, resolver) : []

  const parts = setUp.parts.map((part) => (typeof part === 'string' ? part : resolver.render(part)))
  const types = typesIn(body, shared.file)
  const isAboutTypes =
    TITLE_ABOUT_TYPES.test(shared.file.textOf(call.arguments[0])) || /\bsatisfies\b/.test(shared.file.textOf(body))
  if (isAboutTypes && types !== '') reader.claims.act('types', types)
  reader.readBody(body)
  // Such a hook judges the state in which the test ends.
  if (footprint.isCheckedAfter) reader.claims.need('end')
  return { setup: shortHash(...parts, ...fixtures), reader, waitsForDone: context?.type === 'Identifier' }
}

/** Names the fixtures that a test asks for. A plain parameter is Jest's `done`, or Vitest's whole context. */
function bindContext(pattern: Node, resolver: NameResolver): string[] {
  const { scopes, text } = resolver.shared.file
  if (pattern.type === 'Identifier') {
    const binding = scopes.bindingOf(pattern)!
    // The context holds the test's name, so it must not get away.
    const isSafe = (use: Node): boolean =>
      /^done$|^cb$|^callback$/.test(binding.name) || /^(?:\(|\.(?!task)\w)/.test(text.slice(use.end!, use.end! + 5))
    if (!binding.references.every(isSafe)) throw new Unreadable()
    resolver.define(binding, term('context'))
    return ['context']
  }
  if (pattern.type !== 'ObjectPattern') throw new Unreadable()
  return pattern.properties
    .flatMap((each) => {
      const name =
        each.type === 'ObjectProperty' && each.value.type === 'Identifier' ? nameOfKey(each.key, each.computed) : null
      if (name === null || each.type !== 'ObjectProperty') throw new Unreadable()
      const value = name === 'expect' ? resolver.ofGlobal(name) : { ...term('fixture', name), name }
      resolver.define(scopes.bindingOf(each.value)!, value)
      return name === 'expect' ? [] : [name]
    })
    .sort()
}
