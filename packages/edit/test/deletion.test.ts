import { expect, test } from 'vitest'
import { Folder } from '../../../test/support/folder'
import { SnapshotFile } from '../src/deletion/snapshots'
import { removeDeclarations } from '../src/deletion/test-file'
import { Imports, TestTree } from '../src/index'

const NEIGHBOURS = new Folder({
  'pure.ts': 'export const a = 1\nclass A {}\nA.prototype.x = 1',
  'effect.ts': 'export const a = 1\nglobalThis.ready = true',
  'through.ts': "export { a } from './effect.js'",
  'plugin.ts': "import { registry } from './pure'\nexport const a = registry.add(1)",
  'rows.ts': "export const fixed = [1, 2]\nexport const open = [1]\nif (process.platform === 'win32') open.push(2)",
  'types.ts': 'export function typed(x) { expectTypeOf(x).toBeString() }\nexport function a() {}',
})

/** Removes each declaration whose title starts with "gone". */
function prune(text) {
  const places = { gone: [], stays: [] }
  text.split('\n').forEach((line, index) => {
    for (const match of line.matchAll(/\b(?:test|it)(?:\.\w+(?:\(.*?\))?)?\('(gone|stays)/g)) {
      places[match[1]].push({ line: index + 1, column: match.index })
    }
  })
  const module = { file: NEIGHBOURS.path('a.test.tsx'), tree: TestTree.parse(text, 'a.test.tsx') }
  const edit = removeDeclarations(module, places.gone, places.stays, new Imports())
  if (edit.unused.length > 0) return { unused: edit.unused.map(({ name }) => name) }
  return edit.refused.size > 0 ? [...edit.refused.values()] : edit.text
}

const STAYS = "test('stays', () => b())\n"

test.each([
  [
    'line ends, tabs and comments',
    "// top\r\n\r\ntest('gone', () => {\r\n\tx()\r\n})\r\n\r\n/* next */\r\ntest('stays', f)\r\n",
    "// top\r\n\r\n/* next */\r\ntest('stays', f)\r\n",
  ],
  ['two on a line', "test('gone', f); test('stays', f);\n", " test('stays', f);\n"],
  [
    'the last in a suite',
    "describe('s', () => {\n  test('stays', f)\n\n  test('gone', f)\n\n  test('gone', f)\n})\n",
    "describe('s', () => {\n  test('stays', f)\n})\n",
  ],
  ['a table', `test.each([1, 2])('gone %i', f)\n${STAYS}`, STAYS],
  [
    'emptied suites, with their hooks',
    `describe('s', () => {\n  let x\n  beforeEach(f)\n  describe('t', () => {\n    it('gone', f)\n  })\n})\n\n${STAYS}`,
    STAYS,
  ],
  ['an emptied loop', `for (const n of [1]) {\n  test('gone' + n, f)\n}\n${STAYS}`, STAYS],
  ['an emptied forEach', `rows.forEach((n) => test('gone' + n, f))\n${STAYS}`, STAYS],
  [
    'a suite that does more',
    `describe('s', () => {\n  moreTests()\n  test('gone', f)\n})\n${STAYS}`,
    ['last-in-suite'],
  ],
  [
    'a suite with a skipped test',
    "describe('s', () => {\n  test.skip('stays', f)\n  test('gone', f)\n})\n",
    "describe('s', () => {\n  test.skip('stays', f)\n})\n",
  ],
  [
    'named imports',
    `import { a, b, c, d } from 'm'\ntest('gone', () => a(c, d))\n${STAYS}`,
    `import { b } from 'm'\n${STAYS}`,
  ],
  [
    'a default import',
    `import a, { b } from 'm'\ntest('gone', () => a())\n${STAYS}`,
    `import { b } from 'm'\n${STAYS}`,
  ],
  [
    'the named part of an import',
    `import b, { a, c } from 'm'\ntest('gone', () => a(c))\n${STAYS}`,
    `import b from 'm'\n${STAYS}`,
  ],
  [
    'whole imports, but not those that were unused',
    `import 'effect'\nimport unused from 'u'\nimport type { T } from 't'\ntest('gone', () => 1 as T)\n${STAYS}`,
    `import 'effect'\nimport unused from 'u'\n${STAYS}`,
  ],
  [
    'a require, through a helper',
    `const { a, b } = require('m')\nconst help = () => a()\ntest('gone', help)\n${STAYS}`,
    `const { b } = require('m')\n${STAYS}`,
  ],
  [
    'a JSX factory',
    "import React from 'react'\ntest('gone', () => React.x)\ntest('stays', () => <a />)\n",
    "import React from 'react'\ntest('stays', () => <a />)\n",
  ],
  [
    'constants and types, and what only they used',
    `const N = 7\nconst ROW = { n: N, at: new Date(0) }\ninterface Row { n: Id }\ntype Id = number\nenum E { A }\nclass C {}\nconst spy = vi.fn()\ntest('gone', () => f(ROW as Row, E.A, C, spy))\n${STAYS}`,
    STAYS,
  ],
  [
    'a constant whose name another test has for its own',
    "const a = 1\ntest('gone', () => a)\ntest('stays', (a) => a)\n",
    "test('stays', (a) => a)\n",
  ],
  [
    'a type whose name another test has for a value too',
    "import type { A } from 't'\ntest('gone', (a: A) => a)\ntest('stays', (A: A) => A)\n",
    "import type { A } from 't'\ntest('stays', (A: A) => A)\n",
  ],
  ['the name of a result', `const user = register(1)\ntest('gone', () => user)\n${STAYS}`, `register(1)\n${STAYS}`],
  ['an object that may act', `const app = new App()\ntest('gone', () => app)\n${STAYS}`, { unused: ['app'] }],
  [
    'a variable that a hook sets',
    `let app\nbeforeEach(() => { app = start() })\ntest('gone', () => app)\n${STAYS}`,
    { unused: ['app'] },
  ],
  [
    'the comments above and behind',
    `${STAYS}\n/** Why. */\n/* eslint-disable-next-line x */\ntest('gone', f) // Behind.\n\n// Next.\n${STAYS}`,
    `${STAYS}\n// Next.\n${STAYS}`,
  ],
  ['a comment on a paragraph', `a()\n// Edges.\ntest('gone', f)\n${STAYS}`, `a()\n// Edges.\n${STAYS}`],
  ['a heading of nothing else', `${STAYS}\n// --- Old ---\ndescribe('s', () => {\n  test('gone', f)\n})\n`, STAYS],
  ['a heading of more', `a()\n// --- Old ---\ntest('gone', f)\n\n${STAYS}`, `a()\n// --- Old ---\n\n${STAYS}`],
  [
    'the head of the file',
    `// Copyright\nimport { a } from 'm'\n\ntest('gone', a)\n\n${STAYS}`,
    `// Copyright\n\n${STAYS}`,
  ],
  [
    'a directive for the rest',
    `a()\n/* eslint-disable x */\ntest('gone', f)\n\n${STAYS}`,
    `a()\n/* eslint-disable x */\n\n${STAYS}`,
  ],
  ['a pair of directives', `/* eslint-disable x */\ntest('gone', f)\n/* eslint-enable x */\n${STAYS}`, STAYS],
  [
    'a directive inside, for what follows',
    `test('gone', () => { /* eslint-disable x */ })\n${STAYS}`,
    ['switches-tool'],
  ],
  ['a directive inside the last test', `${STAYS}test('gone', () => { /* eslint-disable x */ })\n`, STAYS],
  ['an emptied file with its helpers', "const n = 1\nfunction help() { return n }\ntest('gone', help)\n", null],
  ['a file with a helper that nothing uses yet', "function draft() {}\ntest('gone', f)\n", ['last-in-suite']],
  ['a file with data that nothing uses yet', "const TO_WRITE = [1]\ntest('gone', f)\n", ['last-in-suite']],
  ['an emptied file', "import { a } from 'm'\nvi.mock('m')\ntest('gone', a)\n", null],
  ['a test that mocks a module', `test('gone', () => { vi.mock('./x') })\n${STAYS}`, ['mocks-module']],
  ['a helper that mocks a module', `function h() { vi.mock('./x') }\ntest('gone', h)\n${STAYS}`, ['mocks-module']],
  ['a mock that stays at the top', `vi.mock('./x')\ntest('gone', f)\n${STAYS}`, `vi.mock('./x')\n${STAYS}`],
  ...[
    ['a suite that stubs for the file', "vi.stubEnv('A', '1')"],
    ['a hook that mocks a module', "beforeEach(() => { vi.mock('./x') })"],
    ['a hook that sets what another test reads', 'beforeAll(() => { b = open() })'],
  ].map(([name, setUp]) => [
    name,
    `let b\ndescribe('s', () => {\n  ${setUp}\n  test('gone', f)\n})\n${STAYS}`,
    ['last-in-suite'],
  ]),
  [
    'a class that JSDoc names',
    `class A {}\ntest('gone', () => new A())\n/** @type {A} */\nlet b\n${STAYS}`,
    `class A {}\n/** @type {A} */\nlet b\n${STAYS}`,
  ],
  ['a file that exports', "export const x = 1\ntest('gone', f)\n", ['last-in-suite']],
  ['a helper that declares', `function check() { test('gone', f) }\ncheck()\n${STAYS}`, ['in-helper']],
  ['a declaration in an expression', `isLinux && test('gone', f)\n${STAYS}`, ['not-a-statement']],
  [
    'a guarding semicolon below',
    `a()\ntest('gone', f)\n;[1].forEach(() => test('stays', f))\n`,
    `a()\n;[1].forEach(() => test('stays', f))\n`,
  ],
  [
    'a guarding semicolon of its own',
    `a() // note\n;[1].forEach(() => test('gone', f))\n${STAYS}`,
    `a() // note\n${STAYS}`,
  ],
  ['the only semicolon between two', `a()\ntest('gone', f);\n(b)()\n${STAYS}`, `a()\n;(b)()\n${STAYS}`],
  [
    'an import before a guard',
    `import c from 'c'\nimport a from 'a'\n;(c)()\ntest('gone', a)\n${STAYS}`,
    `import c from 'c'\n;(c)()\n${STAYS}`,
  ],
  ['a directive for the line', `// eslint-disable-next-line x\ntest('gone', f)\n${STAYS}`, STAYS],
  [
    'a suite that builds its data',
    `describe('s', () => {\n  const list = []\n  list.push(2)\n  test('gone', f)\n})\n${STAYS}`,
    STAYS,
  ],
  [
    'a suite that changes outer data',
    `describe('s', () => {\n  list.push(2)\n  test('gone', f)\n})\n${STAYS}`,
    ['last-in-suite'],
  ],
  [
    'an outer suite with other code',
    `describe('s', () => {\n  go()\n  describe('t', () => {\n    test('gone', f)\n  })\n})\n${STAYS}`,
    ['last-in-suite'],
  ],
  [
    'a suite with a table that is empty here',
    `describe('s', () => {\n  const rows = []\n  rows.forEach((n) => test(n, f))\n  test('gone', f)\n})\n${STAYS}`,
    ['last-in-suite'],
  ],
  [
    'a suite that asserts on a type',
    `describe('s', () => {\n  type A = Expect<Equal<B, C>>\n  test('gone', f)\n})\n${STAYS}`,
    ['last-in-suite'],
  ],
  [
    'in-source tests',
    `export const a = 1\nif (import.meta.vitest) {\n  const { it } = import.meta.vitest\n  it('gone', () => a)\n}\n`,
    'export const a = 1\n',
  ],
  [
    'a JSX pragma',
    "/** @jsx make */\nimport { make } from 'm'\ntest('gone', () => make())\ntest('stays', () => <a />)\n",
    "/** @jsx make */\nimport { make } from 'm'\ntest('stays', () => <a />)\n",
  ],
  ['an import with no effect', `import { a } from './pure'\ntest('gone', a)\n${STAYS}`, STAYS],
  ...['./effect', './through', './plugin', 'some-polyfill'].map((from) => [
    `an import of ${from}, which has an effect`,
    `import { a } from '${from}'\ntest('gone', a)\n${STAYS}`,
    `import '${from}'\n${STAYS}`,
  ]),
  [
    'a require with an effect',
    `const { a } = require('./effect');\ntest('gone', a)\n${STAYS}`,
    `require('./effect');\n${STAYS}`,
  ],
  [
    'an effect that loads anyway',
    `import { a } from './effect'\nimport { b } from './through'\ntest('gone', a)\n${STAYS}`,
    `import { b } from './through'\n${STAYS}`,
  ],
  [
    'a helper that asserts on types',
    `const inner = (x) => expectTypeOf(x).toBeString()\nconst a = () => inner()\ntest('gone', a)\n${STAYS}`,
    ['checks-types'],
  ],
  ['an imported one', `import { typed } from './types'\ntest('gone', typed)\n${STAYS}`, ['checks-types']],
  ['its neighbour', `import { a } from './types'\ntest('gone', a)\n${STAYS}`, STAYS],
  [
    'rows by a variable',
    `const rows = process.env.ALL ? [1, 2] : [1]\ntest.each(rows)('gone', f)\n${STAYS}`,
    ['varies'],
  ],
  [
    'rows that a platform adds',
    `import { platform } from 'node:os'\nconst rows = [1]\nif (platform() === 'win32') rows.push(2)\nfor (const n of rows) test('gone', f)\n${STAYS}`,
    ['varies'],
  ],
  [
    'rows that a loop skips',
    `for (const n of [1, 2]) {\n  if (n > 1 && !process.env.CI) continue\n  test('gone', f)\n}\n${STAYS}`,
    ['varies'],
  ],
  [
    'imported rows that vary',
    `import { open } from './rows'\ndescribe.each(open)('s', () => {\n  test('gone', f)\n})\n${STAYS}`,
    ['varies'],
  ],
  ['imported rows that do not', `import { fixed } from './rows'\ntest.each(fixed)('gone', f)\n${STAYS}`, STAYS],
])('%s', (_, before, after) => {
  expect(prune(before)).toEqual(after)
})

const entry = (name) => `\nexports[\`${name}\`] = \`1\`;\n`
const snapshots = (...names) => `// v1\n${names.map(entry).join('')}`

test.each([
  [' > ', ' > '],
  [' ', ': '],
])(
  'snapshots go with their test, hints included, and those of tests that did not run here stay (%#)',
  (and, hinted) => {
    const others = [`s${and}adds twice 1`, `s${and}adds on Windows 1`, `s${and}adds${hinted}elsewhere 1`]
    const file = new SnapshotFile(snapshots(`s${and}adds 1`, `s${and}adds${hinted}hint 1`, ...others), [
      ['s', 'adds'],
      ['s', 'adds twice'],
    ])
    const adds = { titles: ['s', 'adds'], code: "toMatchSnapshot('hint')" }
    expect(file.without([adds])).toBe(snapshots(...others))
    expect([file.isShared(adds, [['s', 'adds']]), file.isShared(adds, [['s', 'adds twice']])]).toEqual([true, false])
    expect(file.isShared({ ...adds, code: 'toMatchSnapshot(name)' }, [])).toBe(true)
    expect(new SnapshotFile(snapshots(`s${and}adds 1`), []).without([adds])).toBeNull()
  },
)
