// Whether one large test file costs in step with its size: `node bench/growth.js [variants] [suites] [copies] [constants]`.
// It gives CPU seconds, with those of the runner's processes, so that other work on the machine hardly shows.
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { built, measure, rounded } from './measure.js'
import { scratch } from './suites.js'

const RUN = ['run', '--provider=istanbul', '--runner=vitest', '--', '--globals']
const FOLD = ['dedupe', '--fold']
const times = (count, textOf) => Array.from({ length: count }, (_, index) => textOf(index)).join('\n')
const stepping = (n, from = n) =>
  `it('case ${n}', () => {\n  const result = step(${from})\n  expect(result).toBe(${from + 1})\n})\n`

const SHAPES = {
  variants: { sizes: [1000, 10_000], timed: FOLD, textOf: (size) => times(size, (n) => stepping(n)) },
  suites: {
    sizes: [1000, 10_000],
    timed: FOLD,
    textOf: (size) =>
      times(size / 10, (at) => `describe('${at}', () => {\n${times(10, (n) => stepping(10 * at + n))}})\n`),
  },
  copies: { sizes: [400, 4000], timed: FOLD, textOf: (size) => times(size, (n) => stepping(n, 1)) },
  constants: {
    sizes: [250, 2500],
    timed: RUN,
    textOf: (size) =>
      times(
        size,
        (n) => `const box${n} = new Box()\nbox${n}.put(${n})\nit('case ${n}', () => expect(box${n}.count()).toBe(1))\n`,
      ),
  },
}
const SOURCE = `export const step = (n) => n + 1
export class Box {
  things = []
  put(thing) { this.things.push(thing) }
  count() { return this.things.length }
}
`

function generate(name, size) {
  const cwd = join(scratch, `growth-${name}-${size}`)
  rmSync(cwd, { recursive: true, force: true })
  mkdirSync(cwd, { recursive: true })
  const modules = fileURLToPath(new URL('../test/runners/vitest4/node_modules', import.meta.url))
  symlinkSync(modules, join(cwd, 'node_modules'), 'junction')
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(cwd, 'source.js'), SOURCE)
  writeFileSync(join(cwd, 'large.test.js'), `import { Box, step } from './source.js'\n\n${SHAPES[name].textOf(size)}`)
  return cwd
}

function cpuSecondsOf(cwd, args) {
  const [hook, log] = [join(cwd, 'note-time.cjs'), join(cwd, 'times')]
  writeFileSync(
    hook,
    `if (require('worker_threads').isMainThread) for (const event of ['exit', 'SIGTERM']) process.once(event, () => {
      const { user, system } = process.cpuUsage()
      require('fs').appendFileSync(${JSON.stringify(log)}, process.pid + ' ' + (user + system) + '\\n')
      if (event === 'SIGTERM') process.exit()
    })`,
  )
  writeFileSync(log, '')
  measure(cwd, [built('bin.js'), ...args], { env: { NODE_OPTIONS: `--require ${JSON.stringify(hook)}` } })
  const byProcess = new Map(
    readFileSync(log, 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(' ')),
  )
  return [...byProcess.values()].reduce((sum, micros) => sum + micros / 1e6, 0)
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SHAPES)) {
  const { sizes, timed } = SHAPES[name]
  const seconds = sizes.map((size) => {
    const cwd = generate(name, size)
    const capture = cpuSecondsOf(cwd, RUN)
    return timed === RUN ? capture : cpuSecondsOf(cwd, timed)
  })
  const each = sizes.map((size, at) => `${rounded(seconds[at])} s for ${size}`).join(', ')
  console.log(`${name}: ${timed[0]} takes ${each}, which is ${rounded(seconds[1] / seconds[0], 1)} times`)
}
