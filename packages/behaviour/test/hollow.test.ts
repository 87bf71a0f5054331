import { parseSource, SuiteTree } from '@test-overlap/syntax'
import { describe, expect, test } from 'vitest'
import { suspicionsOf } from '../src/hollow/reading'
import { checkingOf } from '../src/hollow/verdict'

const IMPORT = `import { price, Cart, RATE } from './cart'\n`

/** The finding for a file's last test. By default no coverage was seen, as when `include` leaves the project out. */
function findingIn(text, { made = 1, failed = 0, ...run } = {}) {
  const file = new SuiteTree(text, parseSource(text, 'a.test.tsx'))
  const [call] = [...file.roles].findLast(([, role]) => role === 'test')
  const [suspicions] = suspicionsOf(file, 'a.test.tsx', [call])
  const seen = { paths: [], doubt: null, isProjectLoaded: false, idleChecks: [], exporterOf() {}, ...run }
  return checkingOf(suspicions, { ...seen, counts: { made, failed } }).finding
}
const fileOf = (head, body) => `${head}\nit('t', async () => { ${body} })`

describe('no-project-code', () => {
  const FS = `import fs from 'fs'\n`
  const STUB = `${FS}beforeEach(() => { vi.spyOn(fs, 'readFileSync').mockReturnValue('a') })`

  test.each([
    ['its own function', `${IMPORT}const twice = (n) => n * 2`, 'expect(twice(2)).toBe(4)'],
    ['a bare mock', IMPORT, 'const f = vi.fn(); f(1); expect(f).toHaveBeenCalledWith(1)'],
    ['a mocked module', `${IMPORT}vi.mock('./cart', () => ({ price: () => 1 }))`, 'expect(price()).toBe(1)'],
    ['node:assert', `import assert from 'node:assert'`, 'assert.equal([1].concat(2).length, 2)'],
    ['a stubbed disk', STUB, `expect(fs.readFileSync('x')).toBe('a')`],
  ])('is found for %s', (_, head, body) => {
    expect(findingIn(fileOf(head, body))).toBe('no-project-code')
  })

  test.each([
    ['a constant', IMPORT, 'expect(RATE).toBe(2)'],
    ['require', '', `expect(require('./cart').RATE).toBe(2)`],
    ['import()', '', `const { RATE } = await import('./cart'); expect(RATE).toBe(2)`],
    ['a helper', `${IMPORT}const make = () => new Cart()`, 'expect(make().size).toBe(0)'],
    ['a hook', `${IMPORT}let cart; beforeAll(() => { cart = new Cart() })`, 'expect(cart.size).toBe(0)'],
    ['an earlier test', `${IMPORT}let n; it('a', () => { n = price() })`, 'expect(n).toBe(0)'],
    [
      'a partial mock',
      `${IMPORT}vi.mock('./cart', async (real) => ({ ...(await real()) }))`,
      'expect(price()).toBe(1)',
    ],
    [
      'a mock that a native module ignores',
      `import { jest } from '@jest/globals'\n${IMPORT}jest.mock('./cart', () => ({ price: () => 1 }))`,
      'expect(price()).toBe(1)',
    ],
    ['a file', FS, `expect(fs.readFileSync('x')).toBe('a')`],
    ['a method that is not stubbed', STUB, `expect(fs.existsSync('x')).toBe(true)`],
    ['a stub that is taken back', STUB, `fs.readFileSync.mockRestore(); expect(fs.readFileSync('x')).toBe('a')`],
    ['a spy that calls through', FS, `vi.spyOn(fs, 'existsSync'); expect(fs.existsSync('x')).toBe(true)`],
    ['a page that was read', `${FS}document.body.innerHTML = fs.readFileSync('a')`, 'expect(document.title).toBe(1)'],
    ['a count of files', `${FS}let n = 0; for (const _ of fs.readdirSync('.')) { n++ }`, 'expect(n).toBe(2)'],
    [
      'what a process printed',
      `import { exec } from 'child_process'; let out; await new Promise((end) => exec('cli', (_, text) => { out = text; end() }))`,
      'expect(out).toBe(1)',
    ],
    ['a process', `import { execSync } from 'child_process'`, `expect(execSync('cli')).toBe('')`],
    ['a global from a set-up file', '', 'expect(app.name).toBe(1)'],
    ['a matcher of the project', '', 'expect(4).toDivide(8)'],
    ['such a matcher in a helper', 'const even = (n) => expect(n).toBeEven()', 'even(2)'],
    ['a Chai plugin', `import { expect } from 'chai'`, `expect('1.00').to.be.money`],
    ['a serializer', '', 'expect(new Map()).toMatchInlineSnapshot()'],
    ['the time zone', '', 'expect(new Date().getTimezoneOffset()).toBe(0)'],
    ['a JSX runtime', '', `expect(String(<b />)).toBe('<b></b>')`],
    ['a patched prototype', IMPORT, `expect('a'.shout()).toBe('A')`],
    ['a clean prototype', IMPORT, 'expect(Object.keys(Object.prototype)).toEqual([])'],
    [
      'a spy on loading',
      `const warn = vi.spyOn(console, 'warn'); const cart = await import('./cart')`,
      'expect(warn).not.toHaveBeenCalled()',
    ],
    ['a spy from a set-up file', IMPORT, 'expect(console.warn).not.toHaveBeenCalled()'],
    ['a type', `import type { Item } from './cart'`, `const item: Item = { n: 1 }; expect(item.n).toBe(1)`],
  ])('is not found through %s', (_, head, body) => {
    expect(findingIn(fileOf(head, body))).toBeNull()
  })

  test('is not found through the rows that a helper hands out', () => {
    const text = `${IMPORT}const each = (rows, f) => rows.map(f)\neach([RATE], (n) => it('t', () => expect(n).toBe(2)))`
    expect(findingIn(text)).toBeNull()
  })

  test('the run can refute it', () => {
    const text = fileOf('', `expect(document.querySelector('p')).toBeNull()`)
    expect(findingIn(text)).toBe('no-project-code')
    expect(findingIn(text, { paths: ['cart.js'] })).toBeNull()
    expect(findingIn(text, { isProjectLoaded: true })).toBeNull()
    expect(findingIn(text, { doubt: { reason: 'unseen-work' } })).toBeNull()
  })
})

describe('checks', () => {
  const HEAD = `${IMPORT}import assert from 'node:assert'
    import request from 'supertest'
    import { render, screen, waitFor } from '@testing-library/react'
    import { roundTrips } from './helpers'
    const same = (a, b) => assert.equal(a, b)`

  test.each([
    ['checks-never-ran', 0, 0, 'for (const item of new Cart().items) expect(item.n).toBe(1)'],
    ['checks-never-ran', 0, 0, `try { price(-1) } catch (error) { expect(error.message).toBe('no') }`],
    ['checks-never-ran', 0, 0, 'const n = price(1); if (n !== undefined) expect(n).toBe(2)'],
    ['checks-never-ran', 0, 0, 'for (const item of new Cart().items) expect(item.n).not.toBeNull()'],
    ['checks-never-ran', 1, 0, 'expect(price(1) === 2)'],
    ['failure-swallowed', 1, 0, 'try { expect(price(1)).toBe(2) } catch {}'],
    ['failure-swallowed', 1, 1, 'const cart = new Cart(); cart.watch((n) => { expect(n).toBe(2) })'],
    ['constant-checks', 1, 0, 'price(1); expect(1).toBe(1)'],
    ['constant-checks', 1, 0, 'const n = price(1); expect(n).toEqual(n)'],
    ['constant-checks', 1, 0, 'const item = { n: 1 }; price(1); expect(item.n).toBe(1)'],
    ['unchecked', 0, 0, 'price(1)'],
  ])('%s, with %i made and %i failed: %s', (finding, made, failed, body) => {
    expect(findingIn(fileOf(HEAD, body), { made, failed })).toBe(finding)
  })

  test.each([
    [0, 0, 'assert.equal(price(1), 2)'],
    [0, 0, 'type Total = ReturnType<typeof price>; price.is<Total, number>()'],
    [0, 0, 'same(price(1), 2)'],
    [0, 0, 'roundTrips(price(1))'],
    [0, 0, 'price(1).should.equal(2)'],
    [0, 0, `await request(new Cart()).get('/').expect(200)`],
    [0, 0, `render(<Cart />); screen.getByText('Empty')`],
    [0, 0, `if (price(1) !== 2) throw new Error('wrong')`],
    [0, 0, 'try { price(1) } catch { expect(true).toBe(false) }'],
    [0, 0, 'try { price(1) } catch (error) { expect(error).toBeUndefined() }'],
    [0, 0, `if (process.platform === 'win32') expect(price(1)).toBe(2)`],
    [0, 0, `for (const item of new Cart().items) if (item.n < 0) expect.fail('negative')`],
    [1, 0, 'for (const item of new Cart().items) expect(item.n).toBe(1)'],
    [0, 0, `for (const line of new Cart().log) expect(line).not.toContain('password')`],
    [0, 0, 'try { price(1) } catch (error) { expect(error).not.toBeInstanceOf(TypeError) }'],
    [0, 0, 'try { price(1) } catch (error) { expect(error).to.not.exist }'],
    [0, 0, 'try { price(1) } catch (error) { expect(!error).toBeTruthy() }'],
    [0, 0, 'const n = price(1); if (n !== 2) { console.log(n); expect(n).toBe(2) }'],
    [0, 0, 'const n = price(1); if (n === 2) return; expect(n).toBe(2)'],
    [0, 0, 'const n = price(1); switch (n) { case 2: break; default: expect(n).toBe(2) }'],
    [2, 1, `const said = price(() => expect(RATE).toBe(3)); expect(said).toContain('3')`],
    [2, 1, 'let hits = 0; try { expect(price(1)).toBe(3); hits++ } catch {} expect(hits).toBe(0)'],
    [3, 2, 'await waitFor(() => expect(price(1)).toBe(2))'],
    [3, 2, 'await vi.waitFor(() => expect(price(1)).toBe(2))'],
    [1, 2, 'await expect.poll(() => price(1)).toBe(2)'],
    [2, 1, 'expect(() => expect(price(1)).toBe(3)).toThrow()'],
    [1, 0, 'try { expect(price(1)).toBe(2) } finally { price(0) }'],
    [1, 0, 'try { expect(price(1)).toBe(2) } catch (error) { console.log(error); throw error }'],
    [1, 0, 'const items = [1]; price(items); expect(items).toEqual([1])'],
    [1, 0, `price('__proto__'); expect({}.polluted).toBeUndefined()`],
    [1, 0, `const clean = {}; price('__proto__'); expect(clean.polluted).toBeUndefined()`],
    [1, 0, `price('__proto__'); expect({}).not.toHaveProperty('polluted')`],
    [1, 0, `price('__proto__'); expect('polluted' in {}).toBe(false)`],
  ])('nothing, with %i made and %i failed: %s', (made, failed, body) => {
    expect(findingIn(fileOf(HEAD, body), { made, failed })).toBeNull()
  })

  test('a check in a hook counts', () => {
    const head = `${HEAD}\nafterEach(() => assert.equal(price(0), 0))`
    expect(findingIn(fileOf(head, 'price(1)'), { made: 0 })).toBeNull()
  })

  test('a title can say that not throwing is the point', () => {
    expect(findingIn(`${IMPORT}it('does not throw', () => { price(); expect(1).toBe(1) })`)).toBeNull()
  })
})
