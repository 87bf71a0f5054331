import { expect, test, vi } from 'vitest'
import { outputOf } from '../support/commands'
import { bin, Folder } from '../support/folder'
import { Project } from '../support/project'
import { testFile } from '../support/sources'
import { lacks } from '../support/toolchain'

// The `script` of util-linux gives a command a pseudo-terminal.
const lacksTerminal = process.platform !== 'linux' || lacks('script')
const PROMPT = /\]\? |Why does it stay\? /g

/** Types each answer once its question has been asked. */
async function converse(project, args, answers) {
  const command = [project.node, bin, 'dedupe', '--interactive', ...args].map((word) => `'${word}'`).join(' ')
  const { child, result, done } = project.start('script', ['-qec', command, '/dev/null'])
  for (const [asked, answer] of answers.entries()) {
    await vi.waitUntil(() => child.exitCode !== null || (result.output.match(PROMPT) ?? []).length > asked, {
      timeout: 120_000,
    })
    expect(child.exitCode, result.output).toBeNull()
    child.stdin.write(answer)
  }
  return done
}

const BOX = 'export const area = (w, h) => w * h\nexport const edge = (w, h) => 2 * (w + h)\n'
const HEAD = "import { area, edge } from './box'"
const areaOf = (w) => `expect(area(${w}, 3)).toBe(${w * 3})`

test('without a terminal, --interactive exits 2', async () => {
  expect(await outputOf(new Folder(), 2, 'dedupe --interactive')).toContain('needs a terminal')
})

test.skipIf(lacksTerminal)(
  'each copy is deleted, skipped, kept in place of its twin, or given a keep comment',
  async () => {
    const tests = {
      focused: areaOf(1),
      works: `${areaOf(1)}; expect(edge(1, 3)).toBe(8)`,
      ...Object.fromEntries(
        [2, 3, 4, 5, 6].flatMap((w) => [
          [`width ${w}`, areaOf(w)],
          [`width ${w} again`, areaOf(w)],
        ]),
      ),
    }
    const text = testFile(HEAD, tests)
    const project = new Project('vitest4', { 'box.js': BOX, 'box.test.js': text })
    await project.capture()

    const ended = await converse(project, [], ['y\n', '\x04'])
    expect([ended.code, ended.output]).toEqual([2, expect.stringContaining('nothing was edited')])
    expect(project.read('box.test.js')).toBe(text)

    const answers = ['o\n', 'k\n', 'names\u2028the  rule\n', 'y\n', 'o\n', 'n\n', 'q\n']
    const { code, output } = await converse(project, [], answers)
    expect(code, output).toBe(0)
    // A test that does more is no twin, so the first answer gets the help.
    expect(output).toMatch(/\(1\/6\) Delete box.test.js:2 \[y,n,k,q,\?\]\? o\s+y - delete this test/)
    expect(output).toMatch(/Wrote 1 keep comment.\s+Deleted 2 copies/)
    const { 'width 2 again': _deleted, 'width 3': _replaced, ...staying } = tests
    expect(project.read('box.test.js')).toBe(testFile(`${HEAD}\n// test-overlap keep: names the rule`, staying))
    expect(project.lastRun().report.copies.map(({ test: id }) => id.at(-7))).toEqual(['4', '5', '6'])
  },
)

test.skipIf(lacksTerminal)('the last of three twins can stay, and tables are chosen one by one', async () => {
  const cases = (name, values) =>
    values.map(
      ([width, expected]) =>
        `test('${name} of ${width}', () => {\n  const result = ${name}(${width}, 3)\n  expect(result).toBe(${expected})\n})\n`,
    )
  const areas = cases('area', [
    [1, 3],
    [2, 6],
    [3, 9],
  ]).join('\n')
  const edges = cases('edge', [
    [1, 8],
    [2, 10],
    [3, 12],
  ]).join('\n')
  const same = 'expect(area(0, 0)).toBeFalsy()'
  const project = new Project('jest30', {
    'box.js': BOX,
    'box.test.js': `${testFile(HEAD, { first: same, second: same, third: same })}\n${areas}\n${edges}`,
  })
  await project.capture()
  const { code, output } = await converse(project, ['--fold'], ['o\n', 'o\n', 'n\n', 'y\n'])
  expect(code, output).toBe(0)
  expect(output).toContain('Deleted 2 copies and folded 3 tests into 1 table')
  expect(project.read('box.test.js')).toContain(`${testFile(HEAD, { third: same })}\n${areas}\ntest.each(`)
})
