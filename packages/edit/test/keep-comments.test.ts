import { possibleDeclarationsIn } from '@test-overlap/syntax'
import { expect, test } from 'vitest'
import { Folder } from '../../../test/support/folder'
import { canTakeComment, withKeepComments } from '../src/index'

const COMMENT = '// test-overlap keep: why'
const TEST = "test('a', () => {})"

function testsIn(text) {
  return possibleDeclarationsIn(text.replace('\uFEFF', ''), 'a.js').map(({ line, column, textHash }) => ({
    file: 'a.js',
    declaration: `a.js:${line}:${column}`,
    textHash,
  }))
}

test.each([
  ['keeps the line ends, the indent and the mark', `\uFEFF\t${TEST}\r\n`, `\uFEFF\t${COMMENT}\r\n\t${TEST}\r\n`],
  [
    'leaves a directive next to its line',
    `// Prose.\n// @ts-expect-error\n${TEST}\n`,
    `// Prose.\n${COMMENT}\n// @ts-expect-error\n${TEST}\n`,
  ],
])('a comment %s', (_, before, after) => {
  const keeps = [{ test: testsIn(before)[0], comment: COMMENT }]
  expect(withKeepComments([], [], keeps, new Folder({ 'a.js': before }).dir)).toEqual({
    edits: [{ path: 'a.js', before, after }],
    missed: [],
  })
})

test('it finds its test among others of the same text, or says that it cannot', () => {
  const before = `${TEST}\n`.repeat(4)
  const [, gone, kept] = testsIn(before)
  const edit = { path: 'a.js', before, after: `${TEST}\n`.repeat(3) }
  const keeps = [{ test: kept, comment: COMMENT }]
  expect(withKeepComments([edit], [gone], keeps, '.').edits[0].after).toBe(`${TEST}\n${COMMENT}\n${TEST}\n${TEST}\n`)
  expect(withKeepComments([edit], [], keeps, '.')).toEqual({ edits: [edit], missed: [kept] })
})

test('only a test that starts its line can take one', () => {
  const text = `${TEST}; ${TEST}`
  const { dir } = new Folder({ 'a.js': text })
  expect(testsIn(text).map((each) => canTakeComment(each, dir))).toEqual([true, false])
})
