// Whether capture changes how tests end: `node bench/outcomes.js PROJECT jest|vitest [--rounds=20] [--provider=v8]`.
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { built, measure } from './measure.js'
import { scratch } from './suites.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '20' }, provider: { type: 'string', default: 'v8' } },
})
const [project, runner] = positionals
const results = join(scratch, `outcomes-${process.pid}.json`)
const COMMANDS = {
  jest: ['node_modules/jest/bin/jest.js', '--runInBand', '--json', '--reporters=default'],
  vitest: ['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1', '--reporter=json'],
}
if (!Object.hasOwn(COMMANDS, runner)) throw new Error('Give the folder of a project, and then jest or vitest.')

function failuresOf(variant) {
  const reporter = `${runner === 'jest' ? '--reporters' : '--reporter'}=${built(`${runner}.js`)}`
  const args = [...COMMANDS[runner], `--outputFile=${results}`, ...(variant === 'plain' ? [] : [reporter])]
  const env = { TEST_OVERLAP_PROVIDER: values.provider, TEST_OVERLAP_OUTPUT_DIR: join(scratch, 'outcomes') }
  measure(project, args, { env, mayFail: true })
  const { testResults } = JSON.parse(readFileSync(results, 'utf8'))
  rmSync(results)
  return testResults.flatMap(({ name, assertionResults }) =>
    assertionResults.filter(({ status }) => status === 'failed').map(({ fullName }) => `${name} ${fullName}`),
  )
}

// The two take turns at going first, so that they meet the same noise.
const runs = { plain: [], [values.provider]: [] }
for (let round = 0; round < Number(values.rounds); round++) {
  const order = round % 2 === 0 ? Object.keys(runs) : Object.keys(runs).reverse()
  for (const variant of order) runs[variant].push(failuresOf(variant))
}

const alwaysFails = (test) => runs.plain.every((failures) => failures.includes(test))
const rows = Object.entries(runs).map(([variant, all]) => {
  const counts = all.map((failures) => failures.filter((test) => !alwaysFails(test)).length)
  return [variant, { 'runs with a failure': counts.filter(Boolean).length, 'failures in each': counts.join(' ') }]
})
console.log(`Left out: ${runs.plain[0].filter(alwaysFails).length} tests that fail in every plain run.`)
console.table(Object.fromEntries(rows))
