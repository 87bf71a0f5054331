import { readFileSync } from 'node:fs'
import { editObstacleOf } from '@test-overlap/core'
import { expect, test } from 'vitest'
import { parseRun } from '../src/run-file/read.js'

const STORED = new URL('../../../test/fixtures/stored/verified-v1.run', import.meta.url)

test.each([
  ['that 0.2 saved of some projects', { partial: ['only some projects were selected'] }, 'some-projects'],
  ['that 0.2 saved of some files', { partial: ['only some test files were selected'] }, null],
  ['that lacks projects, in whatever words', { partial: ['other words'], lacksProjects: true }, 'some-projects'],
])('the obstacle to editing by a run %s', (_, info, expected) => {
  const stored = JSON.parse(readFileSync(STORED, 'utf8'))
  const run = parseRun(JSON.stringify({ ...stored, info: { ...stored.info, ...info } }), 'last.run')
  expect(editObstacleOf(run.info)).toBe(expected)
})
