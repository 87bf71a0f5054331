import { rmSync } from 'node:fs'
import { findChanges } from '@test-overlap/pipeline'
import { expect, it } from 'vitest'
import { commitAll, git } from '../queries/support'
import { Folder } from '../support/folder'
import { commit, file, full, half } from './support'

const table = (rows) => `it.each(${rows})('of %d', (amount) => {\n  expect(price(amount)).toBe(amount)\n})`
const TYPED = table('[7]').replace('each', 'each<number>')
const suite = (name) => file(`${name}('off', () => {\n${table('[8]')}\n})`)
const BEFORE = {
  'a.test.js': file(full(), half()),
  'table.test.js': file(table('[1, 2]')),
  'named.test.js': file('const ROWS = [5]', table('ROWS')),
  'typed.test.ts': file(TYPED),
  'off.test.js': suite('describe.skip'),
}
const placesIn = ({ newTests }) =>
  [...newTests].flatMap(([path, places]) => [...places].map((place) => `${path}:${place}`))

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
  [
    'given another row in a constant',
    { 'named.test.js': file('const ROWS = [5, 6]', table('ROWS')) },
    ['named.test.js:3:0'],
  ],
  ['added with a type argument', { 'b.test.ts': file(TYPED) }, ['b.test.ts:2:0']],
  ['added beside one with a type argument', { 'typed.test.ts': file(TYPED, half()) }, ['typed.test.ts:5:0']],
  ['added under a name of the project', { 'b.test.js': file(half().replace('it', 'dbTest')) }, ['b.test.js:2:0']],
  ['in a suite that is no longer skipped', { 'off.test.js': suite('describe') }, ['off.test.js:3:0']],
  ['in a file with an odd name', { 'ü [1].test.js': file(half()) }, ['ü [1].test.js:2:0']],
])('tells whether a test is new that was %s', ([, after, expected]) => {
  const folder = new Folder(BEFORE)
  commitAll(folder)
  for (const [name, text] of Object.entries(after)) {
    if (text === null) rmSync(folder.path(name))
    else folder.write({ [name]: text })
  }
  expect(placesIn(findChanges(folder.dir, 'HEAD'))).toEqual(expected)
})

it('takes no test for new that a merge is bringing in, whatever colours git prints', () => {
  const folder = new Folder({ 'a.test.js': file(full()) })
  commitAll(folder)
  git(folder.dir, 'config', 'color.ui', 'always')
  git(folder.dir, 'branch', 'work')
  folder.write({ 'b.test.js': file(half()) })
  commit(folder)
  git(folder.dir, 'checkout', '--quiet', 'work')
  folder.write({ 'a.test.js': file(full(), table('[1]')) })
  commit(folder)
  git(folder.dir, 'merge', '--quiet', '--no-commit', 'main')
  expect(placesIn(findChanges(folder.dir, 'main'))).toEqual(['a.test.js:5:0'])
})
