import { expect, test } from 'vitest'
import { watchesOf } from '../src/index'
import { repeats, repeatsLoosely, stepsIn } from './read'

const HEAD = "import { f, g, Box } from './a'\n"

function judge(a, b, facts) {
  const [original, copy] = stepsIn(`${HEAD}test('a', async () => { ${a} })\ntest('b', async () => { ${b} })`, facts)
  return repeats(copy, original) ? 'repeats' : repeatsLoosely(copy, original) ? 'loosely' : 'differs'
}

// prettier-ignore
test.each([
  ['repeats', 'expect(f(1)).toBe(2); g()', 'const n = 1; expect(f(n)).toEqual(2)'],
  ['repeats', 'const r = f(); expect(r.a).toBe(1); expect(r.b).toBe(2)', 'expect(f().b).toBe(2)'],
  ['repeats', 'expect(f()).toEqual({ a: 1, b: 2 })', 'expect(f()).toEqual({ b: 2, a: 1 })'],
  ['repeats', 'expect(f()).toEqual({ a: expect.any(Number), b: 2 })', 'expect(f()).toMatchObject({ b: 2 })'],
  ['repeats', 'f(1); g()', 'expect(() => f(1)).not.toThrow()'],
  ['repeats', 'for (const n of [1, 2]) expect(f(n)).toBe(0)', 'expect(f(1)).toBe(0); expect(f(2)).toBe(0)'],
  ['repeats', "const on = 'x'; if (on === 'x') f(); else g()", 'f()'],
  ['loosely', 'expect(f(1)).toBe(1); expect(f(2)).toBe(2)', 'expect(f(2)).toBe(2)'],
  ['loosely', "expect(f()).toBe('abc')", "expect(f()).toContain('b')"],
  ['differs', 'f(1); expect(g()).toBe(1)', 'expect(g()).toBe(1)'],
  ['differs', 'expect(f(1)).toBe(1)', 'expect(f(1)).toBe(1); expect(f(1)).toBe(1)'],
  ['differs', 'const o = { n: 1 }; expect(o.n).toBe(1); f(o)', 'const o = { n: 1 }; f(o); expect(o.n).toBe(1)'],
  ['differs', 'const b = new Box(); expect(b.has(1)).toBe(false); expect(b.size()).toBe(0)', 'const b = new Box(); expect(b.size()).toBe(0)'],
  ['differs', 'const x = g(); expect(f(x, x)).toBe(true)', 'const x = g(); const y = g(); expect(f(x, y)).toBe(true)'],
  ['differs', 'expect(await f()).toBe(1)', 'await expect(f()).resolves.toBe(1)'],
  ['differs', 'expect(f()).toHaveLength(2)', 'expect(f().length).toBe(2)'],
  ['differs', 'expect(f({ a: 1, b: 2 })).toBe(1)', 'expect(f({ b: 2, a: 1 })).toBe(1)'],
  ['differs', 'expect(f(g`A`)).toBe(1)', 'expect(f(g`\\x41`)).toBe(1)'],
  ['differs', 'expect.assertions(1); f((n) => expect(n).toBe(1)); await g()', 'expect.assertions(1); f((n) => expect(n).toBe(1))'],
  ['repeats', "expect(f()['m'](1)).toBe(1)", 'expect(f().m(1)).toBe(1)'],
  ['differs', "const name = 'm'; expect(f()[name](1)).toBe(1)", 'const { m } = f(); expect(m(1)).toBe(1)'],
  ['differs', 'let a = 0, b = 0; f(() => a, () => b); a = 1; g()', 'let a = 0, b = 0; f(() => a, () => b); b = 1; g()'],
  ['differs', 'expect(f().n).toBe(1)', 'const r = f(); const x = r.a.b ?? 0; expect(r.n).toBe(1)'],
  ['differs', 'const A = class {}; f(A)', 'const B = class {}; f(B)'],
  ['differs', 'expect(f()).toMatchObject({ a: {} })', 'expect(f().a).toMatchObject({})'],
  ['differs', "const r = f(); expect('a').toMatch(r)", "const r = f(); expect('a').toMatch(r); expect('a').toMatch(r)"],
  ['differs', 'const r = f(); expect(r.n).toBe(1)', 'const r = f(); expect(() => ({ b: r.a.b })).not.toThrow()'],
  ['differs', 'expect(f().n).toBe(1)', 'const r = f(); const { a: {} } = r; expect(r.n).toBe(1)'],
  ['differs', 'using t = f(); g(); t.commit()', 'using t = f(); g()'],
  ['differs', 'using t = f(); g()', '{ using t = f() } g()'],
  ['loosely', 'const b = f(); b.add(b.next())', 'const b = f(); const n = b.next(); b.add(n)'],
  ['differs', 'assert.deepEqual(f(), { n: 1 })', 'expect(f().n).toBe(1)'],
])('the second %s: %s | %s', (verdict, a, b) => {
  expect(judge(a, b)).toBe(verdict)
})

// prettier-ignore
test.each([
  ['a variable that a mock reads', "let role; vi.mock('./b', () => ({ who: () => role })); test('a', () => { role = 'a'; f() }); test('b', () => { role = 'b'; f() })"],
  ['a variable that afterEach reads', "let most; afterEach(() => { g(most) }); test('a', () => { most = 5; f() }); test('b', () => { most = 1; f() })"],
  ['a variable that an inner hook sets for a closure', "let role, it; beforeEach(() => { role = 'a'; it = g(() => role) }); test('a', () => { f(it) }); describe('', () => { beforeEach(() => { role = 'b' }); test('b', () => { f(it) }) })"],
  ['a variable that an inner hook sets for afterEach', "let most; afterEach(() => { g(most) }); test('a', () => { f() }); describe('', () => { beforeEach(() => { most = 1 }); test('b', () => { f() }) })"],
  ['a variable that an inner hook sets for a matcher', "let role; expect.extend({ toAllow: (it) => g(it, role) }); test('a', () => { expect(f()).toAllow() }); describe('', () => { beforeEach(() => { role = 'b' }); test('b', () => { expect(f()).toAllow() }) })"],
  ['a write inside an unused value', "let user, last; beforeEach(() => { user = g() }); test('a', () => { f(user) }); describe('', () => { beforeEach(() => { last = user.role = 'b' }); test('b', () => { f(user) }) })"],
  ['what an unused instance is given', "let host, box; beforeEach(() => { host = g() }); test('a', () => { f(host) }); describe('', () => { beforeEach(() => { box = new Box(host) }); test('b', () => { f(host) }) })"],
  ['a fixture that a suite changes', "const it = test.extend({ most: 5 }); it('a', () => { f() }); describe('', () => { it.scoped({ most: 2 }); it('b', () => { f() }) })"],
  ['an iterator that a hook uses up', "let it, all; beforeEach(() => { it = g() }); test('a', () => { f(it) }); describe('', () => { beforeEach(() => { all = [...it] }); test('b', () => { f(it) }) })"],
  ['a hook that returns early', "let n; describe('', () => { beforeEach(() => { n = 2 }); test('a', () => { f(n) }) }); describe('', () => { beforeEach(() => { n = 1; if (true) return; n = 2 }); test('b', () => { f(n) }) })"],
  ['a table that a helper changes', "const rows = [1]; const set = () => { rows[0] = 2 }; set(); test('a', () => { f(1) }); test.each(rows)('b', (n) => { f(n) })"],
  ['the rest of a row', "test.each([[1, 2]])('a', (...args) => { f(...args) }); test.each([[1, 3]])('b', (...args) => { f(...args) })"],
  ['the name of a class', "class A {}; class B {}; test('a', () => { f(new A()) }); test('b', () => { f(new B()) })"],
])('%s tells two tests apart', (_, text) => {
  const [original, copy] = stepsIn(HEAD + text)
  expect(repeats(copy, original)).toBe(false)
})

const TWIN = "test('twin', () => { f() })"
const twinAfter = (hooks: string): string => `describe('', () => { let it; ${hooks}; test('twin', () => { f(it) }) });`

// prettier-ignore
test.each([
  ['aroundAll', twinAfter('') + twinAfter('aroundAll((run) => g(run))')],
  ['a check in afterAll', twinAfter('') + twinAfter('afterAll(() => { expect(g()).toBe(0) })')],
  ['the timeout of a hook', twinAfter('beforeEach(g)') + twinAfter('beforeEach(g, 200)')],
  ['a promise that a hook assigns and returns', twinAfter('beforeEach(() => (it = g()))') + twinAfter('beforeEach(() => { it = g() })')],
  ['a pause between hooks', twinAfter('beforeEach(() => { g() }); beforeEach(() => { it = g() })') + twinAfter('beforeEach(() => { g(); it = g() })')],
  ['a suite that may be skipped', `const maybe = g() ? describe : describe.skip; maybe('', () => { ${TWIN} }); ${TWIN}`],
  ['a timeout that is set between them', `${TWIN}; vi.setConfig({ testTimeout: 1 }); ${TWIN}`],
  ['an unused value that could throw', twinAfter('') + twinAfter('let url; beforeEach(() => { url = g.db.url })')],
  ['an unused value in afterEach', twinAfter('') + twinAfter('let url; afterEach(() => { url = g.db.url })')],
  ['a check in a helper of afterAll', twinAfter('') + twinAfter('const check = () => expect(g()).toBe(0); afterAll(check)')],
  ['what a hook gives to a spy', [1, 2].map((n) => twinAfter(`let n; beforeEach(() => { n = ${n}; vi.spyOn(g, 'a').mockReturnValue(n) })`)).join('')],
  ['a row that afterEach reads', [1, 2].map((n) => `for (const n of [${n}]) ${twinAfter('afterEach(() => { g(n) })')}`).join('')],
  ['the order of what runs afterwards', twinAfter('afterEach(() => { g(1) }); afterEach(() => { g(2) })') + twinAfter('afterEach(() => { g(1); g(2) })')],
  ['the teardown that a hook returns', [1, 2].map((n) => twinAfter(`beforeEach(() => () => g(${n}))`)).join('')],
  ['a second search of what may be an iterator', "test('a', () => { expect(f()).toContain(1) }); test('b', () => { const r = f(); expect(r).toContain(1); expect(r).toContain(1) })"],
  ['a case of a switch', `switch (g()) { case 1: ${TWIN} } ${TWIN}`],
  ['an early return', `describe('', () => { ${TWIN}; if (!g()) return; ${TWIN} })`],
])('%s leaves a doubt about set-up', (_, text) => {
  const [original, copy] = stepsIn(HEAD + text)
  expect(repeats(copy, original)).toBe(true)
  expect([copy.finerPoints, copy.end.claim]).not.toEqual([original.finerPoints, original.end.claim])
})

test('a global that is set before a module loads leaves a doubt about set-up', () => {
  const [load, set] = ["const { f } = require('./a');", "process.env.MODE = 'b';"]
  const [[early], [late]] = [set + load, load + set].map((head) => stepsIn(head + TWIN))
  expect(early.finerPoints).not.toEqual(late.finerPoints)
})

test('a read is a step where its getter ran', () => {
  const pair = [
    'const b = new Box(); expect(b.x).toBe(1); b.add(); expect(b.y).toBe(2)',
    'const b = new Box(); b.add(); expect(b.y).toBe(2)',
  ]
  expect([[], ['other'], ['x'], ['*']].map((getters) => judge(...pair, { getters }))).toEqual([
    'repeats',
    'repeats',
    'loosely',
    'loosely',
  ])
})

test("a matcher that is not the runner's is a step", () => {
  expect(judge('const b = g(); expect(b).toAllow(1); expect(b.n).toBe(1)', 'expect(g().n).toBe(1)')).not.toBe('repeats')
})

test('nothing follows from a matcher once the project has changed them', () => {
  expect(judge('expect(f()).toEqual(2)', 'expect(f()).toBe(2)', { changesMatchers: true })).toBe('differs')
  expect(judge('expect(f()).toEqual(2)', 'expect(f()).toEqual(2)', { changesMatchers: true })).toBe('repeats')
})

test('a test that does nothing repeats nothing', () => {
  expect(stepsIn("test('a', () => {}); test('b', () => { expect(true).toBe(true) })")).toEqual([null, null])
})

test('only twins and computed rows are watched', () => {
  const watches = watchesOf(
    `${HEAD}test('a (1)', () => { f(1); g() })
    test(\`b \${n}\`, () => { f(1) })
    test('alone', () => { f(2) })
    for (const row of g()) test('row', () => { f(row) })`,
    'a.test.js',
  )
  expect(watches).toEqual([
    { title: '^row$', row: ['row'] },
    { title: '^a \\(1\\)$', start: true },
    { title: '^b [^]*$', start: true },
  ])
})
