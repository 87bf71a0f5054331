// Whether capture scales: a generated project at two sizes, under a 512 MiB heap.
//   node bench/capture-scale.js [jest30] [vitest4]
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { built, measure, rounded } from './measure.js'
import { scratch } from './suites.js'

const FUNCTIONS = 2000
const TESTS_PER_FILE = 34
const times = (count, lineOf) => Array.from({ length: count }, (_, index) => lineOf(index)).join('\n')

function generate(runner, files) {
  const cwd = join(scratch, `scale-${runner}-${files}`)
  rmSync(cwd, { recursive: true, force: true })
  mkdirSync(cwd, { recursive: true })
  symlinkSync(
    fileURLToPath(new URL(`../test/runners/${runner}/node_modules`, import.meta.url)),
    join(cwd, 'node_modules'),
    'junction',
  )
  writeFileSync(join(cwd, 'package.json'), '{ "jest": { "transform": {} } }')
  const isJest = runner.startsWith('jest')
  const declare = (n) =>
    `${isJest ? `exports.f${n} = ` : 'export '}function f${n}(x) {\n  if (x > ${n % 7}) return x\n  return -x\n}`
  writeFileSync(join(cwd, 'large.js'), times(FUNCTIONS, declare))
  for (let file = 0; file < files; file++) {
    const head = isJest ? `const large = require('./large.js')` : `import * as large from './large.js'`
    const testOf = (n) =>
      `test('t${n}', () => { expect(large.f${(file * 31 + n * 7) % FUNCTIONS}(${n % 9})).toBeDefined() })`
    writeFileSync(join(cwd, `f${file}.test.js`), `${head}\n${times(TESTS_PER_FILE, testOf)}`)
  }
  return cwd
}

for (const runner of process.argv.length > 2 ? process.argv.slice(2) : ['jest30', 'vitest4']) {
  const args = runner === 'jest30' ? ['--runner=jest'] : ['--runner=vitest', '--', '--globals']
  const env = { NODE_OPTIONS: '--max-old-space-size=512' }
  const runs = [30, 300].map((files) =>
    measure(generate(runner, files), [built('bin.js'), 'run', '--format=json', ...args], { env }),
  )
  const rows = runs.map(({ stdout, seconds, peakMiB }) => {
    const { tests, setAside } = JSON.parse(stdout).summary
    return {
      runner,
      tests,
      setAside,
      seconds: rounded(seconds, 1),
      'times the small': rounded(seconds / runs[0].seconds, 1),
      peakMiB,
    }
  })
  console.table(rows)
}
