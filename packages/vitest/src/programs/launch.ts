// The process that `run` starts: the project's own Vitest, with the plugin added. The `--reporter` flag would replace
// the project's reporters.
import { acceptLaunch } from '@test-overlap/pipeline/contract'
import { testOverlap } from '../plugin.js'
import { withVitest } from './command.js'

const { aside } = acceptLaunch()
// The project's own coverage, and its thresholds, are for the whole suite.
const ofPart = aside && { passWithNoTests: true, coverage: { enabled: false } }
await withVitest(async ({ call, filters, options }) => {
  const plugins = [testOverlap()]
  const vitest = await call(
    'startVitest',
    aside?.files.map((file) => file.replaceAll('\\', '/')) ?? filters,
    { ...options, ...ofPart, includeTaskLocation: true },
    { plugins },
  )
  await vitest.exit()
})
