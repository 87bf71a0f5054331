import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import type { Reporting } from '@test-overlap/pipeline'
import type { ProjectConfig } from './protocol.js'

const ownFile = (name: string): string => fileURLToPath(new URL(name, import.meta.url))

/** A copy of a project's frozen config under which its test files are captured. */
export function withCapture(config: ProjectConfig, reporting: Reporting): ProjectConfig {
  const runtime = config.runtime ?? resolveFrom([config.runner, config.testRunner], 'jest-runtime')
  const { version } = createRequire(runtime)(resolveFrom([runtime, config.runner], 'jest-runtime/package.json'))
  const settings = reporting.settings([
    ...config.setupFiles,
    ...config.setupFilesAfterEnv,
    ...config.snapshotSerializers,
    ...config.transform.map(([, transformer]) => transformer),
    config.snapshotResolver,
    config.testEnvironment,
    config.testRunner,
    config.runner,
    config.resolver,
    runtime,
  ])
  return Object.freeze({
    ...config,
    runtime: ownFile('jest-runtime.js'),
    testRunner: ownFile('jest-test-runner.cjs'),
    testOverlap: {
      settings,
      runtime,
      testRunner: config.testRunner,
      startsConcurrentTestsEarly: parseInt(version) < 30,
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
