import { rmSync } from 'node:fs'
import { findChanges } from '@test-overlap/pipeline'
import { expect, it } from 'vitest'
import { commitAll } from '../queries/support'
import { Folder } from '../support/folder'
import { file, full, half } from './support'

const table = (rows) => `it.each(${rows})('of %d', (amount) => {\n  expect(price(amount)).toBe(amount)\n})`
const BEFORE = { 'a.test.js': file(full(), half()), 'table.test.js': file(table('[1, 2]')) }

it.for([
  ['moved', { 'a.test.js': file(half(), full()) }, []],
  ['retitled', { 'a.test.js': file(full('whole'), half()) }, []],
  ['put in a suite', { 'a.test.js': file(`describe('all', () => {\n${full()}\n})`, half()) }, []],
  [
    'reformatted',
    { 'a.test.js': file(`test("full",()=>{/* why */expect( price(10,false,) ).toBe(10);});`, half()) },
    [],
  ],
  ['given Windows line ends', { 'a.test.js': `\uFEFF${file(full(), half()).replaceAll('\n', '\r\n')}` }, []],
  ['in a renamed file', { 'a.test.js': null, 'b.test.js': file(full(), half()) }, []],
  [
    'split into two folders',
    { 'a.test.js': file(full()), 'more/b.test.js': file(half()).replace('../', '../../') },
    [],
  ],
  ['deleted', { 'a.test.js': file(half()) }, []],
  ['edited', { 'a.test.js': file(full(), half().replace('5', '6')) }, ['a.test.js:5:0']],
  ['pasted above its original', { 'a.test.js': file(half('again'), full(), half()) }, ['a.test.js:2:0']],
  ['pasted with its title into another file', { '0.test.js': file(half()) }, ['0.test.js:2:0']],
  ['given another row', { 'table.test.js': file(table('[1, 2, 3]')) }, ['table.test.js:2:0']],
  ['in a file with an odd name', { 'ü [1].test.js': file(half()) }, ['ü [1].test.js:2:0']],
])('tells whether a test is new that was %s', ([, after, expected]) => {
  const folder = new Folder(BEFORE)
  commitAll(folder)
  for (const [name, text] of Object.entries(after)) {
    if (text === null) rmSync(folder.path(name))
    else folder.write({ [name]: text })
  }
  const { newTests } = findChanges(folder.dir, 'HEAD')
  expect([...newTests].flatMap(([path, places]) => [...places].map((place) => `${path}:${place}`))).toEqual(expected)
})
