import { describe, expect, test } from 'vitest'
import { FileTables, planTables } from '../src/fold/index.js'
import type { Declared, FoldReason, FoldSettings } from '../src/fold/index.js'

const PATH = 'a.test.ts'

interface Case {
  /** What the run says of some tests, by title. Otherwise a test is a sound variant that may move. */
  facts?: Record<string, Partial<Declared>>
  settings?: FoldSettings
}

function declaredIn(text: string, { facts = {} }: Case = {}): Declared[] {
  return FileTables.parse(text, PATH)!.places.map((place) => {
    const [, title] = /'(.*?)'/.exec(text.split('\n')[place.line - 1])!
    const usual = { variants: 1, isKept: false, isSound: true, start: '' }
    return { ...place, ids: [title], names: [title], ...usual, ...facts[title] }
  })
}

function planOf(text: string, given: Case = {}): FileTables {
  return planTables({ path: PATH, text }, declaredIn(text, given), given.settings ?? {})!.plan
}

const rowsOf = ({ tables }: FileTables): string[] => tables.map(({ rows }) => rows.flatMap(({ ids }) => ids).join(''))

const check = (n: number): string => `const result = double(${n})\n  expect(result).toBe(${n * 2})`

function one(title: string, body: string, { callee = 'test', parameters = '', rest = '' } = {}): string {
  return `${callee}('${title}', (${parameters}) => {\n  ${body}\n}${rest})\n`
}

const file = (...parts: string[]): string => parts.join('\n')
const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((title, at) => one(title, check(at + 1)))
const OTHER = one('o', 'reset()')

/** The tests a, b and c, with bodies for 1, 2 and 3. */
function three(body: (n: number) => string, options?: Parameters<typeof one>[2]): string {
  return file(...['a', 'b', 'c'].map((title, at) => one(title, body(at + 1), options)))
}

const using = (line: (n: number) => string): string => three((n) => `${line(n)}\n  ${check(n)}`)
const all = (facts: Partial<Declared>): Case => ({ facts: { a: facts, b: facts, c: facts, d: facts } })

describe('the tables', () => {
  test.each<[string, string, string[], Case?]>([
    ['of tests that differ in their data', file(A, B, C), ['abc']],
    ['of a lone test', A, []],
    ['of tests that differ in nothing', three(() => check(1)), []],
    ['with a test that calls something else', file(A, B, C, one('d', check(4).replace('double', 'twice'))), ['abc']],
    [
      'with a test that names its variable otherwise',
      file(A, B, one('c', check(3).replaceAll('result', 'r'))),
      ['abc'],
    ],
    ['with `it` beside `test`', file(A, B, one('c', check(3), { callee: 'it' })), ['abc']],
    ['with a test in another suite', file(A, B, C, `describe('s', () => {\n${D}})`), ['abc']],
    ['with one variant among them', file(A, B, C), ['abc'], { facts: { a: { variants: 0 }, b: { variants: 0 } } }],
    ['with no variant among them', file(A, B, C), [], all({ variants: 0 })],
    ['with a test that failed', file(A, B, C, D), ['abc'], { facts: { d: { isSound: false } } }],
    ['with a test that ran under another title', file(A, B, C, D), ['abc'], { facts: { d: { names: ['e'] } } }],
    ['around another test', file(A, B, OTHER, C), ['abc']],
    ['of neighbours that cannot move', file(A, B, C), ['abc'], all({ start: null })],
    ['of neighbours around a hook', file(A, B, 'afterEach(reset)', C), ['abc'], all({ start: null })],
    ['of tests with one timeout', three(check, { rest: ', 500' }), ['abc']],
    ['of tests that take `done`', three((n) => `${check(n)}\n  done()`, { parameters: 'done' }), ['abc']],
    ['of tests with a stored snapshot', using(() => 'expect(log).toMatchSnapshot()'), ['abc']],
    ['of tests that load one module', using(() => "require('./a')"), ['abc']],
    ['with a plain comment', file(A, `// An even number.\n${B}`, C), ['abc']],
  ])('%s', (_, text, expected, given) => {
    const plan = planOf(text, given)
    expect({ tables: rowsOf(plan), left: plan.left }).toEqual({ tables: expected, left: [] })
  })
})

describe('tests are left alone', () => {
  const wide = (n: number): string => `f(${[1, 2, 3, 4, 5, 6].map((at) => n * 10 + at).join(', ')})`
  const short = (title: string, n: number): string => `test('${title}', () => expect(double(${n})).toBe(${n * 2}))`

  test.each<[FoldReason, string, string, string, Case?]>([
    ['kept', 'a keep comment', file(A, B, C, D), 'd', { facts: { d: { isKept: true } } }],
    ['inline-snapshot', 'an inline snapshot', using(() => 'expect(log).toMatchInlineSnapshot()'), 'abc'],
    ['modifiers', 'a timeout of its own', file(A, B, C, one('d', check(4), { rest: ', 500' })), 'd'],
    ['modifiers', 'a modifier of its own', file(A, B, C, one('d', check(4), { callee: 'test.concurrent' })), 'd'],
    ['context', 'fixtures', three(check, { parameters: '{ app }' }), 'abc'],
    ['order', 'another start', file(A, B, C, OTHER, D), 'd', { facts: { d: { start: 'other' } } }],
    ['order', 'a helper that may declare tests', file(A, B, C, 'more()', D), 'd', all({ start: null })],
    ['order', 'a namesake on the way', file(A, B, C, one('d', 'reset()'), D), 'd'],
    ['title', 'a title that the runner rewrites', file(A, B, C, D), 'd', { settings: { garbles: /d/ } }],
    ['directive', 'a comment for a tool', file(A, `// eslint-disable-next-line\n${B}`, C), 'abc'],
    ['fixed-data', 'the paths of modules', using((n) => `require('./${n}')`), 'abc'],
    ['wide', 'six values', using(wide), 'abc'],
    ['unclear', 'three values with one role', using((n) => `f(${n}0, ${n}1, ${n}2)`), 'abc'],
    ['not-shorter', 'tests of one line', file(short('a', 1), short('b', 2)), 'ab'],
  ])('as %s, for %s', (reason, _, text, titles, given) => {
    const left = planOf(text, given).left.map((each) => [each.declared.ids[0], each.reason])
    expect(left).toEqual([...titles].map((title) => [title, reason]))
  })
})

describe('the text of a table', () => {
  const TITLED = file(...[1, 2, 3].map((n) => one(`doubles ${n}`, check(n))))
  const TABLE = `test.each([
  [1, 2],
  [2, 4],
  [3, 6],
])('doubles %s', (amount, expected) => {
  const result = double(amount)
  expect(result).toBe(expected)
})
`
  const HELPER = 'const double = (amount) => amount * 2\n'
  const lookUp: Case = { settings: { parametersOf: () => ['amount'] } }

  test.each<[string, string, string, Case?]>([
    ['names a column for a parameter in the project', TITLED, TABLE, lookUp],
    ['names a column for a parameter in the file', HELPER + TITLED, HELPER + TABLE],
    ['keeps the line ends', TITLED.replaceAll('\n', '\r\n'), TABLE.replaceAll('\n', '\r\n'), lookUp],
    ['keeps tabs', TITLED.replaceAll('  ', '\t'), TABLE.replaceAll('  ', '\t'), lookUp],
    ['leaves the other tests as they are', file(OTHER, TITLED, OTHER), file(OTHER, TABLE, OTHER), lookUp],
  ])('%s', (_, text, expected, given) => {
    const plan = planOf(text, given)
    expect(plan.apply(new Map(plan.tables.map((table) => [table, 'plain']))).text).toBe(expected)
  })
})

describe('after a deletion', () => {
  const text = file(A, B, C, D)
  const declared = declaredIn(text)

  test.each<[string, string, number[], string[] | null]>([
    ['of the first test, the rest are known by their old places', file(B, C, D), [0], ['bcd']],
    ['in the middle, the rest are known by their old places', file(A, C, D), [1], ['acd']],
    ['that took more than it names, nothing is planned', file(C, D), [0], null],
    ['that broke the file, nothing is planned', ') (', [0], null],
  ])('%s', (_, after, gone, expected) => {
    const deletion = { text: after, places: gone.map((at) => declared[at]) }
    const planned = planTables({ path: PATH, text, deletion }, declared, {})
    expect(planned && rowsOf(planned.plan)).toEqual(expected)
  })

  test('the lines of a test are those that the run saw', () => {
    const deletion = { text: file(B, C, D), places: [declared[0]] }
    expect(planTables({ path: PATH, text, deletion }, declared, {})!.linesOf(declared[1])).toEqual([6, 9])
  })
})
