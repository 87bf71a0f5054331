import { membersOf, packSpans, sizeOf, unpackSpans } from '@test-overlap/report/portable'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compareLines } from '../src/code/difference'
import { excerptOf } from '../src/code/excerpt'
import { textOf, tokenize } from '../src/code/tokens'

const fragment = fc.constantFrom(...'` ${ } { ( ) " \' """ / // /* */ \\ # @ a 1 = 😀'.split(' '), ' ', '\n')
const source = fc.array(fragment, { maxLength: 60 }).map((parts) => parts.join(''))

function excerpt(path, text, line = 1, others = []) {
  const file = { path, content: { text, isChecked: true } }
  const tests = [line, ...others].map((each) => ({ file, line: each }))
  return excerptOf(tests[0], tests)
}

test('tokens lose no text and no line, whatever the source', () => {
  fc.assert(
    fc.property(source, fc.constantFrom('a.ts', 'a.py', 'a.cc'), (text, path) => {
      expect(tokenize(text, path).map(({ tokens }) => textOf(tokens))).toEqual(text.replace(/\n$/, '').split('\n'))
    }),
  )
})

test.each([
  ['brackets in literals', 'a.ts', "test('a )', () => {\n  f(/[(]\\)/, '}') // )\n})\nafter()", 1, [1, 3]],
  ['a nested template', 'a.ts', 'test(`a`, () => {\n  f(`${{ a: `)` }.a}\n})`)\n})\nafter()', 1, [1, 4]],
  ['a table', 'a.ts', "test.each([\n  1,\n])('a', () => {\n  f()\n})\n\nafter()", 1, [1, 5]],
  ['a tagged table', 'a.js', "test.each`\na | b\n`('a', () => {\n})\nafter()", 1, [1, 4]],
  ['JSX', 'a.tsx', "test('a', () => {\n  f(<p>it's <br /></p>)\n})\nafter()", 1, [1, 3]],
  ['Windows line ends', 'a.ts', "before()\r\ntest('a', () => {\r\n})\r\nafter()", 2, [2, 3]],
  ['Python', 'a.py', '@mark(\n  1,\n)\ndef test_a():\n    """a\nb"""\n\n# c\n    f()\n\nx = 1', 1, [1, 9]],
  ['a brace on its own line', 'a.cc', "TEST(A, B)\n{\n  f('}', 1'000);\n}\nint after;", 1, [1, 4]],
  ['annotations above', 'A.java', 'class A {\n  @Test\n  void a() {\n  }\n  int after;\n}', 3, [2, 4]],
  ['an annotation on the same line', 'A.java', '@Test void a() { f(); }\nint after;', 1, [1, 1]],
])('a test ends where it should: %s', (_, path, text, line, extent) => {
  const lines = excerpt(path, text, line)
  expect([lines[0].number, lines.at(-1).number]).toEqual(extent)
})

test('a bracket that never closes does not swallow the next test', () => {
  expect(excerpt('a.tsx', "test('a', () => {\n  f(<p>:(</p>)\n})\ntest('b', () => {})", 1, [4])).toHaveLength(3)
})

test('a comparison marks the words that differ, and not indentation', () => {
  const rows = compareLines(
    excerpt('a.ts', "test('adds one', () => {\n  setUp()\n  expect(f(1)).toBe(2)\n})"),
    excerpt('a.ts', "    test('adds two', () => {\n        expect(f(2)).toBe(2)\n    })"),
  )
  expect(rows.map(({ isSame, changed = [] }) => [isSame, [...changed].map(({ text }) => text)])).toEqual([
    [false, ['one', 'two']],
    [false, []],
    [false, ['1', '2']],
    [true, []],
  ])
})

test('a comparison shows every line of both texts, in order', () => {
  const lines = source.map((text) => tokenize(text, 'a.ts').map(({ tokens }, number) => ({ number, tokens })))
  fc.assert(
    fc.property(lines, lines, (left, right) => {
      const rows = compareLines(left, right)
      expect([0, 1].map((side) => rows.flatMap(({ sides }) => sides[side] ?? []))).toEqual([left, right])
    }),
  )
})

test('spans hold exactly their numbers', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(80)), fc.nat(80), fc.nat(80), (numbers, start, end) => {
      const spans = unpackSpans(packSpans(numbers.sort((a, b) => a - b)))
      expect(sizeOf(spans)).toBe(numbers.length)
      expect(membersOf(spans, start, end)).toEqual(numbers.filter((number) => number >= start && number < end))
    }),
  )
})
