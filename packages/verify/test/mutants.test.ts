import { readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { Folder } from '../../../test/support/folder'
import { mutateSource } from '../src/mutants/mutate'
import { testHelpersOf } from '../src/mutants/test-helpers'
import { SWITCHBOARD_GLOBAL } from '../src/plan'
import { Switchboard } from '../src/worker/switchboard'

const CONSTANTS = `const MOST = 5, NAMES = new Set(['a', 'b']), KINDS = ['a', 'b'] as const, SAFE = /a|b/`
const cache = new Folder()

/** What `main` returns with no mutant on, and then with each mutant of one operator. */
async function resultsOf(operator, body) {
  const { file, mutants } = await mutateSource(
    'a.tsx',
    `${CONSTANTS}\nasync function main() { ${body} }`,
    'all',
    cache.dir,
  )
  const { code } = transformSync(readFileSync(file, 'utf8'), { loader: 'tsx', jsxFactory: 'h' })
  const board = new Switchboard()
  const h = (tag, props, ...children) => `<${[tag, ...Object.keys(props ?? {})].join(' ')}>${children.join('')}`
  const main = new Function(SWITCHBOARD_GLOBAL, 'h', `${code}; return main`)(board, h)
  const results = []
  for (const id of [
    null,
    ...[...mutants].flatMap(([each, found]) => (found.operator === operator && found.line > 1 ? each : [])),
  ]) {
    board.set(id, Infinity, null)
    results.push(await main())
  }
  return results
}

test.each([
  ['DroppedStatement', 'let a = "", b = []; a = "x"; b.push("y"); return a + b', ['xy', 'y', 'x']],
  ['ChangedNumber', 'enum E { A = 4, B }; return { 7: 50 }[E.B + 2] ?? "none"', [50, 51, 'none']],
  ['SwappedArguments', 'return "".concat("a", "b", "c") as string', ['abc', 'bac', 'acb']],
  [
    'DroppedProperty',
    'const c = { c: 1 }; return Object.keys({ a: 1, b: 1, ...c }).join("")',
    ['abc', 'bc', 'ac', 'ab'],
  ],
  [
    'Nullish',
    'let a = 0; a ||= 2; return [a, 0 ?? 1, (null ?? 0) || 3].join()',
    ['2,0,3', '0,0,3', '2,1,3', '2,0,0', '2,0,3'],
  ],
  ['DroppedAwait', 'return typeof (await Promise.resolve(1))', ['number', 'object']],
  ['DroppedLink', 'return "ab".repeat(2).toUpperCase()', ['ABAB', 'abab', 'AB']],
  [
    'Jsx',
    'return <p id="a" {...{ rel: 1 }}>\n  <b>hi</b>\n  {1}\n</p>',
    ['<p id rel><b>hi1', '<p rel><b>hi1', '<p id><b>hi1', '<p id rel>1', '<p id rel><b>1', '<p id rel><b>hi'],
  ],
  ['DroppedOperand', 'return "a" && "b"', ['b', 'a', 'b']],
  ['UnwrappedCall', 'const text = "a b"; return encodeURI(text)', ['a%20b', 'a b']],
  ['DroppedArgument', 'return parseInt("11", 2)', [3, 11]],
  [
    'PatternPart',
    'return String(/(?:a|[b-d|])x/gu)',
    [
      '/(?:a|[b-d|])x/gu',
      '/(?:a|[b-d|])x/u',
      '/(?:[b-d|])x/gu',
      '/(?:a)x/gu',
      '/(?:a|[|])x/gu',
      '/(?:a|[c-d|])x/gu',
      '/(?:a|[b-c|])x/gu',
      '/(?:a|[b-d])x/gu',
    ],
  ],
  ['PlainObject', 'return "toString" in Object.create(null)', [false, true]],
  ['Truthiness', 'const n = 0; return [n === undefined, n != null].join()', ['false,true', 'true,true', 'false,false']],
  [
    'LoopOnce',
    'let n = 0; outer: while (n < 3) { n++; if (n > 5) continue outer }; for (const _ of "ab") n *= 2; return n',
    [12, 4, 6],
  ],
  [
    'ChangedConstant',
    'const { MOST: most } = { MOST }; return `${most} ${[...NAMES]} ${KINDS} ${SAFE}`',
    [
      '5 a,b a,b /a|b/',
      '6 a,b a,b /a|b/',
      '5 b a,b /a|b/',
      '5 a a,b /a|b/',
      '5 a,b b /a|b/',
      '5 a,b a /a|b/',
      '5 a,b a,b /b/',
      '5 a,b a,b /a/',
    ],
  ],
  ['DroppedElement', 'return ["a", "b"].join("")', ['ab', 'b', 'a']],
])('%s', async (operator, body, expected) => {
  expect(await resultsOf(operator, body)).toEqual(expected)
})

test("Stryker's set has none of ours, and neither set touches what a tool must read", async () => {
  const text = `import.meta.glob('./*.js', { eager: true })
vi.mock('./a', () => ({ a: 'x' }))
new URL('./b', import.meta.url)
import(\`./\${name}.js\`)
if (import.meta.vitest) test('t', () => expect(1 + 1).toBe(2))
f(3 + n)`
  const replacements = async (set) =>
    Array.from((await mutateSource('a.ts', text, set, cache.dir)).mutants.values(), (each) => each.replacement)
  expect(await replacements('stryker')).toEqual(['3 - n'])
  expect(await replacements('all')).toEqual(['void 0', '3 - n', '4'])
})

test.each([
  `class A { '~run'() {} }`,
  `class A { get 'a-b'() {} static 'c-d'() {} }`,
  `abstract class A { abstract 'a-b'(): void }`,
  `enum A { 'a-b' }`,
  `import { 'a-b' as c } from './c'; export { c as 'd-e' }`,
  `import data from './data.json' with { type: 'json' }`,
])('a quoted name is no string to mutate: %s', async (code) => {
  const { mutants } = await mutateSource('a.ts', `${code}\nconst text = 'kept'`, 'all', cache.dir)
  expect([...mutants.values()].map(({ original }) => original)).toEqual([`'kept'`])
})

test('a file in a test folder is a helper only when nothing says that it is source', () => {
  const sources = {
    'src/exam.ts': "import './__fixtures__/shipped.js'",
    'src/__fixtures__/shipped.ts': '',
    'src/__fixtures__/user.ts': '',
    'src/tests/grade.ts': '',
    'src/tests/render.ts': "import { vi } from 'vitest'",
    'tests/mark.ts': '',
    'tests/util.ts': '',
  }
  const asFiles = (paths) => paths.map((path) => ({ path }))
  const run = {
    files: asFiles(Object.keys(sources)),
    testFiles: asFiles(['tests/mark.test.ts', 'src/tests/exam.test.ts']),
  }
  expect([...testHelpersOf(run, new Folder(sources).dir)]).toEqual([
    'src/__fixtures__/user.ts',
    'src/tests/render.ts',
    'tests/util.ts',
  ])
})
