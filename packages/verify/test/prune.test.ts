import { expect, test } from 'vitest'
import { SnapshotFile } from '../src/prune/snapshots'
import { removeDeclarations } from '../src/prune/test-file'

/** Removes each declaration whose title starts with "gone". */
function prune(text) {
  const places = { gone: [], stays: [] }
  text.split('\n').forEach((line, index) => {
    for (const match of line.matchAll(/\b(?:test|it)(?:\.\w+(?:\(\[.*?\]\))?)?\('(gone|stays)/g)) {
      places[match[1]].push({ line: index + 1, column: match.index })
    }
  })
  const edit = removeDeclarations(text, 'a.test.tsx', places.gone, places.stays)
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
    `describe('s', () => {\n  moreTests()\n})\n${STAYS}`,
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
  ['an emptied file', "import { a } from 'm'\nvi.mock('m')\ntest('gone', a)\n", null],
  ['a file that exports', "export const x = 1\ntest('gone', f)\n", 'export const x = 1\n'],
  [
    'a helper that declares',
    `function check() { test('gone', f) }\ncheck()\n${STAYS}`,
    ['a helper function declares it'],
  ],
  ['a declaration in an expression', `isLinux && test('gone', f)\n${STAYS}`, ['it is not a statement of its own']],
])('%s', (_, before, after) => {
  expect(prune(before)).toEqual(after)
})

test('snapshots go with their test, hints included, and not with one whose title is shorter', () => {
  const entry = (name) => `\nexports[\`${name}\`] = \`1\`;\n`
  const text = `// v1\n${['s > adds 1', 's > adds > hint 1', 's > adds twice 1'].map(entry).join('')}`
  const file = new SnapshotFile(text, ['s > adds', 's > adds twice'])
  expect(file.without(['s > adds'])).toBe(`// v1\n${entry('s > adds twice 1')}`)
  expect(file.without(['s > adds', 's > adds twice'])).toBeNull()
  expect([file.isShared('s > adds', ['s > adds']), file.isShared('s > adds', ['s > adds twice'])]).toEqual([
    true,
    false,
  ])
})
