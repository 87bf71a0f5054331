// The process that the commands start: the project's own Vitest, with the plugin added. The `--reporter` flag
// would replace the project's reporters, so this goes through the functions that Vitest's own command calls.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf } from '@test-overlap/core'
import { acceptLaunch } from '@test-overlap/pipeline'
import type * as VitestNode from 'vitest/node'
import { testOverlap } from './plugin.js'
import { replayAll, replayOptions } from './replay.js'

const { planFile } = acceptLaunch()
const entry = createRequire(join(process.cwd(), 'package.json')).resolve('vitest/node')
const { createVitest, parseCLI, startVitest, version } = (await import(pathToFileURL(entry).href)) as typeof VitestNode
const major = parseInt(version)

/** Before Vitest 5, the mode came first. */
function call(start: typeof startVitest | typeof createVitest, ...args: unknown[]): Promise<VitestNode.Vitest> {
  return Reflect.apply(start, null, major < 5 ? ['test', ...args] : args)
}

try {
  const args = process.argv.slice(2)
  const { filter, options } = parseCLI([
    'vitest',
    ...(args[0] === 'run' || args[0] === 'related' ? [] : ['run']),
    ...args,
  ])
  const { exclude, ...rest } = options
  const cliOptions = { ...rest, ...(exclude && { cliExclude: [exclude].flat() }), run: true, watch: false }
  if (planFile) {
    Object.assign(process.env, { TEST: 'true', VITEST: 'true', NODE_ENV: process.env.NODE_ENV ?? 'test' })
    const vitest = await call(createVitest, { ...cliOptions, ...replayOptions(major) })
    await replayAll(vitest, planFile)
    await vitest.close()
    process.exit(0)
  }
  const filters = filter.map((path) => path.replaceAll('\\', '/'))
  const plugins = [testOverlap()]
  const vitest = await call(startVitest, filters, { ...cliOptions, includeTaskLocation: true }, { plugins })
  await vitest.exit()
} catch (error) {
  process.stderr.write(`Vitest could not start: ${messageOf(error)}\n`)
  process.exit(1)
}
