import type { CallExpression, Node } from '@babel/types'
import type { UnsureReason } from '@test-overlap/core'
import {
  callbackOf,
  chainOf,
  shapeOf,
  shortHash,
  statementsOf,
  stringOf,
  typeContextOf,
  typesIn,
} from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import type { Definition } from '../modules/project.js'
import type { ObservedTest } from '../run/file-run.js'
import type { Claims } from './claims.js'
import { FileResolver } from './file-resolver.js'
import { followTest } from './following.js'
import type { FollowedTest, OneTest } from './following.js'
import { NameResolver } from './name-resolver.js'
import { rowSourcesOf } from './rows.js'
import { HOLDS_CHECK, SetUps } from './set-up.js'
import { titleFitOf } from './title-fit.js'
import { touchesOf } from './touches.js'
import type { Touches } from './touches.js'

/** What the run and the rest of the project say, as far as the reading of a test file depends on it. */
export interface ReadingFacts {
  /** By `importKey`. */
  definitions: Record<string, Definition>
  changesMatchers: boolean
  /** For each test, in order. */
  tests: { title: string; getters: string[]; row?: ObservedTest['row']; checksTypes: boolean }[]
}

/** What a test sets up, gives and checks. Lists of claims are joined with spaces. */
export interface TestSteps {
  needs: string
  gives: string
  whole: string
  steps: string
  hooks: string
  /** Its claims if its calls do not affect each other. With `hasNoOrder`, their order cannot be what it is for. */
  loose: { needs: string[]; gives: string; hasNoOrder: boolean }
  surroundings: string
  mocks: [specifier: string, hash: string][]
  environment: string
  finerPoints: string[]
  /** The finer point that it ends where it does, and whether a hook of its file can tell. */
  end: { claim: string; isSeen: boolean }
  /** The finer point that its hooks reset mocks or timers where they do. */
  tidying: string
  touches: Touches
  imports: string[]
  stateful?: string
  random?: string
  unobservable?: string
  /** Present for a row of a computed table: the outer names that change from row to row. */
  varying?: string[]
  hasSnapshots: boolean
  isSynchronous: boolean
}

export interface TestReading {
  /** Null for a test that does nothing, and so repeats nothing. */
  steps: TestSteps | UnsureReason | null
  looks?: { shape: string; data: string[]; titleFit?: number }
  /** It is declared with `skip` or `todo`, so no filter is why it did not run. */
  isDeclaredIdle?: true
}

/** `calls` has the declaration of each test that the runner reported, in order, so a table's comes once for each row. */
export function readTests(
  file: SuiteTree,
  path: string,
  calls: readonly (CallExpression | null)[],
  facts: ReadingFacts,
): TestReading[] {
  const shared = new FileResolver(file, path, facts.definitions)
  const setUps = new SetUps(shared)
  const rowCounts = new Map<Node | null, number>()
  for (const call of calls) rowCounts.set(call, (rowCounts.get(call) ?? 0) + 1)
  const declarations = new Map<Node, Omit<OneTest, 'seenRow'> & { reading: Omit<TestReading, 'steps'> }>()

  return calls.map((call, index): TestReading => {
    if (!call || file.roles.get(call) !== 'test') return { steps: 'unread' }
    try {
      if (!declarations.has(call)) {
        const [body, setUp, rowSources] = [callbackOf(call), setUps.of(call), rowSourcesOf(call, shared)]
        const isAsWritten =
          rowSources.reduce((product, { rows }) => product * (rows?.length ?? NaN), 1) === rowCounts.get(call)
        const isIdle =
          setUp.options.some((option) => option === 'skip' || option === 'todo') ||
          file.runnerName(chainOf(call).root)?.startsWith('x')
        const title = call.arguments[0] && stringOf(call.arguments[0])
        const looks = body && { ...shapeOf(body, file), titleFit: titleFitOf(title ?? '', body) }
        const reading = { looks, isDeclaredIdle: isIdle || undefined }
        declarations.set(call, {
          shared,
          setUps,
          call,
          setUp,
          rowSources,
          isAsWritten,
          row: -1,
          trustsMatchers: !facts.changesMatchers,
          reading,
        })
      }
      const declaration = declarations.get(call)!
      declaration.row++
      return {
        ...declaration.reading,
        steps: stepsOf({ ...declaration, seenRow: facts.tests[index].row }, facts.tests[index]),
      }
    } catch (error) {
      // Code can nest deeper than the stack allows.
      if (error instanceof RangeError) return { steps: 'unread' }
      throw error
    }
  })
}

function stepsOf(test: OneTest, { title, getters, checksTypes }: ReadingFacts['tests'][number]): TestSteps | null {
  const { shared, setUps, call, setUp } = test
  const [strict, loose] = [false, true].map((isLoose) => followTest(test, { isLoose, getters: isLoose ? [] : getters }))
  if (strict.isEmpty && !checksTypes) return null
  const { claims, hasSnapshots } = strict.reader
  const { uses } = strict.resolver
  const body = callbackOf(call)

  // Each with names of its own, so that what the test uses does not change their text.
  const render = (parts: readonly (string | Node)[], resolver = new NameResolver(shared, [])): string =>
    shortHash(...parts.map((part) => (typeof part === 'string' ? part : resolver.render(part))))
  const afterHooks = setUp.hooks
    .filter(({ kind }) => kind === 'afterEach' || kind === 'aroundEach')
    .map((hook) =>
      (setUps.statementsOf(hook.call) ?? hook.call.arguments).filter((statement) =>
        /step|surroundings|aside/.test(setUps.roleOf(statement, () => false)),
      ),
    )
    .filter((statements) => statements.length > 0)
  const after = afterHooks.flat()
  const checksAfter = after.filter((statement) => HOLDS_CHECK.test(shared.file.textOf(statement)))
  const close = ({ reader, resolver }: FollowedTest): void => {
    if (checksTypes) reader.claims.need('types', typeContextOf(call, shared.file))
    if (uses.readsOwnName) reader.claims.need('name', title)
    if (checksAfter.length > 0) reader.claims.need('end', render(checksAfter, resolver))
    // Only a test with the very same steps and checks can stand in for one that counts them, or says when it is done.
    if (uses.checksEnd) reader.claims.need('whole', reader.claims.whole)
  }
  for (const each of [strict, loose]) close(each)
  for (const part of [...after, ...setUp.surroundings, ...setUp.options])
    if (typeof part !== 'string') strict.resolver.noteValuesIn(part)

  const isStrict = [shared.file.program, body?.body].some(
    (block) => block && 'directives' in block && block.directives.some(({ value }) => value.value === 'use strict'),
  )
  const surroundings = render([...setUp.surroundings, ...strict.surroundings])
  const types = body
    ? typesIn(body, shared.file)
        .split(';')
        .filter((type) => /[A-Z]|typeof/.test(type))
    : []
  const isReturned =
    body && (body.body.type !== 'BlockStatement' || statementsOf(body).some(({ type }) => type === 'ReturnStatement'))
  const looseClaims = loose.reader.claims
  return {
    ...listsOf(claims),
    whole: claims.whole,
    steps: claims.state,
    hooks: strict.hooks,
    loose: {
      needs: [...new Set([looseClaims.needs, looseClaims.weakerNeeds].map((needs) => [...needs].join(' ')))],
      gives: listsOf(looseClaims).gives,
      hasNoOrder: looseClaims.looseStatements <= 1,
    },
    surroundings,
    mocks: setUps.mocks.map(({ specifier, call: mock }) => [specifier, render([mock])]),
    environment: setUps.environment,
    finerPoints: [
      render([
        surroundings,
        // Pending promises settle between a hook and its test, which they do not between two statements.
        strict.hooks,
        uses.returnedByHooks,
        uses.pauses,
        // A computed loop, or a function that is not the runner's, may come to declare no test at all.
        ...test.rowSources.flatMap(({ rows, scope }) => (rows ? [] : `${shared.path} ${scope.start}`)),
        String(isStrict || shared.file.program.sourceType === 'module'),
        ...setUp.options,
      ]),
      ...uses.finerPoints,
      ...types.map((type) => shortHash('type', type)),
      ...(checksTypes ? [shortHash(shared.path, `${shared.file.scopes.functionAround(call)?.start}`)] : []),
    ],
    end: {
      // Hooks may run in the reverse of their order, which the statements of one hook do not.
      claim: render(['end', claims.state, ...afterHooks.flatMap((statements) => ['hook', ...statements])]),
      isSeen: after.length > 0 || setUp.surroundings.length > 0 || uses.returnedByHooks !== '',
    },
    tidying: render(['tidying', ...uses.tidying]),
    touches: touchesOf(test),
    imports: [...uses.imports],
    stateful: uses.stateful,
    random: uses.random,
    unobservable: uses.unobservable,
    varying: uses.varying.size > 0 ? [...uses.varying].filter(Boolean) : undefined,
    hasSnapshots:
      hasSnapshots ||
      /(?<!Inline|File)Snapshot\(/.test(
        [call, ...[...shared.variablesIn(call)].map((it) => it.declaration)]
          .map((each) => shared.file.textOf(each))
          .join(),
      ),
    isSynchronous:
      body !== undefined &&
      !body.async &&
      body.params.length === 0 &&
      strict.hooks === '' &&
      (!isReturned || strict.reader.checks > 0),
  }
}

function listsOf({ needs, gives }: Claims): { needs: string; gives: string } {
  return { needs: [...needs].join(' '), gives: [...gives].filter((claim) => !needs.has(claim)).join(' ') }
}
