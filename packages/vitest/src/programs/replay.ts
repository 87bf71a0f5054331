// The process that `verify` starts: the project's own Vitest, working through a plan.
import { acceptLaunch } from '@test-overlap/pipeline/contract'
import { replayAll, replayOptions } from '../replay.js'
import { withVitest } from './command.js'

const planFile = acceptLaunch().planFile!
await withVitest(async ({ call, major, options }) => {
  Object.assign(process.env, { TEST: 'true', VITEST: 'true', NODE_ENV: process.env.NODE_ENV ?? 'test' })
  const vitest = await call('createVitest', { ...options, ...replayOptions(major) })
  await replayAll(vitest, planFile)
  await vitest.close()
  process.exit(0)
})
