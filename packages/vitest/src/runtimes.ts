import type { ProviderName } from '@test-overlap/capture'
import type { TestProject } from 'vitest/node'

/** Where a project's tests run. `workerd` is the runtime of Cloudflare's Workers pool. */
export type Runtime = 'node' | 'browser' | 'workerd'

export function runtimeOf({ config }: TestProject): Runtime {
  if (config.browser?.enabled) return 'browser'
  // Under Vitest 3 the pool is the path of its package.
  return /^cloudflare-pool$|@cloudflare[\\/]vitest-pool-workers/.test(config.pool) ? 'workerd' : 'node'
}

/** Why a project's tests cannot be measured, with the next step, or null if they can. */
export function whyUnseen(project: TestProject, provider: ProviderName): string | null {
  const runtime = runtimeOf(project)
  // That pool puts its own runner in the place of ours.
  if (runtime === 'workerd' && parseInt(project.vitest.version) < 4)
    return "capture cannot see into Cloudflare's Workers pool under Vitest 3; upgrade the pool and Vitest"
  if (runtime === 'node' || provider === 'istanbul') return null
  const place = runtime === 'browser' ? 'a browser' : "Cloudflare's Workers pool"
  return `V8 capture cannot see into ${place}; set provider: 'istanbul'`
}
