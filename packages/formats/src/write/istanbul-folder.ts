import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { writeAtomically } from '@test-overlap/files'
import { toIstanbulFiles } from './istanbul.js'

/** Writes one Istanbul file for each test, and returns how many there were. */
export function writeIstanbulFolder(run: Run, folder: string): number {
  // A file left from an earlier export would be read as one more test.
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new OverlapError(`${folder} is not an empty folder.`, { hint: 'Empty it, or name a new one.' })
  }
  let written = 0
  for (const [name, text] of toIstanbulFiles(run)) {
    writeAtomically(join(folder, name), text)
    written++
  }
  return written
}
