// The process that `test-overlap run` starts: the project's own Vitest, with the plugin added. The `--reporter` flag
// would replace the project's reporters, so this goes through the functions that Vitest's own command calls.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf } from '@test-overlap/core'
import { acceptLaunch } from '@test-overlap/pipeline'
import type * as VitestNode from 'vitest/node'
import { testOverlap } from './plugin.js'

acceptLaunch()
const entry = createRequire(join(process.cwd(), 'package.json')).resolve('vitest/node')
const { parseCLI, startVitest, version } = (await import(pathToFileURL(entry).href)) as typeof VitestNode

try {
  const args = process.argv.slice(2)
  const { filter, options } = parseCLI([
    'vitest',
    ...(args[0] === 'run' || args[0] === 'related' ? [] : ['run']),
    ...args,
  ])
  const { exclude, ...rest } = options
  const cliOptions = {
    ...rest,
    ...(exclude && { cliExclude: [exclude].flat() }),
    run: true,
    watch: false,
    includeTaskLocation: true,
  }
  const startArgs = [filter.map((path) => path.replaceAll('\\', '/')), cliOptions, { plugins: [testOverlap()] }]
  // Before Vitest 5, the mode came first.
  const vitest: VitestNode.Vitest = await Reflect.apply(
    startVitest,
    null,
    parseInt(version) < 5 ? ['test', ...startArgs] : startArgs,
  )
  await vitest.exit()
} catch (error) {
  process.stderr.write(`Vitest could not start: ${messageOf(error)}\n`)
  process.exit(1)
}
