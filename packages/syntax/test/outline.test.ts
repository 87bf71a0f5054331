import { describe, expect, test } from 'vitest'
import { outlineOf, Scopes, shapeOf, SuiteTree } from '../src/index.js'
import { lastExpression, parsed } from './parsed.js'

function outline(text: string): string {
  const file = parsed(text, 'a.tsx')
  return outlineOf(lastExpression(file), new Scopes(file), () => undefined).join('')
}

function shape(text: string): ReturnType<typeof shapeOf> {
  const file = parsed(text)
  return shapeOf(lastExpression(file), new SuiteTree(text, file))
}

describe('the outlines', () => {
  test.each([
    ["f('a')", 'f( "a", /* why */ )', true],
    ["f('a')", 'f(`a`)', true],
    ["f('1')", 'f(1)', false],
    ['f(16)', 'f(0x10)', true],
    ['f(0)', 'f(-0)', false],
    ['f(1)', 'f(1n)', false],
    ['f(a)', 'f<T>(a! as T)', true],
    ['f(a)', 'f(b)', false],
    ['(a) => a', '(b) => { return b }', true],
    ['(a, b) => a', '(a, b) => b', false],
    ['() => f()', 'async () => f()', false],
    ['() => { let a = f() }', '() => { const b = f() }', true],
    ['() => { using a = f() }', '() => { const a = f() }', false],
    ['() => { class A {} }', '() => { class B {} }', false],
    ['o.a', "o['a']", true],
    ['o.a', 'o[a]', false],
    ['o.a', 'o?.a', false],
    ['f({ a })', "f({ 'a': a })", true],
    ['f({ a, b })', 'f({ b, a })', false],
    ['<b>a</b>', "<b>{'a'}</b>", true],
    ['<b>a</b>', '<b> a</b>', false],
  ])('of `%s` and `%s` are equal: %s', (a, b, expected) => {
    expect(outline(a) === outline(b)).toBe(expected)
  })
})

describe('the shapes', () => {
  test.each([
    ['() => f(1)', "() => f({ a: ['b', /c/] })", true],
    ['() => f(1)', '() => f({ a: g() })', false],
    ['() => f(1)', '() => g(1)', false],
    ['() => f(1)', '() => f(1, 2)', false],
    ['() => f(1)', 'const a = 2; () => f(a)', true],
    ['() => f(1)', 'let a = 2; a++; () => f(a)', false],
  ])('of `%s` and `%s` are equal: %s', (a, b, expected) => {
    expect(shape(a).shape === shape(b).shape).toBe(expected)
  })
})

describe('the data', () => {
  test.each([
    ["() => f(-1, 'a')", ['-1', "'a'"]],
    ['() => f([1, 2])', ['[1, 2]']],
    ['() => f([1, g()])', ['1']],
    ['() => f(undefined)', ['undefined']],
    ['(undefined) => f(undefined)', []],
  ])('of `%s` is %j', (text, expected) => {
    expect(shape(text).data).toEqual(expected)
  })
})
