export const TILL = `export const RATE = 2
export function total(prices) {
  if (prices.includes(0)) throw new Error('free')
  return prices.reduce((sum, price) => sum + price, 0)
}
export function refunds() {
  return []
}
export function notify(listener) {
  try {
    listener('paid')
  } catch {}
}
export function round(amount) {
  return Math.round(amount)
}
`

/** Each title starts with the finding that it should get, or with "good". */
export const SHOP = {
  'src/till.js': TILL,
  'helpers.js': `import assert from 'node:assert'\nexport const isWhole = (n) => assert.ok(Number.isInteger(n))\n`,
  'own.test.js': `const round = (amount) => Math.floor(amount + 0.5)
test('no-project-code up', () => { expect(round(1.5)).toBe(2) })
test('no-project-code down', () => { expect(round(1.4)).toBe(1) })
`,
  'till.test.js': `import assert from 'node:assert'
import { isWhole } from './helpers.js'
import { notify, RATE, refunds, round, total } from './src/till.js'
test('no-project-code literal', () => { expect([1, 2].map((n) => n * 2)).toEqual([2, 4]) })
test('checks-never-ran', () => {
  for (const refund of refunds(1)) {
    expect(refund.amount).toBe(1)
  }
})
test('failure-swallowed by the test', () => { try { expect(total([1])).toBe(9) } catch {} })
test('failure-swallowed by the code', () => { notify((event) => { expect(event).toBe('void') }) })
test('constant-checks', () => { total([2]); expect(true).toBe(true) })
test('no-checks', () => { total([3]) })
// test-overlap keep: a placeholder
test('good, kept', () => {})
test('good constant', () => { expect(RATE).toBe(2) })
test('good import', async () => { expect((await import('./src/till.js')).RATE).toBeLessThan(3) })
test('good assert', () => { for (const n of [total([4])]) assert.equal(n, 4) })
test('good helper', () => { isWhole(round(1.2)) })
test('good callback', () => { notify((event) => { expect(event).toBe('paid') }) })
test('good catch', () => {
  expect.assertions(1)
  try { total([0]) } catch (error) { expect(error.message).toBe('free') }
})
test.each([1, 20])('good row %i', (n) => { const sum = total([n]); if (sum > 9) expect(sum).toBe(20) })
`,
  'together.test.js': `import { total } from './src/till.js'
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
test.concurrent('good slow', async () => { await pause(30); expect(total([5])).toBe(5) })
test.concurrent('good quick', async () => { await pause(1); expect(total([6])).toBe(6); expect(total([])).toBe(0) })
`,
}
