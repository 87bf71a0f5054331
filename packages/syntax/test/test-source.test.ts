import { describe, expect, test } from 'vitest'
import { issueCitedIn, TestSource } from '../src/index.js'
import type { Position } from '../src/index.js'

/** Where the test with the title `a` starts. */
function placeIn(text: string): Position {
  const lines = text.slice(0, text.indexOf("test('a'")).split('\n')
  return { line: lines.length, column: lines.at(-1)!.length }
}

const sourceOf = (text: string): TestSource => new TestSource(text, 'a.test.ts')

describe('a file is focused', () => {
  test.each([
    ["test.only('a', () => {})", true],
    ["test.skip('a', () => {})", false],
    ["describe.only.each([1])('a', () => {})", true],
    ["fit('a', () => {})", true],
    ['fit(points, () => {})', false],
    ["test('a', { only: true }, () => {})", true],
    ["test('a', { only: false }, () => {})", false],
    ["query.only('name')", false],
    ["// test.only('a', () => {})", false],
  ])('by `%s`: %s', (text, expected) => {
    expect(sourceOf(text).hasFocus).toBe(expected)
  })
})

describe('a keep comment', () => {
  const [a, b, keep] = ["test('a', () => {})", "test('b', () => {})", '// test-overlap keep: why']
  test.each([
    ['above the test', `${keep}\n${a}`, 'why'],
    ['with no reason', `// test-overlap keep\n${a}`, 'no reason given'],
    ['above the test before it', `${keep}\n${b}\n${a}`, null],
    ['behind the test', `${a} ${keep}\n${b}`, 'why'],
    ['behind the test before it', `${b} ${keep}\n${a}`, null],
    ['inside the test', `test('a', () => {\n${keep}\n})`, 'why'],
    ['at the end of the test before it', `test('b', () => {\n${keep}\n})\n${a}`, null],
    ['above its suite', `${keep}\ndescribe('s', () => {\n${a}\n})`, 'why'],
    ['above the call of its helper', `function helper() {\n${a}\n}\n${keep}\nhelper()`, 'why'],
    ['in a string', `f('${keep}')\n${a}`, null],
    ['anywhere in a file that does not parse', `${a}\n) (\n${keep}`, 'why'],
  ])('%s', (_, text, expected) => {
    expect(sourceOf(text).keepReason([placeIn(text)])).toBe(expected)
  })
})

describe('a test checks types', () => {
  test.each([
    ['expectTypeOf(f()).toBeString()', true],
    ['expect(f()).toBe(1)', false],
    ['util.assertEqual<A, B>(true)', true],
    ['assertEqual(a, b)', false],
    ['type A = Expect<Equal<B, C>>; expect(a).toBe(1)', true],
    ['expect(f<A>()).toBe(1)', false],
    ['// @ts-expect-error\nexpect(f(1)).toBe(1)', true],
    ['// needs no @ts-expect-error\nexpect(f(1)).toBe(1)', false],
    ['const a: A = f()', true],
    ['const a: A = f(); expect(a).toBe(1)', false],
  ])('with %j: %s', (body, expected) => {
    const text = `test('a', () => {\n${body}\n})`
    expect(sourceOf(text).declarationAt(placeIn(text)).checksTypes).toBe(expected)
  })
})

describe('the declaration', () => {
  const text = "f()\n  test.each([\n    1,\n  ])('a', () => {})"
  test.each([
    ['at its start', { line: 2, column: 2 }, { line: 2, column: 2 }],
    ['at its modifier', { line: 2, column: 7 }, { line: 2, column: 2 }],
    ['at the end of its table', { line: 4, column: 4 }, { line: 2, column: 2 }],
    ['nowhere, for a place in its body', { line: 4, column: 16 }, { line: 4, column: 16, bodyHash: null }],
  ])('is found %s', (_, reported, expected) => {
    expect(sourceOf(text).declarationAt(reported)).toMatchObject(expected)
  })
})

describe('a test cites the issue', () => {
  test.each([
    ["// See #12\ntest('a', () => {})", '#12'],
    ["// See #12\nf()\ntest('a', () => {})", null],
    ["test('a', () => {}) // See #12", '#12'],
    ["test('a', () => {})\n// See #12", null],
  ])('in %j: %s', (text, expected) => {
    expect(sourceOf(text).declarationAt(placeIn(text)).cites).toBe(expected)
  })
})

describe('the citation', () => {
  test.each([
    ['fixes #123', '#123'],
    ["parses '#123'", null],
    ['decodes &#123;', null],
    ['see https://example.com/a/b/issues/7', 'https://example.com/a/b/issues/7'],
    ['see https://example.com/a/b/7', null],
    ['for CVE-2024-1234', 'CVE-2024-1234'],
    ['as in SHOP-41', 'SHOP-41'],
    ['as in SHA-256', null],
    ['bug 9', 'bug 9'],
    ['debug 9', null],
  ])('in "%s" is %s', (text, expected) => {
    expect(issueCitedIn(text)).toBe(expected)
  })
})
