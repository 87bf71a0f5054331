import fc from 'fast-check'
import { expect, test } from 'vitest'
import { outputOf } from '../support/commands'
import { Project } from '../support/project'

const SEED = 20_261_223

test('on generated tests, no copy kills a mutant that its original misses', async () => {
  const source = `export class Till {
  total = 0
  add(amount) { this.total += amount > 1 ? amount : 1; return this.total }
  halve() { this.total = this.total / 2; return this.total }
}
export const rank = (n) => (n >= 2 ? n * 3 : n + 1)`
  const { Till, rank } = await import(`data:text/javascript,${encodeURIComponent(source)}`)
  const step = fc.record({
    call: fc.constantFrom('till.add(1)', 'till.add(2)', 'till.halve()', 'till.total', 'rank(1)', 'rank(2)'),
    check: fc.constantFrom('toBe', 'toEqual', 'toBeDefined', null),
  })
  const bodies = fc.sample(fc.array(step, { minLength: 1, maxLength: 3 }), { seed: SEED, numRuns: 70 }).map((steps) => {
    const till = new Till()
    return steps.map(({ call, check }) => {
      const value = new Function('till', 'rank', `return ${call}`)(till, rank)
      return check ? `expect(${call}).${check}(${check === 'toBeDefined' ? '' : value})` : call
    })
  })
  const tests = bodies.map((lines, at) => `test('t${at}', () => { const till = new Till(); ${lines.join('; ')} })`)
  const project = new Project('vitest4', {
    'till.js': source,
    'till.test.js': `import { rank, Till } from './till'\n${tests.join('\n')}`,
  })
  // These are found with no mutants, which could otherwise rule a false one out.
  const { copies } = (await project.capture()).report
  await outputOf(project, 0, 'verify')
  const { mutation } = project.lastRun().run
  const killsOf = (id) => [...mutation.tests.get(id).killed]

  expect(copies.filter(({ test }) => killsOf(test).length > 0).length).toBeGreaterThan(10)
  expect(copies.filter(({ test, of }) => killsOf(test).some((mutant) => !killsOf(of).includes(mutant)))).toEqual([])
})

test.each(['vitest3', 'vitest5', 'jest29'])('%s gives folded tests their ids and outcomes', async (runner) => {
  const word = fc.constantFrom(
    'keeps',
    'a',
    '100%',
    '%s',
    '%d',
    '%%',
    '%#',
    '$name',
    '$1',
    '$&',
    "it's",
    '"q"',
    '\\',
    'é😀',
    'x'.repeat(50),
    '>',
    '',
  )
  const title = fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join(' ').trim() || 'untitled')
  const plain = fc.oneof(fc.integer({ min: -3, max: 99 }), word, fc.boolean(), fc.constant(null))
  // Each file has one kind. The lists, which the code could change, stay in their tests.
  const kinds = [plain, plain, fc.array(plain, { maxLength: 2 }), fc.record({ id: plain, tag: fc.constant('t') })]
  const shapes = [
    (a, b) => [`const value = ${a}`, `expect(wrap(value, ${b})).toEqual([${a}, ${b}])`],
    (a, b) => [
      `const result = await Promise.resolve(wrap({ first: ${a} }, ${b}))`,
      'expect(result).toHaveLength(2)',
      'expect(result).toMatchSnapshot()',
    ],
    (a, b) => [
      'const tail = String(Number.EPSILON)',
      `expect(wrap(\`${b.replace(/[^\w %]/g, '')} \${tail}\`, ${a})).toMatchSnapshot()`,
    ],
    (a) => ['for (const turn of [1, 2]) {', `  expect(wrap(${a}, turn)[0]).toEqual(${a})`, '}'],
  ]
  const fileOf = (a) =>
    fc.record({
      rows: fc.array(fc.record({ title, a, b: plain, shape: fc.nat(shapes.length - 1), comment: fc.boolean() }), {
        minLength: 12,
        maxLength: 16,
      }),
      end: fc.constantFrom('', ';'),
      eol: fc.constantFrom('\n', '\r\n'),
      indent: fc.constantFrom('  ', '\t'),
    })
  const samples = kinds.flatMap((kind, at) => fc.sample(fileOf(kind), { seed: SEED + at, numRuns: 1 }))
  const texts = samples.map(({ rows, end, eol, indent }, file) => {
    const tests = rows.flatMap(({ title, a, b, shape, comment }, at) => [
      '',
      ...(comment ? [`// Note ${100 * file + at}.`] : []),
      `it(${JSON.stringify(title)}, async () => {`,
      ...shapes[shape](JSON.stringify(a), JSON.stringify(b)).map(
        (line) => indent + line + (/[{}]$/.test(line) && !line.startsWith('const') ? '' : end),
      ),
      `})${end}`,
    ])
    return [
      "import { wrap } from './wrap'",
      "describe('suite', () => {",
      ...tests.map((line) => line && indent + line),
      '})',
      '',
    ].join(eol)
  })
  const files = Object.fromEntries(texts.map((text, at) => [`f${at}.test.js`, text]))
  const project = new Project(
    runner,
    { 'wrap.js': 'export const wrap = (a, b) => [a, b]', ...files },
    { options: { provider: 'istanbul' } },
  )
  const before = (await project.capture()).report
  const output = await outputOf(project, 0, 'dedupe --fold --write')
  const after = project.lastRun().report

  const outcomesOf = ({ tests }) => tests.map(({ id, status }) => `${id} ${status}`).sort()
  const staying = before.tests.filter(({ id }) => !before.copies.some(({ test }) => test === id))
  expect(outcomesOf(after)).toEqual(outcomesOf({ tests: staying }))
  expect(Number(/[fF]olded (\d+) tests/.exec(output)[1])).toBeGreaterThan(before.tests.length / 4)
  for (const [name, text] of Object.entries(files)) {
    const notesIn = (each) => each.match(/Note \d+/g)?.sort()
    // That of a deleted copy is shown in its place.
    expect(notesIn(text)?.filter((note) => !output.includes(`\n  // ${note}.`))).toEqual(notesIn(project.read(name)))
    expect(/(?<!\r)\n/.test(project.read(name))).toBe(!text.includes('\r\n'))
  }
})
