// Times `analyze`, whole process, against TestIQ and against JSON.parse. Build first.
//   node bench/analysis.js [race] [scale] [shapes | shapes:NAME]
// The race needs `testiq` on the PATH, or its path in TESTIQ. Exits 1 if a target is missed.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeSuite } from './analysis-suites.js'

const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url))
const folder = mkdtempSync(join(tmpdir(), 'overlap-bench-'))
const report = join(folder, 'report.md')
const REPEATS = Number(process.env.REPEATS ?? 3)
const PRINT_USAGE = `data:text/javascript,process.on('exit',()=>console.error('rss',process.resourceUsage().maxRSS))`

/** Processor seconds of the finished children, which other work on the machine disturbs less. Linux only. */
function childSeconds() {
  if (process.platform !== 'linux') return NaN
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1).split(' ')
  return (Number(fields[13]) + Number(fields[14])) / 100
}

function time(command, args) {
  const before = childSeconds()
  const start = performance.now()
  const { status, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr}`)
  return {
    seconds: (performance.now() - start) / 1000,
    cpu: childSeconds() - before,
    mib: Math.round(/rss (\d+)/.exec(stderr)?.[1] / 1024),
  }
}

const node = (...args) => time(process.execPath, ['--max-old-space-size=2048', '--import', PRINT_USAGE, ...args])
const analyze = (file, threshold = 0.8) => node(bin, 'analyze', file, '-t', threshold, '-f', 'markdown', '-o', report)
const parse = (file) => node('-e', `JSON.parse(require('fs').readFileSync(process.argv[1], 'utf8'))`, file)

/** The median of each measurement. They take turns, so that a busy spell slows all alike. */
function medians(repeats, ...measurements) {
  const rounds = Array.from({ length: repeats }, () => measurements.map((measure) => measure()))
  return measurements.map(
    (_, at) => rounds.map((round) => round[at]).sort((a, b) => a.seconds - b.seconds)[repeats >> 1],
  )
}

function suite(name, tests) {
  const file = join(folder, `${name}-${tests}.json`)
  writeSuite(file, name, tests)
  return file
}

const show = ({ seconds, cpu, mib }) =>
  `${seconds.toFixed(2)} s${cpu ? ` (CPU ${cpu.toFixed(2)} s)` : ''}${mib ? `, ${mib} MiB` : ''}`

/** From a run of its own, since the one that is timed writes Markdown. */
function countsIn(file, threshold) {
  const json = join(folder, 'report.json')
  node(bin, 'analyze', file, '-t', threshold, '-f', 'json', '-o', json)
  const { duplicates, subsets, similarPairs } = JSON.parse(readFileSync(json, 'utf8')).summary
  return [duplicates, subsets, similarPairs].join('/')
}

function verdict(isMet, target) {
  if (!isMet) process.exitCode = 1
  return `(target: ${target}; ${isMet ? 'met' : 'MISSED'})`
}

function race() {
  const testiq = process.env.TESTIQ ?? 'testiq'
  if (spawnSync(testiq, ['--version']).status !== 0) return console.log('race: skipped, since testiq does not run here')
  const file = suite('typical', 1000)
  const args = ['analyze', file, '-t', '0.8', '-f', 'markdown', '-o', report]
  // No flags for Node here: any that reaches V8 makes it compile Node's own modules anew.
  const [ours, theirs] = medians(
    REPEATS,
    () => medians(5, () => time(process.execPath, [bin, ...args]))[0],
    () => time(testiq, args),
  )
  const ratio = theirs.seconds / ours.seconds
  console.log(
    `1,000 tests: ${show(ours)}; TestIQ ${show(theirs)}; ${ratio.toFixed(0)} times faster`,
    verdict(ratio >= 100, 100),
  )
}

function scale() {
  const file = suite('typical', 100_000)
  const [ours, floor] = medians(
    REPEATS,
    () => analyze(file),
    () => parse(file),
  )
  const ratio = ours.seconds / floor.seconds
  console.log(
    `100,000 tests (${Math.round(statSync(file).size / 2 ** 20)} MiB): ${show(ours)}; JSON.parse ${show(floor)};`,
    `${ratio.toFixed(2)} times as long`,
    verdict(ratio <= 8, 'at most 8'),
  )
}

const SHAPES = [
  ['typical', 0.8, 10_000, 100_000],
  ['typical', 0.3, 10_000, 100_000],
  ['identical', 0.8, 10_000, 100_000],
  ['core', 0.8, 10_000, 100_000],
  ['chains', 0.8, 10_000, 100_000],
  // The file of one chain grows with the square of its tests, so this is ten times the input.
  ['chain', 0.8, 1600, 5000],
]

function shapes(only) {
  for (const [name, threshold, ...sizes] of SHAPES.filter((shape) => !only || shape[0] === only)) {
    const files = sizes.map((tests) => suite(name, tests))
    const [small, large] = files.map((file) => analyze(file, threshold))
    console.log(
      `${name} at ${threshold}: ${sizes[0]} tests ${show(small)}; ${sizes[1]} tests ${show(large)};`,
      `time x${(large.seconds / small.seconds).toFixed(1)}, memory x${(large.mib / small.mib).toFixed(1)};`,
      `duplicates/subsets/similar ${countsIn(files[1], threshold)}`,
    )
  }
}

const PARTS = { race, scale, shapes }
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
    const [part, only] = name.split(':')
    PARTS[part](only)
  }
} finally {
  rmSync(folder, { recursive: true, force: true })
}
