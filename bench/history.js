// What `check` says of a project's own commits that add tests, and of each again with one of its tests pasted.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { Checkout, splitArguments } from './checkout.js'
import { built, measure, median, rounded } from './measure.js'
import { pasteTitle, titledCallsIn, withPastes } from './pasting.js'
import { scratch } from './suites.js'

const USAGE = `node bench/history.js DIR [options] [-- runner arguments]

DIR is a clean checkout, or a package in one, with its dependencies installed. It is put back at the end.
  --commits N      how many commits that add tests to replay (default 10)
  --path GLOB      where a commit must have added tests, as git's pathspec. May be repeated (default: *.test.*, *.spec.*)
  --runner NAME    vitest or jest, where DIR has both`

const [ownArgs, runnerArgs] = splitArguments()
const { values, positionals } = parseArgs({
  args: ownArgs,
  allowPositionals: true,
  options: {
    commits: { type: 'string', default: '10' },
    path: { type: 'string', multiple: true, default: ['*.test.*', '*.spec.*'] },
    runner: { type: 'string' },
  },
})
if (positionals.length !== 1 || !existsSync(positionals[0]) || !/^[1-9]\d*$/.test(values.commits)) {
  console.error(USAGE)
  process.exit(2)
}
const checkout = new Checkout(resolve(positionals[0]))
const output = join(scratch, `history-${process.pid}.json`)

function check(commit) {
  const flags = ['--since', `${commit}^`, '--output', output, '--no-github']
  if (values.runner) flags.push('--runner', values.runner)
  const result = measure(checkout.dir, [built('bin.js'), 'check', ...flags, '--', ...runnerArgs], { mayFail: true })
  const report = existsSync(output) ? JSON.parse(readFileSync(output, 'utf8')) : null
  rmSync(output, { force: true })
  return { ...result, report }
}

function addsTests(commit) {
  const lines = checkout.git('show', '--format=', '--unified=0', commit, '--', ...values.path)
  const amount = (sign) => lines.match(new RegExp(`^[${sign}]\\s*(it|test)[.(]`, 'gm'))?.length ?? 0
  return amount('+') > amount('-')
}

/** Pastes the first new test that passed to the end of its suite, and gives the finding on the pair. */
function checkWithPaste(commit, { tests, change }) {
  for (const { id, file, line, column, status, rows, kept } of tests) {
    if (!change.tests.includes(id) || status !== 'passed' || rows > 1 || kept) continue
    const path = join(checkout.dir, file)
    const place = titledCallsIn(path).get(`${line}:${column - 1}`)
    if (!place) continue
    writeFileSync(path, withPastes(readFileSync(path, 'utf8'), [{ ...place, line, number: 0, isFar: true }]).text)
    const { report } = check(commit)
    const isPaste = (other) => other.includes(pasteTitle(0))
    if (report?.tests.some((test) => isPaste(test.id) && test.status === 'failed')) return 'fails'
    const found = report?.findings.find(({ test, related }) => [test, ...related].some(isPaste))
    return found?.kind ?? `MISSED ${file}:${line}`
  }
  return 'nothing to paste'
}

const amount = Number(values.commits)
const commits = checkout
  .commits(8 * amount, '--', ...values.path)
  .filter(addsTests)
  .slice(-amount)
const rows = checkout.restoredAfter(() =>
  commits.map((commit) => {
    checkout.goTo(commit)
    const { status, seconds, stdout, stderr, report } = check(commit)
    console.log(`\n${checkout.git('log', '-1', '--format=%h %s')}\n${report ? stdout : stderr}`.trimEnd())
    return {
      commit,
      exit: status,
      seconds: rounded(seconds, 1),
      new: report?.change.tests.length,
      files: report && new Set(report.tests.map(({ file }) => file)).size,
      copies: report?.summary.copies,
      likely: report?.summary.likelyCopies,
      hollow: report?.summary.hollow,
      paste: report && checkWithPaste(commit, report),
    }
  }),
)
console.table(rows)
const failed = rows.filter(({ exit }) => exit !== 0).length
console.log(`${failed} of ${rows.length} commits failed. The median took ${median(rows.map((row) => row.seconds))} s.`)
