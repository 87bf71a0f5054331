// What a whole `verify` costs, beside a plain run of the same tests. It needs GNU time.
//   node bench/verify-cost.js zod|query-core|DIR [flags of verify] [-- runner arguments]
// DIR is a checkout with a Vitest suite and its dependencies installed.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { built, median, rounded } from './measure.js'
import { install, scratch, SUITES } from './suites.js'

const [name, ...args] = process.argv.slice(2)
const runnerArgs = args.includes('--') ? args.slice(args.indexOf('--') + 1) : []
const cwd = name in SUITES ? install(name) : resolve(name)
const outputDir = join(cwd, '.test-overlap')

/** GNU time also sees the workers that a runner kills, which Node does not report on. */
function timed(...command) {
  const log = join(scratch, `time-${process.pid}`)
  const { status, stdout, stderr, error } = spawnSync(
    'time',
    ['--quiet', '--format=%e %U %S %M', `--output=${log}`, process.execPath, ...command],
    { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 },
  )
  if (error) throw new Error(`GNU time could not be started: ${error.message}`)
  const [seconds, user, system, peakKiB] = readFileSync(log, 'utf8').split(' ').map(Number)
  rmSync(log)
  return { status, stdout, stderr, seconds, cpuSeconds: user + system, peakMiB: Math.round(peakKiB / 1024) }
}

/** The pairs of a test and a mutant that the journals hold an outcome for. */
function countResults() {
  const journals = readdirSync(outputDir, { recursive: true }).filter((path) => /journal[^.]*$/.test(basename(path)))
  const pairsIn = (path) =>
    readFileSync(join(outputDir, path), 'utf8')
      .split('\n')
      .filter((line) => line.startsWith('["result"'))
      .map((line) => JSON.parse(line).slice(1, 3).join())
  return journals.reduce((total, path) => total + new Set(pairsIn(path)).size, 0)
}

const { command } = SUITES[name] ?? SUITES.zod
const plain = median([1, 2, 3].map(() => timed(...command, ...runnerArgs).seconds))
rmSync(outputDir, { recursive: true, force: true })
const { stdout, stderr, seconds, cpuSeconds, peakMiB } = timed(built('bin.js'), 'verify', '--format=json', ...args)
if (!stdout.startsWith('{')) throw new Error(`verify gave no report:\n${stderr.slice(-3000)}`)
const { tests } = JSON.parse(stdout)
const results = countResults()
console.log(name, {
  tests: tests.length,
  unverified: tests.filter(({ setAside }) => setAside === 'unverified').length,
  results,
  'plain s': rounded(plain, 1),
  'verify s': rounded(seconds, 0),
  'plain runs': rounded(seconds / plain, 1),
  'CPU s': rounded(cpuSeconds, 0),
  'CPU ms a result': rounded((1000 * cpuSeconds) / results, 1),
  peakMiB,
})
