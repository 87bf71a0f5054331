// The process that the commands start: the project's own Jest, with a change to the config that it has read.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Config } from '@jest/reporters'
import { acceptLaunch } from '@test-overlap/pipeline'
import { ReplayPlan } from '@test-overlap/verify/worker'
import { withReplay } from './project.js'

interface Configs {
  globalConfig: Config.GlobalConfig
  configs: Config.ProjectConfig[]
}

const { planFile, keepsSnapshots } = acceptLaunch()
process.env.NODE_ENV ??= 'test'

const fromJest = createRequire(createRequire(join(process.cwd(), 'package.json')).resolve('jest'))
const configModule: { readConfigs(...args: unknown[]): Promise<Configs> } = createRequire(
  fromJest.resolve('@jest/core'),
)('jest-config')

// Flags would not do: `--reporters` replaces the project's reporters, and cannot carry their options.
const { readConfigs } = configModule
let isReplaying = false
configModule.readConfigs = async (...args) => {
  if (planFile && !isReplaying) await replayAll(planFile, args[0] as object, args[1])
  const read = await readConfigs(...args)
  const { globalConfig, configs } = planFile ? forReplay(read, planFile) : forCapture(read)
  const snapshots = keepsSnapshots ? { updateSnapshot: 'none' as const } : {}
  return { ...read, configs, globalConfig: Object.freeze({ ...globalConfig, ...snapshots }) }
}

function forCapture({ globalConfig, configs }: Configs): Configs {
  const ours: Config.ReporterConfig = [fileURLToPath(new URL('jest.js', import.meta.url)), {}]
  return {
    configs,
    globalConfig: { ...globalConfig, reporters: [...(globalConfig.reporters ?? [['default', {}]]), ours] },
  }
}

function forReplay({ globalConfig, configs }: Configs, plan: string): Configs {
  const quiet = {
    reporters: [],
    silent: true,
    json: false,
    outputFile: undefined,
    testResultsProcessor: undefined,
    notify: false,
  }
  return {
    globalConfig: {
      ...globalConfig,
      ...quiet,
      collectCoverage: false,
      bail: 0,
      shard: undefined,
      onlyChanged: false,
      onlyFailures: false,
    },
    configs: configs.map((config) => withReplay(config, plan, globalConfig.rootDir)),
  }
}

/** Takes over from Jest's command once that has parsed its arguments, and never hands back. */
async function replayAll(plan: string, argv: object, projects: unknown): Promise<never> {
  const selection = {
    runTestsByPath: true,
    findRelatedTests: false,
    testPathPattern: undefined,
    testPathPatterns: undefined,
  }
  isReplaying = true
  await new ReplayPlan(plan).untilDone((paths) =>
    fromJest('@jest/core').runCLI({ ...argv, ...selection, _: paths }, projects),
  )
  process.exit(0)
}

await fromJest('jest-cli').run(process.argv.slice(2))
