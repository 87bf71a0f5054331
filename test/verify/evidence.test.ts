import { beforeAll, describe, expect, test } from 'vitest'
import { BOTH_RUNNERS, Project } from '../support/project'
import { testFile } from '../support/sources'

// In each file, a test would be taken for needless if the replays were believed as they are.
const FILES = {
  'src/post.ts': `export function post(carrier: Function, to: string) {\n  carrier(to, { express: true })\n  return to\n}\n`,
  'mock.test.ts': testFile(`import { post } from './src/post'\nconst carrier = mocker.fn()`, {
    'gives the address back': `expect(post(() => {}, 'a')).toBe('a')`,
    'asks for express': `post(carrier, 'b'); expect(carrier).toHaveBeenCalledWith('b', { express: true })`,
  }),
  'src/shelf.ts': `const shelf = new Map()
export function put(name: string) {
  shelf.set(name, true)
  return name
}
export function take(name: string) {
  shelf.delete(name)
  return name
}
export const has = (name: string) => shelf.has(name)
`,
  'map.test.ts': testFile(`import { has, put } from './src/shelf'`, {
    'names it': `expect(put('a')).toBe('a'); has('a')`,
    'stores it': `expect(put('b')).toBe('b'); expect(has('b')).toBe(true)`,
  }),
  'stage.test.ts': testFile(`import { has, put, take } from './src/shelf'`, {
    bystander: `expect(put('x')).toBe('x')`,
    'sets the stage': `expect(put('a')).toBe('a')`,
    'needs the stage': `expect(has('a')).toBe(true)`,
    'sets another': `expect(put('b')).toBe('b')`,
    'uses it up': `take('b'); expect(has('b')).toBe(false)`,
    'wants it absent': `expect(has('c')).toBe(false)`,
    'comes later': `expect(put('c')).toBe('c')`,
  }),
  'src/note.ts': `import { writeFileSync } from 'node:fs'\nexport function note(path: string) {\n  writeFileSync(path, 'x')\n  return 1\n}\n`,
  'disk.test.ts': testFile(`import { existsSync, rmSync } from 'node:fs'\nimport { note } from './src/note'`, {
    'leaves a file': `note('kept.txt'); expect(existsSync('kept.txt')).toBe(true)`,
    'starts clean': `rmSync('new.txt', { force: true }); note('new.txt'); expect(existsSync('new.txt')).toBe(true)`,
  }),
  'src/tests/grade.ts': `export function grade(points: number) {\n  if (points < 0) throw new Error('Test timed out in 5000ms.')\n  return points >= 50\n}\n`,
  'grade.test.ts': `import { grade } from './src/tests/grade'
    test('well over', () => { expect(grade(90)).toBe(true) })
    test('on the mark', () => { expect(grade(50)).toBe(true) })
    test.each(process.env.SLOW ? [70, 50] : [70])('by a variable %i', (points) => { expect(grade(points)).toBe(true) })
    describe('summed up', () => {
      const seen = new Set()
      afterAll(() => expect(seen.has(true)).toBe(true))
      test('checked at the end', () => { seen.add(grade(80)) })
    })`,
  'src/fussy.ts': `function plain(n: number) { return n + 1 }\nif (String(plain).length > 150) throw new Error('my text has changed')\nexport const fussy = (n: number) => plain(n)\n`,
  'fussy.test.ts': testFile(`import { fussy } from './src/fussy'\nimport { grade } from './src/tests/grade'`, {
    'runs the fussy file': 'expect(fussy(1)).toBe(2)',
    'only loads it': 'expect(grade(1)).toBe(false)',
  }),
  'src/clock.js': 'exports.now = () => Date.now()',
  'src/frozen.js': `mocker.mock('./clock.js', () => ({ now: () => 1000 }))`,
  'frozen.test.ts': testFile(
    `import './src/frozen.js'\nimport { now } from './src/clock.js'\nimport { grade } from './src/tests/grade'`,
    {
      'has its mock': 'expect(grade(now())).toBe(true)',
    },
  ),
}

const ONLY_IN_VITEST = {
  'src/native.cjs': 'exports.isEven = function (n) {\n  return n % 2 === 0\n}\n',
  'src/words/en.ts': `export const yes = 'yes'`,
  'src/answer.ts': `const words = import.meta.glob<{ yes: string }>('./words/*.ts', { eager: true })
export const answer = (language: string) => words[\`./words/\${language}.ts\`].yes
if (import.meta.vitest) {
  test('is in its source', () => { expect(answer('en')).toBe('yes') })
}
`,
  'vite.test.ts': testFile(
    `import { createRequire } from 'node:module'\nimport { answer } from './src/answer'\nconst { isEven } = createRequire(import.meta.url)('./src/native.cjs')`,
    {
      'runs a required file': `answer('en'); expect(isEven(2)).toBe(true)`,
      'reads a glob': `expect(answer('en')).toBe('yes')`,
    },
  ),
  '__snapshots__/vite.test.ts.snap': '// Vitest Snapshot v1\n\nexports[`long gone 1`] = `1`;\n',
}

describe.each(BOTH_RUNNERS)('%s', (runner) => {
  const isVitest = runner.startsWith('vitest')
  let project, result, ended
  const whyOf = (name) => result.tests[name].setAsideDetail
  const killsOf = (name, outcome = 'killed') => {
    const { tests, mutants } = result.run.mutation
    return Array.from(
      tests.get(result.tests[name].id)[outcome] ?? [],
      (at) => `${mutants[at].original} -> ${mutants[at].replacement}`,
    )
  }
  beforeAll(async () => {
    const config = isVitest ? { includeSource: ['src/answer.ts'] } : {}
    project = new Project(runner, { ...FILES, ...(isVitest && ONLY_IN_VITEST) }, { config })
    ended = await project.cli(['verify'])
    result = project.lastRun()
  })

  test('a shared mock does not hold the calls of the run before', () => {
    expect(ended.code, ended.output).toBe(0)
    expect(killsOf('asks for express')).toContain('true -> false')
  })

  test('a test that passes on an entry or a file from its own last run is unverified', () => {
    expect(['names it', 'stores it', 'leaves a file', 'starts clean'].map(whyOf)).toEqual([
      null,
      expect.stringContaining('an earlier run left behind'),
      expect.stringContaining('leaves kept.txt on disk'),
      null,
    ])
  })

  test('tests that are tied to each other are unverified, and their neighbours are not', () => {
    const [sets, depends] = ['a later test may depend', 'an earlier test leaves'].map((text) =>
      expect.stringContaining(text),
    )
    const names = [
      'bystander',
      'sets the stage',
      'needs the stage',
      'sets another',
      'uses it up',
      'wants it absent',
      'comes later',
    ]
    expect(names.map(whyOf)).toEqual([null, sets, depends, sets, depends, null, null])
    expect(whyOf('checked at the end')).toContain('afterAll')
  })

  test('a declaration whose rows depend on a variable is replayed', () => {
    expect(whyOf('by a variable 70')).toBeNull()
    expect(killsOf('by a variable 70')).toContain('points >= 50 -> false')
  })

  test('a source folder called tests is mutated, and its error that reads like a timeout is a kill', () => {
    expect(killsOf('on the mark')).toEqual(
      expect.arrayContaining(['points >= 50 -> points > 50', 'points < 0 -> true']),
    )
    expect(killsOf('on the mark', 'timedOut')).toEqual([])
  })

  test('a file that cannot take its mutants costs only the tests that run it', () => {
    expect(['runs the fussy file', 'only loads it', 'has its mock'].map(whyOf)).toEqual([
      'it runs src/fussy.ts, which cannot take its mutants: my text has changed',
      null,
      null,
    ])
    expect(ended.stderr).toContain('src/fussy.ts cannot take its mutants')
    expect(project.read('.test-overlap/cache/mutants/runner.log')).toMatch(/src\/fussy.ts .*my text has changed/)
  })

  if (isVitest)
    test('globs and obsolete snapshots are no obstacle, and a file that Node loads is no evidence', () => {
      expect(['reads a glob', 'runs a required file'].map(whyOf)).toEqual([
        null,
        expect.stringContaining('src/native.cjs without its mutants'),
      ])
      expect(whyOf('is in its source')).toBeNull()
    })
})
