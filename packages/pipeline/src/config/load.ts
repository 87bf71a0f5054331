import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import { messageOf, OverlapError } from '@test-overlap/core'
import { isObject, parseJson, readText } from '@test-overlap/formats'
import { checkOptions, shownPath } from '../options/index.js'
import type { Options } from '../options/index.js'
import { checkPlugins } from '../plugins/index.js'
import type { Plugin } from '../plugins/index.js'
import { MANIFEST_KEY } from './find.js'

/** What a config file holds: any option, and plugins. */
export interface Config extends Omit<Options, 'config'> {
  plugins?: readonly Plugin[]
}

const FIX = 'Fix the file, then try again.'

export async function loadConfig(path: string): Promise<{ options: Options; plugins: Plugin[] }> {
  const name = shownPath(path)
  if (!existsSync(path)) {
    throw new OverlapError(`The config file ${name} does not exist.`, { hint: 'Check the path.' })
  }
  const content = await contentOf(path, name)
  if (!isObject(content)) {
    throw new OverlapError(`${name} does not give an object of options.`, {
      hint: 'Write `export default defineConfig({ maxCopies: 0 })`, or the same object in JSON.',
    })
  }
  const { plugins, $schema: _forEditors, ...options } = content
  if ('config' in options) {
    throw new OverlapError(`${name} names another config file.`, { hint: 'Import that file, and spread its options.' })
  }
  return { options: checkOptions(options, name, ['plugins']), plugins: checkPlugins(plugins, name) }
}

async function contentOf(path: string, name: string): Promise<unknown> {
  if (/\.[cm]?[jt]s$/.test(path)) return evaluate(path, name)
  if (!path.endsWith('.json')) {
    throw new OverlapError(`${name} is not a kind of config file that test-overlap reads.`, {
      hint: 'Write it as TypeScript, JavaScript or JSON.',
    })
  }
  const json = parseJson(readText(path, { strict: true }), name, FIX)
  return basename(path) === 'package.json' && isObject(json) ? json[MANIFEST_KEY] : json
}

async function evaluate(path: string, name: string): Promise<unknown> {
  // It reads TypeScript, and either kind of module in either kind of package.
  const { createJiti } = await import('jiti')
  try {
    return await createJiti(import.meta.url, { fsCache: false }).import(path, { default: true })
  } catch (error) {
    const cause = messageOf(error).split('\nRequire stack:')[0].replace(/\s+/g, ' ').trim().replace(/\.$/, '')
    throw new OverlapError(`Cannot load ${name}: ${cause}.`, { hint: FIX, cause: error })
  }
}
