import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Config } from '@jest/reporters'
import { launchRequest, replyToLaunch } from '@test-overlap/contract'

export interface Configs {
  globalConfig: Config.GlobalConfig
  configs: Config.ProjectConfig[]
}

/** Stands in for Jest's reading of its config. `argv` holds the parsed arguments. */
export type ConfigReader = (read: () => Promise<Configs>, argv: object, projects: unknown) => Promise<Configs>

/** Loads one of the packages of the project's own Jest. */
export const fromJest = createRequire(createRequire(join(process.cwd(), 'package.json')).resolve('jest'))

/**
 * Runs Jest's own command, with a change to the config that it has read. Flags would not do: `--reporters` replaces
 * the project's reporters, and cannot carry their options.
 */
export async function runJest(reader: ConfigReader): Promise<void> {
  process.env.NODE_ENV ??= 'test'
  const configModule: { readConfigs(...args: unknown[]): Promise<Configs> } = createRequire(
    fromJest.resolve('@jest/core'),
  )('jest-config')
  const { readConfigs } = configModule
  const request = launchRequest()!
  const snapshots = request.keepsSnapshots ? { updateSnapshot: 'none' as const } : {}
  const standIn: typeof readConfigs = async (...args) => {
    const read = await reader(() => readConfigs(...args), args[0] as object, args[1])
    return { ...read, globalConfig: Object.freeze({ ...read.globalConfig, ...snapshots }) }
  }
  if (typeof readConfigs !== 'function' || !Reflect.set(configModule, 'readConfigs', standIn)) {
    const message = 'This Jest does not let its config be changed through `readConfigs` of jest-config.'
    if (request.planFile) throw new Error(message)
    replyToLaunch(request, { error: { message, hint: "Add 'test-overlap/jest' to the reporters in Jest's config." } })
  }
  await fromJest('jest-cli').run(process.argv.slice(2))
}
