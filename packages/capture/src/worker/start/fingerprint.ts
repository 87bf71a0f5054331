import type { ObservedTest } from '@test-overlap/behaviour'
import { ClosureReader } from './closures.js'
import type { Inspector } from './inspector.js'
import { Members, nameOf } from './members.js'
import { isMock, stateOfFakeTimer } from './mocks.js'
import { isMadeBy, isObject, isProxy, Opaque, ownValue } from './reflection.js'
import { BUDGET, OVER_BUDGET, Walk } from './walk.js'
import type { WalkContext } from './walk.js'

export type Start = NonNullable<ObservedTest['start']>

/** The function that the user wrote, and what its table will pass to it. */
export interface TestBody {
  fn: Function
  args: unknown[]
}

// Code reaches the methods of these through literals, and these timers through the runner, without naming them.
const LITERALS = ['Object', 'Function', 'Array', 'String', 'Number', 'Boolean', 'RegExp', 'Promise']
const TIMERS = ['setTimeout', 'setInterval', 'setImmediate', 'Date']

/** Takes the fingerprints of one file's tests. It holds on to the file's functions, so it must not outlive the file. */
export class Fingerprints {
  readonly #context: WalkContext
  readonly #tooLarge = new Set<string>()

  constructor(runnerApi: WeakSet<object>) {
    const closures = new ClosureReader()
    const identities = new WeakMap<object, number>()
    let count = 0
    const identityOf = (object: object): number => identities.get(object) ?? (identities.set(object, ++count), count)
    this.#context = { closures, members: new Members(closures), runnerApi, metIn: new WeakMap(), identityOf }
  }

  take({ fn, args }: TestBody, title: string, inspector: Inspector): Start {
    const { closures, members } = this.#context
    closures.inspector = inspector
    const walk = new Walk(this.#context)
    const prints: string[] = []
    const print = (name: string, add: () => void, root = name): void => {
      const { spent } = walk
      if (this.#tooLarge.has(root)) throw new Opaque(OVER_BUDGET)
      try {
        add()
        walk.finish()
      } finally {
        if (walk.spent > BUDGET && spent < BUDGET / 2) this.#tooLarge.add(root)
      }
      prints.push(`${name}:${walk.hash.digest}`)
    }

    try {
      const { mentions, global, capturesThis, source } = closures.factsOf(fn)
      if (capturesThis || /^(?:async )?function\b[^]*\bthis[.[]/.test(source)) throw new Opaque("the test's `this`")
      print('globalThis', () => this.#addSurroundings(walk, global))
      walk.lasting.clear()
      for (const [name, depth] of walk.depths) if (depth === 0) walk.depths.delete(name)
      // A row's values are compared elsewhere, but an object among them may be shared.
      if (args.some(isObject)) print('arguments', () => args.forEach((value) => addArgument(walk, value, title)))
      const printed = new Set<string>()
      for (const mention of mentions) {
        const reached = members.follow(fn, mention)
        const { depth, path, use } = mention
        // Keywords and the test's own variables look like globals that do not exist.
        const isNoName = depth === 0 && reached.value === undefined && !Object.hasOwn(global, path[0])
        const root = `${reached.path} ${use === 'typeof' || (use === 'call' && reached.holder) ? use : ''}`
        if ((isNoName && use !== 'typeof') || path[0] === 'undefined' || printed.has(root)) continue
        printed.add(root)
        print(nameOf(reached), () => walk.addMention(mention, reached), root)
      }
      return { prints, lasting: [...walk.lasting], depths: [...walk.depths] }
    } catch (error) {
      return {
        prints,
        opaque: error instanceof Opaque ? error.what : 'state that cannot be read',
        lasting: [...walk.lasting],
      }
    } finally {
      closures.forgetValues()
    }
  }

  #addSurroundings(walk: Walk, global: object): void {
    for (const name of LITERALS) walk.add(ownValue(ownValue(global, name), 'prototype'))
    for (const name of TIMERS) {
      const timer = ownValue(global, name)
      walk.add(typeof timer === 'function' && (isMock(timer) || stateOfFakeTimer(timer)) ? timer : null)
    }
    // The engine reads the real one, of which Jest's sandbox has only a copy.
    walk.add(process.env.TZ)
  }
}

/** A row's label is left out, or no two rows would start alike. */
function addArgument(walk: Walk, value: unknown, title: string): void {
  if (!isObject(value)) return
  const keys = isProxy(value) || !isMadeBy(value, 'Object') ? [] : Reflect.ownKeys(value)
  const isLabel = (key: PropertyKey): boolean => {
    const field = ownValue(value, key)
    return typeof field === 'string' && field !== '' && title.includes(field)
  }
  if (!keys.some(isLabel)) return walk.add(value)
  for (const key of keys.filter((each) => !isLabel(each))) {
    const { value: field, get } = Reflect.getOwnPropertyDescriptor(value, key)!
    for (const part of [key, get ?? field]) walk.add(part)
  }
}
