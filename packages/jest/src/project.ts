import { createRequire } from 'node:module'
import { isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Config } from '@jest/reporters'
import { patternsOfGlobs } from '@test-overlap/capture'
import type { TestFilePatterns } from '@test-overlap/capture'
import { hashOf, projectPath, realPath } from '@test-overlap/files'
import type { Reporting } from '@test-overlap/pipeline'
import type { CaptureOrders, ConfigWith, ProjectConfig, ReplayOrders } from './protocol.js'

const ownFile = (name: string): string => fileURLToPath(new URL(name, import.meta.url))

/** A copy of a project's frozen config under which its test files are captured. */
export function withCapture(config: ProjectConfig, reporting: Reporting): ConfigWith<CaptureOrders> {
  const supportFiles = [
    ...config.setupFiles,
    ...config.setupFilesAfterEnv,
    ...config.snapshotSerializers,
    ...config.transform.map(([, transformer]) => transformer),
    config.snapshotResolver,
    config.testEnvironment,
    config.testRunner,
    config.runner,
    config.resolver,
    config.runtime,
  ]
  return withStandIns(config, 'jest-runtime.js', { settings: reporting.settings(supportFiles, testFilesOf(config)) })
}

/** What Jest runs outside any test file's sandbox. */
export function outsideFilesOf(
  config: Partial<Pick<ProjectConfig, 'globalSetup' | 'globalTeardown' | 'testEnvironment' | 'resolver' | 'transform'>>,
): (string | undefined)[] {
  const { globalSetup, globalTeardown, testEnvironment, resolver, transform = [] } = config
  return [globalSetup, globalTeardown, testEnvironment, resolver, ...transform.map(([, transformer]) => transformer)]
}

function testFilesOf({ roots, testMatch, testRegex, testPathIgnorePatterns }: ProjectConfig): TestFilePatterns {
  const { match, ignore } = patternsOfGlobs(testMatch)
  return {
    folders: roots.map(realPath),
    base: null,
    match: [...match, ...testRegex.map((pattern) => new RegExp(pattern).source)],
    ignore: [...ignore, ...testPathIgnorePatterns],
  }
}

export function withReplay(config: ProjectConfig, planFile: string, root: string): ConfigWith<ReplayOrders> {
  return withStandIns(config, 'jest-replay.js', { planFile, projectName: projectNameOf(config, root) })
}

export function projectNameOf({ displayName, rootDir }: ProjectConfig, root: string): string {
  return displayName?.name ?? projectPath(root, rootDir)
}

/** Tells apart projects that have no name or share one. Jest's own `id` would differ from one checkout to the next. */
export function projectKeyOf(config: ProjectConfig, { rootDir, projects }: Config.GlobalConfig): string {
  const name = projectNameOf(config, rootDir)
  if (!projects?.length) return name
  const { id: _id, cacheDirectory: _cache, cwd: _cwd, ...settings } = config
  const portable = (_: string, value: unknown): unknown =>
    typeof value === 'string' && isAbsolute(value) ? projectPath(rootDir, value) : value
  return `${name} ${hashOf(JSON.stringify(settings, portable))}`
}

function withStandIns<Orders>(config: ProjectConfig, ownRuntime: string, orders: Orders): ConfigWith<Orders> {
  const runtime = config.runtime ?? resolveFrom([config.runner, config.testRunner], 'jest-runtime')
  const { version } = createRequire(runtime)(resolveFrom([runtime, config.runner], 'jest-runtime/package.json'))
  return Object.freeze({
    ...config,
    runtime: ownFile(ownRuntime),
    testRunner: ownFile('jest-test-runner.cjs'),
    testOverlap: {
      ...orders,
      runtime,
      namesRuntime: config.runtime !== undefined,
      testRunner: config.testRunner,
      isJest29: parseInt(version) < 30,
    },
  })
}

/** Jest's packages are not ours to import: under a strict package manager only its other packages can see them. */
function resolveFrom(files: readonly string[], request: string): string {
  for (const file of files) {
    try {
      return createRequire(file).resolve(request)
    } catch {
      // A custom runner need not depend on it.
    }
  }
  throw new Error(`${request} was not found beside Jest's runner`)
}
