import { isAbsolute, resolve } from 'node:path'
import { patternsOfGlobs } from '@test-overlap/capture'
import type { TestFilePatterns } from '@test-overlap/capture'
import { projectPath, realPath } from '@test-overlap/files'
import type { TestProject } from 'vitest/node'

export function supportFilesOf({ config }: TestProject): (string | undefined)[] {
  const diff = typeof config.diff === 'string' ? config.diff : undefined
  return [...config.setupFiles, ...(config.snapshotSerializers ?? []), diff, config.environment, config.runner]
}

export function testFilesOf(...projects: TestProject[]): TestFilePatterns {
  const rootOf = ({ config }: TestProject): string => resolve(config.root, config.dir || '.')
  const base = rootOf(projects[0])
  const globs = projects.flatMap((project) => {
    const fromBase = (glob: string): string =>
      glob.startsWith('!')
        ? `!${fromBase(glob.slice(1))}`
        : projectPath(base, isAbsolute(glob) ? glob : resolve(rootOf(project), glob))
    const { include, exclude } = project.config
    // A folder that is excluded is not searched.
    const left = exclude.filter((glob) => !glob.startsWith('!')).flatMap((glob) => [`!${glob}`, `!${glob}/**`])
    return [...include, ...left].map(fromBase)
  })
  return { folders: [], base: realPath(base), ...patternsOfGlobs(globs) }
}

/** A test file's snapshot file, where the project has moved it from the usual place. */
export function movedSnapshots(project: TestProject, testFile: string): string | undefined {
  const { config, snapshot } = project.vitest
  if (!config.snapshotOptions.resolveSnapshotPath) return undefined
  return resolve(snapshot.resolvePath(testFile, { config: project.serializedConfig }))
}

/** Vitest 3 can choose the environment or the pool by a file's path. Each file then counts as one of a kind. */
export function environmentByPath({ config }: TestProject, testFile: string): string | undefined {
  const { environmentMatchGlobs, poolMatchGlobs } = config as Partial<Record<`${'environment' | 'pool'}MatchGlobs`, []>>
  return environmentMatchGlobs?.length || poolMatchGlobs?.length ? projectPath(config.root, testFile) : undefined
}

/** Vitest 3 has these for each pool. */
interface PoolOptions {
  isolate?: boolean
  singleFork?: boolean
  singleThread?: boolean
}

/** Whether one of the project's test files can meet the modules or globals that another has left. */
export function isUnisolated({ config, vitest }: TestProject): boolean {
  if (config.browser?.enabled && Reflect.get(config.browser, 'isolate') === false) return true
  const pools = [config, vitest.config].map(
    (each): PoolOptions => Reflect.get(each, 'poolOptions')?.[config.pool] ?? {},
  )
  return (
    config.isolate === false || pools.some((pool) => pool.isolate === false || pool.singleFork || pool.singleThread)
  )
}
