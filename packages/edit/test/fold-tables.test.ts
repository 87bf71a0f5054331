import { describe, expect, test } from 'vitest'
import { planTables } from '../src/fold/index.js'
import type { Declared, FileTables, FoldReason } from '../src/fold/index.js'
import { declaredIn, file, folded, one, PATH, planOf, three } from './planned.js'
import type { Case } from './planned.js'

const rowsOf = ({ tables }: FileTables): string[] => tables.map(({ rows }) => rows.flatMap(({ ids }) => ids).join(''))

const check = (n: number): string => `const result = double(${n})\n  expect(result).toBe(${n * 2})`

const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((title, at) => one(title, check(at + 1)))
const OTHER = "test.todo('o')\n"

const using = (line: (n: number) => string): string => three((n) => `${line(n)}\n  ${check(n)}`)
const all = (facts: Partial<Declared>): Case => ({ facts: { a: facts, b: facts, c: facts, d: facts } })

describe('the tables', () => {
  test.each<[string, string, string[], Case?]>([
    ['of tests that differ in their data', file(A, B, C), ['abc']],
    ['with `it` beside `test`', file(A, B, one('c', check(3), { callee: 'it' })), ['abc']],
    ['with one variant among them', file(A, B, C), ['abc'], { facts: { a: { variants: 0 }, b: { variants: 0 } } }],
    ['with no variant among them', file(A, B, C), [], all({ variants: 0 })],
    ['with a test that failed', file(A, B, C, D), ['abc'], { facts: { d: { isSound: false } } }],
    ['around another test', file(A, B, OTHER, C), ['abc'], { facts: { o: { isSound: false } } }],
    ['with `this` in a method of their own', using(() => 'use({ m() { return this } })'), ['abc']],
    ['of neighbours that cannot move', file(A, B, C), ['abc'], all({ canMove: false })],
    ['of neighbours around a hook', file(A, B, 'afterEach(reset)', C), ['abc'], all({ canMove: false })],
    ['of tests with one timeout', three(check, { rest: ', 500' }), ['abc']],
    ['of tests that take `done`', three((n) => `${check(n)}\n  done()`, { opening: '(done) =>' }), ['abc']],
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

  test.each<[FoldReason, string, string, Iterable<string>, Case?]>([
    ['kept', 'a keep comment', file(A, B, C, D), 'd', { facts: { d: { isKept: true } } }],
    ['inline-snapshot', 'an inline snapshot', using(() => 'expect(log).toMatchInlineSnapshot()'), 'abc'],
    ['modifiers', 'a timeout of its own', file(A, B, C, one('d', check(4), { rest: ', 500' })), 'd'],
    ['modifiers', 'a modifier of its own', file(A, B, C, one('d', check(4), { callee: 'test.concurrent' })), 'd'],
    ['context', 'fixtures', three(check, { opening: '({ app }) =>' }), 'abc'],
    ['context', '`this`', three((n) => `use(() => this.app)\n  ${check(n)}`, { opening: 'function ()' }), 'abc'],
    ['context', '`arguments`', three((n) => `use(arguments)\n  ${check(n)}`, { opening: 'function ()' }), 'abc'],
    ['generator', 'a generator', three(check, { opening: 'function* ()' }), 'abc'],
    ['alone', 'a lone test', A, 'a'],
    ['alone', 'tests that differ in nothing', three(() => check(1)), 'abc'],
    ['alone', 'another call', file(A, B, C, one('d', check(4).replace('double', 'twice'))), 'd'],
    ['alone', 'another suite', file(A, B, C, `describe('s', () => {\n${D}})`), 'd'],
    ['not-plain', 'a computed title', file(A, B, C, D), 'd', { facts: { d: { names: ['e'] } } }],
    ['local-names', 'a variable with another name', file(A, B, C, one('d', check(4).replaceAll('result', 'r'))), 'd'],
    ['local-names', 'functions whose names are the input', using((n) => `function use${n}() {}\n  f(use${n})`), 'abc'],
    [
      'order',
      'state that a test between may leave',
      file(A, B, C, OTHER, D),
      'd',
      { facts: { o: { isSound: false }, d: { canMove: false } } },
    ],
    ['order', 'a helper that may declare tests', file(A, B, C, 'more()', D), 'd', all({ canMove: false })],
    ['order', 'a namesake on the way', file(A, B, C, `describe('d', f)`, D), 'd'],
    ['title', 'a title that the runner rewrites', file(A, B, C, one('$5', check(4))), ['$5']],
    ['directive', 'a comment for a tool', file(A, B, C, `// eslint-disable-next-line\n${D}`), 'd'],
    ['fixed-data', 'the paths of modules', using((n) => `require('./${n}')`), 'abc'],
    ['bulky', 'text of several lines', using((n) => `f(\`a\n${n}\`)`), 'abc'],
    ['bulky', 'a line break at the end of a template', using((n) => `f(\`\${a}${n}\n\`)`), 'abc'],
    ['wide', 'six values', using(wide), 'abc'],
    ['unclear', 'three values with one role', three((n) => `f(${n}0, ${n}1, ${n}2)`), 'abc'],
    ['not-shorter', 'rows that the formatter would wrap', file(A, B, C), 'abc', { settings: { lineWidth: 10 } }],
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
    expect(folded(text, given)).toBe(expected)
  })
})

describe('the code around the data stays whole', () => {
  const GUARDED = ';[1, 2].forEach(more)\n'

  test.each<[string, string, string]>([
    ['a guard after the last test', file(A, B, C) + GUARDED, `})\n\n${GUARDED}`],
    ['a guard after the first test', file(A + GUARDED, B, C), `})\n${GUARDED}`],
    ['a guard after a constant', three((n) => `open()\n  const size = ${n}\n  ;[size].map(f)`), 'open()\n  ;[size]'],
    ['a comment for parameters', three(check, { opening: '(/* none */) =>' }), 'input, expected/* none */) =>'],
  ])('%s', (_, text, expected) => {
    expect(folded(text)).toContain(expected)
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
