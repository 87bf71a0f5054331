import { fileURLToPath } from 'node:url'
import type { Options } from '@test-overlap/pipeline'
import { versionFault } from '@test-overlap/pipeline/contract'
import type { Vitest } from 'vitest/node'
import { vitestAdapter } from './adapter/index.js'
import { OverlapReporter } from './reporter.js'
import { runningVersion } from './version.js'

/** A Vite plugin. Its hooks are left out of the type, so that it fits every version of Vite. */
export interface OverlapPlugin {
  name: string
}

interface UserConfig {
  root?: string
  test?: { projects?: unknown; workspace?: unknown; reporters?: unknown; globalSetup?: string | string[] }
}

/** Where the plugin leaves the function that `global-setup.ts` calls. */
const LATE_ATTACH = Symbol.for('test-overlap.attach')

/** Adds the reporter and keeps the project's own, even when `--reporter` is on the command line. */
export function testOverlap(options?: Options): OverlapPlugin {
  const reporter = new OverlapReporter(options)
  const plugin = {
    name: 'test-overlap',
    configureVitest({ vitest }: { vitest: Vitest }): void {
      if (!vitest.config.reporters.includes(reporter)) vitest.config.reporters.push(reporter)
    },
    config(config: UserConfig): void {
      // An old Vitest calls no `configureVitest`, and the reporter has to say that it is too old.
      if (versionFault(vitestAdapter, runningVersion(config.root ?? '.'))) return addReporter(config, reporter)
      const { test } = config
      // Vitest calls `configureVitest` for projects' plugins alone, and a root that lists projects is not one.
      if (!test?.projects && !test?.workspace) return
      test.globalSetup = [
        test.globalSetup ?? [],
        fileURLToPath(new URL('vitest-global-setup.js', import.meta.url)),
      ].flat()
      const earlier = Reflect.get(globalThis, LATE_ATTACH)
      Reflect.set(globalThis, LATE_ATTACH, async (vitest: Vitest) => {
        await earlier?.(vitest)
        await attachLate(vitest, reporter)
      })
      // No global setup runs when reports are merged.
      if (process.argv.some((argument) => /^--merge-?reports/i.test(argument))) addReporter(config, reporter)
    },
  }
  return plugin
}

function addReporter(config: UserConfig, reporter: OverlapReporter): void {
  config.test ??= {}
  config.test.reporters = [...[config.test.reporters ?? 'default'].flat(), reporter]
}

async function attachLate(vitest: Vitest, reporter: OverlapReporter): Promise<void> {
  const { reporters } = vitest as unknown as { reporters: object[] }
  if (reporters.includes(reporter)) return
  reporters.push(reporter)
  await reporter.onInit(vitest)
}
