// The process that `verify` starts: the project's own Jest, working through a plan.
import { availableParallelism } from 'node:os'
import { acceptLaunch } from '@test-overlap/pipeline/contract'
import { ReplayPlan } from '@test-overlap/verify/worker'
import { withReplay } from '../project.js'
import { fromJest, namesWorkers, runJest } from './command.js'
import type { Arguments, Configs } from './command.js'

/** Jest starts new workers for each round. In a round shorter than this, their start-up is most of the time. */
const SHORT_ROUND_MS = 5000

const planFile = acceptLaunch().planFile!
let isReplaying = false

await runJest(async (read, argv, projects) => (isReplaying ? forReplay(await read()) : replayAll(argv, projects)))

function forReplay({ globalConfig, configs, ...rest }: Configs): Configs {
  const quiet = {
    reporters: [],
    silent: true,
    json: false,
    outputFile: undefined,
    testResultsProcessor: undefined,
    notify: false,
  }
  return {
    ...rest,
    globalConfig: {
      ...globalConfig,
      ...quiet,
      collectCoverage: false,
      bail: 0,
      shard: undefined,
      onlyChanged: false,
      onlyFailures: false,
      // Replays need the same order in every load.
      randomize: false,
    },
    configs: configs.map((config) => withReplay(withoutTypeChecks(config), planFile, globalConfig.rootDir)),
  }
}

/** Mutants change the types that a file exports, so ts-jest would refuse the files that import it. */
function withoutTypeChecks(config: Configs['configs'][number]): Configs['configs'][number] {
  const transform = config.transform.map(([pattern, path, options]): (typeof config.transform)[number] => [
    pattern,
    path,
    /[\\/](?:ts-jest|jest-preset-angular)[\\/]/.test(path) ? { ...options, diagnostics: false } : options,
  ])
  return { ...config, transform }
}

/** Takes over from Jest's command once that has parsed its arguments, and never hands back. */
async function replayAll(argv: Arguments, projects: unknown): Promise<never> {
  const selection = {
    runTestsByPath: true,
    findRelatedTests: false,
    testPathPattern: undefined,
    testPathPatterns: undefined,
  }
  // Replays leave the main process idle, so the core that Jest spares for it can work too.
  const workers = (await namesWorkers(argv)) ? {} : { maxWorkers: availableParallelism() }
  isReplaying = true
  let lastRoundMs = Infinity
  await new ReplayPlan(planFile).untilDone(async (paths) => {
    const start = Date.now()
    const where = lastRoundMs < SHORT_ROUND_MS ? { maxWorkers: 1 } : workers
    await fromJest('@jest/core').runCLI({ ...argv, ...selection, ...where, _: paths }, projects)
    lastRoundMs = Date.now() - start
  })
  process.exit(0)
}
