import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { hashOf } from '@test-overlap/capture'
import type { CaptureSettings } from '@test-overlap/capture'
import { writeAtomically } from '@test-overlap/formats'

export interface RunnerModule {
  outputDir: string
  vitestVersion: string
  /** The project's own custom runner. */
  baseRunner: string | undefined
  settings: CaptureSettings
}

/**
 * Writes the module for a project's `runner` option, and returns its path. A setup file would not do: Vitest loads
 * those all at once, so the user's own could compile code before capture had started.
 */
export function writeRunnerModule({ outputDir, vitestVersion, baseRunner, settings }: RunnerModule): string {
  const worker = JSON.stringify(fileURLToPath(new URL('vitest-worker.js', import.meta.url)))
  const [major, minor] = vitestVersion.split('.').map(Number)
  const builtIn =
    major > 4 || (major === 4 && minor >= 1)
      ? `import { TestRunner } from 'vitest'\nconst getHooks = TestRunner.getSuiteHooks`
      : `import { VitestTestRunner as TestRunner } from 'vitest/runners'\nimport { getHooks } from 'vitest/suite'`
  const code = `// Written by test-overlap for each run.
${builtIn}
${baseRunner ? `import Base from ${JSON.stringify(baseRunner)}` : 'const Base = TestRunner'}

export default class extends Base {
  constructor(config) {
    super(config)
    try {
      const load = process.getBuiltinModule('node:module').createRequire(${worker})
      load(${worker}).attachCapture(this, config, ${JSON.stringify(settings)}, globalThis, getHooks)
    } catch {
      // The reporter notices the missing record, and says that the data is incomplete.
    }
  }
}
`
  // Under `node_modules`, coverage and watchers ignore it. As TypeScript, Vitest still loads it through Vite,
  // which a custom runner may need.
  const path = join(outputDir, 'cache', 'node_modules', `runner-${hashOf(code)}.mts`)
  writeAtomically(path, code)
  return path.replaceAll('\\', '/')
}
