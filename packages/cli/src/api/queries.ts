import { inspect } from 'node:util'
import { LEVELS, OverlapError } from '@test-overlap/core'
import type { Level, Run } from '@test-overlap/core'
import { didYouMean, durationMs } from '@test-overlap/pipeline'
import * as queries from '@test-overlap/queries'
import type {
  AffectedOptions,
  AffectedTests,
  CheckoutOptions,
  NovelOptions,
  Novelty,
  Order,
  Suspects,
  Who,
} from '@test-overlap/queries'
import * as v from 'valibot'
import { adapterOf } from '../runners/adapters.js'

export type {
  AffectedOptions,
  AffectedReason,
  AffectedTests,
  CheckoutOptions,
  NovelOptions,
  Novelty,
  Order,
  OrderStep,
  RunnerArguments,
  Suspect,
  Suspects,
  Who,
} from '@test-overlap/queries'

export interface OrderOptions extends CheckoutOptions {
  /** The most time that the tests may take: `'30s'`, `'500ms'` or `'5m'`. */
  budget?: string
  /** Default: `block`, or `mutant` for a run that `verify` wrote. */
  level?: Level
}

/** A schema, and the words that complete "It must be …". */
type Rule = [schema: v.GenericSchema, expected: string]

const TEXT: Rule = [v.string(), 'a string']
const SWITCH: Rule = [v.boolean(), 'true or false']
const GLOBS: Rule = [v.array(v.pipe(v.string(), v.nonEmpty())), 'a list of globs']
const DURATION: Rule = [
  v.custom((value) => typeof value === 'string' && durationMs(value) !== null),
  "a duration, such as '30s'",
]
const oneOf = (...names: string[]): Rule => [v.picklist(names), `one of ${names.join(', ')}`]

/** The tests that run a place: `'src/cart.ts:12'`, `'src/cart.ts:12-20'` or `'src/cart.ts'`. */
export function who(run: Run, place: string, options: CheckoutOptions = {}): Who {
  check('who', { ...options, place: place ?? null }, { place: TEXT, root: TEXT })
  return queries.who(run, place, options)
}

/** The tests that a change can affect. Give either `since` or `diff`. */
export function affected(run: Run, options: AffectedOptions): AffectedTests {
  const rules = { since: TEXT, diff: TEXT, root: TEXT, ignore: GLOBS, ignoreDocs: SWITCH, wholeFiles: SWITCH }
  check('affected', options, { ...rules, runSaw: oneOf('old', 'new') })
  return queries.affected(run, { ...options }, { selector: adapterOf(run.info.tool)?.selector })
}

/** The tests of `added` that cover something beyond those of `old`. */
export function novel(old: Run, added: Run, options: NovelOptions = {}): Novelty {
  check('novel', options, { against: oneOf('each', 'union'), level: oneOf('line', 'block') })
  return queries.findNovel(old, added, options)
}

/** Every line that a test runs, those that best explain the failing tests first. */
export function suspects(run: Run, options: CheckoutOptions = {}): Suspects {
  check('suspects', options, { root: TEXT })
  return new queries.Checkout(run, options).flagStale(queries.findSuspects(run))
}

/** The tests, by new coverage per unit of time. */
export function order(run: Run, options: OrderOptions = {}): Order {
  check('order', options, { budget: DURATION, level: oneOf(...LEVELS), root: TEXT })
  const budgetMs = options.budget === undefined ? undefined : durationMs(options.budget)!
  return new queries.Checkout(run, options).flagStale(queries.findOrder(run, { level: options.level, budgetMs }))
}

function check(query: string, options: object, rules: Record<string, Rule>): void {
  const names = Object.keys(rules)
  for (const [name, value] of Object.entries({ ...options })) {
    if (!names.includes(name)) {
      const hint = didYouMean(name, names) ?? `Pass an object with any of ${names.join(', ')}.`
      throw new OverlapError(`Unknown option "${name}" in ${query}().`, { hint })
    }
    const [schema, expected] = rules[name]
    if (value !== undefined && !v.is(schema, value))
      throw new OverlapError(`${name} in ${query}() cannot be ${inspect(value)}.`, { hint: `It must be ${expected}.` })
  }
}
