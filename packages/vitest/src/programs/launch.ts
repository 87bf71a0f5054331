// The process that `run` starts: the project's own Vitest, with the plugin added. The `--reporter` flag would replace
// the project's reporters.
import { acceptLaunch } from '@test-overlap/pipeline/contract'
import { testOverlap } from '../plugin.js'
import { withVitest } from './command.js'

acceptLaunch()
await withVitest(async ({ call, filters, options }) => {
  const plugins = [testOverlap()]
  const vitest = await call('startVitest', filters, { ...options, includeTaskLocation: true }, { plugins })
  await vitest.exit()
})
