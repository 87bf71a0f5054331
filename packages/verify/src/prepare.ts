import { mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { hashOf, hashOfSource, matcher, readSource } from '@test-overlap/capture'
import { messageOf, OverlapError } from '@test-overlap/core'
import type { Mutant, Run, RunTest } from '@test-overlap/core'
import { fileKeyOf, snapshotPathOf } from './ids.js'
import { CACHE_VERSION, mutateSource } from './mutate.js'
import type { FilePlan, Plan } from './plan.js'

export interface VerifySettings {
  root: string
  cacheDir: string
  /** Globs of the source files to mutate; empty for all. */
  mutate: string[]
  reloads: boolean
  /** Ignore what earlier runs found. */
  fresh: boolean
  /** Setup files and the like, a change to which can change any result. */
  supportFiles: string[]
}

export interface Preparation {
  plan: Plan
  mutants: Map<string, Mutant>
  /** By test id: why it will not be replayed. */
  excused: Map<string, string>
}

const SCRIPT = /\.[cm]?[jt]sx?$/
const TEST_HELPER = /(?:^|\/)(?:tests?|__tests__|__fixtures__)\//
const PROJECT_CONFIG =
  /\.config\.|^(?:package(?:-lock)?\.json|tsconfig.*\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lock|\.babelrc.*|\.swcrc)$/

export async function prepare(run: Run, settings: VerifySettings): Promise<Preparation> {
  mkdirSync(settings.cacheDir, { recursive: true })
  const { sources, mutants, failures } = await mutateAll(run, settings)
  const excused = new Map<string, string>()
  const byFile = new Map<string, RunTest[]>()
  for (const test of run.tests) {
    // Such a test is in no finding, whatever it kills.
    if (test.status !== 'passed' || test.doubt || test.keep !== null || test.blocks.length === 0) continue
    const paths = sourcesOf(run, [test.blocks]).map(({ path }) => path)
    const failed = paths.find((path) => failures.has(path))
    if (failed) excused.set(test.id, `it runs ${failed}, which ${failures.get(failed)}`)
    else if (!paths.some((path) => path in sources)) excused.set(test.id, 'it reaches no mutant')
    else byFile.set(fileKeyOf(test), [...(byFile.get(fileKeyOf(test)) ?? []), test])
  }

  const configs = readdirSync(settings.root)
    .filter((name) => PROJECT_CONFIG.test(name))
    .sort()
  const surroundings = [...configs.map((name) => join(settings.root, name)), ...settings.supportFiles].map(
    (file) => readSource(file) ?? '',
  )
  const salt = hashOf(CACHE_VERSION, process.versions.node, ...surroundings)
  const files = [...byFile].map(([key, tests]): [string, FilePlan] => {
    const path = join(settings.root, tests[0].file!)
    const texts = [path, join(settings.root, snapshotPathOf(tests[0].file!))].map((file) => readSource(file) ?? '')
    const journal = join(settings.cacheDir, `journal-${hashOf(salt, key, ...texts, ...inputsOf(run, key, sources))}`)
    if (settings.fresh) rmSync(journal, { force: true })
    return [key, { path, journal, titles: tests.map(({ id }) => id.slice(`${key} > `.length)) }]
  })
  return {
    plan: { root: settings.root, sources, files: Object.fromEntries(files), reloads: settings.reloads },
    mutants,
    excused,
  }
}

async function mutateAll(
  run: Run,
  { root, cacheDir, mutate }: VerifySettings,
): Promise<{ sources: Plan['sources']; mutants: Map<string, Mutant>; failures: Map<string, string> }> {
  const isChosen = mutate.length > 0 ? matcher(mutate) : (path: string): boolean => !TEST_HELPER.test(path)
  const chosen = run.files.filter(({ path }) => isChosen(path))
  if (mutate.length > 0 && chosen.length === 0) {
    throw new OverlapError(`No file that the tests run matches ${mutate.join(', ')}.`, {
      hint: "Give --mutate a path or glob from the project's root, such as src/cart.ts.",
    })
  }
  const result = {
    sources: {} as Plan['sources'],
    mutants: new Map<string, Mutant>(),
    failures: new Map<string, string>(),
  }
  for (const { path, hash } of chosen) {
    const text = readSource(join(root, path)) ?? ''
    try {
      if (!SCRIPT.test(path)) throw new Error('only JavaScript and TypeScript files can be')
      if (hashOfSource(text) !== hash) throw new Error('it changed while the tests ran')
      const { file, mutants } = await mutateSource(path, text, cacheDir)
      if (mutants.size > 0) result.sources[path] = file
      for (const [id, mutant] of mutants) result.mutants.set(id, mutant)
    } catch (error) {
      if (error instanceof OverlapError) throw error
      result.failures.set(path, `could not be mutated: ${messageOf(error).split('\n')[0]}`)
    }
  }
  return result
}

function sourcesOf(run: Run, sets: readonly Uint32Array[]): Run['files'] {
  const files = new Set<number>()
  for (const blocks of sets) for (const block of blocks) files.add(run.blocks.file[block])
  return [...files].sort((a, b) => a - b).map((index) => run.files[index])
}

/** What a test file's results depend on, beside its text and snapshots: all the code that it loads or runs. */
function inputsOf(run: Run, key: string, mutated: Plan['sources']): string[] {
  const isInFile = (test: RunTest): boolean => fileKeyOf(test) === key
  const sets = [
    ...run.tests.filter(isInFile),
    ...run.shared.filter(({ tests }) => tests.some((index) => isInFile(run.tests[index]))),
  ]
  const sources = sourcesOf(
    run,
    sets.map(({ blocks }) => blocks),
  )
  return sources.map((source) => `${source.path} ${source.hash} ${source.path in mutated}`)
}
