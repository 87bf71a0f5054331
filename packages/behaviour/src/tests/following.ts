import type { CallExpression, Node } from '@babel/types'
import { bare, callbackOf, isWithin, nameOfKey, shortHash, statementsOf } from '@test-overlap/syntax'
import type { Binding } from '@test-overlap/syntax'
import type { ObservedTest } from '../run/file-run.js'
import type { ReadingMode } from './expressions.js'
import type { FileResolver } from './file-resolver.js'
import { NameResolver } from './name-resolver.js'
import type { RowSource } from './rows.js'
import type { SetUp, SetUps } from './set-up.js'
import { StepReader } from './steps.js'
import { fromSeen, opaque, primitive, writtenObject } from './values.js'
import type { Value } from './values.js'

/** One test, which may be one row of its declaration. */
export interface OneTest {
  shared: FileResolver
  setUps: SetUps
  call: CallExpression
  setUp: SetUp
  rowSources: RowSource[]
  /** Whether the rows are those that are written out. */
  isAsWritten: boolean
  row: number
  seenRow: ObservedTest['row']
  trustsMatchers: boolean
}

export interface FollowedTest {
  resolver: NameResolver
  reader: StepReader
  /** What its hooks do that is no step, each with the number of steps before it. */
  surroundings: (string | Node)[]
  /** Its body takes no step, and checks nothing but constants. */
  isEmpty: boolean
  /** The steps of its hooks. */
  hooks: string
}

/** Reads the hooks that run before a test as its first steps, and then its body. */
export function followTest(test: OneTest, mode: ReadingMode): FollowedTest {
  const { shared, call, setUp, rowSources } = test
  const body = callbackOf(call)
  const functions = [body, ...setUp.hooks.map((hook) => callbackOf(hook.call))].filter((each) => each !== undefined)
  const resolver = new NameResolver(shared, functions)
  const reader = new StepReader(resolver, mode, test.trustsMatchers)
  const surroundings = followHooks(test, resolver, reader)
  const hooks = reader.claims.whole

  const filled = new Set(rowSources.flatMap(({ params }) => params))
  for (const param of body?.params.filter((each) => !filled.has(each)) ?? []) bindContext(param, resolver, reader)
  const [checksBefore, stateBefore] = [reader.checks, reader.claims.state]
  if (!body) {
    const given = call.arguments.slice(1).map((each) => resolver.render(each))
    reader.claims.act('run', ...given)
  } else if (body.body.type === 'BlockStatement') reader.read(statementsOf(body))
  else reader.perform(body.body, true)

  const isEmpty = reader.checks === checksBefore && reader.claims.state === stateBefore
  return { resolver, reader, surroundings, isEmpty, hooks }
}

function followHooks(test: OneTest, resolver: NameResolver, reader: StepReader): (string | Node)[] {
  const { shared, setUps, call, setUp } = test
  const { uses } = resolver
  bindRows(test, resolver, reader)
  const hooks = ['beforeAll', 'beforeEach'].flatMap((kind) => setUp.hooks.filter((hook) => hook.kind === kind))
  const used = new Set<Binding>()
  const isUsed = (variable: Node): boolean => used.has(shared.file.scopes.bindingOf(variable)!)
  const after = setUp.hooks.filter((hook) => !hooks.includes(hook))
  for (const each of [{ call }, ...setUps.mocks, ...after]) shared.variablesIn(each.call, used)
  for (const part of setUp.surroundings) if (typeof part !== 'string') shared.variablesIn(part, used)
  // A statement is of use when another uses what it makes. That may be an earlier one, through a closure.
  const statements = hooks.flatMap((hook) => setUps.statementsOf(hook.call) ?? [hook.call]).reverse()
  const roles = new Map<Node, string>()
  for (let known = -1; known < used.size;) {
    known = used.size
    for (const statement of statements) {
      roles.set(statement, setUps.roleOf(statement, isUsed))
      if (!/^(?:nothing|aside)$/.test(roles.get(statement)!)) shared.variablesIn(statement, used)
    }
  }

  const surroundings: (string | Node)[] = []
  const noteReturn = (): void => void (uses.returnedByHooks += reader.claims.state)
  for (const { kind, call: hook } of hooks) {
    const [given] = hook.arguments
    const stateBefore = reader.claims.state
    const own = setUps.statementsOf(hook)
    if (!own && given) {
      if (callbackOf(hook)) uses.unobservable = uses.stateful = kind
      reader.claims.act(reader.expressions.callOf(reader.expressions.value(given)))
    }
    for (const statement of own ?? []) {
      const isReturned = statement === callbackOf(hook)!.body || statement.type === 'ReturnStatement'
      if (roles.get(statement) === 'surroundings') surroundings.push(reader.claims.state, statement)
      if (roles.get(statement) === 'aside')
        uses.finerPoints.add(shortHash(new NameResolver(shared, []).render(statement)))
      if (/^(?:surroundings|aside)$/.test(roles.get(statement)!)) resolver.noteValuesIn(statement)
      if (roles.get(statement) === 'tidying') uses.tidying.push(reader.claims.state, statement)
      if (roles.get(statement) !== 'step') continue
      // The runner awaits what a hook returns, and Vitest calls it once the test has ended.
      const returned = statement.type === 'ReturnStatement' ? statement.argument : statement
      if (isReturned && returned) reader.perform(returned, false)
      else if (!reader.read([statement])) break
      if (isReturned && returned && bare(returned).type !== 'AssignmentExpression') noteReturn()
      if (isReturned && returned && /^Identifier$|FunctionExpression$/.test(bare(returned).type))
        uses.returnedByHooks += resolver.render(returned)
      if (isReturned) uses.pauses += 'returned'
    }
    if (reader.claims.state !== stateBefore) uses.pauses += reader.claims.state
    if (!own) noteReturn()
    if (kind === 'beforeAll' && own?.every((each) => roles.get(each) !== 'step') !== true) {
      // What it made has been through the earlier tests of its suite.
      uses.stateful ??= kind
      reader.claims.act('once', stateBefore)
    }
  }
  return surroundings
}

function bindRows(
  { shared, call, rowSources, isAsWritten, row, seenRow }: OneTest,
  resolver: NameResolver,
  reader: StepReader,
): void {
  const { uses } = resolver
  if (isAsWritten) {
    let rest = row
    const picks = rowSources.toReversed().map(({ rows }) => {
      const pick = rows![rest % rows!.length]
      rest = Math.floor(rest / rows!.length)
      return pick
    })
    rowSources.forEach(({ params, scope }, depth) => {
      const values = picks.at(-1 - depth)!(resolver)
      const isOwn = scope === callbackOf(call)
      // A loop takes its row apart before any test can change it.
      params.forEach((pattern, at) => {
        const value = values[at]
        if (!isOwn && pattern.type !== 'Identifier' && value?.kind === 'written')
          values[at] = { ...value, isShared: false }
      })
      bindArguments(params, values, reader)
      if (values.some(holdsShared)) uses.stateful ??= 'a shared row'
      if (isOwn && values.some(({ kind }) => kind !== 'primitive') && (uses.stateful || uses.imports.size > 0))
        uses.unobservable = 'a row'
    })
    return
  }
  const own = rowSources.find(({ scope }) => scope === callbackOf(call))
  const outer = rowSources.filter((source) => source !== own)
  const origin = [...outer.map(({ scope }) => `${shared.path} ${scope.start}`), row].join()
  resolver.ofVarying = (binding) => {
    const varies = outer.some(({ scope }) => isWithin(binding.id, scope)) && !isWithin(binding.id, call)
    const isGiven = binding.kind === 'parameter' || binding.scope.type.startsWith('For')
    const seen = seenRow?.names[binding.name]
    if (!varies || (!isGiven && (binding.isReassigned || !seen || !('value' in seen)))) return undefined
    uses.varying.add(binding.name)
    return fromSeen(seen, `${origin} ${binding.name}`)
  }
  if (!own) return
  uses.varying.add('')
  const table = own.table ? new NameResolver(shared, []) : null
  if (table) table.ofVarying = resolver.ofVarying
  const label = `${origin} ${table?.render(own.table!)}`
  const values = (seenRow?.args ?? own.params).map((_, at) => fromSeen(seenRow?.args[at], `${label} ${at}`))
  bindArguments(own.params, values, reader)
}

function bindArguments(params: readonly Node[], values: readonly Value[], reader: StepReader): void {
  params.forEach((pattern, at) => {
    if (pattern.type !== 'RestElement') return reader.bind(pattern, values[at] ?? primitive(undefined))
    const rest = values.slice(at).map((value, index): [string, Value] => [`${index}`, value])
    reader.bind(pattern.argument, writtenObject(rest, true))
  })
}

/** A plain parameter is Jest's `done` or Vitest's whole context, and a pattern names fixtures. */
function bindContext(pattern: Node, resolver: NameResolver, reader: StepReader): void {
  const { uses } = resolver
  const { scopes, text } = resolver.shared.file
  const fixtures = pattern.type === 'ObjectPattern' ? pattern.properties : [pattern]
  for (const each of fixtures) {
    const name = each.type === 'ObjectProperty' ? nameOfKey(each.key, each.computed) : null
    const target = each.type === 'ObjectProperty' ? each.value : each
    const binding = scopes.bindingOf(target)
    if (name === 'expect' && binding) {
      resolver.define(binding, resolver.ofRunner(name))
      continue
    }
    const isCalled = (use: Node): boolean => text[use.end!] === '('
    const isDone =
      name === null && binding && (/^(?:done|cb|callback)$/.test(binding.name) || binding.references.every(isCalled))
    const isPicked = (use: Node): boolean => /^\.(?!task)\w/.test(text.slice(use.end!, use.end! + 5))
    // The context holds the test's name.
    uses.readsOwnName ||= name === 'task' || (name === null && !isDone && !binding?.references.every(isPicked))
    uses.checksEnd = true
    if (!isDone) uses.unobservable = uses.stateful = name ?? 'context'
    reader.claims.act('fixture', name ?? '')
    reader.bind(target, opaque('fixture', name ?? ''))
  }
}

function holdsShared(value: Value): boolean {
  return value.kind === 'written' && (value.isShared === true || [...(value.fields?.values() ?? [])].some(holdsShared))
}
