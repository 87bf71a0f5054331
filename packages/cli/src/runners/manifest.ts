import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { readText } from '@test-overlap/formats'

interface Manifest {
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

const VM_MODULES = '--experimental-vm-modules'

export function readManifest(folder: string): Manifest {
  const path = join(folder, 'package.json')
  if (!existsSync(path)) return {}
  try {
    return { ...JSON.parse(readText(path)) }
  } catch (error) {
    throw new OverlapError(`${path} is not valid JSON.`, { hint: 'Fix the file, then try again.', cause: error })
  }
}

/** Jest loads native ES modules only under a flag of Node's, which projects give in their `test` script. */
export function nodeFlagsOfTestScript(folder: string): string[] {
  const { scripts = {} } = readManifest(folder)
  const reached = new Set(['test'])
  // The script may only start others, as in `npm run lint && npm run test:unit`.
  for (const name of reached) {
    const words = String(scripts[name] ?? '').split(/[\s"'=;&]+/)
    if (words.includes(VM_MODULES)) return [VM_MODULES]
    for (const word of words) if (Object.hasOwn(scripts, word)) reached.add(word)
  }
  return []
}
