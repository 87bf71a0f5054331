// `verify` and `prune` beside Stryker, on a part of each suite: `node bench/verify.js [zod] [query-core]`.
import { cpSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { createJiti } from 'jiti'
import { analyze, readRun } from '../dist/index.js'
import { built, measure, rounded } from './measure.js'
import { chosenSuites, install, SUITES } from './suites.js'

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

function copyPart(name) {
  const suite = install(name)
  const cwd = `${suite}-part`
  const filter = (path) =>
    !/node_modules|\.test-overlap|coverage$/.test(path) && (!path.includes('.test.') || PARTS[name].tests.test(path))
  rmSync(cwd, { recursive: true, force: true })
  cpSync(suite, cwd, { recursive: true, filter })
  symlinkSync(join(suite, 'node_modules'), join(cwd, 'node_modules'), 'junction')
  return cwd
}

function stryker(cwd, name, fileName) {
  const { runner } = SUITES[name]
  const config = {
    testRunner: runner,
    mutate: PARTS[name].mutate,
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

for (const name of chosenSuites()) {
  const cwd = copyPart(name)
  const mutate = PARTS[name].mutate.flatMap((path) => ['--mutate', path])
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
  const theirs = stryker(cwd, name, 'before.json')
  const before = readStryker(cwd, 'before.json', run)
  const report = analyze(run)
  const unverified = report.tests.filter(({ setAside }) => setAside === 'unverified')
  const outOfReach = unverified.filter(({ setAsideDetail }) => setAsideDetail === 'it reaches no mutant').length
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
  stryker(cwd, name, 'after.json')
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
