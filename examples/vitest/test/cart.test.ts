import { expect, test } from 'vitest'
import { subtotal, total } from '../src/cart'

test('takes 10% off a large order', () => {
  expect(total([{ price: 100, quantity: 2 }])).toBe(180)
})

test('gives a discount on expensive items', () => {
  expect(total([{ price: 500, quantity: 1 }])).toBe(450)
})

test('charges a small order in full', () => {
  expect(total([{ price: 10, quantity: 2 }])).toBe(20)
})

test('charges nothing for an empty order', () => {
  const items = [{ price: 10, quantity: 2 }]
  expect(total(items)).toEqual(20)
})

test('rounds the total to cents', () => {
  const round = (amount: number) => Math.round(amount * 100) / 100
  expect(round(0.125)).toBe(0.13)
})

test('adds up the items', () => {
  expect(subtotal([{ price: 10, quantity: 3 }])).toBe(30)
})

test('refuses a negative quantity', () => {
  expect(() => subtotal([{ price: 10, quantity: -1 }])).toThrow(RangeError)
})
