import { availableParallelism } from 'node:os'
import { dirname } from 'node:path'
import { fileBehind } from '@test-overlap/capture'
import { readSource } from '@test-overlap/files'
import { ReplayPlan } from '@test-overlap/verify/worker'
import type { TestProject, Vitest } from 'vitest/node'
import { claim, keepSnapshots } from './instance.js'
import { writeRunnerModule } from './runner-module.js'
import { runtimeOf } from './runtimes.js'

// A process can be killed when a mutant hangs it, and a thread's would take the whole run along.
const KILLABLE_POOLS: Record<string, string> = { threads: 'forks', vmThreads: 'vmForks' }

/** Options under which Vitest writes nothing of the user's, and keeps no mutated module in its own cache. */
export function replayOptions(major: number): object {
  const moduleCache = major < 5 ? { experimental: { fsModuleCache: false } } : { fsModuleCache: false }
  return { ...moduleCache, reporter: ['dot'], coverage: { enabled: false }, silent: true, shard: undefined, bail: 0 }
}

/** Works through a plan of `verify` in one Vitest, which transforms each module once for all the loads. */
export async function replayAll(vitest: Vitest, planFile: string): Promise<void> {
  const plan = new ReplayPlan(planFile)
  claim(vitest)
  keepSnapshots(vitest)
  Object.assign(vitest, { reporters: [] })
  // Global setup may import the code under test.
  plan.serveUnmutated(globalThis)
  const projects = vitest.projects.filter((project) => runtimeOf(project) === 'node')
  for (const project of projects) prepare(project, plan, planFile)

  const specifications = (await vitest.globTestSpecifications()).filter(
    ({ project, pool }) => projects.includes(project) && pool !== 'typescript',
  )
  await plan.untilDone(async (paths) => {
    const wanted = new Set(paths.map(fileBehind))
    const chosen = specifications.filter(({ moduleId }) => wanted.has(fileBehind(moduleId)))
    await vitest.runTestSpecifications(chosen.map(({ project, moduleId }) => project.createSpecification(moduleId)))
  })
}

function prepare({ config, vite, vitest }: TestProject, plan: ReplayPlan, planFile: string): void {
  // Replays leave the main process idle, so the core that Vitest spares for it can work too.
  if (vitest.config.maxWorkers === undefined && config.maxWorkers === undefined) {
    vitest.config.maxWorkers = config.maxWorkers = availableParallelism()
  }
  Object.assign(config, { pool: KILLABLE_POOLS[config.pool] ?? config.pool, isolate: true, fsModuleCache: false })
  // Replays need the same order in every load.
  config.sequence.shuffle = false
  for (const options of Object.values(Reflect.get(config, 'poolOptions') ?? {}))
    Object.assign(options!, { isolate: true })
  config.runner = writeRunnerModule({
    folder: dirname(planFile),
    vitestVersion: vitest.version,
    baseRunner: config.runner,
    worker: 'vitest-replay.js',
    orders: planFile,
  })
  // The output folder may lie outside the workspace.
  vite.config.server.fs.allow.push(config.runner)

  // Vite 5 has one container for all environments.
  for (const { pluginContainer } of vite.environments ? Object.values(vite.environments) : [vite]) {
    const transform = pluginContainer.transform.bind(pluginContainer)
    pluginContainer.transform = async (source: string, id: string, options?: object) => {
      const file = id.includes('/node_modules/') ? null : fileBehind(id)
      // With a query such as `?raw`, the module is not the file's code.
      const isFileItself = file !== null && source.replace(/^\uFEFF/, '') === readSource(file)
      const mutated = isFileItself ? plan.mutatedSource(file) : undefined
      if (mutated === undefined) return transform(source, id, options)
      return transform(mutated, id, options).catch((error: unknown) => {
        plan.refuseSource(file!, error)
        return transform(source, id, options)
      })
    }
  }
}
