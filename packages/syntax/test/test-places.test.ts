import { expect, test } from 'vitest'
import { TestSource } from '../src/index.js'

const table = (title) => `test.each\`a\${1}\`('${title}', () => {})`

/** Each test is its titles, joined by ` > `, and the line that the runner gives. */
function linesOf(lines, tests) {
  const reported = tests.map(([titles, line]) => ({ titles: titles.split(' > '), place: line && { line, column: 1 } }))
  return new TestSource(lines.join('\n'), 'a.test.ts').placesOf(reported).map((place) => place?.line ?? null)
}

test.each([
  {
    name: 'a table that is put at its namesake in another suite',
    lines: [`describe('a', () => {`, table('row $a'), `}); describe('b', () => {`, table('row $a'), '})'],
    tests: [
      ['a > row 1', 1],
      ['b > row 1', 2],
    ],
    expected: [2, 4],
  },
  {
    name: 'namesakes in one suite, which go in order',
    lines: ['// tables', table('row $a'), table('row $a')],
    tests: [
      ['row 1', 1],
      ['row 2', 1],
      ['row 1', 2],
    ],
    expected: [2, 2, 3],
  },
  {
    name: 'a table that is put at another test',
    lines: [`test('one', () => {})`, table('row $a')],
    tests: [
      ['one', 1],
      ['row 1', 1],
    ],
    expected: [1, 2],
  },
  {
    name: 'a table that is put at some other call',
    lines: ['prepare(1, 2)', table('row $a')],
    tests: [['row 1', 1]],
    expected: [2],
  },
  {
    name: 'no place, where namesakes cannot be told apart',
    lines: ['// tables', `if (a) ${table('row $a')}`, `else ${table('row $a')}`],
    tests: [['row 1', 1]],
    expected: [null],
  },
  {
    name: "a helper's test stays at its call, although the title of a table fits it",
    lines: ['// shared', `sharedTests('x')`, table('$a')],
    tests: [
      ['shared', 2],
      ['1', 1],
    ],
    expected: [2, 3],
  },
  {
    name: 'a title that a wrapper has changed stays where it is',
    lines: [`test('one', () => {})`, `test('two', () => {})`],
    tests: [
      ['[fast] one', 1],
      ['[fast] two', 2],
    ],
    expected: [1, 2],
  },
  {
    name: 'with no places, written titles are found and computed ones are not',
    lines: [
      `test('one', () => {})`,
      `test('one', () => {})`,
      `test.each([1, 2])('row %i', () => {})`,
      'test(title, () => {})',
    ],
    tests: [
      ['one', null],
      ['one', null],
      ['row 1', null],
      ['row 2', null],
      ['any', null],
    ],
    expected: [1, 2, 3, 3, null],
  },
])('$name', ({ lines, tests, expected }) => {
  expect(linesOf(lines, tests)).toEqual(expected)
})
