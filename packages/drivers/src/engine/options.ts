import { resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import type { Shard } from '@test-overlap/core'
import type { LaunchSettings } from './launcher.js'
import type { ProgressStream } from './progress.js'
import { toolCommand } from './words.js'

const DEFAULT_TIMEOUT_SECONDS = 300

/** What the engine gives every driver. */
export interface EngineOptions {
  /** The project's folder. Default: the current one. */
  root?: string
  /** Default: `.test-overlap`. */
  outputDir?: string
  /** For the driver, as `DriverContext.args`. */
  args?: readonly string[]
  jobs?: number
  /** Seconds that one test may take; 0 is no limit. Default: 300. */
  timeout?: number
  /** Such as `1/3`. */
  shard?: string
  /** Each is `NAME=value`. */
  env?: string | readonly string[]
  /** Folders for the front of PATH. */
  path?: string | readonly string[]
  /** A launcher for every command. */
  wrap?: string
  /** Do not resume an interrupted run. */
  fresh?: boolean
  include?: string | readonly string[]
  exclude?: string | readonly string[]
  /** Stops the run, which then rejects with the signal's reason once it has cleaned up. */
  signal?: AbortSignal
  /** Hears of each failure that belongs to no test of the run. */
  onFailure?: (cause: string) => void
  /** Default: standard error. */
  progress?: ProgressStream
}

export function parseShard(text: string | undefined): Shard | null {
  if (text === undefined) return null
  const [index, count] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [0, 0]
  if (index >= 1 && index <= count) return { index, count }
  throw new OverlapError(`The shard cannot be "${text}".`, { hint: 'Write it as 1/3, 2/3 or 3/3.' })
}

export function launchSettings(options: EngineOptions, root: string): Omit<LaunchSettings, 'logDir'> {
  const variables = [options.env ?? []].flat().map((entry) => {
    const match = /^([^=\s]+)=(.*)$/s.exec(entry)
    if (!match) throw new OverlapError(`"${entry}" does not set a variable.`, { hint: 'Write it as --env NAME=value.' })
    return [match[1], match[2]]
  })
  return {
    root,
    cwd: process.cwd(),
    env: Object.fromEntries(variables),
    path: [options.path ?? []].flat().map((folder) => resolve(folder)),
    wrap: options.wrap === undefined ? [] : toolCommand(options.wrap, '--wrap'),
    timeoutMs: (options.timeout ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
  }
}
