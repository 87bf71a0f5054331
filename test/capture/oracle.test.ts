import { beforeAll, expect, test } from 'vitest'
import { ALL_RUNNERS, fixture, Project } from '../support/project'

const STATEMENT = 0
const FUNCTION = 1
const bucketOf = (hits) => [1, 2, 3, 7, 15, 31, Infinity].findIndex((most) => hits <= most)

// What real Istanbul counts in each test, under Jest's own coverage with no reporter of ours.
const expected = {}
beforeAll(async () => {
  const project = new Project('jest30', fixture('syntax'), { reporter: false })
  const { code, output } = await project.test(['--coverage'])
  expect(code, output).toBe(0)
  for (const line of project.read('istanbul.jsonl').trim().split('\n')) {
    const { name, ...counters } = JSON.parse(line)
    const [[before], [after]] = [counters.before, counters.after].map(Object.values)
    const ran = (kind) => Object.keys(after[kind]).filter((id) => after[kind][id] > before[kind][id])
    const placeOf = ({ start }) => `${start.line}:${start.column}`
    expected[name] = {
      statements: ran('s')
        .map((id) => `${placeOf(after.statementMap[id])} ${bucketOf(after.s[id] - before.s[id])}`)
        .sort(),
      functions: ran('f').length,
      arms: Object.keys(after.b).flatMap((id) => after.b[id].filter((hits, arm) => hits > before.b[id][arm])).length,
    }
  }
})

test.each(ALL_RUNNERS.flatMap((runner) => ['v8', 'istanbul'].map((provider) => [runner, provider])))(
  '%s with %s sees the statements, functions and arms that Istanbul itself does',
  async (runner, provider) => {
    const { run } = await new Project(runner, fixture('syntax'), { options: { provider } }).capture()
    const { line, column, kind } = run.blocks
    const actual = run.tests.map(({ name, blocks, buckets }) => {
      const statements = [...blocks].flatMap((id, at) =>
        kind[id] === STATEMENT ? `${line[id]}:${column[id]} ${buckets[at]}` : [],
      )
      const functions = blocks.filter((id) => kind[id] === FUNCTION).length
      return [name, { statements: statements.sort(), functions, arms: blocks.length - statements.length - functions }]
    })
    expect(Object.keys(expected)).toHaveLength(19)
    expect(Object.fromEntries(actual)).toEqual(expected)
  },
)
