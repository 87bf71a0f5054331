import { expect, test } from 'vitest'
import { adviceOnSnapshots } from '../src/snapshot-cost.js'

const twoWorkers = (snapshotMs) => [0, 1].map(() => ({ snapshotMs, workerMs: 60_000 }))

test("the saving is the workers' share of the run's own time", () => {
  expect(adviceOnSnapshots(twoWorkers(15_000), 60_000)).toMatch(/took 25% of this run.*would save about 15(\.0)? s\.$/)
})

test.each([
  ['snapshots took a fifth or less', twoWorkers(12_000), 60_000],
  ['the run was short', twoWorkers(30_000), 4000],
  ['no snapshot was timed', [], 60_000],
])('nothing is said when %s', (_, costs, runMs) => {
  expect(adviceOnSnapshots(costs, runMs)).toBeNull()
})
