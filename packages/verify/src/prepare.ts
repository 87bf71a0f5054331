import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf, OverlapError } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import { hashOf, hashOfSource, matcher, readSource } from '@test-overlap/files'
import { surroundingsOf } from './cache-key.js'
import { fileKeyOf, groupByFile, titleOf } from './ids.js'
import { mutateSource } from './mutants/mutate.js'
import type { MutatedSource, OperatorSet } from './mutants/mutate.js'
import { testHelpersOf } from './mutants/test-helpers.js'
import type { FilePlan, Plan } from './plan.js'
import { unreplayable } from './unreplayable.js'

export interface VerifySettings {
  root: string
  cacheDir: string
  /** Globs of the source files to mutate; empty for all. */
  mutate: string[]
  operators: OperatorSet
  reloads: boolean
  includesSlow: boolean
  /** Ignore what earlier runs found. */
  fresh: boolean
  /** Setup files and the like, a change to which can change any result. */
  supportFiles: string[]
  /** Where a test file's snapshots are kept. Both paths are from the root. */
  snapshotPathOf(testFile: string): string
  /** Why a test is not wanted, or null if it is. */
  whyNotWanted(test: RunTest): string | null
}

export interface Preparation {
  run: Run
  plan: Plan
  /** The tests in the plan. */
  tests: RunTest[]
  /** By project-relative path. */
  mutated: Map<string, MutatedSource>
  /** By test id: why it will not be replayed. */
  excused: Map<string, string>
}

const SCRIPT = /\.[cm]?[jt]sx?$/
/** No test is too slow whose replays take less. */
const LEAST_SLOW_MS = 20_000
const TIMES_THE_MEDIAN = 30

export async function prepare(run: Run, settings: VerifySettings): Promise<Preparation> {
  const { root, cacheDir } = settings
  mkdirSync(cacheDir, { recursive: true })
  const excused = new Map<string, string>()
  const excuse = (tests: RunTest[], reasonOf: (test: RunTest) => string | null | undefined): RunTest[] =>
    tests.filter((test) => {
      const reason = reasonOf(test)
      if (reason) excused.set(test.id, reason)
      return !reason
    })
  // Any other test is in no finding, whatever it kills.
  const compared = run.tests.filter(
    (test) => test.status === 'passed' && !test.doubt && test.keep === null && test.blocks.length > 0,
  )
  const wanted = excuse(compared, settings.whyNotWanted)
  const inputs = inputsByFile(run)
  const loaded = new Set([...groupByFile(wanted).keys()].flatMap((key) => inputs.get(key)!))
  const { mutated, failures } = await mutateAll(run, loaded, settings)
  const partlySeen = unreplayable(wanted, root)
  const tests = excuse(wanted, (test) => {
    const paths = sourcesOf(run, [test.blocks]).map(({ path }) => path)
    const failed = paths.find((path) => failures.has(path))
    if (failed) return `it runs ${failed}, which could not be mutated: ${failures.get(failed)}`
    return paths.some((path) => mutated.has(path)) ? partlySeen.get(test) : 'it reaches no mutant'
  })

  const salt = surroundingsOf(root, settings.supportFiles)
  const cacheFile = (kind: string, ...parts: string[]): string => {
    const file = join(cacheDir, `${kind}-${hashOf(salt, ...parts)}`)
    if (settings.fresh) rmSync(file, { force: true })
    return file
  }
  const costs = tests.map((test) => costOf(test)).sort((a, b) => a - b)
  const slowMs = settings.includesSlow
    ? null
    : Math.max(LEAST_SLOW_MS, TIMES_THE_MEDIAN * (costs[costs.length >> 1] ?? 0))
  const passing = groupByFile(run.tests.filter(passedByItself))
  const files = [...groupByFile(tests)].map(([key, inFile]): [string, FilePlan] => {
    const path = inFile[0].file!
    const texts = [path, settings.snapshotPathOf(path)].map((file) => readSource(join(root, file)) ?? '')
    const sources = inputs
      .get(key)!
      .map((source) => `${source.path} ${source.hash} ${mutated.get(source.path)?.prefix}`)
    const journal = cacheFile('journal', key, ...texts, ...sources)
    return [
      key,
      {
        path: join(root, path),
        journal,
        titles: inFile.map(titleOf),
        passing: (passing.get(key) ?? []).map(titleOf),
        slowMs,
      },
    ]
  })
  const sources = [...mutated].map(([path, { prefix, file }]) => [
    path,
    { prefix, mutated: file, refusal: cacheFile('refusal', prefix) },
  ])
  const plan: Plan = {
    root,
    sources: Object.fromEntries(sources),
    files: Object.fromEntries(files),
    reloads: settings.reloads,
    keepsOrder: false,
    log: join(cacheDir, 'runner.log'),
  }
  return { run, plan, tests, mutated, excused }
}

/** A rough guess at the milliseconds that a test's replays take: it reaches about two mutants for each block. */
export function costOf({ durationMs, blocks }: RunTest): number {
  return 2 * blocks.length * Math.max(0.5, durationMs ?? 0)
}

function passedByItself({ status, retried, doubt }: RunTest): boolean {
  return status === 'passed' && !retried && doubt?.reason !== 'concurrent' && doubt?.reason !== 'failed'
}

async function mutateAll(
  run: Run,
  loaded: ReadonlySet<Run['files'][number]>,
  { root, cacheDir, mutate, operators }: VerifySettings,
): Promise<{ mutated: Preparation['mutated']; failures: Map<string, string> }> {
  const helpers = mutate.length > 0 ? null : testHelpersOf(run, root)
  const isChosen = helpers ? (path: string): boolean => !helpers.has(path) : matcher(mutate)
  const chosen = run.files.filter(({ path }) => isChosen(path))
  if (mutate.length > 0 && chosen.length === 0) {
    throw new OverlapError(`No file that the tests run matches ${mutate.join(', ')}.`, {
      hint: "Give --mutate a path or glob from the project's root, such as src/cart.ts.",
    })
  }
  const mutated: Preparation['mutated'] = new Map()
  const failures = new Map<string, string>()
  for (const { path, hash } of chosen.filter((source) => loaded.has(source))) {
    const text = readSource(join(root, path)) ?? ''
    try {
      if (!SCRIPT.test(path)) throw new Error('only JavaScript and TypeScript files can be')
      if (hashOfSource(text) !== hash) throw new Error('it changed while the tests ran')
      const source = await mutateSource(path, text, operators, cacheDir)
      if (source.mutants.size > 0) mutated.set(path, source)
    } catch (error) {
      if (error instanceof OverlapError) throw error
      failures.set(path, messageOf(error).split('\n')[0])
    }
  }
  return { mutated, failures }
}

function sourcesOf(run: Run, sets: readonly Uint32Array[]): Run['files'] {
  const files = new Set<number>()
  for (const blocks of sets) for (const block of blocks) files.add(run.blocks.file[block])
  return [...files].sort((a, b) => a - b).map((index) => run.files[index])
}

/** What each test file's results depend on, beside its text and snapshots: all the code that it loads or runs. */
function inputsByFile(run: Run): Map<string, Run['files']> {
  const sets = new Map([...groupByFile(run.tests)].map(([key, tests]) => [key, tests.map(({ blocks }) => blocks)]))
  for (const { tests, blocks } of run.shared) {
    for (const key of new Set(Array.from(tests, (index) => fileKeyOf(run.tests[index])))) sets.get(key)!.push(blocks)
  }
  return new Map([...sets].map(([key, blocks]) => [key, sourcesOf(run, blocks)]))
}
