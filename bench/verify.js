// `verify` and `prune` beside Stryker: `node bench/verify.js [zod] [query-core] [DIR] [--no-prune]`.
// A name stands for a part of that suite. DIR is a checkout with a Vitest suite, its source in `src`, and Stryker's
// core and Vitest runner installed.
import { cpSync, existsSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { createJiti } from 'jiti'
import { analyze, readRun } from '../dist/index.js'
import { built, measure, rounded } from './measure.js'
import { install, scratch, SUITES } from './suites.js'

// The reader is no part of the public API, so it is loaded from its source.
const { listStrykerMutants } = await createJiti(import.meta.url).import('../packages/verify/src/stryker-report.ts')

const PARTS = {
  zod: {
    mutate: ['src/v3/ZodError.ts', 'src/v3/locales/en.ts', 'src/v3/helpers/parseUtil.ts'],
    tests: /v3.tests.(?:array|date|error|map|number|object|refine|set|string|tuple)\.test/,
  },
  'query-core': { mutate: ['src/mutation.ts', 'src/mutationCache.ts'], tests: /tests.mutation\w*\.test/ },
}
const cores = availableParallelism()

function partOf(name) {
  if (name in PARTS) return { ...PARTS[name], suite: install(name), runner: SUITES[name].runner }
  if (!existsSync(name)) throw new Error(`${name} is neither a folder nor one of: ${Object.keys(PARTS).join(', ')}`)
  return { mutate: ['src/**/*.ts'], tests: /./, suite: resolve(name), runner: 'vitest' }
}

function copyOf({ suite, tests }) {
  const cwd = join(scratch, `${basename(suite)}-part`)
  const filter = (path) =>
    !/node_modules|\.test-overlap|coverage$|\.git$/.test(path) && (!path.includes('.test.') || tests.test(path))
  rmSync(cwd, { recursive: true, force: true })
  cpSync(suite, cwd, { recursive: true, filter })
  symlinkSync(join(suite, 'node_modules'), join(cwd, 'node_modules'), 'junction')
  return cwd
}

function stryker(cwd, { runner, mutate }, fileName) {
  const config = {
    testRunner: runner,
    mutate,
    concurrency: cores,
    disableBail: true,
    ignoreStatic: true,
  }
  writeFileSync(
    join(cwd, 'stryker.conf.json'),
    JSON.stringify({ ...config, reporters: ['json'], jsonReporter: { fileName }, ignorePatterns: ['.test-overlap'] }),
  )
  const { seconds } = measure(cwd, ['node_modules/@stryker-mutator/core/bin/stryker.js', 'run'])
  return seconds
}

const killsOf = (run, id) => (typeof run.mutation.tests.get(id) === 'object' ? run.mutation.tests.get(id) : null)
const keyOf = ({ file, line, column, original, replacement }) =>
  JSON.stringify([file, line, column, original, replacement])

/** Stryker's mutants, each with the ids of the run's tests that cover and kill it. */
function readStryker(cwd, fileName, run) {
  return listStrykerMutants(join(cwd, fileName), run).map((listed) => ({ ...listed, key: keyOf(listed.mutant) }))
}

/** Over the pairs for which Stryker gives each test's result. A result of ours that is unsure never agrees. */
function agreement(run, mutants) {
  const indexes = new Map(run.mutation.mutants.map((mutant, index) => [keyOf(mutant), index]))
  const agrees = mutants
    .filter(({ status }) => status === 'Killed' || status === 'Survived')
    .flatMap(({ key, coveredBy, killedBy }) =>
      coveredBy
        .filter((id) => killsOf(run, id))
        .map((id) => {
          const [killed, timedOut, unsure] = ['killed', 'timedOut', 'unsure'].map((outcome) =>
            killsOf(run, id)[outcome].includes(indexes.get(key)),
          )
          return !unsure && (killed || timedOut) === killedBy.includes(id)
        }),
    )
  return { pairs: agrees.length, 'agree %': rounded((100 * agrees.filter(Boolean).length) / agrees.length) }
}

const isDetected = ({ status }) => status === 'Killed' || status === 'Timeout'

const named = process.argv.slice(2).filter((argument) => !argument.startsWith('--'))
for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
  const part = partOf(name)
  const cwd = copyOf(part)
  const mutate = part.mutate.flatMap((path) => ['--mutate', path])
  const ours = measure(cwd, [
    built('bin.js'),
    'verify',
    '--operators',
    'stryker',
    ...mutate,
    '--',
    `--maxWorkers=${cores}`,
  ]).seconds
  const run = readRun(join(cwd, '.test-overlap'))
  cpSync(join(cwd, '.test-overlap', 'last.run'), join(cwd, 'verified.run'))
  const theirs = stryker(cwd, part, 'before.json')
  const before = readStryker(cwd, 'before.json', run)
  const report = analyze(run)
  const reaching = new Set(before.flatMap(({ coveredBy }) => coveredBy))
  const unverified = report.tests.filter(({ setAside }) => setAside === 'unverified')
  const outOfReach = unverified.filter(({ id }) => !reaching.has(id)).length
  console.log(name, {
    cores,
    tests: run.tests.length,
    mutants: before.length,
    'Stryker s': rounded(theirs, 0),
    'verify s': rounded(ours, 1),
    'times faster': rounded(theirs / ours, 1),
    ...agreement(run, before),
    unverified: unverified.length - outOfReach,
    'reach no mutant': outOfReach,
    'kept as unsure': report.mutants.unsure.length,
  })
  if (process.argv.includes('--no-prune')) continue

  const describe = (removed, lost) => {
    const msOf = (tests) => tests.reduce((total, { durationMs }) => total + (durationMs ?? 0), 0)
    const saved = msOf(run.tests.filter(({ id }) => removed.includes(id))) / msOf(run.tests)
    return {
      'tests removed': removed.length,
      'test time saved %': rounded(100 * saved, 0),
      'mutants lost': lost,
      of: before.filter(isDetected).length,
    }
  }
  // Stryker's first run names every test that kills each mutant, so this needs no run of its own.
  const byCoverage = analyze(run, { level: 'block' }).removable
  const lostByCoverage = before.filter(
    ({ status, killedBy }) => status === 'Killed' && killedBy.every((id) => byCoverage.includes(id)),
  )

  measure(cwd, [built('bin.js'), 'prune', '--write'])
  const left = new Set(readRun(join(cwd, '.test-overlap')).tests.map(({ id }) => id))
  stryker(cwd, part, 'after.json')
  const stillDetected = new Set(
    readStryker(cwd, 'after.json', run)
      .filter(isDetected)
      .map(({ key }) => key),
  )
  const lost = before.filter((mutant) => isDetected(mutant) && !stillDetected.has(mutant.key))
  console.table({
    'after verify': describe(
      report.removable.filter((id) => !left.has(id)),
      lost.length,
    ),
    'coverage alone': describe(byCoverage, lostByCoverage.length),
  })
  for (const { key } of lost) console.log('lost:', key)
}
