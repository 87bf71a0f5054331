import { expect, test } from 'vitest'
import { Project } from '../support/project'

const FILES = 70
const times = (count, itemOf) => Array.from({ length: count }, (_, index) => itemOf(index))

// bench/capture-scale.js does the same at full size.
test.each([
  ['jest30', { transform: {} }],
  ['vitest4', { isolate: false }],
])('%s captures many files that import one large module, under a small heap', async (runner, config) => {
  const large = times(3000, (n) => `exports.f${n} = function (x) {\n  return x ? ${n} : 0\n}\n`).join('')
  const testOf = (n) => [
    `f${n}.test.js`,
    `const large = require('./large.js')\ntest('t${n}', () => { large.f${n >> 1}(1) })`,
  ]
  const project = new Project(runner, { 'large.js': large, ...Object.fromEntries(times(FILES, testOf)) }, { config })
  const { report } = await project.capture(['--maxWorkers=1'], { env: { NODE_OPTIONS: '--max-old-space-size=160' } })
  expect(report.summary).toMatchObject({ tests: FILES, setAside: 0, duplicates: FILES / 2 })
})
