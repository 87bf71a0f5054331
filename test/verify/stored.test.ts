import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { analyze, readRun, writeRun } from '../../dist/index.js'
import { Folder, repository } from '../support/folder'

// Both are of the Vitest example: what `verify` wrote, and what Stryker did.
const VERIFIED = join(repository, 'test/fixtures/stored/verified-v1.run')
const stryker = JSON.parse(readFileSync(join(repository, 'test/fixtures/stored/stryker-report.json'), 'utf8'))

test('a stored verified run of format version 1 opens whole, and writes back the same', () => {
  const run = readRun(VERIFIED)
  expect(analyze(run)).toMatchObject({
    level: 'mutant',
    mutants: { replayed: 19, killed: 16 },
    summary: { duplicates: 0, removable: 2 },
  })
  expect(analyze(run, { level: 'block' }).summary.duplicates).toBe(1)
  const folder = new Folder()
  writeRun(run, folder.path('copy'))
  expect(JSON.parse(folder.read('copy'))).toEqual(JSON.parse(readFileSync(VERIFIED, 'utf8')))
})

test("Stryker's report gives the same findings as verify", async () => {
  const folder = new Folder({ 'mutation.json': `\uFEFF${JSON.stringify(stryker)}` })
  writeRun({ ...readRun(VERIFIED), mutation: undefined }, folder.path('plain.run'))
  const report = await folder.json(['analyze', 'plain.run', '--mutants', 'mutation.json', '--format', 'json'])
  expect(report).toEqual(analyze(readRun(VERIFIED)))
})

test.each([
  [JSON.stringify({ ...stryker, config: {} }), 'was made without disableBail'],
  [JSON.stringify(stryker).replaceAll('0.1', '0.2'), 'another version of src/cart.ts'],
  [JSON.stringify({ ...stryker, testFiles: {} }), "names none of the run's tests"],
  [JSON.stringify(stryker).slice(0, 500), 'is not valid JSON'],
  ['[]', 'is not a Stryker report'],
])('a report that cannot serve is refused (%#)', async (text, message) => {
  const { code, stderr } = await new Folder({ 'mutation.json': text }).cli([
    'analyze',
    VERIFIED,
    '--mutants',
    'mutation.json',
  ])
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
})
