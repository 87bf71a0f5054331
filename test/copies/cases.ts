// A test whose title starts with "copy" must be reported as one, and one that starts with a doubt in brackets as a likely
// copy with that doubt. No other may be either. Each hit has near misses beside it.

export const SOURCES = {
  'src/text.js': `
export const slug = (text) => text.trim().toLowerCase().split(' ').join('-')
export const parts = (text) => ({ first: text[0], size: text.length, words: text.split(' ') })
export const later = async (text) => slug(text)
export const same = (a, b) => a === b
export function need(text) {
  if (!text) throw new Error('empty')
  return text
}
export const mode = () => String(process.env.SHOP_MODE).length`,
  'src/cart.js': `
export class Cart {
  items = []
  add(item) { this.items.push(item); return this }
  take() { return this.items.pop() }
  get next() { return this.items.shift() }
  size() { return this.items.length }
}
export const sorted = (list) => list.sort()
export const tell = (listener, text) => listener(text)`,
  'src/store.js': `
const entries = new Map()
let cached
export const put = (key) => entries.set(key, true).size
export const has = (key) => entries.has(key)
export const drop = (key) => entries.delete(key)
export const reset = () => entries.clear()
export const settings = () => (cached ??= load())
function load() { return { a: 1 } }`,
  'src/app.js': `
export function createApp() {
  const notes = []
  return (method, path) => (method === 'post' ? (notes.push(path), { status: 201 }) : { status: 200, body: { notes: notes.length > 5 } })
}`,
  'src/shelf.js': `
const books = []
const all = () => books
const take = (list) => list.pop()
export const count = () => books.length
export const borrow = () => all().push(1) + all().pop()
export function shelve(book) {
  if (!book)
    return
  books.push(book)
}
function door() {}
export const swing = (isOpen) => Object.assign(door, { isOpen })
export const isOpen = () => door.isOpen === true
export const first = (list) => list[0]
export const ordered = (list) => [...list].sort()
export class Desk {
  pile = ['a']
  show() { return [...this.pile] }
  ask(what) {
    return what === 'swap' ? Array.prototype.push.call(this.pile, take(this.pile)) : this.pile.length
  }
}
export function lazy() {
  let made
  const fill = () => (made ??= [1])
  return Object.defineProperty({ size: () => fill().length }, 'list', { get: fill })
}`,
  'src/office.js': `
import { Cart } from './cart'
const DEFAULTS = { port: 80 }
const MINUTE = 60
const HOUR = MINUTE * 60
const NUMERALS = [[5, 'V'], [1, 'I']]
export const configure = (options) => ({ ...DEFAULTS, ...options })
export function numeral(n) {
  for (const [value, letter] of NUMERALS) if (n >= value && n < HOUR) return letter
}
const serving = (cart) => (order) => (order ? cart.add(order).size() : 0)
const BLANK = { lines: [] }
export const form = () => structuredClone(BLANK)
export const stamped = (Base) => class extends Base { stamp() {} }
const DIGIT = /[0-9]/g
export const scan = (text) => DIGIT.test(text)
export const basket = new Cart()
export const serve = serving(basket)`,
  'src/legacy.js': 'export function emulate() {\n  Array.prototype.flatten = Array.prototype.flat\n}',
  'src/barrel.js': "export { first, first as head } from './shelf'",
  'src/session.js': `
module.exports = {
  user: null,
  login(user) { this.user = user },
  who() { return this.user },
  twice: (n) => n * 2,
}`,
  'src/hen.js': "import { egg } from './egg'\nexport const hen = () => 1\nexport const brood = () => egg()",
  'src/egg.js': "import { hen } from './hen'\nexport const egg = () => hen()",
  'src/running.js': 'export const title = () => expect.getState().currentTestName',
  'src/counted.js': 'export const exactly = (n) => expect.assertions(n)',
  'src/fee.js': "import { rate } from './rate'\nexport const waived = () => 0\nexport const fee = () => rate()",
  'src/rate.js': 'export const rate = () => 2',
  'src/price.js': "import { rate } from './rate'\nexport const price = (net) => Math.sign(net * rate())",
  'src/other/text.js': "export const slug = (text) => text.trim().toLowerCase().split(' ').join('-')",
  'node_modules/supertest/index.js': `
module.exports = (app) => Object.fromEntries(['get', 'post'].map((method) => [method, (path) => {
  const call = Object.assign(Promise.resolve(app(method, path)), { expect: () => call })
  return call
}]))`,
  'node_modules/@testing-library/dom/index.js': `
let page = ''
exports.render = (text) => { page = text }
exports.fireEvent = { click: () => { page += '!' } }
exports.screen = { getByText: (text) => page.includes(text), queryByText: (text) => page.includes(text) || null }`,
}

export const TESTS = {
  'test/forms.test.ts': `
import assert from 'node:assert'
import * as text from '../src/text'
import { slug as toSlug, parts, later, need, same } from '../src/text.js'
const INPUT = 'A b'

test('plain', () => { expect(toSlug('A b')).toBe('a-b') })
it("copy: layout, quotes and names", function () {
  // A comment.
  const input: string = "A b"
  const result = text.slug(input as string)
  expect(result).toEqual(\`a-b\`)
})
describe('elsewhere', () => { test('copy: a constant, in another suite', () => expect(toSlug(INPUT)).toStrictEqual('a-b')) })
describe('shadowed', () => {
  const INPUT = 'a B'
  test('the same text with another constant', () => expect(toSlug(INPUT)).toStrictEqual('a-b'))
})
test('copy: another library', () => { assert.strictEqual(toSlug('A b'), 'a-b', 'a message') })
test('copy: a weaker check', () => { expect(toSlug('A b')).toBeTruthy() })
test('other data', () => { expect(toSlug('C d')).toBe('c-d') })
test('another check', () => { expect(toSlug('A b')).not.toBeInstanceOf(String) })
test('[state] a check that the fixed value must pass', () => { expect(toSlug('A b')).not.toContain(' ') })
test('a weak check of a value that no test fixes', () => { expect(toSlug('Weak one')).toContain('weak') })
test('another weak check of that value', () => { expect(toSlug('Weak one')).toContain('one') })

test('three checks', () => { const p = parts('x y'); expect(p.first).toBe('x'); expect(p.size).toBe(3); expect(p.words).toHaveLength(2) })
test('copy: fewer checks, in another order', () => { const { size, first } = parts('x y'); expect(size).toBe(3); expect(first).toBe('x') })
test('a whole object', () => { expect(parts('q')).toEqual({ first: 'q', size: 1, words: ['q'] }) })
test('copy: one of its fields', () => { expect(parts('q').size).toBe(1) })
test('two calls that change nothing', () => { expect(toSlug('E')).toBe('e'); expect(toSlug('F')).toBe('f') })
test('[state] the second of them', () => { expect(toSlug('F')).toBe('f') })

test('awaited', async () => { expect(await later('G')).toBe('g') })
test('resolves, which also checks for a promise', () => expect(later('G')).resolves.toBe('g'))
test('throws', () => { expect(() => need('')).toThrow('empty') })
test('copy: throws anything', () => { const empty = ''; expect(() => need(empty)).toThrow() })
test('one object twice', () => { const one = {}; expect(typeof same(one, one)).toBe('boolean') })
test('two objects', () => { expect(typeof same({}, {})).toBe('boolean') })
test('swapped arguments', () => { expect(same(1, 2)).toBe(false) })
test('unswapped arguments', () => { expect(same(2, 1)).toBe(false) })

test.each([['H', 'h'], ['I', 'i']])('row %s', (input, expected) => { expect(toSlug(input)).toBe(expected) })
test('copy: of a row', () => { expect(toSlug('I')).toBe('i') })
for (const { input, expected } of [{ input: 'J', expected: 'j' }, { input: 'K', expected: 'k' }]) {
  test(\`loop \${input}\`, () => { expect(toSlug(input)).toBe(expected) })
}
test('copy: of a turn of a loop', () => { expect(toSlug('K')).toBe('k') })
test.each([['H', 'h'], ['L', 'l']])('half repeated %s', (input, expected) => { expect(toSlug(input)).toBe(expected) })

const check = (input) => expect(toSlug(input)).toBe(input.toLowerCase())
test('a helper', () => { check('M') })
test('copy: a helper', () => { check('M') })
test('random', () => { expect(toSlug(String(Math.random()))).toMatch(/\\d/) })
test('[random] random too', () => { expect(toSlug(String(Math.random()))).toMatch(/\\d/) })
test('own name', () => { expect(toSlug(expect.getState().currentTestName)).toMatch(/name/) })
test('own name too', () => { expect(toSlug(expect.getState().currentTestName)).toMatch(/name/) })
test('no timeout', () => { expect(toSlug('N')).toBe('n') })
test('[set-up] a timeout', () => { expect(toSlug('N')).toBe('n') }, 60000)
test('kept original', () => { expect(toSlug('O')).toBe('o') })
// test-overlap keep: on purpose
test('kept twin', () => { expect(toSlug('O')).toBe('o') })
test('copy: its twin cites an issue', () => { expect(toSlug('P')).toBe('p') })
test('regression for #123', () => { expect(toSlug('P')).toBe('p') })
test('snapshot', () => { expect(parts('s')).toMatchSnapshot() })
test('copy: an equal snapshot', () => { expect(parts('s')).toMatchSnapshot() })`,

  'test/nested/across.test.js': `
import { slug } from '../../src/text'
import { slug as other } from '../../src/other/text'
test('first in another file', () => { expect(slug('Z')).toBe('z') })
test('a namesake from another module', () => { expect(other('Z')).toBe('z') })`,
  'test/cycle.test.js': `
import { egg } from '../src/egg'
import { brood } from '../src/hen'
test('lays and broods', () => { expect(brood()).toBe(1); expect(egg()).toBe(1) })`,
  'test/cycle2.test.js': `
import { brood } from '../src/hen'
test('[set-up] enters a cycle of imports elsewhere', () => { expect(brood()).toBe(1) })`,
  'test/fee.test.js': `
import { waived } from '../src/fee'
test('is waived', () => { expect(waived()).toBe(0) })`,
  'test/fee2.test.js': `
import { waived } from '../src/fee'
mocker.mock('../src/rate')
test('[set-up] is waived beside a mock that loads', () => { expect(waived()).toBe(0) })`,
  'test/counted.test.js': `
import { exactly } from '../src/counted'
import { slug } from '../src/text'
test('a helper counts checks', () => { exactly(1); expect(slug('N')).toBe('n'); slug('O') })
test('[set-up] a helper counts them sooner', () => { exactly(1); expect(slug('N')).toBe('n') })`,
  'test/named.test.js': `
import { title } from '../src/running'
test('a helper reads its name', () => { expect(title()).toContain('name') })
test('[state] a helper reads this name', () => { expect(title()).toContain('name') })`,
  'test/other.test.js': `
import { slug } from '../src/text'
test('copy: across files', () => { expect(slug('Z')).toBe('z') })`,
  'test/z/emulated.test.js': `
import { emulate } from '../../src/legacy'
import { slug } from '../../src/text'
const browser = emulate()
test('[set-up] after a helper has changed the language', () => { expect(slug('Z')).toBe('z') })`,
  'test/mocked.test.js': `
import { price } from '../src/price'
mocker.mock('../src/rate', () => ({ rate: () => 3 }))
test('one mock', () => { expect(price(1)).toBe(1) })`,
  'test/mocked2.test.js': `
import { price } from '../src/price'
mocker.mock('../src/rate', () => ({ rate: () => 4 }))
test('another mock', () => { expect(price(1)).toBe(1) })`,
  'test/z/mocked.test.js': `
import { price } from '../../src/price'
mocker.mock('../../src/rate', () => ({ rate: () => 3 }))
test('[state] the same mock, by another path', () => { expect(price(1)).toBe(1) })`,

  'test/steps.test.js': `
import { Cart, sorted, tell } from '../src/cart'
test('goes on', () => { const cart = new Cart(); cart.add(1); expect(cart.size()).toBe(1); cart.take(); expect(cart.size()).toBe(0) })
test('copy: ends sooner', () => { const c = new Cart(); const added = c.add(1); expect(c.size()).toBe(1) })
test('an extra step before the check', () => { const cart = new Cart(); cart.add(2); cart.take(); cart.add(2); expect(cart.size()).toBe(1) })
test('no extra step', () => { const cart = new Cart(); cart.add(2); expect(cart.size()).toBe(1) })
test('a check that acts', () => { const cart = new Cart().add(3).add(3); expect(cart.take()).toBe(3); expect(cart.items[0]).toBe(3) })
test('without that check', () => { const cart = new Cart().add(3).add(3); expect(cart.items[0]).toBe(3) })
test('a getter that acts', () => { const cart = new Cart().add(4).add(4); expect(cart.next).toBe(4); expect(cart.items[0]).toBe(4) })
test('[state] without that getter', () => { const cart = new Cart().add(4).add(4); expect(cart.items[0]).toBe(4) })
test('one order', () => { const cart = new Cart(); cart.add(5); cart.add(6); expect(cart.size()).toBe(2) })
test('the other order', () => { const cart = new Cart(); cart.add(6); cart.add(5); expect(cart.size()).toBe(2) })
test('its own input', () => { const list = [1, 2]; expect(sorted(list)).toEqual(list) })
test('an equal list', () => { expect(sorted([1, 2])).toEqual([1, 2]) })
test('a local mock', () => { const listener = mocker.fn(); tell(listener, 'a'); expect(listener).toHaveBeenCalledWith('a') })
test('copy: it was called', () => { const spy = mocker.fn(); tell(spy, 'a'); expect(spy).toHaveBeenCalled() })

describe('one hook', () => {
  let cart, spare
  beforeEach(() => { cart = new Cart().add(7); spare = new Cart().add(8) })
  test('fresh', () => { cart.add(1); expect(cart.size()).toBe(2) })
  test('copy: fresh again', () => { cart.add(1); expect(cart.size()).toBe(2) })
  test('the other variable', () => { spare.add(1); expect(spare.size()).toBe(2) })
})
describe('another hook', () => {
  let cart, spare
  beforeEach(() => { cart = new Cart().add(9); spare = new Cart().add(8) })
  test('fresh from another hook', () => { cart.add(1); expect(cart.size()).toBe(2) })
})
describe('a hook that checks', () => {
  let cart
  beforeEach(() => { cart = new Cart() })
  afterEach(() => { expect(cart.size()).toBeLessThan(2) })
  test('ends empty', () => { cart.add(1); cart.take() })
  test('ends full', () => { cart.add(1) })
})
describe('a shared object', () => {
  const cart = new Cart()
  test('empty at first', () => { expect(cart.size()).toBe(0) })
  test('filled and emptied', () => { cart.add(1); cart.take() })
  test('[state] empty at last', () => { expect(cart.size()).toBe(0) })
})
describe('a shared mock', () => {
  const listener = mocker.fn()
  test('not told yet', () => { sorted([]); expect(listener).not.toHaveBeenCalledWith('b') })
  test('told', () => { tell(listener, 'c') })
  test('[state] not told since', () => { sorted([]); expect(listener).not.toHaveBeenCalledWith('b') })
})`,

  'test/unseen.test.js': `
import { slug } from '../src/text'
describe('a closure', () => {
  const next = (() => { let count = 0; return () => String(++count) })()
  test('counts once', () => { expect(slug(next())).toMatch(/\\d/) })
  test('[state] counts on', () => { expect(slug(next())).toMatch(/\\d/) })
})
describe('a fake', () => {
  class Ticker { count = 0; tick() { return String(this.count++) } }
  const ticker = new Ticker()
  test('ticks once', () => { expect(slug(ticker.tick())).toMatch(/\\d/) })
  test('[state] ticks on', () => { expect(slug(ticker.tick())).toMatch(/\\d/) })
})
describe('a queue', () => {
  const answer = mocker.fn()
  beforeAll(() => { answer.mockReturnValueOnce('1').mockReturnValueOnce('2') })
  test('takes one answer', () => { expect(slug(answer())).toMatch(/\\d/) })
  test('[state] takes the next', () => { expect(slug(answer())).toMatch(/\\d/) })
})`,

  'test/state.test.js': `
import { drop, has, put, reset, settings } from '../src/store'
import { mode } from '../src/text'
test('absent at first', () => { expect(has('k')).toBe(false) })
test('put and dropped', () => { put('k'); drop('k') })
test('[state] absent at last', () => { expect(has('k')).toBe(false) })
test('loads', () => { expect(settings().a).toBe(1) })
test('[state] finds it loaded', () => { expect(settings().a).toBe(1) })
describe('with a reset', () => {
  beforeEach(() => reset())
  test('puts', () => { expect(put('a')).toBe(1) })
  test('[state] puts after a reset', () => { expect(put('a')).toBe(1) })
})
test('before a variable is set', () => { expect(mode()).toBeGreaterThan(0) })
test('sets it', () => { process.env.SHOP_MODE = 'x'; mode() })
test('[state] after it is set', () => { expect(mode()).toBeGreaterThan(0) })`,

  'test/guards.test.js': `
import { Desk, borrow, count, first, isOpen, lazy, ordered, shelve, swing } from '../src/shelf'
import { first as viaBarrel, head } from '../src/barrel'
test('no books', () => { expect(count()).toBe(0) })
test('copy: still none', () => { expect(count()).toBe(0) })
test('borrows through an alias', () => { borrow() })
test('[state] none once it is back', () => { expect(count()).toBe(0) })
test('none yet', () => { expect(count() + 1).toBe(1) })
test('is refused', () => { shelve(null) })
test('[state] none after a refusal', () => { expect(count() + 1).toBe(1) })
test('shut', () => { expect(isOpen()).toBe(false) })
test('swings', () => { swing(true); swing(false) })
test('[state] shut again', () => { expect(isOpen()).toBe(false) })
describe('a shared input', () => {
  const list = [2, 1]
  test('starts with 2', () => { expect(first(list)).toBe(2) })
  test('is ordered', () => { ordered(list) })
  test('[state] is left as it was', () => { expect(first(list)).toBe(2) })
})
describe('a field that is lent', () => {
  const desk = new Desk()
  test('one on the pile', () => { expect(desk.ask('size')).toBe(1) })
  test('swaps', () => { desk.ask('swap') })
  test('[state] one after a swap', () => { expect(desk.ask('size')).toBe(1) })
})
describe('a value from an earlier test', () => {
  let list
  test('is written out', () => { list = [first([3])] })
  test('starts with 3', () => { expect(first(list)).toBe(3) })
  test('is computed', () => { list = ordered([3]) })
  test('[state] starts with 3 too', () => { expect(first(list)).toBe(3) })
})
test('by its name', () => { expect(viaBarrel([4])).toBe(4) })
test('[set-up] by its other name', () => { expect(head([4])).toBe(4) })
test('reads first', () => { const it = lazy(); expect(it.list).toBeDefined(); expect(it.size()).toBe(1) })
test('[state] does not read first', () => { expect(lazy().size()).toBe(1) })
describe('a hook', () => {
  let spy
  beforeEach(() => { spy = mocker.fn(); first([spy]) })
  describe('that clears', () => {
    beforeEach(() => { mocker.clearAllMocks() })
    test('not called since', () => { expect(spy).not.toHaveBeenCalled() })
  })
  test('[set-up] never called', () => { expect(spy).not.toHaveBeenCalled() })
})
test('[set-up] with no pause', () => { const own = mocker.fn(); first([own]); expect(own).not.toHaveBeenCalled() })
describe('a part of a fixture', () => {
  const BASE = { list: [6, 5] }
  let order
  beforeEach(() => { order = { ...BASE } })
  test('starts with 6', () => { expect(first(order.list)).toBe(6) })
  test('is ordered too', () => { ordered(order.list) })
  test('[state] still starts with 6', () => { expect(first(order.list)).toBe(6) })
})
describe.each([[[8, 7]]])('a row that tests share', (list) => {
  test('starts with 8', () => { expect(first(list)).toBe(8) })
  test('is ordered as well', () => { ordered(list) })
  test('[state] still starts with 8', () => { expect(first(list)).toBe(8) })
})
describe('a copy that is handed out', () => {
  const desk = new Desk()
  test('shows a', () => { expect(desk.show()[0]).toBe('a') })
  test('is changed', () => { desk.show()[0] = 'b' })
  test('[state] still shows a', () => { expect(desk.show()[0]).toBe('a') })
})`,

  'test/sharing.test.js': `
import { basket, configure, form, numeral, scan, serve, stamped } from '../src/office'
import { Desk } from '../src/shelf'
describe('the same call with other arguments', () => {
  const desk = new Desk()
  test('has a size', () => { expect(desk.ask('count')).toBe(1) })
  test('copy: has a size still', () => { expect(desk.ask('count')).toBe(1) })
  test('is asked something else', () => { desk.ask('other') })
  test('[state] has that size since', () => { expect(desk.ask('count')).toBe(1) })
})
describe('a desk that other tests have used', () => {
  const desk = new Desk()
  test('is asked first', () => { desk.ask('first') })
  test('[state] shows one thing', () => { expect(desk.show('all')).toHaveLength(1) })
})
describe('a desk that they have not', () => {
  const desk = new Desk()
  test('shows a', () => { expect(desk.show('all')).toEqual(['a']) })
})
test('an empty basket', () => { expect(basket.size()).toBe(0) })
test('is reached under another name', () => { serve(null) })
test('[state] is empty still', () => { expect(basket.size()).toBe(0) })
test('the default port', () => { expect(configure().port).toBe(80) })
test('another port', () => { configure({ port: 1 }) })
test('[state] the default port since', () => { expect(configure().port).toBe(80) })
describe('what only a hook meets', () => {
  let sheet
  beforeEach(() => { sheet = form() })
  test('is blank', () => { expect(sheet.lines).toEqual([]) })
  test('is filled in', () => { sheet.lines.push(1) })
  test('[state] is blank again', () => { expect(sheet.lines).toEqual([]) })
})
describe('an input that only a hook reads', () => {
  let turn = 0, letter
  beforeEach(() => { letter = numeral(6 + (turn = turn + 1)) })
  test('starts with V', () => { expect(letter).toBe('V') })
  test('[state] starts with V too', () => { expect(letter).toBe('V') })
})
describe('a queue that only a hook reads', () => {
  const next = mocker.fn().mockReturnValueOnce(1).mockReturnValueOnce(3)
  let letter
  beforeEach(() => { letter = numeral(next()) })
  test('starts with I', () => { expect(letter).toBe('I') })
  test('[state] starts with I too', () => { expect(letter).toBe('I') })
})
describe('a class that is handed over', () => {
  class Letter {}
  test('has no stamp', () => { expect(numeral(2) in Letter.prototype).toBe(false) })
  test('is extended', () => { stamped(Letter) })
  test('[state] has no stamp since', () => { expect(numeral(2) in Letter.prototype).toBe(false) })
})
test('no digit', () => { expect(scan('a')).toBe(false) })
test('moves a pattern and moves it back', () => { scan('1'); scan('') })
test('[state] no digit since', () => { expect(scan('a')).toBe(false) })
test('five', () => { expect(numeral(5)).toBe('V') })
test('one', () => { expect(numeral(1)).toBe('I') })
test('copy: a table that is only looked up in', () => { expect(numeral(5)).toBe('V') })`,

  'test/silent.test.js': `
import { rate } from '../src/rate'
import { slug } from '../src/text'
mocker.mock('../src/rate')
test('a mock that nothing has called', () => { slug('a'); expect(rate).not.toHaveBeenCalled() })
test('could have called it', () => { slug('b') })
test('[state] nothing has called it since', () => { slug('a'); expect(rate).not.toHaveBeenCalled() })`,

  'test/libraries.test.js': `
import request from 'supertest'
import { fireEvent, render, screen } from '@testing-library/dom'
import { createApp } from '../src/app'
import { slug } from '../src/text'
const app = createApp()
test('gets', async () => { await request(app).get('/notes').expect('Content-Type', /json/).expect(200) })
test('gets with a check of another kind', async () => { const res = await request(app).get('/notes'); expect(res.status).toBe(200) })
test('gets another path', () => request(app).get('/other').expect(200))
test('posts', () => request(app).post('/notes').expect(201))
test('[state] gets once that is done', () => request(app).get('/other').expect(200))
test('renders', () => { render(slug('A B')); expect(screen.getByText('a')).toBeTruthy(); expect(screen.queryByText('z')).toBeNull() })
test('[state] renders', () => { render(slug('A B')); expect(screen.queryByText('z')).toBeNull() })
test('clicks first', () => { render(slug('C')); fireEvent.click(); expect(screen.getByText('c')).toBeTruthy() })
test('does not click', () => { render(slug('C')); expect(screen.getByText('c')).toBeTruthy() })`,
}

export const JEST_ONLY = {
  'test/exports.test.js': `
const session = require('../src/session')
const { twice } = require('../src/session')
test('nobody', () => { expect(session.who()).toBe(null) })
test('in and out', () => { session.login('a'); session.login(null) })
test('[state] nobody again', () => { expect(session.who()).toBe(null) })
test('as a method', () => { expect(session.twice(1)).toBe(2) })
test('[set-up] on its own', () => { expect(twice(1)).toBe(2) })`,
}

export const VITEST_ONLY = {
  'test/chai.test.js': `
import { assert, expect, test } from 'vitest'
import { parts, slug } from '../src/text'
test('chai', () => { expect(slug('Q')).to.equal('q') })
test('copy: the other style of chai', () => { assert.strictEqual(slug('Q'), 'q') })
test('copy: toBe', () => { expect(slug('Q')).toBe('q') })
test('deep', () => { expect(parts('r').words).to.deep.equal(['r']) })
test('copy: eql', () => { expect(parts('r').words).to.eql(['r']) })
const first = test.extend({ word: async ({}, use) => use('S') })
const second = test.extend({ word: async ({}, use) => use('s') })
first('a fixture', ({ word }) => { expect(slug(word)).toBe('s') })
first('[state] a fixture', ({ word: given }) => { expect(slug(given)).toBe('s') })
second('another fixture', ({ word }) => { expect(slug(word)).toBe('s') })
test('its task', ({ task }) => { expect(slug(task.name)).toMatch(/task/) })
test('its task too', ({ task }) => { expect(slug(task.name)).toMatch(/task/) })`,
}
