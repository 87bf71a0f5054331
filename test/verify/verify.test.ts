import { existsSync, readdirSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { ALL_RUNNERS, BOTH_RUNNERS, Project } from '../support/project'
import { testFile } from '../support/sources'

// These tests are about replays, and list every mutant, so they keep to the few that Stryker makes.
const VERIFY = ['verify', '--operators', 'stryker']
const ADULT = `export function isAdult(age: number) {\n  return age >= 18\n}\n`
const FILES = {
  'src/adult.ts': ADULT,
  'adult.test.ts': testFile(`import { isAdult } from './src/adult'`, {
    'well over': 'expect(isAdult(40)).toBe(true)',
    'far over': 'expect(isAdult(50)).toBe(true)',
    'just over': 'expect(isAdult(18)).toBe(true)',
    'checks nothing': 'isAdult(1)',
  }),
  'src/greet.ts': `export async function greet(name: string, send: Function) {\n  setTimeout(() => send('hi ' + name), 1000)\n  return { name }\n}\n`,
  'greet.test.ts': `import { greet } from './src/greet'
    const send = mocker.fn()
    let opened = 0
    beforeEach(() => { opened++; mocker.useFakeTimers() })
    afterEach(() => { opened--; mocker.useRealTimers() })
    test('uses hooks, mocks and timers', async () => {
      expect.assertions(2)
      await greet('a', send)
      mocker.runAllTimers()
      expect(send.mock.calls).toEqual([['hi a']])
      expect(opened).toBe(1)
    })
    test('uses snapshots', async () => {
      expect(await greet('b', send)).toMatchSnapshot()
      expect(await greet('c', send)).toMatchSnapshot()
    })
    test('lacks its snapshot', async () => { expect(1).toMatchSnapshot() })`,
  'src/state.ts': `let total = 0\nexport function next() {\n  return ++total\n}\nlet isOpen = false\nexport function visit() {\n  if (isOpen) throw new Error()\n  isOpen = true\n  isOpen = false\n  return 'done'\n}\n`,
  'state.test.ts': testFile(
    `import { next, visit } from './src/state'\nimport { isAdult } from './src/adult'\nlet runs = 0`,
    {
      'passes once': 'expect(next()).toBe(1)',
      'is poisoned': `expect(visit()).toBe('done')`,
      'comes after the poison': `expect(visit()).toBe('done')`,
      flaky: 'isAdult(18); expect(++runs % 3).not.toBe(0)',
    },
  ),
  'src/age.ts': `export function stamp() {\n  const made = Date.now()\n  return (most: number) => Date.now() - made > most\n}\nexport function dated() {\n  const made = new Date()\n  return (most: number) => +new Date() - +made > most\n}\n`,
  'age.test.ts': testFile(
    `import { dated, stamp } from './src/age'\nconst sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))`,
    {
      sleeps: 'const isOld = stamp(); await sleep(40); expect([isOld(30), isOld(1e6)]).toEqual([true, false])',
      'sleeps by another clock':
        'const isOld = dated(); await sleep(40); expect([isOld(30), isOld(1e6)]).toEqual([true, false])',
    },
  ),
  'src/loop.ts': `export function countTo(limit: number) {\n  let n = 0\n  while (n < limit) n++\n  return n\n}\nexport function settle() {\n  return new Promise((resolve) => { resolve(1) })\n}\nexport function leave(isFatal: boolean) {\n  if (isFatal) process.exit(3)\n}\n`,
  'loop.test.ts': testFile(`import { countTo, leave, settle } from './src/loop'`, {
    loops: 'expect(countTo(3)).toBe(3)',
    'loops again': 'expect(countTo(4)).toBe(4)',
    waits: 'await settle()',
    stays: 'leave(false)',
  }),
  'src/detour.ts': `export async function detour(isTaken: boolean, wait: Function) {\n  if (isTaken) await wait()\n}\n`,
  'detour.test.ts': testFile(
    `import { pbkdf2 } from 'node:crypto'
    import { setTimeout as sleep } from 'node:timers/promises'
    import { detour } from './src/detour'
    const hash = () => new Promise((resolve) => pbkdf2('a', 'b', 50_000, 32, 'sha256', resolve))
    const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length
    let timersAtFirst
    // Jest would not exit until they had fired.
    const distant = []
    const wait = (callback, ms) => distant.push(setTimeout(callback, ms))
    afterAll(() => distant.forEach(clearTimeout))`,
    {
      'may hash': 'await detour(false, hash)',
      'may sleep': 'await detour(false, () => new Promise((resolve) => setTimeout(resolve, 30)))',
      'may sleep unseen': 'await detour(false, () => sleep(30))',
      'may fail late': `await detour(false, () => hash().then(() => { throw new Error() }))`,
      'may wait too long': 'await detour(false, () => new Promise((resolve) => wait(resolve, 30_000)))',
      'leaves distant timers': `await detour(false, () => {})
        expect(timers() - (timersAtFirst ??= timers())).toBeLessThan(250)
        for (let count = 0; count < 100; count++) wait(() => {}, 300_000)`,
    },
  ),
}

const snapshotsFor = (
  isJest,
) => `// ${isJest ? 'Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing' : 'Vitest Snapshot v1'}
${['b', 'c'].map((name, at) => `\nexports[\`uses snapshots ${at + 1}\`] = \`\n{\n  "name": "${name}",\n}\n\`;\n`).join('')}`

/** The replacements of the mutants with this outcome, by test name. */
function outcomes({ run }, outcome) {
  const entries = [...run.mutation.tests].filter(([, kills]) => typeof kills === 'object')
  return Object.fromEntries(
    entries.map(([id, kills]) => [
      id.split(' > ').at(-1),
      Array.from(kills[outcome], (at) => run.mutation.mutants[at].replacement).sort(),
    ]),
  )
}

describe.each(ALL_RUNNERS)('%s', (runner) => {
  let project, result, output, snapshots
  beforeAll(async () => {
    snapshots = snapshotsFor(runner.startsWith('jest')).replace(
      runner === 'jest29' ? /https\S+/ : /$^/,
      'https://goo.gl/fbAQLP',
    )
    project = new Project(
      runner,
      { ...FILES, '__snapshots__/greet.test.ts.snap': snapshots },
      { config: { clearMocks: true } },
    )
    ;({ output } = await project.cli(VERIFY))
    result = project.lastRun()
  })

  test('a mutant tells twins apart, and leaves true duplicates', () => {
    expect(result.report.level, output).toBe('mutant')
    expect(result.duplicates).toContainEqual(['well over', 'far over'])
    expect(result.report.refuted).toContainEqual({
      tests: ['adult.test.ts > well over', 'adult.test.ts > just over'],
      killedBy: 'adult.test.ts > just over',
      mutant: { file: 'src/adult.ts', line: 2, original: 'age >= 18', replacement: 'age > 18' },
    })
    expect(result.removable).not.toContain('just over')
    const killNothing = result.report.mutants.killNothing.filter((id) => !id.startsWith('detour'))
    expect(killNothing).toEqual(['adult.test.ts > checks nothing'])
    expect(output).toContain('src/adult.ts:2  - age >= 18  + age > 18')
    expect(output.match(/against altered code/g)).toHaveLength(1)
  })

  test('hooks, mock resets, fake timers, expect.assertions and snapshots work in every replay', () => {
    expect(outcomes(result, 'killed')).toMatchObject({
      'uses hooks, mocks and timers': ['""', '() => undefined', '{}'],
      'uses snapshots': ['{}', '{}'],
    })
  })

  test('a test that sleeps kills the same mutants, whether or not its sleep can be skipped', () => {
    const killed = outcomes(result, 'killed')
    expect(killed.sleeps).toEqual([
      '() => undefined',
      'Date.now() + made',
      'Date.now() - made <= most',
      'false',
      'true',
      '{}',
    ])
    expect(killed['sleeps by another clock']).toEqual(
      expect.arrayContaining(['false', 'true', '+new Date() - +made <= most']),
    )
    expect(killed['sleeps by another clock']).not.toContain('+new Date() - +made >= most')
  })

  test('neither sources nor snapshots are written', () => {
    expect(project.read('src/adult.ts')).toBe(ADULT)
    expect(project.read('__snapshots__/greet.test.ts.snap')).toBe(snapshots)
  })

  test('a test that cannot be repeated, or is flaky, is unverified', () => {
    expect(result.setAside).toEqual({
      'passes once': 'unverified',
      flaky: 'unverified',
      'lacks its snapshot': 'failed',
    })
  })

  test('a mutant that poisons its file kills no more than it should', () => {
    const killed = outcomes(result, 'killed')
    expect(killed['is poisoned']).toEqual(['""', 'true', '{}'])
    expect(killed['comes after the poison']).toEqual(killed['is poisoned'])
  })

  test('a wait that a mutant starts is a hang only if it outlasts the limit', () => {
    const [killed, timedOut, unsure] = ['killed', 'timedOut', 'unsure'].map((outcome) => outcomes(result, outcome))
    for (const name of ['may hash', 'may sleep', 'may sleep unseen'])
      expect([killed[name], timedOut[name], unsure[name]], name).toEqual([[], [], []])
    expect([killed['may fail late'], timedOut['may wait too long']]).toEqual([['true'], ['true']])
  })

  test('the distant timers of replays do not pile up', () => {
    expect(outcomes(result, 'killed')['leaves distant timers']).toEqual([])
  })

  test('endless loops, promises that never settle and process.exit end', () => {
    expect(outcomes(result, 'timedOut')).toMatchObject({ loops: ['n--'], waits: ['{}'] })
    expect(outcomes(result, 'killed').stays).toEqual(['true'])
    expect(result.duplicates).toContainEqual(['loops', 'loops again'])
  })
})

describe.each(BOTH_RUNNERS)('%s', (runner) => {
  test('a runaway regular expression and a crash cost only their own mutants', async () => {
    const project = new Project(runner, {
      'src/risky.ts': `export function risky(pattern: RegExp, text: string, crash: Function, mode: number) {\n  if (mode === 1) pattern.test(text)\n  if (mode === 2) crash()\n  return mode\n}\n`,
      'a.test.ts': `import { risky } from './src/risky'
        test('survives', () => { expect(risky(/^(a+)+$/, 'a'.repeat(60) + '!', () => process.kill(process.pid, 'SIGKILL'), 0)).toBe(0) })`,
    })
    expect((await project.cli(VERIFY)).code).toBe(0)
    expect(outcomes(project.lastRun(), 'timedOut').survives).toEqual(['mode !== 1', 'mode !== 2', 'true', 'true'])
    expect(outcomes(project.lastRun(), 'killed').survives).toEqual(['{}'])
  })

  test('mutants that act only at load are left out, unless --static asks for them', async () => {
    const project = new Project(runner, {
      'src/name.ts': `const NAME = 'shop'\nexport function name() {\n  return NAME\n}\n`,
      'a.test.ts': testFile(`import { name } from './src/name'`, {
        loose: `expect(typeof name()).toBe('string')`,
        strict: `expect(name()).toBe('shop')`,
      }),
    })
    expect((await project.cli(VERIFY)).output).toContain('1 left out')
    expect(project.lastRun().duplicates).toEqual([['loose', 'strict']])
    await project.cli([...VERIFY, '--static'])
    const { report, removable } = project.lastRun()
    expect([report.mutants.leftOut, report.refuted[0].mutant.original, removable]).toEqual([0, "'shop'", ['loose']])
  })

  test('a mutant that only beforeAll would show is left out, although another test survived it', async () => {
    const project = new Project(runner, {
      'src/seat.ts': `export function book(row: number) {\n  if (row < 1) throw new Error('no such row')\n  return { row }\n}\nexport const label = (seat: { row: number }) => 'row ' + seat.row\n`,
      'a.test.ts': `import { book, label } from './src/seat'
        test('in the middle', () => { expect(label(book(9))).toBe('row 9') })
        describe('at the front', () => {
          let seat
          beforeAll(() => { seat = book(1) })
          test('has a label', () => { expect(label(seat)).toBe('row 1') })
        })`,
    })
    await project.cli(VERIFY)
    const { output } = await project.cli(['analyze', '--all'])
    expect(output).toContain('3 left out')
    expect(output).not.toContain('no mutant lost')
    expect((await project.cli(['prune'])).output).toContain('3 mutants were left out')
    await project.cli([...VERIFY, '--static'])
    const { report, removable } = project.lastRun()
    expect(report.mutants.leftOut).toBe(0)
    expect(removable).not.toContain('has a label')
  })

  test('a mutant that a kept test reaches too is not left out', async () => {
    const project = new Project(runner, {
      'src/adult.ts': ADULT,
      'a.test.ts': `import { isAdult } from './src/adult'
        // test-overlap keep: it is not replayed
        test('kept', () => { expect(isAdult(50)).toBe(true) })
        test('replayed', () => { expect(isAdult(40)).toBe(true) })`,
    })
    await project.cli(VERIFY)
    const { replayed, killed, leftOut } = project.lastRun().report.mutants
    expect([replayed > killed, leftOut]).toEqual([true, 0])
  })

  test('prune neither deletes a test that depends on the platform, nor counts on it', async () => {
    const project = new Project(runner, {
      'src/adult.ts': ADULT,
      'a.test.ts': `import { isAdult } from './src/adult'
        if (process.platform !== 'aix') {
          test('on most platforms', () => { expect(isAdult(18)).toBe(true); expect(isAdult(17)).toBe(false) })
          test('also on most', () => { expect(isAdult(30)).toBe(true) })
        }
        test('everywhere', () => { expect(isAdult(40)).toBe(true) })`,
    })
    await project.cli(VERIFY)
    expect(project.lastRun()).toMatchObject({ setAside: {}, removable: ['also on most', 'everywhere'] })
    const { output } = await project.cli(['prune'])
    expect(output).toMatch(/its declaration depends on a variable.*also on most/)
    expect(output).toMatch(/it may be needed where.*everywhere/)
    expect(output).toContain('There is nothing to prune.')
  })

  test('a run resumes from the cache until a file changes, and shards merge', async () => {
    const counted = `import { isAdult } from './src/adult'\nafterEach(() => require('node:fs').appendFileSync('runs', '.'))`
    const project = new Project(runner, {
      'src/adult.ts': ADULT,
      'a.test.ts': testFile(counted, { one: 'expect(isAdult(40)).toBe(true)' }),
      'b.test.ts': testFile(counted, { two: 'expect(isAdult(18)).toBe(true)' }),
    })
    const runsOf = async (...args) => {
      project.write({ runs: '' })
      await project.cli([...VERIFY, ...args])
      return project.read('runs').length
    }
    expect(await runsOf('--budget', '0s')).toBe(2)
    expect(project.lastRun().tests.one).toMatchObject({
      setAside: 'unverified',
      setAsideDetail: expect.stringContaining('budget'),
    })
    expect(await runsOf('--', '--shard=1/2')).toBeGreaterThan(10)
    expect(await runsOf('--', '--shard=2/2')).toBeGreaterThan(10)
    const merged = project.lastRun().run.mutation
    expect(await runsOf()).toBe(2)
    expect(project.lastRun().run.mutation).toEqual(merged)
    expect(project.lastRun().removable).toEqual(['one'])

    project.write({ 'src/adult.ts': ADULT.replace('>= 18', '> 17') })
    expect(await runsOf()).toBeGreaterThan(20)
    expect(project.lastRun().duplicates).toEqual([['one', 'two']])
  })

  test('prune needs evidence, shows its edit, applies it, and refuses a changed file', async () => {
    const files = {
      'src/adult.ts': ADULT,
      'a.test.ts': testFile(`import { isAdult } from './src/adult'`, {
        edge: 'expect(isAdult(18)).toBe(true)',
        weaker: 'expect(isAdult(40)).toBe(true)',
      }),
      'b.test.ts': testFile(`import { isAdult } from './src/adult'`, { copy: 'expect(isAdult(50)).toMatchSnapshot()' }),
    }
    const project = new Project(runner, files)
    await project.capture(project.isJest ? ['--ci=false'] : ['--update'])
    const refused = await project.cli(['prune'])
    expect([refused.code, refused.stderr]).toEqual([2, expect.stringContaining('--unverified')])
    expect((await project.cli(['prune', '--unverified'])).stdout).toContain('-test("weaker"')

    await project.cli(VERIFY)
    expect((await project.cli(['prune'])).stdout).toContain('--- a/b.test.ts\n+++ /dev/null')
    expect(project.read('a.test.ts')).toBe(files['a.test.ts'])
    project.write({ 'src/adult.ts': `${ADULT}\n` })
    const stale = await project.cli(['prune', '--write'])
    expect([stale.code, stale.stderr]).toEqual([2, expect.stringContaining('src/adult.ts has changed')])

    project.write(files)
    expect((await project.cli(['prune', '--write'])).code).toBe(0)
    expect(project.read('a.test.ts')).toBe(files['a.test.ts'].replace(/test\("weaker".*\n/, ''))
    expect([existsSync(project.path('b.test.ts')), readdirSync(project.path('__snapshots__'))]).toEqual([false, []])
  })

  test.each([
    ['a test fails', 'expect(isReady).toBe(true)', '"a.test.ts > depends" failed'],
    ['coverage is lost', 'if (isReady) other()', 'no test covers src/other.ts:1 any more'],
  ])('prune restores every file when %s', async (_, body, message) => {
    const head = `import { isAdult } from './src/adult'\nimport { other } from './src/other'\nlet isReady`
    const prepares = body.includes('other') ? 'other(); isReady = true' : 'isAdult(1); isReady = true'
    const files = {
      'src/adult.ts': ADULT,
      'src/other.ts': 'export function other() { return 1 }',
      'a.test.ts': testFile(head, { prepares, depends: `expect(isAdult(1)).toBe(false); ${body}` }),
    }
    const project = new Project(runner, files)
    await project.capture()
    const { code, stderr } = await project.cli(['prune', '--unverified', '--write'])
    expect([code, stderr]).toEqual([1, expect.stringContaining(`Restored every file: ${message}`)])
    expect(project.read('a.test.ts')).toBe(files['a.test.ts'])
  })
})

test('Vitest fixtures, a test-local expect and projects are replayed', async () => {
  const projects = ['forks', 'threads'].map((pool) => ({ test: { name: pool, pool, globals: true } }))
  const files = {
    'src/adult.ts': ADULT,
    'a.test.ts': `import { isAdult } from './src/adult'
      const withAges = test.extend({ ages: async ({}, use) => use([18]) })
      withAges('pops', ({ ages, expect }) => { expect.assertions(1); expect(isAdult(ages.pop())).toBe(true) })`,
  }
  const project = new Project('vitest4', files, { config: { projects } })
  await project.cli(VERIFY)
  const kills = [...project.lastRun().run.mutation.tests].map(([id, { killed }]) => [id, killed?.length])
  expect(kills).toEqual([
    ['[forks] a.test.ts > pops', 4],
    ['[threads] a.test.ts > pops', 4],
  ])
})
