import { describe, expect, test } from 'vitest'
import { LineTable, parseSource } from '../src/index.js'

describe('a file parses', () => {
  test.each([
    ['a.ts', 'const a = <A>b', true],
    ['a.tsx', 'const a = <A>b', false],
    ['a.js', 'const a = <b />', true],
    ['a.ts', 'const a = <b />', false],
    ['a.js', 'function f(a: ?string) {}', true],
    ['a.mts', '@sealed class A { accessor b = 1 }', true],
    ['a.cjs', 'return', true],
    ['a.js', 'const a = (', false],
    ['a.vue', 'const a = 1', false],
  ])('as %s with `%s`: %s', (path, text, expected) => {
    expect(parseSource(text, path) !== null).toBe(expected)
  })
})

describe('the position of x', () => {
  test.each([
    ['x', 1, 0],
    ['a\n x', 2, 1],
    ['a\r\nx', 2, 0],
    ['a\rx', 2, 0],
    ['a\n\rx', 3, 0],
    ['a\u2028x', 2, 0],
    ['a\fx', 1, 2],
    ['😀x', 1, 2],
  ])('in %j is %i:%i', (text, line, column) => {
    const lines = new LineTable(text)
    expect(lines.positionOf(text.indexOf('x'))).toEqual({ line, column })
    expect(lines.offsetOf(line, column)).toBe(text.indexOf('x'))
  })
})
