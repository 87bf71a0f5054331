import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import { expect, test } from 'vitest'
import { NO_PLAIN_DATA } from '../src/worker/start/contents.js'
import { Fingerprints } from '../src/worker/start/fingerprint.js'
import { Inspector } from '../src/worker/start/inspector.js'
import { mentionsIn } from '../src/worker/start/mentions.js'
import { plainDataOf, rowOf } from '../src/worker/start/row.js'

/** Runs `code` as a module, with no transform, and gives the values of the expressions. */
function load(code, ...expressions) {
  return compileFunction(`'use strict';${code}\nreturn [${expressions}]`, ['load'])(createRequire(import.meta.url))
}

function taker() {
  const fingerprints = new Fingerprints(new WeakSet())
  return (fn, args = [], title = '') => {
    const inspector = new Inspector()
    try {
      return fingerprints.take({ fn, args }, title, inspector)
    } finally {
      inspector.close()
    }
  }
}

const MODULE = `const moduleOf = (members) => Object.defineProperty(members, '__esModule', { value: true });`

test.each([
  ['a variable', 'let n = 0; const x = () => n', 'n++'],
  ['a variable in a template', 'let n = 0; const x = () => `a${`${n}`}`', 'n++'],
  ['a variable after a pattern', `let n = 0; const x = () => /['"]/.test(n)`, 'n++'],
  ['a variable that an inner block shadows', 'let n = 0; const x = () => { { const n = 1 } return n }', 'n++'],
  ['a variable of a shared scope', 'let n = 0; function f() { return n } const x = [f, () => n]', 'n++'],
  [
    'one of two like scopes',
    'const make = () => { let n = 0; function f() { return n++ } return f }; const x = [make(), make()]',
    'x[1]()',
  ],
  ['the sign of zero', 'const x = [0]', 'x[0] = -0'],
  ['a hole', 'const x = [undefined]', 'delete x[0]'],
  ['the order of keys', 'const x = { a: 1, b: 1 }', 'delete x.a; x.a = 1'],
  ['aliasing', 'const x = [{}, {}]', 'x[1] = x[0]'],
  ['a symbol', 'const x = [Symbol(), Symbol()]', 'x[1] = x[0]'],
  ['a private field', 'class A { #n = 0; up() { this.#n++ } } const x = new A()', 'x.up()'],
  [
    'a hidden private field',
    'class A { #n = 0; up() { this.#n++ } } class B extends A { #n = 0 } const x = new B()',
    'x.up()',
  ],
  ['a static private field', 'class x { static #n = 0; static up() { x.#n++ } }', 'x.up()'],
  ['an arrow field', 'class A { n = 0; up = () => this.n++ } const x = new A()', 'x.up()'],
  ['a map', 'const x = new Map([[1, {}]])', 'x.get(1).a = 1'],
  ['a set', 'const x = new Set()', 'x.add(1)'],
  ['a weak map', 'const key = {}, map = new WeakMap([[key, 1]]); const x = () => map.get(key)', 'map.set(key, 2)'],
  ['a weak set', 'const x = [new WeakSet(), {}]', 'x[0].add(x[1])'],
  ['a prototype', 'class A {} const x = new A()', 'A.prototype.a = 1'],
  ['a pattern', 'const x = /a/g', `x.test('a')`],
  ['a date', 'const x = new Date(0)', 'x.setTime(1)'],
  ['a buffer', `const x = Buffer.from('a')`, 'x[0]++'],
  ['a typed array', 'const x = new Float64Array(1)', 'x[0]++'],
  ['frozenness', 'const x = {}', 'Object.freeze(x)'],
  ['a settled promise', 'const a = [], x = Promise.resolve(a)', 'a.push(1)'],
  ['a bound function', 'const a = [], x = a.push.bind(a)', 'x(1)'],
  ['a bound argument', 'const a = [], x = Array.of.bind(null, a)', 'a.push(1)'],
  ['a proxy', 'const a = {}, x = new Proxy(a, {})', 'a.b = 1'],
  ["a getter's variable", 'let n = 0; const x = { get n() { return n } }', 'n++'],
  ['an emitter', `const x = new (load('node:events'))()`, `x.on('a', () => {})`],
  ['a URL', `const x = new URL('http://a.test')`, `x.hash = 'b'`],
  ['headers', 'const x = new Headers()', `x.set('a', 'b')`],
  ['an export', `${MODULE} let n = 0; const m = moduleOf({ get n() { return n } }), x = () => m.n`, 'n++'],
  ["a method's module", `${MODULE} const m = moduleOf({ n: 0, f() { return this.n } }), x = () => m.f()`, 'm.n++'],
  ['a variable of the environment', 'const x = () => process.env.WALKED', `process.env.WALKED += 'a'`],
  ['a global', 'const x = () => typeof walked', 'globalThis.walked = 1'],
])('sees a change to %s', (_, code, change) => {
  const [fn, act] = load(code, '() => x', `() => { ${change} }`)
  const take = taker()
  const [before, again] = [take(fn), take(fn)]
  act()
  const after = take(fn)
  expect([before.opaque, after.opaque]).toEqual([undefined, undefined])
  expect(again.prints).toEqual(before.prints)
  expect(after.prints.at(-1)).not.toBe(before.prints.at(-1))
})

test.each([
  ['a variable that is not mentioned', 'let n = 0; const x = () => ({ n: 1 }).n', 'n++'],
  ['a shadowed variable', 'let n = 0; const x = (a) => { const n = a; return n }', 'n++'],
  ['another export', `${MODULE} const m = moduleOf({ a: 0, b: 0 }), x = () => m.a`, 'm.b++'],
  ['an equal value', 'let x = new Map([[1, { a: [] }]])', 'x = new Map([[1, { a: [] }]])'],
  ['an entry whose key is out of reach', 'const x = new WeakMap()', 'x.set({}, 1)'],
])('overlooks %s', (_, code, change) => {
  const [fn, act] = load(code, '() => x', `() => { ${change} }`)
  const take = taker()
  const before = take(fn)
  act()
  expect(take(fn)).toMatchObject({ prints: before.prints })
  expect(before.opaque).toBeUndefined()
})

test.each([
  [`load('node:fs').readFileSync`, 'node:fs'],
  [`load('node:child_process').exec`, 'node:child_process'],
  [`load('node:net').connect`, 'node:net'],
  [`load('node:worker_threads').Worker`, 'node:worker'],
  ['() => fetch()', 'node:'],
  ['new Promise(() => {})', 'a pending promise'],
  ['(() => { let settle; new Promise((resolve) => (settle = resolve)); return settle })()', 'native code'],
  ['(function* () {})()', 'an iterator'],
  ['new WeakRef({})', 'a native WeakRef'],
  ['new WebAssembly.Memory({ initial: 1 })', 'a native Memory'],
  [`() => import('a')`, 'loaded later'],
  [`() => eval('a')`, 'eval'],
  ['(key) => globalThis[key]', 'the global object'],
  ['new (class { n = 0; up = () => this.n++ })().up', '`this`'],
  ['Array.from({ length: 50_000 }, () => ({}))', 'too much state'],
])('%s is opaque', (value, what) => {
  const { opaque, prints } = taker()(...load(`const a = 1, x = ${value}`, '() => [a, x]'))
  expect(opaque).toContain(what)
  expect(prints.map((print) => print.split(':')[0])).toEqual(['globalThis', 'a'])
})

test('runs no getter and no trap', () => {
  const code = `const calls = [], note = (name) => () => void calls.push(name)
    const traps = new Proxy({}, { get: (_, name) => void calls.push(name) })
    const trapped = Object.defineProperties({}, { splice: { get: note('splice') }, [Symbol.toStringTag]: { get: note('tag') } })
    class Failure extends Error { get message() { calls.push('message') } }
    class Holder { #a; constructor(value) { this.value = value; this.#a = 1 } }
    const values = [new Proxy({}, traps), new Proxy(() => {}, traps), Object.create(new Proxy({}, traps)), trapped, new Failure()]`
  const [fns, calls] = load(code, '[...values, ...values.map((each) => new Holder(each))].map((x) => () => x)', 'calls')
  for (const fn of fns) {
    taker()(fn)
    plainDataOf(fn())
  }
  expect(calls).toEqual([])
})

test('the opening of a test has the first of its prints, under the names that the user wrote', () => {
  const code = `${MODULE} const _app = moduleOf({ app: {}, other: {} }), a = []`
  const [short, long] = load(code, '() => _app.app.get(a)', '() => { _app.app.get(a); _app.other.get(a) }').map((fn) =>
    taker()(fn),
  )
  expect(long.prints.map((print) => print.split(':')[0])).toEqual(['globalThis', 'app', 'a', 'other'])
  expect(short.prints).toEqual(long.prints.slice(0, 3))
})

test('names the variables that it reached, and the properties of objects that an earlier walk met', () => {
  const code = 'class A { #held = 0; shared = this.#held } const old = new A(); let fresh = { made: 1 }'
  const [fn, renew] = load(code, '() => [old, fresh]', '() => (fresh = { made: 1 })')
  const take = taker()
  expect(take(fn).lasting).toEqual(['old', 'fresh'])
  renew()
  const { lasting } = take(fn)
  expect(lasting).toEqual(expect.arrayContaining(['old', 'fresh', '#held', 'shared']))
  expect(lasting).not.toContain('made')
})

test('says how deep the data is that outlives a test', () => {
  const code =
    'const n = 1, flat = [1], deep = { a: [1] }, frozen = Object.freeze([1]), app = new (class {})(); let made = []'
  const [fn, renew] = load(code, '() => [n, flat, deep, frozen, app, made]', '() => (made = [])')
  const take = taker()
  take(fn)
  renew()
  expect(Object.fromEntries(take(fn).depths)).toEqual({ n: 0, flat: 1, deep: 2, frozen: 0, app: NO_PLAIN_DATA })
})

test("an object in a row is state, and the row's label is not", () => {
  const [fn] = load('', '(row) => {}')
  const printsOf = (row) => taker()(fn, [row], `adds ${row.name}`).prints
  expect(printsOf({ name: 'one', list: [] })).toEqual(printsOf({ name: 'two', list: [] }))
  expect(printsOf({ name: 'one', list: [] })).not.toEqual(printsOf({ name: 'two', list: [1] }))
})

test.each([
  ['(a) => { a(b) }', ['b']],
  ['function f(a = b) { return a / c / d }', ['b', 'c', 'd']],
  ['() => { if (a) { b } }', ['a', 'b']],
  ['() => ({ a: b, c, d() {}, ...e })', ['b', 'c', 'e']],
  ['() => class extends a(b) {}', ['a', 'b']],
  ['() => a?.b.c[d].e /* f */ + "g"', ['a.b.c', 'd']],
])('%s mentions %j', (source, names) => {
  const found = mentionsIn(source).map(({ path }) => path.join('.'))
  expect(found.filter((name) => /^\w\b/.test(name))).toEqual(names)
})

test('a row keeps what is plain, in its place', () => {
  const odd = [NaN, -0, 1n, new Date(0), Array(1), 'a'.repeat(5000), Array(500).fill(0), Object.create(null)]
  expect(plainDataOf([1, ...odd])).toEqual({ items: [{ value: 1 }, ...odd.map(() => null)] })
  const circle = []
  circle.push(circle)
  expect(JSON.stringify(plainDataOf(circle))).toContain('null')
})

test('a row has no value for a variable that a compiler may have renamed', () => {
  const { names } = rowOf([], ['a', 'b', 'c'], [{ a: 1, b2: 2 }, { a: 3, b: 4 }, { c: 5 }])
  expect(names).toEqual({ a: { value: 1 }, b: null, c: null })
})
