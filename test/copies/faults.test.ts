import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ALL_RUNNERS, BOTH_RUNNERS, Project } from '../support/project'

// Each `fault(n)` is a slip that someone could make there. The tests are generated from the sound code's results.
const SOURCE = `const names = new Set()
const state = { tags: [] }
let level = 0
export function enrol(name) { names.add(fault(1) ? { name } : name); return names.size }
export function leave(name) { if (!fault(2)) names.delete(name); return names.size }
export function tag(name) { const { tags } = state; if (fault(3) || !tags.includes(name)) tags.push(name); return tags.length }
export function nested() { level++; const seen = level; if (!fault(4)) level--; return seen }
export const twice = (n) => (fault(5) && n > 1 ? n : n * 2)
export function sorted(list) { return (fault(6) ? list : [...list]).sort()[0] }
export class Trays {
  static made
  static one() { return fault(7) ? new Tray() : (Trays.made ??= new Tray()) }
}
export class Tray {
  get items() { return (this.list ??= []) }
  put(item) { (fault(8) ? this.list : this.items).push(item); return this.list.length }
  clear() { if (!fault(9)) this.list = []; return 0 }
  count() { return (fault(10) ? this.items.splice(0) : this.items).length }
}
export class Pen {
  ink = 2
  write() { return fault(11) ? (this.ink -= 2) + 1 : --this.ink }
  left() { return fault(12) ? this.ink-- : this.ink }
}`
const FAULTS = 12
const sourceWith = (broken) => SOURCE.replace(/fault\((\d+)\)/g, (_, n) => String(Number(n) === broken))

const EXPRESSIONS = [
  ["enrol('a')", "leave('a')", "enrol('b')"],
  ["tag('a')", 'nested()', 'twice(1)', 'twice(2)'],
  ['sorted(list)', 'list[0]', 'twice(2)'],
  ['Trays.one().put(1)', 'Trays.one().count()', 'Trays.one().clear()'],
  ['shared.put(1)', 'shared.count()', 'shared.clear()', 'shared.items.length'],
  ['fresh.put(1)', 'fresh.count()', 'fresh.items.length'],
  ['pen.write()', 'pen.left()', 'pen.ink'],
]
const HOOKS = ['', '', 'shared.clear()', "leave('a')"]
const NAMES = 'enrol, leave, tag, nested, twice, sorted, Tray, Trays, Pen'
const START = 'const list = [2, 1]'

const suitesOf = (groups, hooks) =>
  fc.constantFrom(...groups).chain((expressions) => {
    const step = fc.record({
      code: fc.constantFrom(...expressions),
      check: fc.constantFrom('toBe', 'toBe', 'toBeDefined', null),
    })
    return fc.record({
      hook: fc.constantFrom(...hooks),
      tests: fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 9, maxLength: 12 }),
    })
  })

/** Runs a suite's steps against a version of the source, and gives each step's value. */
function valuesOf({ hook, tests }, broken) {
  const bodies = tests.map(
    (steps) =>
      `attempt(() => { fresh = new Tray(); pen = new Pen(); ${hook}; ${START}; return [${steps.map(({ code }) => code)}] })`,
  )
  const attempt = (body) => {
    try {
      return body()
    } catch {
      return null
    }
  }
  return new Function(
    'attempt',
    `${sourceWith(broken).replaceAll('export ', '')}\nconst shared = new Tray(); let fresh, pen; return [${bodies}]`,
  )(attempt)
}

function textOf(suite) {
  const values = valuesOf(suite, 0)
  const lineOf = ({ code, check }, value) =>
    check ? `expect(${code}).${check}(${check === 'toBe' ? value : ''})` : code
  return `import { ${NAMES} } from './source'
const shared = new Tray()
let fresh, pen
beforeEach(() => { fresh = new Tray(); pen = new Pen(); ${suite.hook} })
${suite.tests.map((steps, at) => `test('${at}', () => { ${START}; ${steps.map((step, n) => lineOf(step, values[at][n])).join('; ')} })`).join('\n')}`
}

test.each(BOTH_RUNNERS)(
  'with %s, no faulty version of generated code fails a copy and passes its original',
  async (runner) => {
    const samples = [
      ...fc.sample(suitesOf(EXPRESSIONS, HOOKS), { seed: runner.length, numRuns: 12 }),
      // Few twins on a shared object are copies, so some suites use only what each test makes anew.
      ...fc.sample(suitesOf(EXPRESSIONS.slice(-2), ['']), { seed: runner.length, numRuns: 4 }),
    ]
    const files = Object.fromEntries(samples.map((suite, at) => [`${at}.test.js`, textOf(suite)]))
    const { report } = await new Project(runner, { 'source.js': sourceWith(0), ...files }).capture()
    const fails = (id, broken) => {
      const [file, at] = id.split(' > ').map((part) => parseInt(part))
      const [sound, values] = [0, broken].map((each) => valuesOf(samples[file], each)[at])
      return (
        values === null || samples[file].tests[at].some(({ check }, n) => check === 'toBe' && values[n] !== sound[n])
      )
    }
    const faults = Array.from({ length: FAULTS }, (_, at) => at + 1)
    const toldApart = (pairs) =>
      pairs.flatMap((pair) =>
        faults.filter((n) => fails(pair.test, n) && !fails(pair.of, n)).map((fault) => ({ ...pair, fault })),
      )

    expect(toldApart(report.copies)).toEqual([])
    expect(report.copies.length).toBeGreaterThan(10)
    // The faults do tell repeats apart, so it is the evidence that keeps those from being copies.
    expect(toldApart(report.likelyCopies)).not.toEqual([])
  },
)

const LEFT_BEHIND = {
  'clock.js': 'export const clock = { hour: () => 9 }',
  'greet.js':
    "import { clock } from './clock'\nlet style = 'plain'\nexport const restyle = (next) => { style = next }\nexport const greet = () => `${style} ${clock.hour()}`.length > 0",
  'spy.test.js': ["import { clock } from './clock'", "mocker.spyOn(clock, 'hour').mockReturnValue(20)"],
  'automock.test.js': [
    "import { clock } from './clock'\nmocker.mock('./clock')",
    "mocker.spyOn(clock, 'hour').mockReturnValue(20)",
  ],
  'module.test.js': ['', "restyle('warm')"],
}

test.each(ALL_RUNNERS.flatMap((runner) => ['restoreMocks', 'resetMocks'].map((option) => [runner, option])))(
  '%s with %s and resetModules gives a copy only where the second twin really starts as the first did',
  async (runner, option) => {
    const textOf = ([head, between]) => `import { appendFileSync } from 'node:fs'
import { greet, restyle } from './greet'
${head}
import { clock as seen } from './clock'
afterEach(() => { mocker.resetModules() })
test('first', () => { expect(greet()).toBe(true) })
test('between', () => { ${between} })
test('second', () => { expect(greet()).toBe(true) })
describe('probe', () => { test('probe', () => { appendFileSync('hours.txt', \`\${expect.getState().testPath.split(/[\\\\/]/).pop()} \${seen.hour()}\\n\`) }) })`
    const files = Object.fromEntries(
      Object.entries(LEFT_BEHIND).map(([name, text]) => [name, Array.isArray(text) ? textOf(text) : text]),
    )
    const isJest = runner.startsWith('jest')
    const config = isJest
      ? { [option]: true, resetModules: true }
      : { [option.replace('resetMocks', 'mockReset')]: true }
    const project = new Project(runner, files, { config })
    const { report } = await project.capture()
    const hours = project.read('hours.txt')
    const isRestored = {
      'spy.test.js': hours.includes('spy.test.js 9'),
      'automock.test.js': hours.includes('automock.test.js undefined'),
    }

    const seconds = (findings) =>
      findings.map(({ test }) => test.split(' > ')).flatMap(([file, name]) => (name === 'second' ? file : []))
    expect(seconds(report.copies).filter((file) => !isRestored[file])).toEqual([])
    expect(seconds([...report.copies, ...report.likelyCopies])).toHaveLength(3)
  },
)
