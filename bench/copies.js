// What finding copies costs: `node bench/copies.js [DIR]`, where DIR is a Vitest project. The default is zod's suite.
//
// A few percent would drown in the difference between two runs. So it profiles the reporter's process, where all of this
// work is done, and sets the time in the code for copies against the time of that same capture.
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { built, measure, rounded } from './measure.js'
import { install, scratch } from './suites.js'

/** Reading the evidence, joining it with the run, matching it, and planning the tables for the report. */
const STEPS = new Set(['sourceFacts', 'scriptsOf', 'findRepeats', 'withFolds'])

const profileFile = join(scratch, 'copies.cpuprofile')
const hook = join(scratch, 'profile-reporter.cjs')
const suite = process.argv[2] ? resolve(process.argv[2]) : install('zod')
mkdirSync(scratch, { recursive: true })
writeFileSync(
  hook,
  `const session = new (require('inspector').Session)()
  session.connect()
  session.post('Profiler.enable')
  session.post('Profiler.start')
  process.on('exit', () => session.post('Profiler.stop', (_, { profile }) =>
    require('fs').writeFileSync(${JSON.stringify(profileFile)}, JSON.stringify(profile))))
  process.argv.splice(1, 1, require('path').resolve('node_modules/vitest/vitest.mjs'))
  import(require('url').pathToFileURL(process.argv[1]))`,
)

function capture(cwd, provider) {
  const { seconds } = measure(cwd, [hook, 'run', `--reporter=${built('vitest.js')}`], {
    env: { TEST_OVERLAP_PROVIDER: provider },
    mayFail: true,
  })
  const { nodes, samples, timeDeltas } = JSON.parse(readFileSync(profileFile, 'utf8'))
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const inside = new Set(nodes.filter(({ callFrame }) => STEPS.has(callFrame.functionName)))
  for (const node of inside) for (const id of node.children ?? []) inside.add(byId.get(id))
  const copies = samples.reduce((sum, id, at) => sum + (inside.has(byId.get(id)) ? timeDeltas[at] : 0), 0) / 1e6
  if (copies === 0) throw new Error('The profile has none of the steps. Were they renamed?')
  return {
    'capture, s': rounded(seconds, 1),
    'copies, s': rounded(copies),
    'share, %': rounded((100 * copies) / seconds, 1),
  }
}

/** Ten files of tests that all run the same code, of which every tenth is a copy. */
function generated(tests) {
  const folder = join(scratch, `copies-${tests}`)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
  symlinkSync(join(suite, 'node_modules'), join(folder, 'node_modules'), 'junction')
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(folder, 'double.js'), 'export const double = (n) => n * 2\n')
  for (let file = 0; file < 10; file++) {
    const bodies = Array.from({ length: tests / 10 }, (_, at) => {
      const n = file * tests + at - (at % 10 === 9 ? 1 : 0)
      return `test('case ${at}', () => {\n  const result = double(${n})\n  expect(result).toBe(${n * 2})\n})\n`
    })
    const head = "import { expect, test } from 'vitest'\nimport { double } from './double.js'\n"
    writeFileSync(join(folder, `${file}.test.js`), [head, ...bodies].join('\n'))
  }
  return folder
}

rmSync(join(suite, '.test-overlap', 'cache'), { recursive: true, force: true })
console.table({
  'real suite, cold': capture(suite, 'v8'),
  'real suite, warm': capture(suite, 'v8'),
  '1,000 generated, cold': capture(generated(1000), 'istanbul'),
  '10,000 generated, cold': capture(generated(10_000), 'istanbul'),
})
