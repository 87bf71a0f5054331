// The process that `test-overlap run` starts: the project's own Jest, with the reporter added to its reporters.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Config } from '@jest/reporters'
import { acceptLaunch } from '@test-overlap/pipeline'

interface JestConfigModule {
  readConfigs(...args: unknown[]): Promise<{ globalConfig: Config.GlobalConfig }>
}

acceptLaunch()
process.env.NODE_ENV ??= 'test'

const jest = createRequire(join(process.cwd(), 'package.json')).resolve('jest')
const core = createRequire(jest).resolve('@jest/core')
const configModule: JestConfigModule = createRequire(core)('jest-config')

// The `--reporters` flag would replace the project's reporters, and it cannot carry their options.
const { readConfigs } = configModule
configModule.readConfigs = async (...args) => {
  const configs = await readConfigs(...args)
  const ours: Config.ReporterConfig = [fileURLToPath(new URL('jest.js', import.meta.url)), {}]
  const reporters = [...(configs.globalConfig.reporters ?? [['default', {}]]), ours]
  return { ...configs, globalConfig: Object.freeze({ ...configs.globalConfig, reporters }) }
}

await createRequire(jest)(jest).run(process.argv.slice(2))
