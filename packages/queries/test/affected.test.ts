import { RunBuilder } from '@test-overlap/core'
import { hashOfSource } from '@test-overlap/files'
import { createTwoFilesPatch } from 'diff'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Folder } from '../../../test/support/folder'
import { affected } from '../src/index'
import { changes, executableLines, execute, LANGUAGES, print } from './programs'

const folder = new Folder()

function runOf(path, text, tests, coverable) {
  const builder = new RunBuilder()
  const file = builder.file(path, hashOfSource(text), coverable)
  for (const [id, lines] of Object.entries(tests))
    builder.test({ id, blocks: lines.map((line) => builder.block(file, line)) })
  return builder.build({ tool: 'api', unit: 'line' })
}

function ask(run, path, texts, { atHand = 'new', context = 3 } = {}) {
  folder.write({ [path]: texts[atHand] })
  const diff = createTwoFilesPatch(`a/${path}`, `b/${path}`, texts.old, texts.new, undefined, undefined, { context })
  return affected(run, { diff, root: folder.dir })
}

test.for(Object.keys(LANGUAGES))('in %s, every test whose behaviour changes is affected', (path) => {
  const side = fc.constantFrom('old', 'new')
  const circumstances = fc.record({ saw: side, atHand: side, context: fc.constantFrom(1, 3), listsLines: fc.boolean() })
  const inputs = Array.from({ length: 16 }, (_, input) => input)
  let narrowed = 0
  const property = fc.property(changes, circumstances, (programs, { saw, listsLines, ...how }) => {
    const texts = { old: print(programs.old, LANGUAGES[path]), new: print(programs.new, LANGUAGES[path]) }
    fc.pre(texts.old !== texts.new)
    const tests = Object.fromEntries(inputs.map((input) => [input, execute(programs[saw], input).lines]))
    const run = runOf(path, texts[saw], tests, listsLines ? executableLines(programs[saw]) : null)
    const found = ask(run, path, texts, how)
    const differs = (input) => execute(programs.old, input).output !== execute(programs.new, input).output
    const missed = inputs.filter((input) => differs(input) && !found.tests.includes(String(input)))
    expect(missed, `${texts.old}\n${texts.new}`).toEqual([])
    if (found.tests.length < inputs.length) narrowed++
  })
  fc.assert(property, { seed: 1, numRuns: 250 })
  // Answering with every test would pass the rest.
  expect(narrowed).toBeGreaterThan(50)
})

test('a new file that the run saw affects only the tests that run it', () => {
  const text = 'export function f() {\n  return 1\n}\n'
  const builder = new RunBuilder()
  builder.test({ id: 'new', blocks: [builder.block(builder.file('c.js', hashOfSource(text)), 2)] })
  builder.test({ id: 'old', blocks: [builder.block(builder.file('d.js'), 1)] })
  folder.write({ 'c.js': text })
  const diff = createTwoFilesPatch('/dev/null', 'b/c.js', '', text)
  expect(affected(builder.build({ tool: 'api', unit: 'line' }), { diff, root: folder.dir }).tests).toEqual(['new'])
})

const EVERY_TEST = 'every test'
const SAMPLES = {
  'b.ts': {
    text: `export function fee(total: number) {
  const pattern = /\\/*/ // no comment opens here
  if (total > 9) {
    note(\`big

    \`)
    return sum(
      total,
      () => 1,
    )
  }
  return 0
}
export class Box extends Base {
  open() {
    return 1
  }
}
`,
    tests: { big: [2, 3, 4, 7], small: [2, 3, 12], box: [16] },
    coverable: [2, 3, 4, 7, 9, 12, 16],
    edits: [
      ['a line after a regular expression', 'return 0', 'return 1', ['small'], 1],
      ['a continuation line', '      total,', '      total + 1,', ['big'], 1],
      ['a function that no test calls, which is also an argument', '() => 1,', '() => 2, 3,', ['big'], 1],
      ['an empty line in a string', 'big\n\n', 'big\n', ['big'], 1],
      ['a signature', 'total: number', 'total = 1', ['big', 'small'], 1],
      ['comments and blanks', '  return 0', '\n  // why\n  /*\n  so\n  */\n  return 0', [], 0],
      ['a comment opened around code', '  return 0\n', '  /*\n  return 0\n  */\n', ['small'], 0],
      ['a new function', 'export class', 'function extra() {\n  return 2\n}\nexport class', [], 3],
      ['a new function that shadows', 'export class', 'function sum() {}\nexport class', EVERY_TEST, 1],
      ['a new method', '  open() {', '  shut() {}\n  open() {', EVERY_TEST, 1],
      ['a lost export', 'export function', 'function', EVERY_TEST, 1],
      ['a syntax error', 'return 1', 'return 1 +', EVERY_TEST, 1],
    ],
  },
  'B.java': {
    text: `class B {
  static final int LIMIT = 9;
  @Timed("fee")
  int fee(int total) {
    String url = "http://x"; char brace = '{';
    switch (total) {
      case 1:
        return 1;
      default:
        return sum(total,
            2);
    }
  }
  int other() {
    return 3;
  }
}
`,
    tests: { one: [5, 6, 8], many: [5, 6, 10], other: [15] },
    coverable: [5, 6, 8, 10, 15],
    edits: [
      ['a continuation line', '2);', '4);', ['many'], 1],
      ['a new case', '      default:', '      case 2:\n        return 2;\n      default:', ['many', 'one'], 2],
      ['a comment', '  int other', '  /**\n   * Three.\n   */\n  int other', [], 0],
      ['a constant, which is inlined', '= 9', '= 8', EVERY_TEST, 1],
      ['an annotation', '"fee"', '"eef"', EVERY_TEST, 1],
    ],
  },
  'b.py': {
    text: `def fee(total):
    """Don't # count"""
    try:
        check(total,
              "(")
    except ValueError:
        return 0
    return 1


def other():
    return 3
`,
    tests: { bad: [3, 4, 6, 7], good: [3, 4, 8], other: [12] },
    coverable: null,
    edits: [
      ['a line', 'return 0', 'return 2', ['bad'], 1],
      ['a continuation line', '"(")', '"[")', ['bad', 'good'], 1],
      ['a comment', '    return 1', '# why\n\n    return 1', [], 0],
      ['a docstring', '# count', '# tally', ['bad', 'good'], 1],
      ['a decorator', 'def other', '@cache\ndef other', EVERY_TEST, 1],
    ],
  },
}

describe.for(Object.entries(SAMPLES))('%s', ([path, { text, tests, coverable, edits }]) => {
  test.for(edits)('%s', ([, before, after, expected, lines]) => {
    const found = ask(runOf(path, text, tests, coverable), path, { old: text, new: text.replace(before, after) })
    expect([found.everything ? EVERY_TEST : found.tests, found.lines, found.stale]).toEqual([expected, lines, []])
  })
})

test('a line that never ran is uncovered, even in a statement that did', () => {
  const { text, tests, coverable } = SAMPLES['b.ts']
  const edited = text.replace('() => 1', '() => 2').replace('      total,', '      -total,')
  const found = ask(runOf('b.ts', text, tests, coverable), 'b.ts', { old: text, new: edited })
  expect(found).toMatchObject({ tests: ['big'], uncovered: { 'b.ts': [9] } })
})
