import type { CallExpression, Node } from '@babel/types'
import type { Checking } from '@test-overlap/core'
import { callbackOf, walk } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import { FileResolver } from '../tests/file-resolver.js'
import { rowSourcesOf } from '../tests/rows.js'
import { SetUps } from '../tests/set-up.js'
import { checksIn } from './checks.js'
import type { Check } from './checks.js'
import { ProjectReach } from './reach.js'
import { surroundingsOf } from './surroundings.js'

type Span = NonNullable<Checking['place']>

/** What the text of a test suggests. Each holds only if the run agrees. */
export interface Suspicions {
  /** Nothing that it uses leads to the project. With `unlessLoaded`, that takes a file which loaded none of it. */
  isApart?: { unlessLoaded: boolean; standIn?: { name: string; place: Span } }
  /** Its checks are all of one of these sorts. `starts` has `line:column` for each that might run. */
  checks?:
    | { sort: 'none' }
    | { sort: 'swallowed' | 'constant'; place: Span; counted: number }
    | { sort: 'conditional'; place: Span; starts: string[]; areCounted: boolean; idle: number }
  /** Where a failure could have been lost, if one was: how many checks are there, and how many are elsewhere. */
  exposed?: { place: Span; sites: number; others: number }
  /** How many checks the runner counts when it passes, where its text settles that. */
  count?: number
}

/** That a call does not throw is then the very point. A name can only stop a finding. */
const ABOUT_NOT_THROWING =
  /thr[oe]w|crash|error|fail|smoke|without|safe|no-?op|nothing|graceful|ignor|tolerat|accept|allow|valid|pass|work/i

const ONLY_ABOUT_THROWING = /(?:not?|n't|never|without) (?:\w+ )?(?:throw|crash|error|fail|hang|reject)/i

/** For the declaration of each test that the runner reported. */
export function suspicionsOf(
  file: SuiteTree,
  path: string,
  calls: readonly (CallExpression | null)[],
): (Suspicions | null)[] {
  const shared = new FileResolver(file, path, {})
  const setUps = new SetUps(shared)
  const reach = new ProjectReach(shared)
  const known = new Map<Node, Suspicions | null>()
  const read = (call: CallExpression): Suspicions | null => {
    const body = callbackOf(call)
    if (!body || file.roles.get(call) !== 'test') return null
    const setUp = setUps.of(call)
    const checks = checksIn([body, ...setUp.hooks.flatMap((hook) => hook.call.arguments)], file)
    const filled = new Set(rowSourcesOf(call, shared).flatMap(({ params }) => params))
    // It has `done`, fixtures or its context, by which it can fail and reach the project in ways of its own.
    const extras = body.params.filter(
      (param) => !filled.has(param) && file.textOf(param).replace(/\s/g, '') !== '{expect}',
    )
    const isInSource = file.text.includes('import.meta.vitest')
    const { reach: found, standIn } = extras.length > 0 || isInSource ? { reach: 'project' } : reach.of(call, setUp)
    const isApart = found === 'nothing' || (found === 'if-loaded' && !reach.loadsProject)
    return {
      ...(isApart && {
        isApart: {
          unlessLoaded: found === 'if-loaded',
          standIn: standIn && { name: standIn.name, place: spanOf(standIn.declaration) },
        },
      }),
      ...(extras.length === 0 && judgeChecks(call, body, checks, file)),
    }
  }
  return calls.map((call) => {
    if (!call) return null
    try {
      if (!known.has(call)) known.set(call, read(call))
      return known.get(call)!
    } catch (error) {
      // Code can nest deeper than the stack allows.
      if (error instanceof RangeError) return null
      throw error
    }
  })
}

function judgeChecks(
  call: CallExpression,
  body: Node,
  found: readonly Check[],
  file: SuiteTree,
): Pick<Suspicions, 'checks' | 'exposed' | 'count'> {
  if (found.length === 0)
    return ABOUT_NOT_THROWING.test(file.textOf(call.arguments[0])) || declaresType(body)
      ? { count: 0 }
      : { checks: { sort: 'none' }, count: 0 }
  const checks = found.map((check) => ({ ...check, ...surroundingsOf(check, body, found, file) }))
  if (checks.some(({ sort, isCounted, isConditional }) => sort === 'possible' && (isCounted || !isConditional)))
    return {}
  const counted = checks.filter(({ isCounted }) => isCounted)
  const isPlain = checks.every(({ sort, isConditional }) => !isConditional && sort !== 'possible')
  const guarded = counted.filter(({ failure }) => failure !== 'reported')
  const exposed = guarded.filter(({ sort, failure }) => sort === 'ordinary' && failure !== 'handled')
  const facts = {
    count: isPlain ? counted.length : undefined,
    exposed:
      exposed.length > 0 && exposed.length === guarded.length && !checks.some(({ sort }) => sort === 'possible')
        ? {
            place: spanOf(exposed[0].node),
            sites: exposed.length,
            others: counted.filter((it) => !it.isConditional && !exposed.includes(it)).length,
          }
        : undefined,
  }
  const swallowed = checks.filter(({ failure, sort }) => failure === 'swallowed' && sort !== 'possible')
  if (swallowed.length > 0 && checks.every((check) => swallowed.includes(check) || check.isInLaxHandler))
    return { ...facts, checks: { sort: 'swallowed', place: spanOf(swallowed[0].node), counted: counted.length } }
  const place = spanOf(checks[0].node)
  if (isPlain && checks.every(({ sort }) => sort === 'constant'))
    return ONLY_ABOUT_THROWING.test(file.textOf(call.arguments[0]))
      ? facts
      : { ...facts, checks: { sort: 'constant', place, counted: counted.length } }
  const mayNotRun = checks.filter(
    (it) =>
      it.sort === 'ordinary' && it.isConditional && !it.dependsOnOutside && !it.restatesCondition && !it.wantsNothing,
  )
  const idle = checks.filter(({ sort }) => sort === 'idle').length
  if (mayNotRun.length + idle < checks.length) return facts
  const starts = mayNotRun.map(({ node }) => {
    let statement = node
    while (/^(?:AwaitExpression|(?:Expression|Return)Statement)$/.test(file.scopes.parentOf(statement)!.type))
      statement = file.scopes.parentOf(statement)!
    return `${statement.loc!.start.line}:${statement.loc!.start.column}`
  })
  return {
    ...facts,
    checks: { sort: 'conditional', place, starts, areCounted: counted.length === checks.length, idle },
  }
}

/** With no check at run time, such a test is most likely there for the compiler. */
function declaresType(body: Node): boolean {
  let declares = false
  walk(body, null, ({ type }) => ((declares ||= /^TS(?:TypeAlias|Interface)Declaration$/.test(type)), null))
  return declares
}

function spanOf({ loc }: Node): Span {
  return { line: loc!.start.line, column: loc!.start.column + 1, endLine: loc!.end.line }
}
