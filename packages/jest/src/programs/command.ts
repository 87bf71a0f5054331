import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Config } from '@jest/reporters'
import { launchRequest, replyToLaunch } from '@test-overlap/pipeline/contract'

export interface Configs {
  globalConfig: Config.GlobalConfig
  configs: Config.ProjectConfig[]
}

export interface Arguments {
  config?: string
  maxWorkers?: number | string
  runInBand?: boolean
}

interface JestConfig {
  readConfigs(...args: unknown[]): Promise<Configs>
  readInitialOptions(config?: string): Promise<{ config: Pick<Arguments, 'maxWorkers'> }>
}

/** Stands in for Jest's reading of its config. `argv` holds the parsed arguments. */
export type ConfigReader = (read: () => Promise<Configs>, argv: Arguments, projects: unknown) => Promise<Configs>

/** Loads one of the packages of the project's own Jest. */
export const fromJest = createRequire(createRequire(join(process.cwd(), 'package.json')).resolve('jest'))

const jestConfig = (): JestConfig => createRequire(fromJest.resolve('@jest/core'))('jest-config')

/** Whether the user has said how many workers to use, by a flag or in the config file. */
export async function namesWorkers({ config, maxWorkers, runInBand }: Arguments): Promise<boolean> {
  if (runInBand || maxWorkers !== undefined) return true
  try {
    return (await jestConfig().readInitialOptions(config)).config.maxWorkers !== undefined
  } catch {
    return true
  }
}

/**
 * Runs Jest's own command, with a change to the config that it has read. Flags would not do: `--reporters` replaces
 * the project's reporters, and cannot carry their options.
 */
export async function runJest(reader: ConfigReader): Promise<void> {
  process.env.NODE_ENV ??= 'test'
  const configModule = jestConfig()
  const { readConfigs } = configModule
  const request = launchRequest()!
  const snapshots = request.keepsSnapshots ? { updateSnapshot: 'none' as const } : {}
  const standIn: typeof readConfigs = async (...args) => {
    const read = await reader(() => readConfigs(...args), args[0] as Arguments, args[1])
    return { ...read, globalConfig: Object.freeze({ ...read.globalConfig, ...snapshots }) }
  }
  if (typeof readConfigs !== 'function' || !Reflect.set(configModule, 'readConfigs', standIn)) {
    const message = 'This Jest does not let its config be changed through `readConfigs` of jest-config.'
    if (request.planFile) throw new Error(message)
    replyToLaunch(request, { error: { message, hint: "Add 'test-overlap/jest' to the reporters in Jest's config." } })
  }
  await fromJest('jest-cli').run(process.argv.slice(2))
}
