import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { hashOf, writeAtomically } from '@test-overlap/files'
import type { RunnerTestCase } from 'vitest'
import type { HooksOf } from './worker/follow-runner.js'

export interface RunnerModule {
  /** Where to write it. */
  folder: string
  vitestVersion: string
  /** The project's own custom runner. */
  baseRunner: string | undefined
  /**
   * The file of ours whose `attach` is called with the runner, `orders` and the tools: a name in our own folder, for Node
   * to load, or a path to import through Vite where there is no Node.
   */
  worker: string | { imported: string }
  orders: unknown
}

/** What only a module inside Vitest's own module graph can reach. */
export interface RunnerTools {
  /** The global object that tests see, which in a vm pool is not our worker's. */
  global: object
  getHooks: HooksOf
  chai: { config: object }
  getFn(test: RunnerTestCase): () => unknown
}

/**
 * Writes the module for a project's `runner` option, and returns its path. A setup file would not do: Vitest loads
 * those all at once, so the user's own could compile code before capture had started.
 */
export function writeRunnerModule({ folder, vitestVersion, baseRunner, worker, orders }: RunnerModule): string {
  const [workerImport, workerModule] =
    typeof worker === 'string'
      ? ['', requiring(fileURLToPath(new URL(worker, import.meta.url)))]
      : [`import * as worker from ${JSON.stringify(worker.imported)}`, 'worker']
  const [major, minor] = vitestVersion.split('.').map(Number)
  const builtIn =
    major > 4 || (major === 4 && minor >= 1)
      ? `import { TestRunner } from 'vitest'\nconst { getSuiteHooks: getHooks, getTestFn: getFn } = TestRunner`
      : `import { VitestTestRunner as TestRunner } from 'vitest/runners'\nimport { getFn, getHooks } from 'vitest/suite'`
  const code = `// Written by test-overlap for each run.
${builtIn}
import { chai } from 'vitest'
${workerImport}
${baseRunner ? `import Base from ${JSON.stringify(baseRunner)}` : 'const Base = TestRunner'}

export default class extends Base {
  constructor(config) {
    super(config)
    try {
      ${workerModule}.attach(this, ${JSON.stringify(orders)}, { global: globalThis, getHooks, getFn, chai }, config)
    } catch (error) {
      const { onBeforeRunSuite } = this
      this.onBeforeRunSuite = (suite) => {
        suite.file.meta.testOverlap = { failure: String(error?.message ?? error), assertions: {} }
        return onBeforeRunSuite?.call(this, suite)
      }
    }
  }
}
`
  // Under `node_modules`, coverage and watchers ignore it. As TypeScript, Vitest still loads it through Vite,
  // which a custom runner may need.
  const path = join(folder, 'node_modules', `runner-${hashOf(code)}.mts`)
  writeAtomically(path, code)
  return path.replaceAll('\\', '/')
}

function requiring(file: string): string {
  const path = JSON.stringify(file)
  return `process.getBuiltinModule('node:module').createRequire(${path})(${path})`
}
