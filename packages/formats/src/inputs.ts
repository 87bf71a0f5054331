import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import type { NamedRun } from '@test-overlap/core'
import { RUN_EXTENSION } from './output-folder.js'
import { readRunFile } from './readers.js'

const CAPTURE_HINT = 'Run `test-overlap run`, or add the reporter to your config and run your tests.'

/** Reads run files, and the run files in folders. */
export function readInputs(paths: readonly string[]): NamedRun[] {
  return paths.flatMap(filesOf).map((name) => ({ name, run: readRunFile(name) }))
}

function filesOf(path: string): string[] {
  if (!existsSync(path)) throw new OverlapError(`No run found: ${path} does not exist.`, { hint: CAPTURE_HINT })
  if (!statSync(path).isDirectory()) return [path]
  const files = runFilesIn(path, 2)
  if (files.length === 0) throw new OverlapError(`No run found in ${path}.`, { hint: CAPTURE_HINT })
  return files
}

/** CI systems download each shard's files into a folder of its own, so look below a folder that has none. */
function runFilesIn(folder: string, depth: number): string[] {
  const entries = readdirSync(folder, { withFileTypes: true })
  const files = entries.filter((entry) => !entry.isDirectory() && entry.name.endsWith(RUN_EXTENSION))
  if (files.length > 0 || depth === 0) return files.map(({ name }) => join(folder, name)).sort()
  return entries
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .flatMap(({ name }) => runFilesIn(join(folder, name), depth - 1))
    .sort()
}
