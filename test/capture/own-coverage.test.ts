import { expect, test } from 'vitest'
import { fixture, Project } from '../support/project'

/** Where the statements, functions and branches that the runner calls covered are. */
function covered(project) {
  const files = Object.values(JSON.parse(project.read('coverage/coverage-final.json')))
  const hit = (counts, map) =>
    Object.keys(counts)
      .filter((id) => counts[id] > 0)
      .map((id) => (map[id].loc ?? map[id]).start.line)
  const entries = files.map(({ path, s, f, b, statementMap, fnMap }) => [
    path,
    { lines: hit(s, statementMap), functions: hit(f, fnMap), branches: Object.values(b).flat().map(Boolean) },
  ])
  return Object.fromEntries(entries)
}

test.each([
  ['vitest3', 'v8', 'forks'],
  ['vitest4.0', 'v8', 'forks'],
  ['vitest4', 'v8', 'vmThreads'],
  ['vitest4', 'istanbul', 'forks'],
  ['vitest5', 'v8', 'threads'],
  ['jest29', 'v8'],
  ['jest29', 'babel'],
  ['jest30', 'v8'],
])("%s's own %s coverage is the same with either provider, and so are our findings (%s)", async (runner, own, pool) => {
  const config = pool
    ? { pool, coverage: { provider: own, reporter: ['json'], include: ['src/**'] } }
    : { coverageProvider: own, coverageReporters: ['json'] }
  const args = ['--coverage', '--maxWorkers=1', '-t', 'price|sum|shows [12]|hooks']
  const project = new Project(runner, fixture('shop'), { config, reporter: false })
  expect((await project.test(args)).code).toBe(0)
  const alone = covered(project)
  expect(Object.keys(alone)).toHaveLength(3)

  for (const provider of ['v8', 'istanbul']) {
    project.configure({ config, options: { provider } })
    const result = await project.capture(args)
    expect(covered(project), provider).toEqual(alone)
    expect(result.lines.member, provider).toEqual({ 'src/price.ts': [7, 9, 10, 12] })
    expect(result.report.summary, provider).toMatchObject({ duplicates: 2, subsets: 1, removable: 4 })
  }
})

test('a test that uses the profiler itself does not end capture', async () => {
  const files = {
    ...fixture('shop'),
    'test/profiler.test.ts': `import { Session } from 'node:inspector/promises'
      import { open, close } from '../src/stock'
      test('profiles', async () => {
        const session = new Session()
        session.connect()
        await session.post('Profiler.enable')
        await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true })
        open()
        expect(JSON.stringify(await session.post('Profiler.takePreciseCoverage'))).toContain('stock.ts')
        await session.post('Profiler.stopPreciseCoverage')
        await session.post('Profiler.disable')
        session.disconnect()
      })
      test('comes after', () => { close() })`,
  }
  const { lines } = await new Project('vitest4', files).capture(['profiler'])
  expect(lines).toEqual({ profiles: { 'src/stock.ts': [13] }, 'comes after': { 'src/stock.ts': [17] } })
})

test('a helper that an earlier test made hot is still seen, by us and by the runner', async () => {
  const files = {
    'src/small.js': `export const isSmall = (n) =>\n  n === 1 ||\n  n === 2\n`,
    'a.test.js': `import { isSmall } from './src/small.js'
      test('heats it', () => { for (const round of [1, 2]) new Array(3e6).fill(1).forEach(isSmall) })
      test('takes the other arm', () => { isSmall(2) })`,
  }
  const config = { coverage: { provider: 'v8', reporter: ['json'] } }
  const project = new Project('vitest4.0', files, { config })
  const { lines } = await project.capture(['--coverage'])
  expect(lines['takes the other arm']).toEqual({ 'src/small.js': [2, 3] })
  const [{ b }] = Object.values(JSON.parse(project.read('coverage/coverage-final.json')))
  expect(b).toEqual({ 0: [6_000_001, 1] })
})
