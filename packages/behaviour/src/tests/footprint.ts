import type { CallExpression, Node } from '@babel/types'
import type { UnsureReason } from '@test-overlap/core'
import { callbackOf, importOf, statementsOf } from '@test-overlap/syntax'
import type { Binding } from '@test-overlap/syntax'
import { conductOf, noConduct, treat } from './conduct.js'
import type { Conduct } from './conduct.js'
import type { FileResolver } from './resolver.js'
import type { SetUp } from './set-up.js'
import type { Trait } from './traits.js'
import type { Treatment } from './treatment.js'

/** What a test takes from the tests before it, and leaves to those after it. */
export interface Footprint {
  /** The shared objects that it meets. A name such as `holder.value` stands for that property alone. */
  treats: [string, Treatment][]
  /** Those that are made new for it. */
  renews: string[]
  /** Globals, timers and mocks that it sets for itself. */
  overwrites: string[]
  /** Those that it leaves changed. A null value builds on what was there. */
  leaves: [string, string | null][]
  /** What the `beforeAll` and `afterAll` hooks of the suites that end with it have changed. */
  suitesLeave: { objects: string[]; surroundings: [string, null][] }
  /** It checks the calls of a shared mock that nothing clears. */
  checksOldCalls: boolean
  /** It starts by calling the project's code in a hook, which may put a module's state back. */
  mayReset: boolean
  resetsModules: boolean
  /** Its title says that it repeats something on purpose, an `afterAll` hook checks on it, or it shares a fixture or a mock's queue of answers. */
  hasPlace: boolean
  isCheckedAfter: boolean
  countsChecks: boolean
  mocksModules: boolean
  hasSnapshots: boolean
  unsure: UnsureReason | null
}

const TITLE_ABOUT_ORDER =
  /\b(?:again|twice|second|third|still|subsequent\w*|repeat\w*|re-?us\w+|idempoten\w+|cached|leak\w*|isolat\w+|persist\w*|previous|earlier|between|across|after)\b/i

export class Footprints {
  readonly #shared: FileResolver
  readonly #own = new Map<Node, Conduct>()
  readonly #whole = new Map<Node, Conduct>()

  constructor(shared: FileResolver) {
    this.#shared = shared
  }

  /** `next` is the set-up of the test that follows. */
  of(test: CallExpression, setUp: SetUp, next: SetUp | null): Footprint {
    const hooks = (kind: RegExp): CallExpression[] =>
      setUp.hooks.filter((each) => kind.test(each.kind)).map(({ call }) => call)
    const callback = callbackOf(test)
    const body = this.#conduct([test])
    const eachHooks = this.#conduct(hooks(/Each$/))
    const around = this.#conduct(setUp.parts.filter((part) => typeof part !== 'string'))
    const opening = this.#conduct(callback ? openingOf(statementsOf(callback)) : [])
    const ending = this.#conduct(hooks(/All$/).filter((hook) => !next?.hooks.some(({ call }) => call === hook)))

    const renews = new Set([...eachHooks.renews, ...opening.renews])
    const treats = new Map([...around.treats.keys()].map((name): [string, Treatment] => [name, 'read']))
    // What a mock's factory or a server's handler does, any test can set off.
    const standing = this.#conduct(
      setUp.parts.filter((part): part is Node => typeof part !== 'string' && !this.#isHook(part)),
    )
    for (const each of [body, eachHooks, standing]) for (const [name, how] of each.treats) treat({ treats }, name, how)
    const undone = [...body.undoes, ...eachHooks.undoes]
    const isPutBack = (key: string): boolean => eachHooks.alters.has(key) || undone.some((kind) => key.startsWith(kind))
    const clearsCalls = eachHooks.traits.has('clears-calls') || opening.traits.has('clears-calls')
    const isCleared = (mock: string): boolean =>
      clearsCalls || renews.has(mock) || renews.has(`calls of ${mock}`) || body.renews.has(`calls of ${mock}`)
    const has = (trait: Trait): boolean => body.traits.has(trait) || around.traits.has(trait)
    const meets = [...treats].filter(([name]) => !renews.has(name))
    const title = test.arguments[0] ? this.#shared.file.textOf(test.arguments[0]) : ''

    return {
      treats: [...treats],
      renews: [...renews],
      overwrites: [...body.alters, ...eachHooks.alters].filter(([, value]) => value !== null).map(([key]) => key),
      leaves: [...body.alters].filter(([key]) => !isPutBack(key)),
      suitesLeave: {
        objects: [...ending.treats].filter(([, how]) => how !== 'read').map(([name]) => name),
        surroundings: [...ending.alters.keys()]
          .filter((key) => ![...ending.undoes].some((kind) => key.startsWith(kind)))
          .map((key) => [key, null]),
      },
      checksOldCalls: [...body.checksCallsOf].some((mock) => !isCleared(mock)),
      mayReset:
        eachHooks.traits.has('calls-project') ||
        (callback !== undefined && /reset|clear/i.test(this.#firstCallOf(callback))),
      resetsModules: eachHooks.traits.has('resets-modules') || opening.traits.has('resets-modules'),
      hasPlace:
        (TITLE_ABOUT_ORDER.test(title) && meets.some(([name]) => name.includes('@'))) ||
        this.#conduct(hooks(/^afterAll$/)).traits.has('checks') ||
        [standing, this.#conduct(hooks(/^beforeAll$/))].some(({ traits }) => traits.has('queues-answers')) ||
        has('wide-fixture'),
      isCheckedAfter: this.#conduct(hooks(/^(?:after|around)Each$/)).traits.has('checks'),
      countsChecks: has('counts-checks'),
      mocksModules: has('mocks-modules'),
      hasSnapshots: has('stored-snapshot'),
      unsure:
        has('random') || this.#ownConduct(test).traits.has('reads-clock')
          ? 'random'
          : has('own-name')
            ? 'own-name'
            : has('foreign-snapshot')
              ? 'snapshot'
              : null,
    }
  }

  #firstCallOf(callback: { body: Node }): string {
    const [first] = statementsOf(callback)
    return first?.type === 'ExpressionStatement' ? this.#shared.file.textOf(first).split('(')[0] : ''
  }

  #isHook(statement: Node): boolean {
    return statement.type === 'ExpressionStatement' && this.#shared.file.roles.get(statement.expression) === 'hook'
  }

  #ownConduct(node: Node): Conduct {
    if (!this.#own.has(node)) this.#own.set(node, conductOf(node, this.#shared))
    return this.#own.get(node)!
  }

  /** Of some code, and of the helpers and handlers that it can reach. */
  #conduct(nodes: readonly Node[]): Conduct {
    const sum = noConduct()
    for (const node of nodes) {
      if (!this.#whole.has(node)) this.#whole.set(node, this.#follow(node))
      add(sum, this.#whole.get(node)!)
    }
    return sum
  }

  #follow(start: Node): Conduct {
    const sum = noConduct()
    const nodes = new Set([start])
    for (const node of nodes) {
      const conduct = this.#ownConduct(node)
      add(sum, conduct)
      for (const binding of conduct.reaches) for (const each of this.#codeOf(binding)) nodes.add(each)
    }
    return sum
  }

  #codeOf(binding: Binding): Node[] {
    const isOutside = binding.kind === 'parameter' || importOf(binding, this.#shared.file.scopes) !== null
    return isOutside ? [] : [binding.declaration, ...this.#shared.attachedTo(binding)]
  }
}

function add(sum: Conduct, part: Conduct): void {
  for (const [name, how] of part.treats) treat(sum, name, how)
  for (const [key, value] of part.alters) sum.alters.set(key, value)
  for (const list of ['renews', 'undoes', 'checksCallsOf'] as const) for (const item of part[list]) sum[list].add(item)
  for (const trait of part.traits) sum.traits.add(trait)
}

/** What a test does before it runs anything: its first statement, and the assignments that lead it. */
function openingOf(statements: readonly Node[]): Node[] {
  const isAssignment = (each: Node): boolean =>
    each.type === 'ExpressionStatement' && each.expression.type === 'AssignmentExpression'
  const end = statements.findIndex((each) => !isAssignment(each))
  return statements.slice(0, end < 0 ? undefined : Math.max(1, end))
}
