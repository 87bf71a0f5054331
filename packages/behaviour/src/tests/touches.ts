import type { CallExpression } from '@babel/types'
import { importOf, initOf, isFunction, isWithin, walk } from '@test-overlap/syntax'
import type { Binding } from '@test-overlap/syntax'
import { holdsNoState, isGivenState, isStatelessGlobal } from '../modules/names.js'
import { writesOf } from '../modules/writes.js'
import type { OneTest } from './following.js'

const OF_RUNNER = /^(?:test|(?:before|after|around)(?:Each|All)|vi|expect\w*|assert\w*|onTest\w+)$/

/** What the text of a test, its hooks and its helpers shows of what it shares with other tests. */
export interface Touches {
  /** The variables of its file that hold state and that no hook renews. `at` tells namesakes apart. */
  variables: { name: string; at: number; isWritten: boolean; isLiteral: boolean }[]
  /** The globals that they name, other than the language's and the runner's. */
  globals: string[]
  /** It writes to what a call gave it. */
  changesResult: boolean
  /** Where the hooks are that run once its suites have ended. */
  lastHooks: string
}

export function touchesOf({ call, setUp, rowSources, shared }: Omit<OneTest, 'seenRow'>): Touches {
  const { file } = shared
  const { scopes } = file
  const roots = [call, ...setUp.hooks.map((hook) => hook.call), ...rowSources.flatMap(({ table }) => table ?? [])]
  const reached = [...roots.reduce((found, root) => shared.variablesIn(root, found), new Set<Binding>())]
  const helpers = reached
    .map((it) => initOf(it) ?? it.declaration)
    .filter((it) => isFunction(it) && !isWithin(call, it))
  const hooksOf = (wanted: string): CallExpression[] =>
    setUp.hooks.flatMap((hook) => (hook.kind === wanted ? hook.call : []))
  // Unlike `n++` or `n = n + 1`, a renewal owes nothing to the last value.
  const isRenewed = ({ references }: Binding): boolean =>
    references.some((use) => {
      const parent = scopes.parentOf(use)!
      if (!scopes.isAssigned(use) || ('operator' in parent && parent.operator !== '=')) return false
      const isAlone = references.filter((each) => isWithin(each, parent)).length === 1
      return isAlone && hooksOf('beforeEach').some((hook) => isWithin(use, hook))
    })

  const globals = new Set<string>()
  let changesResult = false
  for (const root of [...roots, ...helpers]) {
    walk(root, null, (node) => {
      changesResult ||= writesOf(node, scopes).some((it) => it.isToResult && !file.runnerName(it.root))
      const name = scopes.globals.has(node) ? file.runnerName(node) : null
      if (name !== null && !OF_RUNNER.test(name) && !isStatelessGlobal(name)) globals.add(name)
      return null
    })
  }
  return {
    variables: reached
      .filter((it) => !importOf(it, scopes) && !isRenewed(it) && !holdsNoState(it, scopes))
      .map((it) => ({
        name: it.name,
        at: it.id.start!,
        isWritten: isGivenState(it, scopes),
        isLiteral: /^(?:Object|Array)Expression$|Literal$/.test(initOf(it)?.type ?? ''),
      })),
    globals: [...globals],
    changesResult,
    lastHooks: hooksOf('afterAll')
      .map(({ start }) => start)
      .join(),
  }
}
