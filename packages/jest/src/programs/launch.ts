// The process that `run` starts: the project's own Jest, with the reporter added.
import { fileURLToPath } from 'node:url'
import type { Config } from '@jest/reporters'
import { acceptLaunch } from '@test-overlap/pipeline/contract'
import { runJest } from './command.js'

const { aside } = acceptLaunch()
// The project's own coverage, and its thresholds, are for the whole suite.
if (aside) process.argv.push('--coverage=false', '--passWithNoTests', '--runTestsByPath', ...aside.files)
await runJest(async (read) => {
  const { globalConfig, ...rest } = await read()
  const ours: Config.ReporterConfig = [fileURLToPath(new URL('jest.js', import.meta.url)), {}]
  const reporters: Config.ReporterConfig[] = [...(globalConfig.reporters ?? [['default', {}]]), ours]
  // Beside `--runTestsByPath`, a pattern among the user's arguments would be taken for a path.
  const nonFlagArgs = aside?.files ?? globalConfig.nonFlagArgs
  return { ...rest, globalConfig: { ...globalConfig, reporters, nonFlagArgs } }
})
