// What `run --affected` runs for a project's own commits, beside the runner's own selection and a whole run.
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { readRun } from '../dist/index.js'
import { Checkout, splitArguments } from './checkout.js'
import { built, measure, median, rounded } from './measure.js'
import { scratch } from './suites.js'

const USAGE = `node bench/affected.js DIR [options] [-- runner arguments]

DIR is a clean checkout with its dependencies installed. It is put back at the end.
  --commits N      how many commits that change the source to replay (default 20)
  --source FOLDER  where the source is (default src)
  --runner NAME    vitest (the default) or jest
  --ignore GLOB    passed on to --affected. May be repeated`

const [ownArgs, runnerArgs] = splitArguments()
const { values, positionals } = parseArgs({
  args: ownArgs,
  allowPositionals: true,
  options: {
    commits: { type: 'string', default: '20' },
    source: { type: 'string', default: 'src' },
    runner: { type: 'string', default: 'vitest' },
    ignore: { type: 'string', multiple: true, default: [] },
  },
})
if (positionals.length !== 1 || !existsSync(positionals[0]) || !/^[1-9]\d*$/.test(values.commits)) {
  console.error(USAGE)
  process.exit(2)
}
const checkout = new Checkout(resolve(positionals[0]))
const outputDir = join(scratch, `affected-${process.pid}`)
const isJest = values.runner === 'jest'
const home = dirname(createRequire(join(checkout.dir, 'package.json')).resolve(`${values.runner}/package.json`))
const SOURCE = [values.source, ':!*.test.*', ':!*.spec.*', ':!*__tests__*']
const ignored = values.ignore.flatMap((glob) => ['--ignore', glob])

// Some suites test their own colours.
const AS_A_USER = { mayFail: true, env: { NO_COLOR: undefined } }
const ours = (...args) => measure(checkout.dir, [built('bin.js'), ...args], AS_A_USER)
const results = `${outputDir}.json`
const RESULT_FLAGS = [isJest ? '--json' : '--reporter=json', `--outputFile=${results}`, '--passWithNoTests']

function capture(...flags) {
  const own = ['--runner', values.runner, '--output-dir', outputDir, '--no-html', ...flags]
  return withTests(ours('run', ...own, '--', ...RESULT_FLAGS, ...runnerArgs))
}

function plain(...flags) {
  const command = isJest ? [join(home, 'bin', 'jest.js')] : [join(home, 'vitest.mjs'), 'run']
  return withTests(measure(checkout.dir, [...command, ...RESULT_FLAGS, ...flags, ...runnerArgs], AS_A_USER))
}

/** The tests that ran, by the runner's own account. A file that does not load is one failed test with no titles. */
function withTests({ seconds }) {
  const testResults = existsSync(results) ? JSON.parse(readFileSync(results, 'utf8')).testResults : []
  rmSync(results, { force: true })
  const tests = testResults.flatMap(({ name, status, assertionResults }) => {
    const path = relative(checkout.dir, name).replaceAll('\\', '/')
    if (assertionResults.length === 0) return status === 'failed' ? [{ path, status }] : []
    return assertionResults.map((test) => ({ path, status: test.status, titles: [...test.ancestorTitles, test.title] }))
  })
  return { seconds, tests: tests.filter(({ status }) => status === 'passed' || status === 'failed') }
}

/** Undoes the commit's change to the source, and runs everything to see what that breaks. */
function reversed(commit) {
  checkout.git('restore', `--source=${commit}^`, '--worktree', '--', ...SOURCE)
  // In a copy, so that the saved run stays that of the commit.
  const [copy, report] = [`${outputDir}-copy`, `${outputDir}-report.json`]
  cpSync(outputDir, copy, { recursive: true })
  capture('--affected', 'HEAD', ...ignored, '--output-dir', copy, '--output', report)
  const found = JSON.parse(readFileSync(report, 'utf8'))
  for (const path of [copy, report]) rmSync(path, { recursive: true })
  const whole = plain()
  checkout.git('add', '--all', '--', values.source)
  checkout.goTo(commit)

  const failed = new Set(found.tests.filter(({ status }) => status === 'failed').map(({ id }) => id))
  const { tests } = readRun(outputDir)
  const recordsOf = ({ path, titles }) =>
    tests.filter(({ file, suites, name }) => file === path && (!titles || `${[...suites, name]}` === `${titles}`))
  const broken = whole.tests.filter(
    (test) => test.status === 'failed' && recordsOf(test).some(({ status }) => status === 'passed'),
  )
  const missed = broken.filter(
    (test) => !found.run.unfinished?.includes(test.path) && !recordsOf(test).some(({ id }) => failed.has(id)),
  )
  for (const { path, titles = [] } of missed) console.log(`missed in ${commit}: ${[path, ...titles].join(' > ')}`)
  return { whole, broken: broken.length, missed: missed.length }
}

const commits = checkout.commits(Number(values.commits), '--first-parent', '--', ...SOURCE)
const rows = checkout.restoredAfter(() => {
  checkout.goTo(`${commits[0]}^`)
  capture()
  return commits.map((commit) => {
    checkout.goTo(commit)
    const { seconds, tests } = capture('--affected', `${commit}^`, ...ignored)
    const own = plain(isJest ? `--changedSince=${commit}^` : `--changed=${commit}^`)
    const { whole, broken, missed } = reversed(commit)
    const row = {
      commit,
      tests: tests.length,
      ownTests: own.tests.length,
      allTests: whole.tests.length,
      seconds: rounded(seconds, 1),
      ownSeconds: rounded(own.seconds, 1),
      allSeconds: rounded(whole.seconds, 1),
      broken,
      missed,
    }
    console.error(JSON.stringify(row))
    return row
  })
})
rmSync(outputDir, { recursive: true, force: true })

console.table(rows)
const ratio = (part, of) => rounded(median(rows.filter((row) => row[of] > 0).map((row) => row[part] / row[of])))
const sum = (key) => rows.reduce((total, row) => total + row[key], 0)
console.log(`Median share of the runner's own selection: ${ratio('tests', 'ownTests')} of its tests.`)
console.log(
  `Median time: ${ratio('seconds', 'ownSeconds')} of its, and ${ratio('seconds', 'allSeconds')} of a whole run.`,
)
console.log(`The reversed changes broke ${sum('broken')} tests, of which ${sum('missed')} were missed.`)
