// How many of a project's past bugs could return unnoticed after each way of deleting tests.
//
// For the manual's part of hono, where CONFIG runs the tests in `src` as one project with no coverage:
//   node bench/past-bugs.js HONO --fixes 200 \
//     --mutate=src/middleware/{etag,cors,compress,secure-headers,bearer-auth,method-override,csrf,language,serve-static}/'*' \
//     --part=src/middleware/{etag,cors,compress,secure-headers,bearer-auth,method-override,csrf,language,serve-static}/ \
//     --mutate=src/helper/{streaming,accepts}/'*' --part=src/helper/{streaming,accepts}/ \
//     --mutate=src/utils/{ipaddr,cookie,body,accept,stream,mime,buffer}.ts \
//     --part=src/utils/{ipaddr,cookie,body,accept,stream,mime,buffer}.test -- -c CONFIG
import { existsSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import picomatch from 'picomatch'
import { readRun } from '../dist/index.js'
import { built } from './measure.js'
import { findPastBugs, Subject } from './past-bugs-finder.js'

const USAGE = `node bench/past-bugs.js DIR [options] [-- runner arguments]

DIR is a clean git checkout with a Vitest or Jest suite and its dependencies installed.
  --fixes N        try the latest N fix commits (default 120)
  --score NAME     block, dedupe or prune; may be repeated (default: all three; "none" only finds the bugs)
  --build FOLDER   measure another built checkout of test-overlap
  --part FILTER    score on these test files alone; may be repeated
  --mutate GLOB    passed to verify; only the bugs in these files count
  --verify=FLAG    any other flag for verify, such as --verify=--static`

const many = { type: 'string', multiple: true, default: [] }
const separator = process.argv.includes('--') ? process.argv.indexOf('--') : process.argv.length
const { values, positionals } = parseArgs({
  args: process.argv.slice(2, separator),
  allowPositionals: true,
  options: {
    fixes: { type: 'string', default: '120' },
    build: { type: 'string' },
    score: many,
    part: many,
    mutate: many,
    verify: many,
  },
})
if (positionals.length !== 1 || !existsSync(positionals[0])) {
  console.error(USAGE)
  process.exit(2)
}
const bin = values.build ? resolve(values.build, 'dist', 'bin.js') : built('bin.js')
const subject = new Subject(resolve(positionals[0]), bin, process.argv.slice(separator + 1))
const outputDir = join(subject.folder, values.build ? 'other-build' : 'this-build')

function reportOf(command, ...flags) {
  const args = [
    command,
    '--output-dir',
    outputDir,
    '--format',
    'json',
    ...flags,
    '--',
    ...subject.runnerArgs,
    ...values.part,
  ]
  const { stdout, stderr } = subject.cli(args)
  if (!stdout.startsWith('{')) throw new Error(`${command} gave no report:\n${stderr.slice(-3000)}`)
  return JSON.parse(stdout)
}

/** The tests that a command's edit deletes: those of its candidates that no longer run once its diff is applied. */
function deletedBy(candidates, ...args) {
  const { status, stdout, stderr } = subject.cli([...args, '--output-dir', outputDir])
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr}`)
  if (stdout === '') return []
  const patch = join(subject.folder, 'deletion.patch')
  writeFileSync(patch, stdout)
  // With a listener, Ctrl+C ends the runner alone, and the tests are put back.
  const outlive = () => {}
  process.on('SIGINT', outlive)
  subject.git('apply', patch)
  try {
    const after = subject.capture('after-deletion', values.part)
    if (!after) throw new Error(`The tests do not run after ${args.join(' ')}.`)
    return missingFrom(after, readRun(outputDir), new Set(candidates))
  } finally {
    subject.git('apply', '--reverse', patch)
    process.off('SIGINT', outlive)
  }
}

/** Ids cannot tell, since namesakes are numbered anew once one of them is gone. */
function missingFrom(after, before, candidates) {
  const keyOf = ({ file, suites, name, bodyHash }) => JSON.stringify([file, suites, name, bodyHash])
  const lost = new Map()
  for (const key of before.tests.map(keyOf)) lost.set(key, (lost.get(key) ?? 0) + 1)
  for (const key of after.tests.map(keyOf)) lost.set(key, (lost.get(key) ?? 0) - 1)
  const missing = []
  for (const test of before.tests) {
    if (!candidates.has(test.id) || lost.get(keyOf(test)) <= 0) continue
    lost.set(keyOf(test), lost.get(keyOf(test)) - 1)
    missing.push(test.id)
  }
  return missing
}

let plain
const STRATEGIES = {
  none: () => [],
  block() {
    plain ??= reportOf('run')
    return [['removable by block', plain, plain.removable]]
  },
  // Every copy counts, even one that the editor would leave in.
  dedupe() {
    plain ??= reportOf('run')
    return plain.copies ? [['dedupe', plain, plain.copies.map(({ test }) => test)]] : []
  },
  prune() {
    const report = reportOf('verify', ...values.mutate.flatMap((glob) => ['--mutate', glob]), ...values.verify)
    const hasGuard = subject.cli(['prune', '--help']).stdout.includes('--include-regressions')
    const unguarded = deletedBy(report.removable, 'prune', ...(hasGuard ? ['--include-regressions'] : []))
    const guarded = hasGuard ? [['prune', report, deletedBy(report.removable, 'prune')]] : []
    return [['prune, with no guard', report, unguarded], ...guarded]
  },
}

const isMutated = values.mutate.length > 0 ? picomatch(values.mutate) : () => true
const found = findPastBugs(subject, Number(values.fixes), isMutated)
console.log(`${found.bugs.length} past bugs among ${found.fixes} fixes`)
const table = {}
for (const name of values.score.length > 0 ? values.score : ['block', 'dedupe', 'prune']) {
  for (const [label, { tests }, ids] of STRATEGIES[name]()) {
    const [ran, deleted] = [new Set(tests.map(({ id }) => id)), new Set(ids)]
    const bugs = found.bugs.filter(
      ({ sources, failing }) => sources.some((path) => isMutated(path)) && failing.some((id) => ran.has(id)),
    )
    const lost = bugs.filter(({ failing }) => failing.every((id) => deleted.has(id)))
    table[label] = { tests: tests.length, deleted: deleted.size, 'past bugs': bugs.length, lost: lost.length }
    for (const { commit, title } of lost) console.log(`lost by ${label}: ${commit} ${title}`)
  }
}
console.table(table)
