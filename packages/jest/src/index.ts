import type { Options } from '@test-overlap/pipeline'
import { OverlapReporter } from './reporter.js'

export type { Options }

/** The Jest reporter: `reporters: ['default', ['test-overlap/jest', options]]`. */
const Reporter = OverlapReporter as new (globalConfig: never, options?: Options) => object

export default Reporter
