import { applyPatch, createTwoFilesPatch } from 'diff'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { diffOf } from '../src/index.js'

const texts = fc
  .tuple(
    fc.array(fc.constantFrom('a\n', 'b\n', '\n', '})\n', 'c\n', 'd\n', 'e\n'), { maxLength: 40 }),
    fc.constantFrom('', 'a'),
  )
  .map(([lines, last]) => lines.join('') + last)

test('a diff leads from the old text to the new', () => {
  fc.assert(
    fc.property(texts, texts, (before, after) => {
      expect(applyPatch(before, diffOf({ path: 'a.js', before, after }))).toBe(after)
    }),
    { numRuns: 500 },
  )
})

const numbered = (count: number): string[] => Array.from({ length: count }, (_, at) => `line ${at}\n`)

test.each([
  ['far apart', [2, 20]],
  ['close together', [10, 17]],
  ['at both ends', [0, 29]],
])('its hunks are the usual ones for changes %s', (_, gone) => {
  const [before, after] = [numbered(30), numbered(30).filter((_line, at) => !gone.includes(at))].map((it) =>
    it.join(''),
  )
  const usual = createTwoFilesPatch('a/a.js', 'b/a.js', before, after, undefined, undefined, { context: 3 })
  expect(diffOf({ path: 'a.js', before, after })).toBe(usual.slice(usual.indexOf('--- ')))
})

test('a stretch too long to search is one replacement', () => {
  const [before, after] = ['old\n', 'new\n'].map((line) => `}\n}\n${line.repeat(500)}}\n`)
  const diff = diffOf({ path: 'a.js', before, after })
  expect(diff).toBe(
    `--- a/a.js\n+++ b/a.js\n@@ -1,503 +1,503 @@\n }\n }\n${'-old\n'.repeat(500)}${'+new\n'.repeat(500)} }\n`,
  )
})
