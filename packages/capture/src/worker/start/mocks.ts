import { variableIn } from './inspector.js'
import type { Inspector } from './inspector.js'
import { isObject, Opaque, ownValue } from './reflection.js'

const TINYSPY = Symbol.for('tinyspy:spy')
const VITEST_3 = ['implementation', 'onceImplementations', 'name', 'instances', 'contexts']
const TINYSPY_STATE = ['calls', 'results', 'resolves', 'next', 'getOriginal']
const CLOCK_STATE = ['now', 'timers', 'jobs', 'loopLimit', 'tickMode']

export function isMock(fn: object): boolean {
  return ownValue(fn, '_isMockFunction') === true
}

/** Jest makes a `jest` object for each module. */
export function isMocker(object: object): boolean {
  return ['isMockFunction', 'requireActual', 'advanceTimersByTime'].every((key) => ownValue(object, key))
}

/** Whether the runner gives every mock this property. */
export function isMockMethod(key: PropertyKey): boolean {
  return typeof key !== 'string' || /^(?:mock(?:[A-Z]|$)|getMock|withImplementation$|whenCalledWith$)/.test(key)
}

/** What a mock will do and what it has recorded. Its code leads to every other mock, so it is not followed. */
export function stateOfMock(mock: Function, inspector: Inspector): [name: string, value: unknown][] {
  const clear = ownValue(mock, 'mockClear')
  const scopes = typeof clear === 'function' ? inspector.scopesOf(clear) : []
  const variable = (name: string): unknown => variableIn(scopes, name)
  const fieldsOf = (record: unknown): [string, unknown][] =>
    isObject(record) ? Object.keys(record).map((key) => [key, ownValue(record, key)]) : []
  let fields: [string, unknown][]

  if (variable('f') === mock && variable('mocker')) {
    const registries = ['_mockConfigRegistry', '_mockState'].map((name) => ownValue(variable('mocker'), name))
    fields = registries.flatMap((registry) => fieldsOf(WeakMap.prototype.get.call(registry, mock)))
  } else if (variable('stub') === mock && variable('onceImplementations')) {
    fields = VITEST_3.map((name) => [name, variable(name)])
    for (const name of TINYSPY_STATE) fields.push([name, ownValue(ownValue(mock, TINYSPY), name)])
    fields.push(['invocationCallOrder', variable('invocations')])
  } else if (variable('mock') === mock && variable('config') && variable('state')) {
    const inherited = variableIn(inspector.scopesOf(mock), 'prototypeConfig')
    fields = [variable('config'), variable('state'), inherited].flatMap(fieldsOf)
  } else {
    throw new Opaque('a mock of an unknown kind')
  }
  // Jest makes a mock's records when they are first asked for.
  return fields.filter(([, value]) => value !== undefined && !(Array.isArray(value) && ownValue(value, 'length') === 0))
}

/** The time and the queue behind one of the functions of fake timers. Null for any other function. */
export function stateOfFakeTimer(fn: Function): unknown[] | null {
  const clock = ownValue(fn, 'clock')
  return typeof ownValue(clock, 'runToLast') === 'function' ? CLOCK_STATE.map((key) => ownValue(clock, key)) : null
}
