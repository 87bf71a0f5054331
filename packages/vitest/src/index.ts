import type { Options } from '@test-overlap/pipeline'
import { OverlapReporter } from './reporter.js'

export type { Options }
export { testOverlap } from './plugin.js'
export type { OverlapPlugin } from './plugin.js'

/** The Vitest reporter: `reporters: ['default', ['test-overlap/vitest', options]]`. */
const Reporter = OverlapReporter as new (options?: Options) => { onInit(vitest: unknown): void }

export default Reporter
