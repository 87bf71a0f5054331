import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf } from '@test-overlap/core'
import { installedVersion } from '@test-overlap/pipeline/contract'
import type * as VitestNode from 'vitest/node'

/** The project's own Vitest, and the command line as it reads it. */
export interface VitestCommand {
  major: number
  filters: string[]
  options: object
  /** Calls one of the functions that Vitest's own command calls. */
  call(name: 'startVitest' | 'createVitest', ...args: unknown[]): Promise<VitestNode.Vitest>
}

export async function withVitest(program: (command: VitestCommand) => Promise<void>): Promise<void> {
  try {
    await program(await readCommand())
  } catch (error) {
    process.stderr.write(`Vitest could not start: ${messageOf(error)}\n`)
    process.exit(1)
  }
}

async function readCommand(): Promise<VitestCommand> {
  const manifest = join(process.cwd(), 'package.json')
  const api: typeof VitestNode = await import(pathToFileURL(createRequire(manifest).resolve('vitest/node')).href)
  const major = parseInt(installedVersion('vitest', manifest)!)
  const args = process.argv.slice(2)
  const subcommand = args[0] === 'run' || args[0] === 'related' ? [] : ['run']
  const { filter, options } = api.parseCLI(['vitest', ...subcommand, ...args])
  const { exclude, ...rest } = options
  return {
    major,
    filters: filter.map((path) => path.replaceAll('\\', '/')),
    options: { ...rest, ...(exclude && { cliExclude: [exclude].flat() }), run: true, watch: false },
    // Before Vitest 5, the mode came first.
    call: (name, ...given) => Reflect.apply(api[name], null, major < 5 ? ['test', ...given] : given),
  }
}
