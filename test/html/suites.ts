import { createRun, readRun, writeRun } from '../../dist/index.js'
import { branched, commit } from '../check/support'
import { outputOf } from '../support/commands'
import { Folder } from '../support/folder'
import { reportOf } from './browser'

const FEE = `export function fee(weight) {
  if (weight >= 10) return 9
  return 4
}
let next = 0
export const ticket = () => ++next
export const label = (name) => name.toUpperCase()
export const code = (name) => name.slice(0, 2)
`

/** The heavy parcel is a variant of the crate, whose shape keeps it out of the parcels' table. */
const OLDER = `import { code, fee, label, ticket } from './src/fee.js'
test('a crate', () => {
  const price = fee(50)
  expect(price).toBeGreaterThan(8)
})
test('a heavy parcel', () => {
  expect(fee(20)).toBe(9)
})
test('a very heavy parcel', () => {
  expect(fee(30)).toBe(9)
})
test('a light parcel', () => {
  expect(fee(1)).toBe(4)
})
test('a letter', () => {
  expect(fee(1)).toBe(4)
})
test('a ticket', () => {
  expect(ticket()).toBeGreaterThan(0)
})
test('another ticket', () => {
  expect(ticket()).toBeGreaterThan(0)
})
test('a label', () => {
  expect(label('a')).toBe('A')
})
describe('again', () => {
  test('a label', () => {
    expect(label('a')).toBe('A')
  })
})
test('a code', () => {
  code('abc')
})
test('a mistake', () => {
  expect(fee(1)).toBe(5)
})
test.skip('later', () => {})
`
const NEWER = `import { label } from './src/fee.js'
const sum = (a, b) => a + b
test('a sum', () => {
  expect(sum(1, 2)).toBe(3)
})
test('another label', () => {
  expect(label('b')).toBe('B')
})
`

/** Reports on a real run with a finding of every kind to act on: whole, of its last commit, and with each gap. */
export async function shopReports() {
  const project = branched('vitest4', { 'src/fee.js': FEE, 'fee.test.js': OLDER })
  project.write({ 'new.test.js': NEWER })
  commit(project)
  await outputOf(project, 1, 'run')
  const run = readRun(project.path('.test-overlap'))
  const reportWith = (name, info) => {
    writeRun({ ...run, info: { ...run.info, ...info } }, project.path(name))
    return reportOf(project, [name])
  }
  return {
    whole: project.path('.test-overlap', 'report.html'),
    change: await reportOf(project, ['--since', 'main']),
    someProjects: await reportWith('some.run', { lacksProjects: true, partial: ['only some projects ran'] }),
    shard: await reportWith('shard.run', { shard: { index: 1, count: 2 } }),
    incomplete: await reportWith('incomplete.run', { problems: ['capture failed in a.test.js'] }),
  }
}

export const LONG_FILE = 'src/a-folder-with-a-long-name/and-a-file-with-a-long-name.js'
export const EXCLUSIVE_LINES = [5, 6, 650]
const SHARED_LINES = [1, 2, 3, 4, 7, 8, 9, 10, 11, 12]

/** A report with more than a page of subsets, more similar pairs than it holds, a full map and a file of 700 lines. */
export function longReport() {
  const whole = { [LONG_FILE]: [...SHARED_LINES], 'src/other.js': Array.from({ length: 120 }, (_, at) => at + 1) }
  const parts = Array.from({ length: 120 }, (_, at) => [
    `ASuiteWithAVeryLongNameIndeed${at % 12}.case${at}`,
    { [LONG_FILE]: SHARED_LINES, 'src/other.js': [at + 1] },
  ])
  const owner = ['ASuiteWithAVeryLongNameIndeed0.theOnlyTestThatRunsTheseLines', { [LONG_FILE]: EXCLUSIVE_LINES }]
  const text = (lines) => Array.from({ length: lines }, (_, at) => `step(${at + 1})`).join('\n')
  const folder = new Folder({ [LONG_FILE]: text(700), 'src/other.js': text(120) })
  writeRun(createRun(Object.fromEntries([['Whole.all', whole], owner, ...parts])), folder.path('long.run'))
  return reportOf(folder, ['long.run', '--limit', '20'])
}
