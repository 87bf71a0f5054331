import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { foldersFrom } from '@test-overlap/files'
import { isObject, parseJson, readText } from '@test-overlap/formats'

export const MANIFEST_KEY = 'test-overlap'
const NAMES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json'].map((extension) => `test-overlap.config.${extension}`)

/** The nearest folder with a config file or a `package.json`, else the repository's root, else `start`. */
export function findProjectRoot(start: string): string {
  const signs = [...NAMES, 'package.json', '.git']
  return foldersFrom(start).find((folder) => signs.some((name) => existsSync(join(folder, name)))) ?? start
}

/** The nearest config file, or `package.json` with our key. */
export function findConfig(start: string): string | undefined {
  for (const folder of foldersFrom(start)) {
    const found = NAMES.map((name) => join(folder, name)).filter((path) => existsSync(path))
    if (hasKey(join(folder, 'package.json'))) found.push(join(folder, 'package.json'))
    if (found.length === 1) return found[0]
    if (found.length > 1) {
      throw new OverlapError(`Both ${found[0]} and ${found[1]} configure test-overlap.`, {
        hint: 'Keep one of them, or choose with --config.',
      })
    }
  }
  return undefined
}

function hasKey(manifest: string): boolean {
  const text = existsSync(manifest) ? readText(manifest) : ''
  // Some other project's broken manifest, further up, is none of our business.
  if (!text.includes(`"${MANIFEST_KEY}"`)) return false
  const json = parseJson(text, manifest, 'Fix the file, then try again.')
  return isObject(json) && MANIFEST_KEY in json
}
