import { expect, test } from 'vitest'
import { titleOf } from '../src/fold/title.js'

test.each([
  ['equal titles need no placeholder', ['adds', 'adds'], [['1', '2']], 'adds', []],
  ['a column fills the title', ['adds 1', 'adds 2'], [['1', '2']], 'adds %s', [0]],
  [
    'a value may stand in the title again',
    ['after, then after', 'before, then after'],
    [['after', 'before']],
    '%s, then after',
    [0],
  ],
  ['a column with no text is passed over', ['adds 1', 'adds 2'], [null, ['1', '2']], 'adds %s', [1]],
  [
    'two fill it in the order of the title',
    ['3 from 1', '4 from 2'],
    [
      ['1', '2'],
      ['3', '4'],
    ],
    '%s from %s',
    [1, 0],
  ],
])('%s', (_, titles, cells, template, columns) => {
  expect(titleOf(titles, cells)).toEqual({ template, columns, labels: null })
})

test('titles that share most of their words are cut down to labels', () => {
  expect(titleOf(['gives the same for cats', 'gives the same for dogs'], [])).toEqual({
    template: 'gives the same for %s',
    columns: [],
    labels: ['cats', 'dogs'],
  })
})

test.each([
  ['a column fits only one of them', ['adds 1', 'adds two'], [['1', '2']]],
  ['a runner would read a placeholder in them', ['adds 1%', 'adds 2%'], [['1', '2']]],
  ['a column is only a part of a word in them', ['scatters', 'shatters'], [['cat', 'hat']]],
  ['a label is the value in only some rows', ['gives the same for any', 'gives the same for b'], [['a', 'b']]],
  ['they share few words', ['feeds cats', 'feeds dogs'], []],
  ['a label would end in mid-phrase', ['gives the same to cats', 'gives the same for cats'], []],
  ['a label would span two clauses', ['it does not list a when x is off', 'it does not list b when y is off'], []],
  ['a label would start inside brackets', ['gives the same (for cats)', 'gives the same (for dogs)'], []],
])('titles stay whole when %s', (_, titles, cells) => {
  expect(titleOf(titles, cells)).toEqual({ template: '%s', columns: [], labels: titles })
})
