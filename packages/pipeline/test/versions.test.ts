import { expect, test } from 'vitest'
import { versionFault } from '../src/contract/index.js'

const runner = { label: 'Runner', versions: ['3.2', '4.0'] }

test.each([
  ['3.2.0', undefined],
  ['3.10.1', undefined],
  ['4.0.0-beta.3', undefined],
  [null, undefined],
  ['3.1.9', 'Upgrade Runner to one of those versions.'],
  ['0.34.6', 'Upgrade Runner to one of those versions.'],
  ['5.0.0', 'Upgrade test-overlap, or use one of those versions of Runner.'],
])('version %s gets the hint %s', (version, hint) => {
  expect(versionFault(runner, version)?.hint).toBe(hint)
})
